package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class StoringTest {
    @TempDir
    Path folder;

    private TestEditor rig;
    private Path file;

    @BeforeEach
    void start() {
        rig = new TestEditor(folder);
        file = folder.resolve("file.txt");
    }

    private TestEditor open(String contents, Charset charset) throws IOException {
        return rig.open(Files.writeString(file, contents, charset));
    }

    /** Writes as another program would, at a time that differs however coarse the clock is. */
    private void changeOutside(String contents, OpenOption... options) throws IOException {
        FileTime before = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(
                Files.writeString(file, contents, options), FileTime.fromMillis(before.toMillis() + 2000));
    }

    private void notice() {
        rig.noticing();
    }

    @Test
    void aDocumentIsSavedInItsOwnEncodingOrConverted() throws IOException {
        open("\uFEFFcafé\r\n", StandardCharsets.UTF_16LE).run("insert text=€; save");
        assertThat(rig.status()).contains("UTF-16LE with BOM", "CRLF");
        assertThat(Files.readString(file, StandardCharsets.UTF_16LE)).isEqualTo("\uFEFF€café\r\n");
        assertThat(rig.answering("Convert To…", "set-encoding to=windows-1252")
                        .run("encoding")
                        .session
                        .document()
                        .isModified())
                .isTrue();
        assertThat(rig.run("undo").session.document().isModified()).isFalse();
        rig.run("redo; save");
        assertThat(file).hasBinaryContent(HexFormat.of().parseHex("80636166e90d0a"));
        rig.run("set-encoding to=utf-16be; save; set-encoding to=utf-8 bom=true; save");
        assertThat(Files.readString(file)).isEqualTo("\uFEFF€café\r\n");
    }

    @Test
    void aCharacterThatTheEncodingLacksStopsTheSave() throws IOException {
        open("déjà\n", ISO_8859_1).run("end-of-file; insert text=日");
        assertThatThrownBy(() -> rig.run("save")).hasMessageContaining("file.txt line 2, column 1: \"日\"");
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("déjà\n");
        assertThat(rig.session.document().isModified()).isTrue();
    }

    @Test
    void aFileIsReopenedInAnotherEncoding() throws IOException {
        open("╔═╗ é", Charset.forName("ibm437")).run("reopen encoding=cp437");
        assertThat(rig.text()).isEqualTo("╔═╗ é");
        assertThatThrownBy(() -> rig.run("reopen encoding=window-1252"))
                .hasMessageContaining("Did you mean windows-1252?");
    }

    @Test
    void aLargeFileInAnotherEncodingIsReadWhole() throws IOException {
        String text = "déjà vu\n".repeat(50_000);
        assertThat(open(text, ISO_8859_1).text().equals(text)).isTrue();
        assertThat(rig.session.document().canUndo()).isFalse();
    }

    @Test
    void lineEndsAreShownAsMixedAndConverted() throws IOException {
        assertThat(open("a\nb\r\nc\r\nd\re", UTF_8).status()).contains("Mixed, mostly CRLF");
        assertThat(rig.run("set-line-ends to=lf").text()).isEqualTo("a\nb\nc\nd\ne");
        assertThat(rig.status()).contains("LF");
        assertThat(rig.run("undo; set-line-ends to=cr").text()).isEqualTo("a\rb\rc\rd\re");
        assertThat(rig.run("undo; set-line-ends to=crlf").text()).isEqualTo("a\r\nb\r\nc\r\nd\r\ne");
    }

    @Test
    void recordsAreEditedAsLinesAndSavedWithoutLineEnds() throws IOException {
        Files.writeString(file, "aa~b~cc~");
        assertThat(rig.run("open record-length=4 path='" + file + "'").text()).isEqualTo("aa~b\n~cc~\n");
        assertThat(rig.run("reopen encoding=utf-8 record-end=126; go-to line=2; insert text=B; save")
                        .text())
                .isEqualTo("aa~\nBb~\ncc~\n");
        assertThat(file).hasContent("aa~Bb~cc~");
    }

    @Test
    void anEmptyFileAndAMissingLastLineEndStayAsTheyAre() throws IOException {
        open("a", UTF_8).run("insert text=b; save");
        assertThat(file).hasSize(2);
        rig.run("select-all; delete; save");
        assertThat(file).isEmptyFile();
    }

    @Test
    void editorConfigAppliesToItsFilesOnly() throws IOException {
        Files.writeString(folder.resolve(".editorconfig"), """
                root = true
                [*.txt]
                indent_style = space
                indent_size = 2
                charset = latin1
                end_of_line = crlf
                trim_trailing_whitespace = true
                insert_final_newline = true
                """);
        rig.open(file).run("tab; insert text='é '; new-line; insert text=b; save");
        assertThat(Files.readString(file, ISO_8859_1)).isEqualTo("  é\r\n  b\r\n");
        assertThat(rig.open(folder.resolve("other.md")).run("tab").text()).isEqualTo("\t");
    }

    @Test
    void blanksAreTrimmedOnSavingIfAsked() throws IOException {
        open("a \t\nb", UTF_8).run("set name=trim-on-save value=true; insert text=x; save");
        assertThat(Files.readString(file)).isEqualTo("xa\nb");
    }

    @Test
    void recordsAndBinaryDataAreNeverTrimmed() throws IOException {
        open("\0 \n ", UTF_8)
                .run("set name=trim-on-save value=true; set name=final-line-end value=true; insert text=x; save");
        assertThat(Files.readString(file)).isEqualTo("x\0 \n ");
        Files.writeString(file, "A B ");
        rig.run("reopen encoding=utf-8 record-length=2; toggle-overwrite; start-of-file; type text=C; save");
        assertThat(Files.readString(file)).isEqualTo("C B ");
    }

    @Test
    void theOnlyCopyOfADeletedFileIsNotClosedUnasked() throws IOException {
        open("last copy", UTF_8);
        Files.delete(file);
        notice();
        rig.answering("Save").run("close");
        assertThat(file).hasContent("last copy");
    }

    @Test
    void aReadOnlyDocumentRefusesEdits() throws IOException {
        rig.answering(List.of(Files.writeString(file, "a"))).run("open read-only");
        assertThat(rig.status()).contains("Read-only");
        assertThatThrownBy(() -> rig.run("type text=x")).hasMessageContaining("read-only");
        assertThat(rig.run("toggle-read-only; type text=x").text()).isEqualTo("xa");
    }

    @Test
    void backupsAreMadeAtTheFirstSaveOrAtEach() throws IOException {
        open("0", UTF_8).run("set name=backup value=first; insert text=1; save; insert text=2; save");
        assertThat(folder.resolve("file.txt.bak")).hasContent("0");
        rig.run("set name=backup value=every; set name=backup-suffix value=~; insert text=3; save");
        assertThat(folder.resolve("file.txt~")).hasContent("120");
        rig.run("set name=backup-folder value='" + folder.resolve("kept") + "'; insert text=4; save");
        assertThat(Path.of(folder.resolve("kept") + "" + file + "~")).hasContent("1230");
    }

    @Test
    void aCopyOrTheSelectionIsSavedInTheDocumentsFormat() throws IOException {
        open("déjà vu", ISO_8859_1)
                .run("select-word")
                .answering(List.of(folder.resolve("all")), List.of(folder.resolve("part")));
        assertThat(rig.run("save-copy; save-copy selection").names()).containsExactly("file.txt");
        assertThat(folder.resolve("all")).hasSameBinaryContentAs(file);
        assertThat(Files.readString(folder.resolve("part"), ISO_8859_1)).isEqualTo("déjà");
    }

    @Test
    void aFileIsInsertedInItsOwnEncoding() throws IOException {
        Path other = Files.writeString(folder.resolve("other"), "déjà\n", ISO_8859_1);
        assertThat(open("a\r\n", UTF_8)
                        .answering(List.of(other))
                        .run("insert-file")
                        .marked())
                .isEqualTo("déjà\r\n|a\r\n");
    }

    @Test
    void reloadingAsksBeforeDroppingEditsAndCanBeUndone() throws IOException {
        assertThat(open("a", UTF_8)
                        .answering("Cancel")
                        .run("insert text=x; reload")
                        .text())
                .isEqualTo("xa");
        assertThat(rig.answering("Reload").run("reload").text()).isEqualTo("a");
        assertThat(rig.run("undo").text()).isEqualTo("xa");
        assertThat(rig.run("new; insert text=x; reload discard").text()).isEmpty();
    }

    @Test
    void anUnmodifiedDocumentFollowsItsFileAndKeepsTheCaret() throws IOException {
        open("a\nb", UTF_8).run("end-of-file");
        changeOutside("new\na\nb");
        notice();
        assertThat(rig.marked()).isEqualTo("new\na\nb|");
        rig.run("set name=outside-changes value=tell");
        changeOutside("newer");
        notice();
        assertThat(rig.status()).contains("Changed on disk", "3 lines");
    }

    @Test
    void savingNeverSilentlyOverwritesNewerContent() throws IOException {
        open("a", UTF_8).run("insert text=mine");
        changeOutside("theirs");
        notice();
        assertThat(rig.said).last().asString().contains("Another program has changed file.txt");
        SaveCommands.autosave(rig.session, document -> true);
        rig.answering("Cancel").run("save");
        assertThat(file).hasContent("theirs");
        rig.answering("Replace").run("save");
        assertThat(file).hasContent("minea");
    }

    @Test
    void editsToALargeFileThatWasRewrittenCanBeExtracted() throws IOException {
        open(TestEditor.numberedLines(200), UTF_8)
                .set("snapshot-limit=0")
                .run("go-to line=100; insert text='my words'");
        changeOutside("gone");
        assertThatThrownBy(() -> rig.run("save overwrite")).hasMessageContaining("cut it short");
        assertThat(rig.run("extract-edits").text()).endsWith("--- At byte 783, in place of 0 bytes:\nmy words\n");
        assertThat(rig.failure("previous-document")).contains("cut it short");
        assertThat(rig.run("reload discard").text()).isEqualTo("gone");
    }

    @Test
    void followModeKeepsToTheEndThroughGrowthAndRotation() throws IOException {
        open(TestEditor.numberedLines(500) + "\n", UTF_8).run("count-lines; toggle-follow");
        changeOutside("more\n", StandardOpenOption.APPEND);
        notice();
        assertThat(rig.marked()).endsWith("line 500\nmore\n|");
        assertThat(rig.status()).contains("Following", "501 lines");
        rig.run("go-to line=2");
        changeOutside("still more\n", StandardOpenOption.APPEND);
        notice();
        assertThat(rig.markedLine()).isEqualTo("|line 2");
        Files.move(file, folder.resolve("file.txt.1"));
        notice();
        Files.writeString(file, "fresh\n");
        notice();
        assertThat(rig.marked()).isEqualTo("fresh\n|");
    }

    @Test
    void undoingTheReturnFromHexShowsHexAgain() throws IOException {
        Path wide = Files.writeString(folder.resolve("wide.txt"), "\uFEFFdéjà", UTF_16LE);
        TestEditor own = new TestEditor(folder).open(wide).run("toggle-hex; toggle-hex; undo");
        assertThat(own.session.document().holdsBytes()).isTrue();
        assertThat(own.run("redo").text()).isEqualTo("déjà");
        assertThat(own.run("undo; toggle-hex").text()).isEqualTo("déjà");
    }
}
