package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.commands.compare.Comparison;
import stet.core.document.Document;
import stet.core.prompt.Prompt;
import stet.core.settings.StorageSetting;
import stet.text.encoding.Secret;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Saving when the file has changed too. */
class ReconciliationTest {
    private static final String OLD = "one\ntwo\nthree\nfour\nfive\n";

    private final OtherProgram other = new OtherProgram();
    private final FillingDisk disk = new FillingDisk();

    @TempDir
    Path folder;

    private TestEditor rig;
    private Path file;

    @BeforeEach
    void start() throws IOException {
        rig = new TestEditor(folder.resolve("home"), TestEditor.tinyStorage(folder.resolve("home"), disk));
        file = Files.writeString(folder.resolve("file.txt"), OLD);
    }

    private TestEditor edit() {
        return rig.open(file).run("insert text='my '").snapshotted();
    }

    private void theyWrite(String text) throws IOException {
        other.rewrite(file, text.getBytes(UTF_8));
    }

    private List<String> lastAnswers() {
        return ((Prompt.Question) rig.asked.get(rig.asked.size() - 1)).answers();
    }

    @Test
    void appendedTextIsKeptByDefault() throws IOException {
        edit();
        other.append(file, "six\n".getBytes(UTF_8));
        rig.answering("Keep Both").run("save");
        assertThat(lastAnswers()).containsExactly("Keep Both", "Replace", "Cancel");
        assertThat(file).hasContent("my " + OLD + "six\n");
        assertThat(rig.marked()).isEqualTo("my |" + OLD + "six\n");
    }

    private void theyEncrypt(byte[] bytes) throws IOException {
        Text sealed =
                rig.session.setup().storage().hold(Secret.of("abc").seal(Text.of(bytes), "file.txt"), new Progress());
        other.rewrite(file, sealed.bytes(0, sealed.length()));
    }

    private String decrypted(Charset charset) throws IOException {
        Text inside = Secret.open(Text.of(Files.readAllBytes(file)), "abc", "file.txt")
                .contents();
        return new String(inside.bytes(0, inside.length()), charset);
    }

    @Test
    void keepingBothKeepsTheirEncryption() throws IOException {
        edit();
        theyEncrypt(OLD.replace("five", "secret").getBytes(UTF_8));
        rig.answering(List.of("abc"), "Keep Both").run("save");
        assertThat(decrypted(UTF_8)).isEqualTo("my " + OLD.replace("five", "secret"));
    }

    @Test
    void aFileThatWasOnlyEncryptedMeanwhileStaysSo() throws IOException {
        edit();
        theyEncrypt(OLD.getBytes(UTF_8));
        rig.answering(List.of("abc")).run("save");
        assertThat(decrypted(UTF_8)).isEqualTo("my " + OLD);
    }

    @Test
    void aConversionIsSeenInsideTheirEncryption() throws IOException {
        String text = "one\ntwo\nthree\ncafé € déjà\n";
        Charset western = Charset.forName("windows-1252");
        Files.writeString(file, text);
        edit();
        theyEncrypt((text + "été\n").getBytes(western));
        rig.answering(List.of("abc"), "Keep Both").run("save");
        assertThat(decrypted(western)).isEqualTo("my " + text + "été\n");
    }

    @Test
    void appendedTextDoesNotJoinAnUnfinishedLastLine() throws IOException {
        rig.open(file).run("end-of-file; insert text=mine").snapshotted();
        other.append(file, "theirs\n".getBytes(UTF_8));
        rig.answering("Keep Both").run("save");
        assertThat(Files.readString(file)).isEqualTo(OLD + "mine\ntheirs\n");
    }

    @Test
    void textAppendedDuringTheSaveDoesNotJoinAnUnfinishedLastLine() throws IOException {
        rig.open(file).run("end-of-file; insert text=mine").snapshotted();
        disk.afterWrite = () -> other.append(file, "theirs\n".getBytes(UTF_8));
        rig.answering("Keep Both").run("save");
        assertThat(Files.readString(file)).isEqualTo(OLD + "mine\ntheirs\n");
    }

    @Test
    void appendedTextStillFinishesALineThatTheFileHadLeftOpen() throws IOException {
        Files.writeString(file, "one\ntw");
        edit();
        other.append(file, "o\n".getBytes(UTF_8));
        rig.answering("Keep Both").run("save");
        assertThat(Files.readString(file)).isEqualTo("my one\ntwo\n");
    }

    @Test
    void appendedTextCanBeDropped() throws IOException {
        edit();
        other.append(file, "six\n".getBytes(UTF_8));
        rig.answering("Replace").run("save");
        assertThat(file).hasContent("my " + OLD);
    }

    @Test
    void changesToOtherLinesAreMerged() throws IOException {
        edit();
        theyWrite("one\n2\nthree\nfive\n");
        rig.answering("Keep Both").run("save");
        assertThat(file).hasContent("my one\n2\nthree\nfive\n");
    }

    @Test
    void conflictsAreComparedAndNothingIsSavedUntilTheUserSaves() throws IOException {
        edit();
        theyWrite("their one\ntwo\nthree\nfour\n5\n");
        rig.answering("Merge and Compare").run("save");
        assertThat(rig.names()).containsExactly("file.txt", "file.txt (theirs)");
        assertThat(rig.text()).isEqualTo("my one\ntwo\nthree\nfour\n5\n");
        assertThat(Comparison.of(rig.session).orElseThrow().hunks()).hasSize(1);
        assertThat(rig.status()).contains("Conflicts");
        SaveCommands.autosave(rig.session, document -> true);
        assertThat(file).hasContent("their one\ntwo\nthree\nfour\n5\n");
        rig.run("copy-difference; end-of-file; insert text=end; save");
        assertThat(file).hasContent("their one\ntwo\nthree\nfour\n5\nend");
    }

    @Test
    void undoingAMergeMakesTheOtherChangesUnseenAgain() throws IOException {
        edit();
        theyWrite(OLD.replace("five", "5"));
        assertThat(rig.noticing().run("merge-from-disk").text()).isEqualTo("my one\ntwo\nthree\nfour\n5\n");
        assertThat(rig.run("undo").status()).contains("Changed on disk");
        rig.answering("Cancel").run("save");
        assertThat(file).hasContent(OLD.replace("five", "5"));
    }

    @Test
    void aSaveThatFailsAfterMergingAsksAgain() throws IOException {
        edit();
        other.append(file, "six\n".getBytes(UTF_8));
        disk.full = true;
        assertThat(rig.failure("save merge")).contains("no space left");
        disk.full = false;
        rig.answering("Keep Both").run("save");
        assertThat(file).hasContent("my " + OLD + "six\n");
    }

    @Test
    void textAppendedDuringASaveIsKept() throws IOException {
        edit();
        disk.afterWrite = () -> other.append(file, "six\n".getBytes(UTF_8));
        rig.run("save");
        assertThat(file).hasContent("my " + OLD + "six\n");
        assertThat(rig.text()).isEqualTo("my " + OLD + "six\n");
        assertThat(rig.session.document().isModified()).isFalse();
    }

    @Test
    void anotherChangeDuringASaveIsAskedAbout() throws IOException {
        edit();
        disk.afterWrite = () -> theyWrite(OLD.replace("four", "4"));
        rig.answering("Keep Both").run("save");
        assertThat(file).hasContent("my " + OLD.replace("four", "4"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file.txt", "home");
    }

    @Test
    void aHardLinkedFileIsCheckedAgainToo() throws IOException {
        Path link = Files.createLink(folder.resolve("link"), file);
        edit();
        disk.afterWrite = () -> other.append(file, "six\n".getBytes(UTF_8));
        rig.answering("Keep Both").run("save");
        assertThat(link).hasContent("my " + OLD + "six\n");
    }

    @Test
    void aFileInAnotherEncodingMergesEvenFromTheHexView() throws IOException {
        Files.writeString(file, "\uFEFF" + OLD, UTF_16LE);
        edit().run("toggle-hex");
        other.append(file, "é\n".getBytes(UTF_16LE));
        rig.run("save merge");
        assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFFmy " + OLD + "é\n");
    }

    @Test
    void aConvertedFileMergesAgainAndAgain() throws IOException {
        Files.writeString(file, "déjà vu à côté\nété\n", ISO_8859_1);
        rig.open(file).run("set-encoding to=utf-8; save");
        for (String word : List.of("où\n", "çà\n")) {
            other.append(file, word.getBytes(UTF_8));
            rig.run("insert text=é; merge-from-disk");
        }
        rig.run("save");
        assertThat(Files.readString(file)).isEqualTo("éédéjà vu à côté\nété\noù\nçà\n");
    }

    @Test
    void autosaveGoesOnPastAFailureAndNamesIt() throws IOException {
        Path latin = Files.writeString(folder.resolve("latin.txt"), "déjà vu à côté\n", ISO_8859_1);
        rig.open(latin).run("insert text=α");
        edit();
        assertThatThrownBy(() -> SaveCommands.autosave(rig.session, document -> true))
                .hasMessageContaining("latin.txt");
        assertThat(file).hasContent("my " + OLD);
    }

    @Test
    void saveAllMakesTheBackupThatEachDocumentsOwnSettingAsksFor() throws IOException {
        edit().session.setHere(StorageSetting.BACKUP, "every");
        rig.open(Files.writeString(folder.resolve("other.txt"), "")).run("insert text=a; save-all");
        assertThat(folder.resolve("file.txt.bak")).hasContent(OLD);
        assertThat(folder.resolve("other.txt.bak")).doesNotExist();
    }

    private void leaveAConflict() throws IOException {
        edit();
        theyWrite("their one\ntwo\nthree\nfour\n5\n");
        rig.run("merge-from-disk");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void openConflictsOutlastTheEndOfStet(boolean kept) throws IOException {
        leaveAConflict();
        if (kept) {
            rig.run("exit keep");
        }
        rig.snapshotted().journalled().session.setup().journals().copyBases();
        rig.session.setup().journals().abandon();
        rig = new TestEditor(folder.resolve("home"), TestEditor.tinyStorage(folder.resolve("home"), disk))
                .run("recover");
        assertThat(rig.text()).isEqualTo("my one\ntwo\nthree\nfour\n5\n");
        SaveCommands.autosave(rig.session, document -> true);
        rig.answering("Merge and Compare").run("save");
        assertThat(file).hasContent("their one\ntwo\nthree\nfour\n5\n");
        assertThat(Comparison.of(rig.session).orElseThrow().hunks()).hasSize(1);
    }

    @Test
    void aConflictInHexPutsTheOtherBytesInATab() throws IOException {
        edit().run("toggle-hex");
        theyWrite("their " + OLD);
        rig.run("merge-from-disk");
        assertThat(rig.said).last().asString().contains("The other version is in the tab file.txt (theirs).");
        assertThat(rig.session.workspace().documents()).hasSize(2).allMatch(Document::holdsBytes);
    }

    @Test
    void redoingAMergeBringsBackItsConflicts() throws IOException {
        leaveAConflict();
        assertThat(rig.run("undo").status()).doesNotContain("Conflicts");
        assertThat(rig.run("redo").status()).contains("Conflicts");
        SaveCommands.autosave(rig.session, document -> true);
        assertThat(file).hasContent("their one\ntwo\nthree\nfour\n5\n");
    }

    @Test
    void aCleanMergeDoesNotCloseEarlierConflictsButSavingDoes() throws IOException {
        leaveAConflict();
        other.append(file, "six\n".getBytes(UTF_8));
        assertThat(rig.run("merge-from-disk").status()).contains("Conflicts");
        assertThat(rig.run("save").status()).doesNotContain("Conflicts");
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,UTF-8", "UTF-8,windows-1252", "windows-1252,UTF-16", "UTF-16,UTF-8"})
    void anotherProgramsConversionIsKept(Charset before, Charset after) throws IOException {
        String text = "one\ndéjà vu à côté\nété\n";
        Files.writeString(file, text, before);
        rig.open(file).run("insert text=è").snapshotted();
        other.rewrite(file, (text + "où\n").getBytes(after));
        rig.answering("Keep Both").run("save");
        assertThat(file).hasBinaryContent(("è" + text + "où\n").getBytes(after));
    }

    @Test
    void strayBytesInNewLinesAreNoConversion() throws IOException {
        Files.writeString(file, "one\né\n");
        rig.open(file).run("insert text=è").snapshotted();
        other.rewrite(file, "one\ndéjà vu à côté\nÃ©\n".getBytes(ISO_8859_1));
        rig.run("save merge");
        assertThat(file).hasBinaryContent("Ã¨one\ndéjà vu à côté\nÃ©\n".getBytes(ISO_8859_1));
    }

    @Test
    void theUsersConversionOutweighsAnotherPrograms() throws IOException {
        Files.writeString(file, "déjà vu à côté\n", ISO_8859_1);
        rig.open(file).run("set-encoding to=utf-16le").snapshotted();
        theyWrite("déjà vu à côté\n");
        rig.run("save merge");
        assertThat(Files.readString(file, UTF_16LE)).isEqualTo("\uFEFFdéjà vu à côté\n");
    }

    @Test
    void eachDocumentIsReloadedByItsOwnSetting() throws IOException {
        Path second = Files.writeString(folder.resolve("second.txt"), OLD);
        Document told = rig.open(file).session.document();
        rig.session.setHere(FileSetting.OUTSIDE_CHANGES, "tell");
        Document reloaded = rig.open(second).session.document();
        other.append(file, "six\n".getBytes(UTF_8));
        other.append(second, "six\n".getBytes(UTF_8));
        rig.noticing();
        assertThat(told.text().length()).isEqualTo(OLD.length());
        assertThat(reloaded.text().length()).isEqualTo(OLD.length() + 4);
    }
}
