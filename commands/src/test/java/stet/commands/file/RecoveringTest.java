package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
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
import stet.commands.TestEditor;
import stet.commands.project.LastSession;
import stet.core.prompt.Form;
import stet.core.settings.ProjectSettings;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.work.Progress;

class RecoveringTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void name() {
        file = folder.resolve("file.txt");
    }

    private TestEditor start() {
        return new TestEditor(folder, Storage.in(folder));
    }

    private static TestEditor journal(TestEditor rig) {
        return rig.journalled();
    }

    /** Ends one Stet with its documents unsaved, and starts another. */
    private TestEditor restart(TestEditor rig) {
        journal(rig).session.setup().journals().close();
        TestEditor next = start();
        RecoveryCommands.atStart(next.session, true);
        return next;
    }

    private List<Path> journals() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("journals"))) {
            return files.sorted().toList();
        }
    }

    private TestEditor withLargeFile() throws IOException {
        return journal(start().open(Files.writeString(file, "a line of a large file\n".repeat(50_000))));
    }

    @Test
    void textAppendedSinceTheCrashDoesNotJoinAnUnfinishedLastLine() throws IOException {
        TestEditor rig = start().open(Files.writeString(file, "old\n"))
                .run("end-of-file; insert text=mine")
                .journalled();
        Files.writeString(file, "theirs\n", StandardOpenOption.APPEND);
        assertThat(restart(rig).text()).isEqualTo("old\nmine\ntheirs\n");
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
            TestEditor rig = journal(start().open(Files.writeString(file, TestEditor.numberedLines(6))));
            for (int step = 0; step < 30; step++) {
                rig.run(commands.get(random.nextInt(commands.size())));
                rig.session.setup().journals().note(rig.session.workspace().documents(), document -> true);
                if (random.nextInt(6) == 0) {
                    journal(rig);
                }
            }
            TestEditor next = restart(rig.run("type text=!"));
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
        TestEditor rig = journal(withLargeFile().run("go-to line=30000; insert text=mine"));
        assertThat(Files.size(journals().get(1))).isLessThan(500);
        for (Path own : journals()) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(own)))
                    .isEqualTo("rw-------");
        }
        Files.writeString(file, "appended", StandardOpenOption.APPEND);
        TestEditor next = restart(rig);
        assertThat(next.markedLine()).isEqualTo("mine|a line of a large file");
        assertThat(next.text().endsWith("appended")).isTrue();
    }

    @Test
    void aLargeFileThatWasOnlyTouchedTakesItsEdits() throws IOException {
        TestEditor rig = journal(withLargeFile().run("insert text=mine"));
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(restart(rig).markedLine()).isEqualTo("mine|a line of a large file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"toggle-hex; type text=41", "type text=A; delete; toggle-hex"})
    void editsInAHexViewComeBackInOneAndThenInTheirEncoding(String commands) throws IOException {
        TestEditor next = restart(journal(start().open(Files.writeString(file, "déjà vu\r\n", ISO_8859_1)))
                .run(commands));
        assertThat(next.session.document().holdsBytes()).isTrue();
        assertThat(next.run("toggle-hex").text()).isEqualTo("Aéjà vu\r\n");
        assertThat(next.status()).contains("windows-1252", "CRLF");
    }

    @Test
    void ifTheFileChangedMeanwhileBothAreKept() throws IOException {
        TestEditor rig = journal(
                journal(start().open(Files.writeString(file, "old\nend\n"))).run("insert text='mine '"));
        Files.writeString(file, "old\nEND\ntheirs\n");
        TestEditor next = restart(rig);
        assertThat(next.names()).containsExactly("file.txt");
        assertThat(next.text()).isEqualTo("mine old\nend\n");
        assertThat(next.said).last().asString().contains("has changed the file since");
        next.answering("Keep Both").run("save");
        assertThat(file).hasContent("mine old\nEND\ntheirs\n");
    }

    @Test
    void workOnASmallFileThatHasOtherEditsComesBackInATabOfItsOwn() throws IOException {
        journal(start().open(Files.writeString(file, "old")).run("insert text='mine '"))
                .session
                .setup()
                .journals()
                .close();
        TestEditor next = start().open(file).run("insert text=other; recover");
        assertThat(next.names()).containsExactly("file.txt", "file.txt (recovered)");
        assertThat(next.text()).isEqualTo("mine old");
    }

    /** A Stet to which a file of 50 lines is too large to copy as a matter of course. */
    private TestEditor startTiny() {
        return new TestEditor(folder, TestEditor.tinyStorage(folder, Disk.REAL));
    }

    private TestEditor killAndRecover(TestEditor rig, FillingDisk.Action meanwhile) throws IOException {
        rig.snapshotted().journalled().session.setup().journals().abandon();
        meanwhile.run();
        return startTiny().run("recover");
    }

    private TestEditor withHugeFile() throws IOException {
        return startTiny().open(Files.writeString(file, TestEditor.numberedLines(50) + "\n"));
    }

    @Test
    void editsToAHugeFileThatChangedWhileStetWasDeadAreListed() throws IOException {
        TestEditor rig = withHugeFile().run("go-to line=2; insert text=mine; go-to line=40; cut; go-to line=1; paste");
        TestEditor next = killAndRecover(rig, () -> Files.writeString(file, "theirs"));
        assertThat(next.text())
                .contains("At byte 7, in place of 0 bytes:\nmine\n")
                .contains("At byte 0, in place of 0 bytes:\n[8 bytes of the old file, from byte 303]");
    }

    @Test
    void editsToAHugeLogThatWasRotatedWhileStetWasDeadComeBackWhole() throws IOException {
        TestEditor rig = withHugeFile().run("insert text=mine");
        String text = rig.text();
        assertThat(killAndRecover(rig, () -> new OtherProgram().copyAndTruncate(file))
                        .text())
                .isEqualTo(text);
    }

    @Test
    void theOldTextIsJournalledOnceItsFileHasLostIt() throws IOException {
        TestEditor rig = withHugeFile().run("insert text=mine").snapshotted().journalled();
        assertThat(journals()).hasSize(1);
        Files.writeString(file, "");
        assertThat(killAndRecover(rig, () -> {}).text()).isEqualTo("mine" + TestEditor.numberedLines(50) + "\n");
    }

    @Test
    void keepForNextTimeKeepsTheOnlyCopyOfADeletedFile() throws IOException {
        TestEditor rig = withHugeFile().set("snapshot-limit=0").run("insert text=typed");
        Files.delete(file);
        TestEditor next = killAndRecover(rig.run("exit keep"), () -> {});
        assertThat(next.said).last().asString().contains("deleted or moved");
        next.run("save");
        assertThat(file).hasContent("typed" + TestEditor.numberedLines(50));
    }

    @Test
    void keepForNextTimeStaysIfTheOnlyCopyCannotBeKept() throws IOException {
        Disk cramped = new Disk() {
            @Override
            public long usableSpace(Path place) {
                return 100;
            }
        };
        TestEditor rig = new TestEditor(folder, TestEditor.tinyStorage(folder, cramped))
                .open(Files.writeString(file, TestEditor.numberedLines(50)))
                .run("insert text=typed");
        Files.delete(file);
        assertThat(rig.failure("exit keep")).contains("not enough free space");
        assertThat(rig.session.isEnded()).isFalse();
    }

    @Test
    void keptWorkMergesWithLaterChangesToItsFile() throws IOException {
        TestEditor rig = withHugeFile().run("insert text=typed; exit keep");
        TestEditor next = killAndRecover(rig, () -> Files.writeString(file, TestEditor.numberedLines(49) + "\nlast\n"));
        next.run("save merge");
        assertThat(file).hasContent("typed" + TestEditor.numberedLines(49) + "\nlast\n");
    }

    @Test
    void aMoveSurvivesAPauseInJournallingAndCostsNoSpace() throws IOException {
        TestEditor rig = withLargeFile().run("go-to line=25000; end-of-file select; cut; start-of-file; paste");
        journal(journal(rig).set("recovery=false"));
        assertThat(journals()).isEmpty();
        journal(rig.set("recovery=true").run("insert text=X"));
        assertThat(Files.size(journals().get(1))).isLessThan(10_000);
        assertThat(restart(rig).text().equals(rig.text())).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE"})
    void anEditInHexSurvivesTheReturnToText(String encoding) throws IOException {
        Files.writeString(file, "\uFEFF" + TestEditor.numberedLines(50), Charset.forName(encoding));
        TestEditor rig = startTiny().open(file).run("toggle-hex; type text=5a; toggle-hex");
        TestEditor next = killAndRecover(rig, () -> {});
        assertThat(next.names()).containsExactly("file.txt");
        next.run("save");
        assertThat(Files.readString(file, Charset.forName(encoding)))
                .isEqualTo("\uFEFFZ" + TestEditor.numberedLines(50).substring(1));
    }

    @Test
    void anEncryptedDocumentComesBackWithItsKeyAndAfterDecryptingWithout() throws IOException {
        TestEditor rig = start().open(Files.writeString(file, "plain"))
                .answering(List.of("key", "key"))
                .run("encrypt; save; insert text='more '");
        journal(rig).session.setup().journals().close();
        TestEditor putOff = start().run("recover");
        assertThat(putOff.said).last().asString().contains("1 document has unsaved work");
        TestEditor next = start().answering(List.of("key")).run("recover");
        assertThat(next.text()).isEqualTo("more plain");
        assertThat(next.status()).contains("Encrypted");
        journal(next.run("decrypt; insert text='and '"))
                .session
                .setup()
                .journals()
                .close();
        start().answering(List.of("key")).run("recover; save");
        assertThat(file).hasContent("more and plain");
    }

    @Test
    void aFilesOwnEscapeSequencesComeBackEvenWithoutTheFile() throws IOException {
        byte[] bytes = "\033$@F|K\\\033(J\n".getBytes(ISO_8859_1);
        Files.write(file, bytes);
        TestEditor rig = startTiny().run("open encoding=iso-2022-jp path='" + file + "'; duplicate-line");
        killAndRecover(rig, () -> Files.delete(file)).run("save");
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo(new String(bytes, ISO_8859_1).repeat(2));
    }

    @Test
    void textOfAnEncryptedDocumentIsInNoOtherDocumentsJournalOrAutosave() throws IOException {
        TestEditor rig = start().run("insert text=topsecret")
                .answering(List.of("key", "key"))
                .run("encrypt; select-all; copy");
        journal(journal(rig.open(Files.writeString(file, "old")).run("insert text=a"))
                .run("paste"));
        SaveCommands.autosave(rig.session, document -> true);
        assertThat(file).hasContent("old");
        assertThat(journals())
                .singleElement()
                .satisfies(own -> assertThat(Files.readString(own, ISO_8859_1)).doesNotContain("topsecret"));
        assertThat(rig.failure("exit keep")).contains("holds text of an encrypted file");
    }

    @Test
    void aRecoveryThatDoesNotMatchItsChecksumSaysSo() throws IOException {
        TestEditor rig = journal(withLargeFile().run("insert text=mine"));
        rig.session.setup().journals().abandon();
        Files.delete(file);
        try (FileChannel base = FileChannel.open(journals().get(0), StandardOpenOption.WRITE)) {
            base.write(ByteBuffer.wrap(new byte[] {'#'}), 700_000);
        }
        TestEditor next = start().run("recover");
        assertThat(next.said).last().asString().contains("does not match its checksum");
        assertThat(next.session.document().name()).isEqualTo("file.txt (recovered)");
    }

    @Test
    void workThatWasSavedJustBeforeTheCrashIsNotRecoveredAgain() throws IOException {
        TestEditor rig = journal(withLargeFile().run("insert text=mine")).run("save");
        rig.session.setup().journals().abandon();
        TestEditor next = start().run("recover");
        assertThat(next.session.document().isModified()).isFalse();
        assertThat(journals()).isEmpty();
    }

    @Test
    void neitherAProjectNorAnotherLanguageCanDeleteAJournal() throws IOException {
        TestEditor rig = journal(start().open(Files.writeString(file, "old")).run("insert text=mine"));
        rig.session.setProjectsSettings(
                new ProjectSettings(Settings.DEFAULTS.with(StorageSetting.RECOVERY, "false"), null));
        rig.run("new").session.setHere(StorageSetting.RECOVERY, "false");
        assertThat(restart(rig.run("insert text=unwanted")).names()).containsExactly("file.txt");
    }

    @Test
    void aJournalDoesNotGrowWithoutBoundAsALargeEditIsUndoneAndRedone() throws IOException {
        TestEditor rig = withHugeFile().run("insert text=a; replace-all find=line with=row");
        for (int round = 0; round < 50; round++) {
            rig.run("undo").journalled().run("redo").journalled();
        }
        assertThat(journals()).hasSize(1);
        assertThat(Files.size(journals().get(0))).isLessThan(10_000);
        assertThat(killAndRecover(rig, () -> {}).text()).isEqualTo(rig.text());
    }

    @Test
    void leavingCanKeepAnUntitledDocumentForNextTime() {
        TestEditor rig =
                start().run("insert text=draft").answering("Keep for Next Time").run("exit");
        assertThat(rig.session.isEnded()).isTrue();
        assertThat(restart(rig).text()).isEqualTo("draft");
    }

    @Test
    void aJournalCutOrDamagedAnywhereGivesAnEarlierStateAndNeverWrongText() throws IOException {
        TestEditor rig = start();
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
            TestEditor next = start().run("recover");
            assertThat(next.text()).isIn("", "a", "ab");
            next.session.setup().journals().close();
        }
    }

    @Test
    void aDocumentThatStetDiedRestoringIsNotRestoredUnasked() throws IOException {
        journal(start().run("insert text=poison")).session.setup().journals().close();
        Files.move(journals().get(0), folder.resolve("journals/died.trial"));
        TestEditor next = restart(start());
        assertThat(next.text()).isEmpty();
        assertThat(next.said).singleElement().asString().contains("Recover");
        assertThat(next.run("recover").text()).isEqualTo("poison");
    }

    @Test
    void keptWorkComesBackWithItsPlacesAndMarks() throws IOException {
        TestEditor rig = start().open(Files.writeString(file, "1\n2\n3\n"))
                .run("down; type text=zz; toggle-bookmark; down")
                .open(Files.writeString(folder.resolve("other"), "x"))
                .run("exit keep");
        rig.session.setup().journals().close();
        TestEditor next = start();
        LastSession.atStart(next.session, false);
        assertThat(next.session.document().name()).isEqualTo("other");
        assertThat(next.run("next-document").marked()).isEqualTo("1\nzz2\n3|\n");
        assertThat(next.run("next-bookmark").marked()).isEqualTo("1\nzz|2\n3\n");
    }

    @Test
    void aClipboardsDocumentStillSavesToIt() {
        TestEditor next = restart(start().run("edit-clipboard clipboard=1; insert text=kept"));
        assertThat(next.run("save; new; paste clipboard=1").text()).isEqualTo("kept");
    }

    @Test
    void aKillWhileAHardLinkedFileIsOverwrittenBringsBackTheFileAndTheEdits() throws IOException {
        String old = TestEditor.numberedLines(50);
        Files.createLink(folder.resolve("link"), Files.writeString(file, old));
        Disk dying = new Disk() {
            @Override
            public void truncate(FileChannel out, Path name, long size) {
                throw new AssertionError("killed");
            }

            @Override
            public void delete(Path name) {
                throw new AssertionError("killed");
            }
        };
        TestEditor rig = new TestEditor(folder, TestEditor.tinyStorage(folder, dying))
                .open(file)
                .run("delete-line")
                .snapshotted()
                .journalled();
        String edited = rig.text();
        assertThatThrownBy(() -> rig.run("save")).hasMessage("killed");
        assertThat(file).content().isNotIn(old, edited);
        rig.session.setup().journals().abandon();

        TestEditor next = startTiny().run("recover");
        assertThat(file).hasContent(old);
        assertThat(next.names()).containsExactly("file.txt");
        assertThat(next.text()).isEqualTo(edited);
        assertThat(next.said).hasSize(2).last().asString().startsWith("Recovered unsaved changes to file.txt.");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aHugeFileThatWasSavedJustBeforeTheCrashIsLeftAsSaved(boolean withOldText) throws IOException {
        TestEditor rig = startTiny().open(Files.writeString(file, TestEditor.numberedLines(5000)));
        rig.run("go-to line=170; insert text=mine").snapshotted().journalled();
        if (withOldText) {
            rig.session.setup().journals().keep(new Progress());
        }
        rig.run("save").session.setup().journals().abandon();
        TestEditor next = startTiny().run("recover");
        assertThat(next.names()).containsExactly("file.txt");
        assertThat(next.session.document().isModified()).isFalse();
        assertThat(next.said.toString().contains("seems to have been saved")).isEqualTo(!withOldText);
    }

    @Test
    void anotherProgramsEditOfTheSameSizeIsNotTakenForASave() throws IOException {
        TestEditor rig = startTiny().open(Files.writeString(file, TestEditor.numberedLines(5000)));
        String theirs = rig.run("go-to line=170; insert text=mine").text().replace("mine", "your");
        assertThat(killAndRecover(rig, () -> Files.writeString(file, theirs)).text())
                .contains("mine");
    }

    @Test
    void anEncryptedDocumentWhoseFileHasChangedComesBackInATabOfItsOwn() throws IOException {
        TestEditor rig = start().open(Files.writeString(file, "plain"))
                .answering(List.of("key", "key"))
                .run("encrypt; save; insert text='more '");
        journal(rig).session.setup().journals().close();
        Files.writeString(file, "theirs");
        TestEditor next = start().answering(List.of("key")).run("recover");
        assertThat(next.names()).containsExactly("file.txt", "file.txt (recovered)");
        journal(next).session.setup().journals().close();

        TestEditor last = start().answering(List.of("key")).run("recover");
        assertThat(last.text()).isEqualTo("more plain");
        assertThat(((Form) last.asked.get(0)).title()).isEqualTo("file.txt (recovered) is encrypted");
    }
}
