package stet.commands.motion;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class SelectingAndScrollingTest {

    @Test
    void toggleSelectingMakesMovesExtendTheSelection() {
        TestEditor.check("a|bcd", "toggle-selecting; right; right", "a«bc»d");
    }

    @Test
    void toggleSelectingAgainLetsMovesDropTheSelection() {
        TestEditor.check("a|bcd", "toggle-selecting; right; toggle-selecting; end", "abcd|");
    }

    @Test
    void scrollLeftShowsMoreColumnsOnTheLeft() {
        TestEditor editor = new TestEditor("|0123456789abcdefghijklmnopqrstuvwxyz")
                .sized(3, 10)
                .set("scroll-columns=4");
        assertThat(editor.run("scroll-right; scroll-right").rows().get(0)).startsWith("89ab");
        assertThat(editor.run("scroll-left").rows().get(0)).startsWith("4567");
    }

    @Test
    void inColumnModeAShiftedMoveSelectsARectangle() {
        assertThat(new TestEditor("|ab\ncd")
                        .set("column-mode=true")
                        .press("shift+right shift+down")
                        .marked())
                .isEqualTo("«a»b\n«c»d");
    }
}
