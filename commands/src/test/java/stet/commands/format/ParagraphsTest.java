package stet.commands.format;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class ParagraphsTest {
    private static String after(String text, String commands) {
        return new TestEditor(text).set("text-width=10").run(commands).text();
    }

    @Test
    void paragraphsAreRefilledToTheTextWidth() {
        assertThat(after("aa bb cc dd\nee\n\n.ctl line stays\nff\ngg\n", "reflow"))
                .isEqualTo("aa bb cc\ndd ee\n\n.ctl line stays\nff gg\n");
        check("a\nb|\nc\n\nd\n", "reflow from-caret", "a\nb c\n\n|d\n");
        check("a\nb\n|\nc\nd\n", "reflow here", "a b|\n\nc\nd\n");
        assertThat(after("aa bb cc", "set-text-width text-width=5; reflow")).isEqualTo("aa bb\ncc");
    }

    @Test
    void theSecondLineSetsTheIndentOfTheRest() {
        assertThat(after("  aa bb cc dd\nee\n", "reflow")).isEqualTo("  aa bb cc\ndd ee\n");
        assertThat(after("*\taa bb cc\n\tdd\n", "reflow")).isEqualTo("*\taa bb\n\tcc dd\n");
    }

    @Test
    void linesMayBreakAfterHyphensAndBetweenTags() {
        assertThat(new TestEditor("aaaa bbb-cccc <b></b><i></i>")
                        .set("break-after=- >")
                        .run("reflow width=10")
                        .text())
                .isEqualTo("aaaa bbb-\ncccc <b>\n</b><i>\n</i>");
    }

    @Test
    void justificationAppliesToReflowAndTypingWrap() {
        assertThat(after("aa bb cc dd ee", "reflow justification=justified")).isEqualTo("aa  bb  cc\ndd ee");
        assertThat(new TestEditor("aa bb cc d|")
                        .set("text-width=10; justification=right; typing-wrap=true")
                        .run("type text=d")
                        .text())
                .isEqualTo("  aa bb cc\ndd");
    }

    @Test
    void paragraphsAreQuoted() {
        assertThat(after("aa bb cc dd\n", "quote-paragraphs")).isEqualTo("> aa bb cc\n> dd\n");
        assertThat(new TestEditor("aa bb cc\n")
                        .set("quote-prefix=Q: ; quote-once=true")
                        .run("quote-paragraphs width=8")
                        .text())
                .isEqualTo("Q: aa bb\n   cc\n");
    }

    @Test
    void paragraphsAreUnwrappedAndLinesBroken() {
        assertThat(after("a\nb\n\nc\r\nd\n", "unwrap")).isEqualTo("a b\n\nc d\n");
        assertThat(after("aa bb cc dd\ne\n", "break-lines")).isEqualTo("aa bb cc\ndd\ne\n");
        TestEditor wrapped = new TestEditor("aa bb cc dd").sized(5, 12).set("wrap=true");
        wrapped.frame();
        assertThat(wrapped.run("break-lines").text()).isEqualTo("aa bb\ncc dd");
    }

    @Test
    void linesAreAligned() {
        assertThat(after("  ab\n", "align")).isEqualTo("ab\n");
        assertThat(after("ab\n", "align to=center")).isEqualTo("    ab\n");
        assertThat(after("a b c\n", "align to=justified")).isEqualTo("a    b   c\n");
        check("|ab\ncd", "align to=right width=4 here", "  ab\n|cd");
        assertThat(after("ab|cd", "align to=right from-caret")).isEqualTo("ab      cd");
    }

    @Test
    void aRectanglesTextIsAlignedWithinIt() {
        assertThat(after("[a  ]\n[ b ]\n", "select-block from=1:2 to=2:5; align to=right"))
                .isEqualTo("[  a]\n[  b]\n");
    }

    @Test
    void reflowKeepsCommentsQuotationsAndLists() {
        assertThat(new TestEditor("  // aa bb cc\n  // dd\n> ee ff gg hh\n- ii jj kk ll\n- mm\n")
                        .run("reflow width=11")
                        .text())
                .isEqualTo("  // aa bb\n  // cc dd\n> ee ff gg\n> hh\n- ii jj kk\n  ll\n- mm\n");
    }
}
