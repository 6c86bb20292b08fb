package stet.commands.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.commands.TestEditor;
import stet.commands.project.LastSession;
import stet.core.keys.Keymap;
import stet.core.render.Row;
import stet.core.settings.ColorRole;
import stet.core.workspace.Placement;

class PreferencesTest {
    @TempDir
    Path folder;

    private Path file(String name, String contents) throws IOException {
        return Files.writeString(folder.resolve(name), contents);
    }

    @Test
    void newFilesGetTheChosenLineEndsAndEncoding() {
        TestEditor rig = new TestEditor(folder)
                .set("new-line-ends=crlf; new-encoding=utf-16le")
                .run("new; new-line; save-as path=" + folder.resolve("a"));
        assertThat(folder.resolve("a")).hasBinaryContent(HexFormat.of().parseHex("fffe0d000a00"));
        assertThat(rig.open(folder.resolve("b")).status()).contains("CRLF");
    }

    @Test
    void blanksAreTrimmedOnOpeningOrOnSaving() throws IOException {
        Path file = file("a", "a \t\nb ");
        assertThat(new TestEditor(folder).set("trim-on-open=true").open(file).text())
                .isEqualTo("a\nb");
        new TestEditor(folder).set("trim-on-save=true").open(file).run("insert text=x; save");
        assertThat(file).hasContent("xa\nb");
    }

    @Test
    void tabsAreExpandedOnOpening() throws IOException {
        assertThat(new TestEditor(folder)
                        .set("expand-tabs-on-open=true")
                        .open(file("a", "a\tb"))
                        .press("end tab")
                        .text())
                .isEqualTo("a   b   ");
    }

    @Test
    void aNameWithNoExtensionIsTriedWithEach() throws IOException {
        file("x.h", "");
        file("x.txt", "");
        assertThat(new TestEditor(folder)
                        .set("default-extensions=c h txt")
                        .open(folder.resolve("x"))
                        .open(folder.resolve("x."))
                        .open(folder.resolve("y"))
                        .names())
                .containsExactly("x.h", "x", "y");
    }

    @Test
    void aMissingFileMayBeAskedAbout() throws IOException {
        TestEditor rig = new TestEditor(folder).set("confirm-new-file=true").open(folder.resolve("a"));
        rig.answering("Choose Another…", List.of(file("meant", "")))
                .open(folder.resolve("typo"))
                .answering("Create")
                .open(folder.resolve("b"));
        assertThat(rig.names()).containsExactly("meant", "b");
    }

    @Test
    void filesWithZeroBytesOpenAsTextInHexOrAfterAQuestion() throws IOException {
        String binary = "MZ\0\0\0\1\2";
        TestEditor rig = new TestEditor(folder);
        assertThat(rig.open(file("a.dat", binary)).status()).doesNotContain("Hex");
        assertThat(rig.open(file("example.com", "server {}")).status()).doesNotContain("Hex");
        assertThat(rig.open(file("a.EXE", binary)).status()).contains("Hex");
        assertThat(rig.set("binary-files=hex").open(file("b", binary)).status()).contains("Hex");
        assertThat(rig.set("binary-files=ask")
                        .answering("Open as Text")
                        .open(file("c", binary))
                        .rows())
                .containsExactly("MZ^@^@^@^A^B");
        assertThat(rig.open(file("d", binary)).names()).doesNotContain("d");
    }

    @Test
    void theHexViewHasARulerAndACodePage() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .run("open hex path=" + Files.write(folder.resolve("a"), new byte[] {'a', (byte) 0xC9, 0}))
                .press("right");
        assertThat(rig.rows().get(0)).contains("a..");
        assertThat(rig.set("hex-ruler=true; hex-characters=cp437").rows().get(0))
                .startsWith("00 01 02")
                .endsWith("0123456789ABCDEF");
        assertThat(rig.frame().rows().get(1).spans()).extracting(Row.Span::text).contains("╔");
        assertThat(rig.tinted(ColorRole.RULER_CARET)).containsExactly("0:3-5", "0:51-52");
    }

    @Test
    void aHexViewIsSavedAsBytesOrAsADump() throws IOException {
        new TestEditor(folder)
                .run("open hex path=" + file("a", "0123456789abcdef\0") + "; save-copy dump path="
                        + folder.resolve("dump") + "; save-as path=" + folder.resolve("b"));
        assertThat(folder.resolve("b")).hasSameBinaryContentAs(folder.resolve("a"));
        assertThat(Files.readAllLines(folder.resolve("dump")))
                .containsExactly(
                        "00000000  30 31 32 33 34 35 36 37 38 39 61 62 63 64 65 66  0123456789abcdef",
                        "00000010  00" + " ".repeat(47) + ".");
    }

    @Test
    void eachSideOfAReplacementIsTextOrBytesAndTheLengthMayBeHeld() {
        TestEditor rig = new TestEditor("ab a|b ab")
                .run(
                        "toggle-hex; replace-all find=62 hex with=X with-as=text in=rest same-length; replace-all find=A ignore-case with=2d with-as=hex");
        assertThat(rig.text()).isEqualTo("-b -X -X");
        assertThat(rig.failure("replace-all find=b with=bb same-length")).contains("length would change");
    }

    @Test
    void aSelectionOrRectangleIsWrittenInTheFilesFormatOrAnother() throws IOException {
        Path source = Files.write(folder.resolve("a"), "éa\r\nbc\r\n".getBytes(ISO_8859_1));
        TestEditor rig = new TestEditor(folder)
                .run("open encoding=latin1 path=" + source + "; select-block from=1:1 to=2:2; save-copy selection path="
                        + folder.resolve("b"));
        assertThat(folder.resolve("b")).hasBinaryContent("é\r\nb\r\n".getBytes(ISO_8859_1));
        rig.run("select-all; save-copy selection encoding=cp437 line-ends=lf path=" + folder.resolve("c"));
        assertThat(folder.resolve("c")).hasBinaryContent(HexFormat.of().parseHex("82610a62630a"));
    }

    @Test
    void saveMayTakeOnlyTheSelection() throws IOException {
        new TestEditor(folder)
                .set("save-takes-selection=true")
                .open(file("a", "one two"))
                .answering(List.of(folder.resolve("b")))
                .run("select-word; save");
        assertThat(folder.resolve("b")).hasContent("one");
    }

    @Test
    void ctrlZEndsOnlyFilesThatAreNotUnicode() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .set("ctrl-z-on-save=true")
                .open(file("a", ""))
                .run("insert text=a; save");
        assertThat(folder.resolve("a")).hasBinaryContent(new byte[] {'a'});
        rig.run("set-encoding to=cp437; save; start-of-file; insert text=b; save");
        assertThat(folder.resolve("a")).hasBinaryContent(new byte[] {'b', 'a', 26});
    }

    @Test
    void aLockedFileIsReadOnlyInASecondStetUntilItIsClosed() throws IOException {
        Path file = file("a", "");
        TestEditor viewer = new TestEditor(folder).set("lock-files=true").run("open read-only path=" + file);
        TestEditor first =
                new TestEditor(folder).set("lock-files=true").open(file).run("insert text=x; save");
        TestEditor second = new TestEditor(folder).set("lock-files=true").open(file);
        assertThat(second.said).containsExactly("Another Stet is editing a, so it is read-only here.");
        assertThat(second.failure("insert text=y")).contains("read-only");
        first.run("close");
        assertThat(folder.resolve(".a.stet-lock")).doesNotExist();
        assertThat(viewer.run("close").open(file).status()).doesNotContain("Read-only");
    }

    @Test
    void theLastRunsFilesPlacesModesAndPanesComeBack() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .open(file("a", "one\ntwo"))
                .run(
                        "go-to line=2:2; toggle-bookmark; toggle-overwrite; toggle-column-mode; toggle-read-only; split-right");
        rig.run("open hex path=" + file("b", "bytes") + "; move-tab-left; right");
        rig.session.workspace().window().setPlacement(new Placement(1, 2, 600, 400, false));
        rig.run("exit");
        TestEditor later = new TestEditor(folder);
        LastSession.atStart(later.session, false);
        assertThat(later.names()).containsExactly("b", "a");
        assertThat(later.status()).contains("Hex", "Offset 0x1 (1)");
        assertThat(later.run("next-pane").status()).contains("Ln 2, Col 2", "Overwrite", "Column mode", "Read-only");
        assertThat(later.isAvailable("next-bookmark")).isTrue();
        assertThat(LastSession.placement(later.session.setup().memory(), Keymap.Platform.PC))
                .isEqualTo(new Placement(1, 2, 600, 400, false));
        TestEditor afterACrash = new TestEditor(folder);
        LastSession.atStart(afterACrash.session, false);
        assertThat(afterACrash.names()).containsExactly("Untitled 1");
    }

    @ParameterizedTest
    @CsvSource({
        "startup=restore, false, old",
        "startup=empty, false, Untitled 1",
        "startup=open, false, chosen",
        "startup=restore, true, named",
        "restore-with-files=true, true, named old"
    })
    void theStartIsEmptyRestoredOrAsked(String setting, boolean named, String names) throws IOException {
        new TestEditor(folder).open(file("old", "")).run("exit");
        new TestEditor(folder)
                .open(Files.writeString(
                        Files.createDirectory(folder.resolve(".git")).resolve("COMMIT_EDITMSG"), ""))
                .run("exit");
        TestEditor rig = new TestEditor(folder).set(setting).answering(List.of(file("chosen", "")));
        LastSession.atStart(named ? rig.open(file("named", "")).session : rig.session, named);
        assertThat(String.join(" ", rig.names())).isEqualTo(names);
    }
}
