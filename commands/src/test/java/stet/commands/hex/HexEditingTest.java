package stet.commands.hex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import stet.core.render.Row;
import stet.text.bytes.HexPairs;
import stet.text.rope.Range;

class HexEditingTest {
    @TempDir
    Path folder;

    private TestEditor rig;
    private Path file;

    private TestEditor open(String hex, String how) throws IOException {
        file = Files.write(folder.resolve("file"), HexPairs.parse(hex));
        rig = new TestEditor(folder).run("open " + how + " path='" + file + "'");
        return rig;
    }

    private String saved() throws IOException {
        rig.run("save");
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(Files.readAllBytes(file));
    }

    private long caret() {
        return rig.session.view().selection().primary().head();
    }

    @Test
    void aFileOpensAsRowsOfItsOwnBytes() throws IOException {
        open("FFFE 4800 0D0A 0000 0102 0304 0506 0708 7E", "hex");
        assertThat(rig.rows().stream().map(String::strip))
                .containsExactly(
                        "FF FE 48 00 0D 0A 00 00  01 02 03 04 05 06 07 08  ..H.............",
                        "7E" + " ".repeat(48) + "~");
        assertThat(rig.frame().rows().stream().map(Row::number)).containsExactly("00000000", "00000010");
        assertThat(rig.press("end down").status()).contains("Offset 0x11 (17)");
    }

    @Test
    void digitsAndCharactersOvertypeAndTabChangesSide() throws IOException {
        open("C3A9 0D0A", "hex")
                .press("right")
                .run("type text=4; type text=g; type text=1 ; type text=f")
                .press("tab")
                .run("type text=xyz")
                .press("enter");
        assertThat(saved()).isEqualTo("C3 41 78 79 7A");
        rig.run("undo-all");
        assertThat(saved()).isEqualTo("C3 A9 0D 0A");
    }

    @Test
    void bytesAreInsertedAndDeleted() throws IOException {
        open("00 0D 0A 03", "hex")
                .press("right right insert")
                .run("type text=ab; insert-bytes hex='20 ff' count=2")
                .press("backspace");
        assertThat(saved()).isEqualTo("00 0D AB 20 FF 20 0A 03");
        rig.answering(List.of("3")).run("go-to-offset offset=1; delete-bytes").press("delete");
        assertThat(saved()).isEqualTo("00 20 0A 03");
    }

    @Test
    void theClipboardCarriesBytesAsTheyAre() throws IOException {
        open("0D 0A FF", "hex").press("shift+right shift+right ctrl+c ctrl+end ctrl+v ctrl+home ctrl+x");
        assertThat(saved()).isEqualTo("0A FF 0D 0A");
    }

    @Test
    void bytesAreFoundAcrossRowsAndInsideCharactersAndReplaced() throws IOException {
        open("00".repeat(14) + "C3 A9 0D 0A A9 0D", "hex").run("find find='a9 0D' hex");
        assertThat(rig.session.view().selection().primary()).isEqualTo(new Range(15, 17));
        assertThat(rig.press("f3").session.view().selection().primary()).isEqualTo(new Range(18, 20));
        rig.run("replace-all find=a90d with=0a hex");
        assertThat(saved()).endsWith("00 C3 0A 0A 0A");
        assertThatThrownBy(() -> rig.run("count find=abc hex")).hasMessageContaining("pairs of hexadecimal digits");
    }

    @Test
    void goToAsksForAnOffset() throws IOException {
        open("00".repeat(40), "hex").answering(List.of("0x21"), List.of("999")).press("ctrl+g");
        assertThat(caret()).isEqualTo(33);
        rig.press("ctrl+g");
        assertThat(caret()).isEqualTo(40);
    }

    @ParameterizedTest
    @CsvSource({"61 C3A9 62 0D0A, 3", "EFBBBF 61 C3A9 62, 6", "FFFE 6100 E900 6200 00D8, 6", "61 E9 62 81, 2"})
    void switchingChangesNothingAndKeepsThePlace(String bytes, int offset) throws IOException {
        String before = open(bytes, "").press("right right").marked();
        rig.run("toggle-hex");
        assertThat(rig.session.view().text().bytes(0, rig.session.view().text().length()))
                .isEqualTo(HexPairs.parse(bytes));
        assertThat(caret()).isEqualTo(offset);
        assertThat(rig.session.document().isModified()).isFalse();
        assertThat(rig.run("toggle-hex").marked()).isEqualTo(before);
        assertThat(rig.session.document().isModified()).isFalse();
    }

    @Test
    void editsOnBothSidesOfASwitchAreKept() throws IOException {
        open("FFFE 6100", "").run("insert text=é; toggle-hex; type text=62; toggle-hex");
        assertThat(rig.text()).isEqualTo("éb");
        assertThat(saved()).isEqualTo("FF FE E9 00 62 00");
        rig.run("undo-all");
        assertThat(saved()).isEqualTo("FF FE 61 00");
    }

    @Test
    void theValuesAtTheCaretAreShownAndReported() throws IOException {
        open("00 00 80 3F FF", "hex").sized(20, 130).run("inspect-bytes");
        assertThat(rig.said)
                .singleElement()
                .asString()
                .contains("uint16le=0", "float32le=1.0", "int32be=32831")
                .doesNotContain("64");
        assertThat(rig.rows()).anyMatch(row -> row.endsWith("float32le  1.0"));
    }

    @Test
    void goingToAnOffsetDoesNotTurnANarrowingIntoBytes() {
        TestEditor editor = new TestEditor("«a\n»b\n").run("set-encoding to=UTF-16LE; narrow");
        assertThat(editor.failure("go-to-offset offset=1")).isEqualTo(editor.failure("toggle-hex"));
        assertThat(editor.run("start-of-file; type text=x; widen").text()).isEqualTo("xa\nb\n");
    }
}
