package stet.commands.rectangle;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class CaretsTest {
    @Test
    void caretsAreAddedAboveAndBelowAndEditAsOneStep() {
        TestEditor rig = new TestEditor("ab|c\n\ndef")
                .press("ctrl+alt+down ctrl+alt+down")
                .run("type text=+");
        assertThat(rig.marked()).isEqualTo("ab+|c\n+|\nde+|f");
        assertThat(rig.status()).contains("3 carets");
        assertThat(rig.run("undo").marked()).isEqualTo("ab|c\n|\nde|f");
        check("a\nb|", "add-caret-above; add-caret-above", "a|\nb|");
    }

    @Test
    void theNextMatchIsAWholeWordOnlyIfTheFirstWasTakenAsOne() {
        check("ab a|b abc ab", "add-next-match; add-next-match; add-next-match; add-next-match", "«ab» «ab» abc «ab»");
        check("«ab» abc", "add-next-match", "«ab» «ab»c");
    }

    @Test
    void allMatchesAndAllLinesGetACaret() {
        check("a|b abc ab", "select-all-matches; type text=x", "x| abc x|");
        check("|a1 b22", "select-all-matches find=\\d+ regex", "a«1» b«22»");
        check("«a\nbc\n»d", "carets-on-lines", "a|\nbc|\nd");
    }

    @Test
    void eachCaretGetsItsOwnLineOfWhatWasCopied() {
        check("«a»-«b»-", "cut; right; paste", "-a|-b|");
        check("|-|", "paste text=x", "x|-x|");
    }

    @Test
    void lineCommandsWorkAtEveryCaret() {
        check("a\n|b\nc\n|d", "move-line-up", "|b\na\n|d\nc");
        check("a|\nb\nc|", "duplicate-line", "a\na|\nb\nc\nc|");
        check("|1 |9", "increment", "|2 |10");
    }
}
