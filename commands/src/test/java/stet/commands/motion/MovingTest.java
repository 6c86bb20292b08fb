package stet.commands.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stet.commands.TestEditor.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class MovingTest {
    private static TestEditor tall() {
        return new TestEditor(TestEditor.numberedLines(100)).sized(10, 40);
    }

    @Test
    void theCaretKeys() {
        TestEditor rig = tall();
        assertThat(rig.press("end right").markedLine()).isEqualTo("|line 2");
        assertThat(rig.press("left").markedLine()).isEqualTo("line 1|");
        assertThat(rig.press("down down up home ctrl+right").markedLine()).isEqualTo("line |2");
        assertThat(rig.press("page-down page-down page-up").markedLine()).isEqualTo("line |12");
        assertThat(rig.press("alt+page-down").markedLine()).isEqualTo("line |20");
        assertThat(rig.press("alt+page-up ctrl+left").markedLine()).isEqualTo("|line 11");
        assertThat(rig.press("ctrl+end").markedLine()).isEqualTo("line 100|");
        assertThat(rig.press("ctrl+home").markedLine()).isEqualTo("|line 1");
        assertThat(new TestEditor("|0123456789")
                        .sized(5, 8)
                        .run("page-right; page-right; page-left")
                        .marked())
                .isEqualTo("0123|456789");
    }

    @Test
    void windowEdgesAreReachedWithoutScrolling() {
        TestEditor rig = tall().run("go-to line=50");
        List<String> rows = rig.rows();
        assertThat(rig.run("top-of-window").markedLine()).isEqualTo("|" + rows.get(0));
        assertThat(rig.run("bottom-of-window").markedLine()).isEqualTo("|" + rows.get(9));
        assertThat(rig.rows()).isEqualTo(rows);
    }

    @Test
    void shiftWithAnyMoveSelectsAndMovingBackDeselects() {
        assertThat(new TestEditor("a|b c\nd")
                        .press("shift+right ctrl+shift+right")
                        .marked())
                .isEqualTo("a«b »c\nd");
        assertThat(new TestEditor("a|b c\nd")
                        .press("shift+end shift+left shift+home")
                        .marked())
                .isEqualTo("»a«b c\nd");
        assertThat(new TestEditor("a|b\nc\nd")
                        .press("shift+down shift+down shift+up")
                        .marked())
                .isEqualTo("a«b\nc»\nd");
        assertThat(new TestEditor("a|b\nc").press("ctrl+shift+end").marked()).isEqualTo("a«b\nc»");
        assertThat(new TestEditor("a|b\nc").press("ctrl+shift+home").marked()).isEqualTo("»a«b\nc");
        assertThat(new TestEditor("|a\nb\nc\nd")
                        .sized(2, 9)
                        .press("shift+page-down")
                        .marked())
                .isEqualTo("«a\nb\n»c\nd");
        assertThat(new TestEditor("|a\nb\nc\nd")
                        .sized(2, 9)
                        .press("alt+shift+page-down")
                        .marked())
                .isEqualTo("«a\n»b\nc\nd");
        check("a«bc»d", "left", "a|bcd");
        check("a»bc«d", "right", "abc|d");
    }

    @Test
    void movesStepOverWholeGraphemesAndLineEnds() {
        check("|e\u0301🇫🇷\r\nx", "right; right; right", "e\u0301🇫🇷\r\n|x");
        check("e\u0301🇫🇷\r\n|x", "left; left", "e\u0301|🇫🇷\r\nx");
    }

    @Test
    void upAndDownKeepToTheDisplayColumn() {
        check("abcd|e\n\n日本語\n\tx", "down; down", "abcde\n\n日本|語\n\tx");
        check("abcd|e\n\n日本語\n\tx", "down; down; down", "abcde\n\n日本語\n\t|x");
        check("a|b", "down", "ab|");
    }

    @Test
    void wordMovesStopAtStartsAndLineEnds() {
        check("|foo_bar.baz  x\n y", "word-right", "foo_bar|.baz  x\n y");
        check("foo_bar.|baz  x\n y", "word-right; word-right", "foo_bar.baz  x|\n y");
        check("x\n  y|", "word-left; word-left; word-left", "x|\n  y");
        check("|foo_bar", "set name=word-characters value=''; word-right", "foo|_bar");
    }

    @Test
    void homeGoesBetweenTheIndentationAndColumnOne() {
        check("  a|b", "home", "  |ab");
        check("  |ab", "home", "|  ab");
    }

    @Test
    void repeatedHomeAndEndReachTheWindowAndTheFile() {
        TestEditor rig =
                tall().run("set name=repeated-home value=true; set name=repeated-end value=true; go-to line=50:3");
        assertThat(rig.press("home").markedLine()).isEqualTo("|line 50");
        assertThat(rig.press("home").markedLine()).isEqualTo("|line 45");
        assertThat(rig.press("end end").markedLine()).isEqualTo("line 54|");
        assertThat(rig.press("end").markedLine()).isEqualTo("line 100|");
        assertThat(rig.press("home home home").markedLine()).isEqualTo("|line 1");
    }

    @Test
    void goToALineADistanceOrAShare() {
        TestEditor rig = tall();
        assertThat(rig.answering(List.of("60", "", "false")).press("ctrl+g").markedLine())
                .isEqualTo("|line 60");
        assertThat(rig.rows()).contains("line 60");
        assertThat(rig.run("go-to line=+10").markedLine()).isEqualTo("|line 70");
        assertThat(rig.run("go-to line=-15 column=3").markedLine()).isEqualTo("li|ne 55");
        assertThat(rig.run("go-to line=50%").markedLine()).isEqualTo("|line 51");
        assertThat(rig.run("go-to line=999").markedLine()).isEqualTo("line 100|");
        check("a|\nb\nc", "go-to line=3 select", "a«\nb\n»c");
        check("|\t日本", "go-to column=7", "\t日|本");
        assertThatThrownBy(() -> rig.run("go-to line=0")).hasMessageContaining("Lines count from 1");
    }

    @Test
    void selectAWordALineOrAll() {
        check("one tw|o\nx", "select-word", "one «two»\nx");
        check("o|ne\ntwo\nx", "select-line", "«one\n»two\nx");
        check("o|ne\ntwo\nx", "select-line; select-line", "«one\ntwo\n»x");
        assertThat(new TestEditor("o|ne\nx").press("ctrl+a").marked()).isEqualTo("«one\nx»");
    }

    @Test
    void aSelectionIsCancelledAtEitherEnd() {
        assertThat(new TestEditor("a«bc»").press("escape").marked()).isEqualTo("abc|");
        check("a«bc»", "cancel-selection back", "a|bc");
    }

    @Test
    void scrollingLeavesTheCaretOrPushesIt() {
        TestEditor rig = tall().press("ctrl+down ctrl+down ctrl+down ctrl+up");
        assertThat(rig.rows().get(0)).isEqualTo("line 3");
        assertThat(rig.markedLine()).isEqualTo("|line 1");
        assertThat(rig.run("set name=scroll-moves-caret value=true; scroll-down")
                        .markedLine())
                .isEqualTo("|line 4");
        TestEditor wide = new TestEditor("|0123456789abcdefghij").sized(3, 10).run("set name=scroll-columns value=3");
        assertThat(wide.press("ctrl+alt+right ctrl+alt+right ctrl+alt+left")
                        .rows()
                        .get(0))
                .startsWith("3456");
    }

    @Test
    void theLastLineRisesToMidWindowOnlyIfAllowed() {
        TestEditor rig = tall().press("ctrl+end ctrl+down ctrl+down");
        assertThat(rig.rows()).hasSize(10);
        rig.run("set name=scroll-past-end value=true" + "; scroll-down".repeat(9));
        assertThat(rig.rows()).hasSize(5).endsWith("line 100");
    }
}
