package stet.editor.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.editor.Rig;
import stet.editor.journal.Journals;

class RecoveringTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void name() {
        file = folder.resolve("file.txt");
    }

    private Rig start() {
        return new Rig(folder, new Journals(folder.resolve("journals")));
    }

    private static Rig journal(Rig rig) {
        rig.session.setup().journals().note(rig.session.workspace().documents(), true);
        rig.session.setup().journals().flush();
        return rig;
    }

    /** Ends one Stet with its documents unsaved, and starts another. */
    private Rig restart(Rig rig) {
        journal(rig).session.setup().journals().close();
        Rig next = start();
        Recovering.atStart(next.session, true);
        return next;
    }

    private List<Path> journals() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("journals"))) {
            return files.toList();
        }
    }

    private Rig withLargeFile() throws IOException {
        return journal(start().open(Files.writeString(file, "a line of a large file\n".repeat(50_000))));
    }

    @Test
    void anyRunOfEditsUndosAndSavesIsRecovered() throws IOException {
        List<String> commands = List.of(
                "type text=é",
                "new-line",
                "backspace",
                "delete-word-right",
                "word-right select",
                "down",
                "up",
                "undo",
                "undo",
                "redo",
                "replace-all find=e with=ee",
                "cut",
                "paste",
                "save",
                "set-line-ends to=crlf",
                "set-encoding to=utf-16le");
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Rig rig = journal(start().open(Files.writeString(file, Rig.numberedLines(6))));
            for (int step = 0; step < 30; step++) {
                rig.run(commands.get(random.nextInt(commands.size())));
                rig.session.setup().journals().note(rig.session.workspace().documents(), true);
                if (random.nextInt(6) == 0) {
                    journal(rig);
                }
            }
            Rig next = restart(rig.run("type text=!"));
            assertThat(next.text()).as("seed " + seed).isEqualTo(rig.text());
            assertThat(next.session.document().format().encoding())
                    .isEqualTo(rig.session.document().format().encoding());
            assertThat(next.names()).containsExactly("file.txt");
            journal(next.run("close unsaved=discard"));
            assertThat(journals()).isEmpty();
        }
    }

    @Test
    void aLargeFilesJournalHoldsOnlyTheEditsAndIsPrivate() throws IOException {
        Rig rig = journal(withLargeFile().run("go-to line=30000; insert text=mine"));
        assertThat(Files.size(journals().get(0))).isLessThan(500);
        assertThat(PosixFilePermissions.toString(
                        Files.getPosixFilePermissions(journals().get(0))))
                .isEqualTo("rw-------");
        Files.writeString(file, "appended", StandardOpenOption.APPEND);
        Rig next = restart(rig);
        assertThat(next.markedLine()).isEqualTo("mine|a line of a large file");
        assertThat(next.text().endsWith("appended")).isTrue();
    }

    @Test
    void aLargeFileThatWasOnlyTouchedTakesItsEdits() throws IOException {
        Rig rig = journal(withLargeFile().run("insert text=mine"));
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(restart(rig).markedLine()).isEqualTo("mine|a line of a large file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"toggle-hex; type text=41", "type text=A; delete; toggle-hex"})
    void editsInAHexViewComeBackInOneAndThenInTheirEncoding(String commands) throws IOException {
        Rig next = restart(journal(start().open(Files.writeString(file, "déjà vu\r\n", ISO_8859_1)))
                .run(commands));
        assertThat(next.session.document().isHex()).isTrue();
        assertThat(next.run("toggle-hex").text()).isEqualTo("Aéjà vu\r\n");
        assertThat(next.status()).contains("windows-1252", "CRLF");
    }

    @Test
    void ifTheFileChangedMeanwhileBothAreKept() throws IOException {
        Rig rig = journal(journal(start().open(Files.writeString(file, "old"))).run("insert text='mine '"));
        Files.writeString(file, "theirs");
        Rig next = restart(rig);
        assertThat(next.names()).containsExactly("file.txt", "file.txt (recovered)");
        assertThat(List.of(next.text(), next.run("previous-document").text())).containsExactly("mine old", "theirs");
        assertThat(next.said).last().asString().contains("has changed");
    }

    @Test
    void editsToALargeFileThatChangedAreListed() throws IOException {
        Rig rig = journal(withLargeFile().run("go-to line=2; insert text=mine"));
        Files.writeString(file, "theirs");
        assertThat(restart(rig).text()).endsWith("At byte 23, in place of 0 bytes:\nmine\n");
    }

    @Test
    void leavingCanKeepAnUntitledDocumentForNextTime() {
        Rig rig =
                start().run("insert text=draft").answering("Keep for Next Time").run("exit");
        assertThat(rig.session.isEnded()).isTrue();
        assertThat(restart(rig).text()).isEqualTo("draft");
    }

    @Test
    void aJournalCutOrDamagedAnywhereGivesAnEarlierStateAndNeverWrongText() throws IOException {
        Rig rig = start();
        for (String word : List.of("a", "b", "c")) {
            journal(rig.run("insert text=" + word));
        }
        rig.session.setup().journals().close();
        Path journal = journals().get(0);
        byte[] whole = Files.readAllBytes(journal);
        for (int at = 0; at < whole.length; at += 3) {
            byte[] damaged = Arrays.copyOf(whole, at % 2 == 0 ? at + 1 : whole.length);
            damaged[at] ^= 0x41;
            for (Path old : journals()) {
                Files.delete(old);
            }
            Files.write(journal, damaged);
            Rig next = start().run("recover");
            assertThat(next.text()).isIn("", "a", "ab");
            next.session.setup().journals().close();
        }
    }

    @Test
    void aDocumentThatStetDiedRestoringIsNotRestoredUnasked() throws IOException {
        journal(start().run("insert text=poison")).session.setup().journals().close();
        Files.move(journals().get(0), folder.resolve("journals/died.trial"));
        Rig next = restart(start());
        assertThat(next.text()).isEmpty();
        assertThat(next.said).singleElement().asString().contains("Recover");
        assertThat(next.run("recover").text()).isEqualTo("poison");
    }

    @Test
    void keptWorkComesBackWithItsPlacesAndMarks() throws IOException {
        Rig rig = start().open(Files.writeString(file, "1\n2\n3\n"))
                .run("down; type text=zz; toggle-bookmark; down")
                .open(Files.writeString(folder.resolve("other"), "x"))
                .run("exit keep");
        rig.session.setup().journals().close();
        Rig next = start();
        Resuming.atStart(next.session, false);
        assertThat(next.session.document().name()).isEqualTo("other");
        assertThat(next.run("next-document").marked()).isEqualTo("1\nzz2\n3|\n");
        assertThat(next.run("next-bookmark").marked()).isEqualTo("1\nzz|2\n3\n");
    }

    @Test
    void aClipboardsDocumentStillSavesToIt() {
        Rig next = restart(start().run("edit-clipboard clipboard=1; insert text=kept"));
        assertThat(next.run("save; new; paste clipboard=1").text()).isEqualTo("kept");
    }
}
