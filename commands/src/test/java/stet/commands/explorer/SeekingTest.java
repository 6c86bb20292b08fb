package stet.commands.explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.commands.file.FileArgument;
import stet.commands.motion.GoToCommands;
import stet.core.param.Arguments;
import stet.core.prompt.Palette;

class SeekingTest {
    @TempDir
    Path folder;

    private Path file(String name, String contents) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), contents);
    }

    private static List<String> offered(TestEditor rig, String typed) {
        return ((Palette) rig.asked.get(rig.asked.size() - 1))
                .matching(typed).stream().map(Palette.Entry::label).toList();
    }

    @Test
    void quickOpenFindsAProjectsFilesByScatteredLetters() throws IOException {
        file(".git/config", "");
        file("docs/read me.txt", "read");
        TestEditor rig = new TestEditor(folder)
                .open(file("src/deep/MainWindow.java", ""))
                .answering("docs/read me.txt")
                .press("ctrl+p");
        assertThat(rig.text()).isEqualTo("read");
        assertThat(offered(rig, "mwin")).containsExactly("MainWindow.java");
        assertThat(offered(rig, "docs read")).containsExactly("read me.txt");
        assertThat(offered(rig, "config")).isEmpty();
    }

    @Test
    void closedFilesAreListedInLaterRunsUpToALimit() throws IOException {
        new TestEditor(folder)
                .run("set name=recent-files value=2")
                .open(file("a", ""))
                .run("close")
                .open(file("b", ""))
                .run("close")
                .open(file("c", "C"))
                .run("exit");
        TestEditor later =
                new TestEditor(folder).answering(folder.resolve("c").toString()).run("open-recent");
        assertThat(offered(later, "")).containsExactly("c", "b");
        assertThat(later.text()).isEqualTo("C");
        assertThat(offered(later.run("clear-recent; open-recent"), "")).isEmpty();
    }

    @Test
    void closedTabsComeBackInTurnWithTheirCarets() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .open(file("a", "one"))
                .press("end")
                .open(file("b", "two"))
                .press("ctrl+w ctrl+w ctrl+shift+t");
        assertThat(rig.marked()).isEqualTo("one|");
        assertThat(rig.press("ctrl+shift+t").names()).containsExactly("a", "b");
        assertThat(rig.isAvailable("reopen-closed")).isFalse();
    }

    @Test
    void theNameAtTheCaretOrSelectedOpensAtItsLine() throws IOException {
        file("sub/x.c", "one\ntwo");
        file("two words", "both");
        TestEditor rig = new TestEditor(folder).open(file("log", "see (sub/x.c:2:3:error) two words"));
        assertThat(rig.run("go-to column=8; open-at-caret").marked()).isEqualTo("one\ntw|o");
        assertThat(rig.run("close; find find='two words'; open-at-caret").text())
                .isEqualTo("both");
        assertThatThrownBy(() -> rig.run("close; start-of-file; open-at-caret"))
                .hasMessageContaining("no file named see");
    }

    @Test
    void propertiesTellOfTheFileAndCopyItsPath() throws IOException {
        Path file = Files.setPosixFilePermissions(file("a", "four"), PosixFilePermissions.fromString("rw-r-----"));
        Files.setLastModifiedTime(file, FileTime.from(Instant.parse("2020-06-15T12:00:00Z")));
        TestEditor rig =
                new TestEditor(folder).open(file).answering("Copy Path").run("properties; paste");
        assertThat(rig.asked.get(0).title()).contains(file.toString(), "4 bytes", "rw-r-----", "modified 2020-06-1");
        assertThat(rig.text()).isEqualTo(file + "four");
    }

    @Test
    void aNameMayCarryAPlace() throws IOException {
        assertThat(FileArgument.parse("a:b.c:12:3:"))
                .isEqualTo(new FileArgument(Path.of("a:b.c"), Arguments.NONE.with(GoToCommands.LINE, "12:3")));
        assertThat(FileArgument.parse(file("real:12", "").toString()))
                .isEqualTo(new FileArgument(folder.resolve("real:12"), Arguments.NONE));
    }

    @Test
    void closedTabsComeBackAllAtOnceOrByChoiceUntilTheListIsCleared() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .open(file("a", ""))
                .open(file("b", ""))
                .open(file("c", ""))
                .run("close-all");
        assertThat(rig.answering(folder.resolve("a").toString())
                        .run("reopen-closed which=chosen")
                        .names())
                .containsExactly("a");
        assertThat(rig.offered()).containsExactly("c", "b", "a");
        assertThat(rig.run("reopen-closed which=all").names()).containsExactly("a", "c", "b");
        assertThat(rig.run("close; clear-recent").isAvailable("reopen-closed")).isFalse();
    }

    @Test
    void theCompanionFileIsReachedBothWaysByPairsThatCanBeEdited() throws IOException {
        file("x.hpp", "header");
        file("x.doc", "notes");
        TestEditor rig = new TestEditor(folder).open(file("x.cpp", "source"));
        assertThat(rig.run("open-companion").text()).isEqualTo("header");
        assertThat(rig.run("open-companion").text()).isEqualTo("source");
        assertThat(rig.set("companions=doc=cpp cpp=hpp").run("open-companion").text())
                .isEqualTo("notes");
        assertThat(rig.open(file("alone.c", "")).failure("open-companion")).contains("no header or source");
    }

    @Test
    void theSystemFilesOpenTogetherAndAreThenOfferedForClosing() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .set("system-files=" + file("hosts", "") + ";" + folder.resolve("absent") + ";" + file("profile", ""));
        assertThat(rig.run("open-system-files").names()).containsExactly("hosts", "profile");
        assertThat(rig.answering("Close").run("open-system-files").names()).containsExactly("Untitled 1");
    }
}
