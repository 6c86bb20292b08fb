package stet.commands.explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.prompt.Prompt;

class BrowsingTest {
    @TempDir
    Path home;

    @TempDir
    Path folder;

    private TestEditor rig;

    @BeforeEach
    void fill() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        Files.writeString(folder.resolve("sub/inner.txt"), "inner");
        Files.writeString(folder.resolve("main.c"), "int main;\nmore");
        Files.writeString(folder.resolve("notes.txt"), "n");
        Files.writeString(folder.resolve("zero.bin"), "\0\1\2\0\0\0\3\4\0");
        rig = new TestEditor(home).run("file-panel path=" + folder);
    }

    private TestEditor type(String text) {
        rig.session.workspace().panel().type(text);
        return rig;
    }

    /** Sets an opener that only notes what it is given. */
    private Path recordOpenings() throws IOException {
        Path opener = Files.writeString(home.resolve("opener"), "#!/bin/sh\nprintf '%s\\n' \"$*\" >>\"$0.log\"\n");
        assertThat(opener.toFile().setExecutable(true)).isTrue();
        rig.set("opener=" + opener);
        return home.resolve("opener.log");
    }

    @Test
    void theTreeUnfoldsAndOpensSeveralFilesAndStaysOpen() {
        assertThat(rig.press("down right").listed())
                .containsExactly("..", "sub", " inner.txt", "main.c", "notes.txt", "zero.bin");
        assertThat(rig.press("down shift+down enter").names()).containsExactly("inner.txt", "main.c");
        assertThat(rig.panel().focused()).isFalse();
        assertThat(rig.press("ctrl+b up left").listed()).doesNotContain(" inner.txt");
        assertThat(rig.press("ctrl+b").session.workspace().panel().model()).isEmpty();
    }

    @Test
    void openMayShowThePanelAndDialogsStartWhereTheSettingSays() {
        rig.run("panel do=close")
                .open(folder.resolve("sub/inner.txt"))
                .set("open-dialog=panel")
                .press("ctrl+o");
        assertThat(rig.listed()).containsExactly("..", "inner.txt");
        rig.set("open-dialog=system; dialog-folder=working").run("open");
        assertThat(((Prompt.FileChoice) rig.asked.get(0)).start())
                .isEqualTo(Path.of("").toAbsolutePath());
    }

    @Test
    void wildcardsAndNamedFiltersNarrowTheListOrOpenAllThatMatch() {
        assertThat(type("m*.c;*.bin").listed()).containsExactly("sub", "main.c", "zero.bin");
        rig.set("file-filters=Notes|*.txt, C|*.c;*.h").answering("*.c;*.h").run("filter-files");
        assertThat(rig.offered()).containsExactly("Notes", "C");
        assertThat(rig.press("ctrl+a enter").names()).containsExactly("main.c");
        assertThat(rig.run("open path=" + folder + "/*.txt;z*").names())
                .containsExactly("main.c", "notes.txt", "zero.bin");
    }

    @Test
    void tabCyclesThroughWhatWasTypedAndASlashGoesIn() {
        assertThat(type("n").listed()).containsExactly("notes.txt", "main.c", "zero.bin");
        assertThat(rig.press("tab tab tab shift+tab").panel().cursor()).isEqualTo(2);
        rig.press("backspace");
        assertThat(type("s/").listed()).containsExactly("..", "inner.txt");
        assertThat(rig.press("backspace").panel().title()).isEqualTo(folder.toString());
    }

    @Test
    void detailsAreShownCountedRefreshedAndCopied() throws IOException {
        Files.delete(folder.resolve("zero.bin"));
        assertThat(rig.run("toggle name=panel-details")
                        .press("f5 ctrl+a")
                        .panel()
                        .summary())
                .isEqualTo("1 folder, 2 files, 2 selected");
        assertThat(rig.press("ctrl+c escape").run("paste").text())
                .containsPattern("main\\.c\tc\t14 bytes\t20[^\t]*\trw");
    }

    @Test
    void aColumnSortsBothWaysAndIsRemembered() {
        assertThat(rig.run("sort-panel column=3").listed()).endsWith("notes.txt", "zero.bin", "main.c");
        assertThat(rig.run("sort-panel column=2; sort-panel column=2").listed())
                .endsWith("notes.txt", "main.c", "zero.bin");
        assertThat(rig.set("panel-details=true").panel().headings()).contains("Type ▾");
        assertThat(home.resolve("settings.toml")).content().contains("\nfile-order = \"type\"");
    }

    @Test
    void thePreviewShowsTheStartOfTextOnly() {
        assertThat(rig.set("panel-preview=true").press("down down").panel().preview())
                .startsWith("int main;", "more");
        assertThat(rig.press("end").panel().preview()).startsWith("Not text.");
    }

    @Test
    void filesAreRenamedCopiedAndDeletedButNeverReplaced() {
        rig.open(folder.resolve("main.c"))
                .press("ctrl+b down down")
                .run("rename-file to=first.c; duplicate-file to=sub; copy-files");
        assertThat(rig.names()).containsExactly("first.c");
        assertThat(folder.resolve("sub/first.c")).hasContent("int main;\nmore");
        assertThat(rig.session.clipboard().get("system").preview(999))
                .isEqualTo(folder.resolve("first.c").toString());
        assertThat(rig.failure("rename-file to=notes.txt")).contains("exists already");
        assertThat(rig.press("end delete").listed()).contains("zero.bin");
        assertThat(rig.answering("Delete").press("shift+up delete").listed()).containsExactly("..", "sub", "first.c");
    }

    @Test
    void aCopyThatCannotBeWrittenIsNamedAndNotItsSource() {
        assertThat(rig.failure("duplicate-file to=absent/copy.c path=" + folder.resolve("main.c")))
                .startsWith("Cannot write to " + folder.resolve("absent/copy.c"));
    }

    @Test
    void theDocumentsOwnFileIsDeletedAndClosed() {
        rig.open(folder.resolve("notes.txt"))
                .run("insert text=x")
                .answering("Delete")
                .run("delete-file");
        assertThat(folder.resolve("notes.txt")).doesNotExist();
        assertThat(rig.names()).containsExactly("Untitled 1");
    }

    @Test
    void foldersAreKeptOfferedAndWorkedIn() throws IOException {
        Path gone = Files.createDirectory(folder.resolve("gone"));
        rig.run("keep-folder path=" + gone + "; keep-folder path=" + folder.resolve("sub"))
                .open(folder.resolve("main.c"));
        Files.delete(gone);
        rig.answering(folder.resolve("sub").toString()).run("open-folder");
        assertThat(rig.offered()).startsWith("sub", folder.getFileName().toString());
        assertThat(rig.run("use-folder; save-as").asked.get(1))
                .extracting(choice -> ((Prompt.FileChoice) choice).start())
                .isEqualTo(folder.resolve("sub/main.c"));
        rig.answering(folder.toString(), List.of(folder.resolve("saved"))).run("open-folder saving");
        assertThat(folder.resolve("saved")).exists();
    }

    @Test
    void filesAndFoldersAreHandedToOtherPrograms() throws IOException {
        Path log = recordOpenings();
        rig.set("panel-closes=true")
                .press("down down")
                .run("open-with with='" + home.resolve("opener") + " -x'")
                .press("enter")
                .run("open-outside; show-folder");
        assertThat(rig.session.workspace().panel().model()).isEmpty();
        assertThat(Files.readAllLines(log))
                .containsExactly(
                        "-x " + folder.resolve("main.c"),
                        folder.resolve("main.c").toString(),
                        folder.toString());
        assertThat(rig.set("opener=false").failure("open-outside")).contains("could not open");
    }

    @Test
    void linksAndAddressesAtTheCaretGoToTheOpenerAsTheyAre() throws IOException {
        Path log = recordOpenings();
        rig.run("panel do=close; insert text='(https://example.org/?a=1&b=$(x)), me@example.org. file:///x'");
        rig.run("go-to column=5; open-at-caret; go-to column=37; open-at-caret; end; open-at-caret");
        assertThat(Files.readAllLines(log))
                .containsExactly("https://example.org/?a=1&b=$(x)", "mailto:me@example.org", "file:///x");
    }

    @Test
    void aProgramAtTheCaretRunsOnlyAfterAQuestion() throws IOException {
        Path log = recordOpenings();
        rig.run("panel do=close; insert text=" + home.resolve("opener") + "; open-at-caret outside");
        assertThat(log).doesNotExist();
        rig.answering("Run")
                .run("open-at-caret outside; select-all; insert text=" + folder.resolve("main.c")
                        + "; open-at-caret outside");
        assertThat(Files.readAllLines(log))
                .containsExactly("", folder.resolve("main.c").toString());
    }
}
