package stet.commands.rectangle;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.settings.ColorRole;

class BlockTest {
    @TempDir
    Path folder;

    @Test
    void keysSelectARectanglePastShortLines() {
        TestEditor rig =
                new TestEditor("a|bcd\n\nefgh").press("alt+shift+down alt+shift+down alt+shift+right alt+shift+right");
        assertThat(rig.marked()).isEqualTo("a«bc»d\n|\ne«fg»h");
        assertThat(rig.tinted(ColorRole.SELECTION)).containsExactly("0:1-3", "1:1-3", "2:1-3");
        assertThat(rig.status()).contains("3 × 2 selected");
    }

    @Test
    void columnModeConvertsTheSelectionBothWays() {
        TestEditor rig = new TestEditor("a«bc\nde»f").press("alt+c");
        assertThat(rig.marked()).isEqualTo("a«b»c\nd«e»f");
        assertThat(rig.press("alt+c").marked()).isEqualTo("a«bc\nde»f");
        assertThat(new TestEditor("|ab\ncd")
                        .press("alt+c shift+down shift+right ctrl+x")
                        .text())
                .isEqualTo("b\nd");
    }

    @Test
    void aSelectionGrowsWithoutShiftUntilEscape() {
        assertThat(new TestEditor("|abc\ndef").press("f8 right down").marked()).isEqualTo("«abc\nd»ef");
        assertThat(new TestEditor("|abc\ndef").press("alt+c f8 right down").marked())
                .isEqualTo("«a»bc\n«d»ef");
        assertThat(new TestEditor("|abc").press("f8 right escape right").marked())
                .isEqualTo("ab|c");
    }

    @Test
    void wholeColumnsSpanEveryLine() {
        check("abc\nd«e»f\nghi\n", "select-columns; delete", "a|c\nd|f\ng|i\n");
    }

    @Test
    void aRectangleOfNoWidthTypesDeletesPastesAndMovesOnEveryLine() {
        TestEditor rig = new TestEditor("abc\nd\nefg").run("select-block from=1:3 to=3:3; type text=X; type text=Y");
        assertThat(rig.marked()).isEqualTo("abXY|c\nd XY|\nefXY|g");
        assertThat(rig.frame().rows()).allMatch(row -> row.carets().equals(List.of(4)));
        assertThat(rig.press("backspace delete left").run("paste text=+").marked())
                .isEqualTo("ab+|X\nd +|X\nef+|X");
        assertThat(rig.press("up").session.view().selection().isBlock()).isFalse();
        assertThat(rig.run("undo; undo; undo; undo").text()).isEqualTo("abc\nd\nefg");
    }

    @Test
    void anEdgeSplitsATabButNoOtherCharacter() {
        check("a\tb\n日本語", "select-block from=1:2 to=2:4; delete", "a| b\n日|語");
        check(
                "\tb\ne\u0301e\u0301e\u0301",
                "select-block from=1:3 to=2:3; type text=x",
                "  x|  b\ne\u0301e\u0301x|e\u0301");
    }

    @Test
    void aCopyIsPaddedAndACutInOverwriteModeLeavesBlanks() {
        check(
                "a\tbc\nd\nefghij",
                "select-block from=1:2 to=3:6; copy; select-all; paste-as format=text",
                "   b\n    \nfghi\n|");
        assertThat(new TestEditor("abcd\nefgh")
                        .run("toggle-overwrite; select-block from=1:2 to=2:4; cut")
                        .text())
                .isEqualTo("a  d\ne  h");
    }

    @Test
    void aRectangleIsPastedAsOneAndLengthensTheFile() {
        String copied = "select-block from=1:1 to=2:3; copy; ";
        assertThat(new TestEditor("ab-\r\ncd-\r\n")
                        .run(copied + "go-to line=2:4; paste")
                        .text())
                .isEqualTo("ab-\r\ncd-ab\r\n   cd\r\n");
        assertThat(new TestEditor("ab12\ncd34")
                        .run(copied + "go-to line=1:3; paste")
                        .text())
                .isEqualTo("abab12\ncdcd34");
        assertThat(new TestEditor("ab123\ncd456")
                        .run(copied + "toggle-overwrite; go-to line=1:3; paste")
                        .text())
                .isEqualTo("abab3\ncdcd6");
    }

    @Test
    void aColumnIsInsertedDownToTheLastLineOrInPlaceOfTheRectangle() {
        check("ab\nc|d\n\nef\n", "insert-column text=+", "ab\nc|+d\n +\ne+f\n");
        check("abc\ndef\nghi", "select-block from=1:2 to=2:3; insert-column text=XY", "a|XYc\ndXYf\nghi");
    }

    @Test
    void columnsAreDeletedOrCutByWidth() {
        check("abcd\ne|fgh\nijkl", "delete-columns width=2", "abcd\ne|h\nil");
        check("abc\ndef", "select-block from=1:1 to=2:2; delete-columns width=0 cut; end-of-line; paste", "bca\nefd|");
    }

    @Test
    void numbersLineUp() {
        assertThat(new TestEditor("|a\nb\nc\n")
                        .run("number-column start=90 step=5")
                        .text())
                .isEqualTo(" 90a\n 95b\n100c\n");
        assertThat(new TestEditor("xa\nxb")
                        .run("select-block from=1:1 to=2:2; number-column start=15 base=16 zeros")
                        .text())
                .isEqualTo("0Fa\n10b");
        check("|a |b |c", "number-column start=1 step=-1", "1|a 0|b -1|c");
    }

    @Test
    void fillRepeatsATextAcrossTheSelection() {
        assertThat(new TestEditor("a\tb\nc\n")
                        .run("select-block from=1:2 to=2:5; fill text=-=")
                        .text())
                .isEqualTo("a-=-b\nc-=-\n");
        assertThat(new TestEditor("a«bc\r\nde»f«g»").run("fill text=*").text()).isEqualTo("a**\r\n**f*");
    }

    @Test
    void theFreeCaretKeepsItsColumnAndTypingPadsUpToIt() {
        TestEditor rig = new TestEditor("abc|\nd").set("free-caret=true").press("right right down");
        assertThat(rig.status()).contains("Ln 2, Col 6");
        assertThat(rig.text()).isEqualTo("abc\nd");
        assertThat(rig.press("backspace").run("type text=x").marked()).isEqualTo("abc\nd   x|");
        assertThat(new TestEditor("a\n|b").set("left-wraps=false").press("left").marked())
                .isEqualTo("a\n|b");
        check("a\n|b", "left", "a|\nb");
    }

    @Test
    void aRectangleOverAFileOnDiskIsOnlyItsCornersAndStreams() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .open(Files.writeString(folder.resolve("file"), "abcdef\n".repeat(3000)))
                .press("right ctrl+alt+shift+end alt+shift+right");
        assertThat(rig.session.view().selection().ranges()).hasSize(1);
        assertThat(rig.run("type text=XY").text()).isEqualTo("aXYcdef\n".repeat(3000));
    }

    @Test
    void randomRectanglesAreEditedAsAGridWouldBe() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            List<String> lines = Stream.generate(() -> "abcdefghi".substring(random.nextInt(10)) + ".")
                    .limit(2 + random.nextInt(4))
                    .toList();
            int top = random.nextInt(lines.size() - 1);
            int left = random.nextInt(12);
            int right = left + 1 + random.nextInt(4);
            String put = "XY".substring(random.nextInt(3));
            TestEditor rig = new TestEditor(String.join("\r\n", lines))
                    .run("select-block from=end:" + (right + 1) + " to=" + (top + 1) + ":" + (left + 1))
                    .run(put.isEmpty() ? "delete" : "insert text=" + put);
            Stream<String> edited = lines.stream()
                    .skip(top)
                    .map(line -> (line + (put.isEmpty() ? "" : " ".repeat(20)))
                                    .substring(0, put.isEmpty() ? Math.min(left, line.length()) : left)
                            + put
                            + line.substring(Math.min(right, line.length())));
            assertThat(rig.text())
                    .as("seed " + seed)
                    .isEqualTo(Stream.concat(lines.stream().limit(top), edited).collect(Collectors.joining("\r\n")));
        }
    }

    @Test
    void arrowsDrawLinesThatJoinAndGrowTheFile() {
        TestEditor rig =
                new TestEditor("|").run("draw-lines style=single").press("right right down down left left up up");
        assertThat(rig.text()).isEqualTo("┌─┐\n│ │\n└─┘");
        assertThat(rig.press("down right right right escape up").text()).isEqualTo("┌─┐\n├─┼─\n└─┘");
        assertThat(new TestEditor("|\tx").run("draw direction=right style=*").text())
                .isEqualTo("**  x");
    }

    @Test
    void aFrameSurroundsARectangleAndCoversNoText() {
        assertThat(new TestEditor("a\tb\nc\n")
                        .run("select-block from=1:1 to=2:6; frame style=double")
                        .text())
                .isEqualTo("╔═════╗\n║a   b║\n║c    ║\n╚═════╝\n");
    }
}
