package stet.core.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;
import stet.commands.motion.AutoScroll;
import stet.core.settings.ColorRole;

class WrappingTest {
    /** Ten columns of text, once a first frame has made room for the line numbers. */
    private static TestEditor wrapped(String marked) {
        TestEditor rig = new TestEditor(marked).sized(4, 15).set("wrap=true");
        rig.frame();
        return rig;
    }

    private static List<String> numbers(TestEditor rig) {
        return rig.frame().rows().stream().map(Row::number).toList();
    }

    @Test
    void linesFoldAtWordsWithoutChangingAndKeepTheirNumbers() {
        TestEditor rig = new TestEditor("one two three four\nfive").sized(4, 15).press("alt+z");
        assertThat(rig.rows()).containsExactly("one two ", "three four", "five");
        assertThat(numbers(rig)).containsExactly("1", "", "2");
        assertThat(rig.frame().horizontal().showsAll()).isTrue();
        assertThat(rig.run("go-to line=2").marked()).isEqualTo("one two three four\n|five");
        assertThat(rig.sized(4, 40).rows()).hasSize(2);
    }

    @Test
    void foldingMayBeAtTheMarginOrInsideWordsOrInOneDocument() {
        TestEditor rig = new TestEditor("one two three")
                .sized(9, 60)
                .set("wrap-at=margin; text-width=5")
                .run("toggle name=wrap here");
        assertThat(rig.rows()).containsExactly("one ", "two ", "three");
        assertThat(rig.set("wrap-words=false").rows()).containsExactly("one t", "wo th", "ree");
        assertThat(rig.run("new; insert text='one two three'").rows()).hasSize(1);
    }

    @Test
    void aTrailingSpaceIsOnlyText() {
        assertThat(wrapped("a \nb").rows()).containsExactly("a ", "b");
    }

    @Test
    void theCaretMovesByRows() {
        TestEditor rig = wrapped("o|ne two three four\nfive").press("down");
        assertThat(rig.marked()).isEqualTo("one two t|hree four\nfive");
        assertThat(rig.frame().caret()).contains(new PaneFrame.Cell(1, 1));
        assertThat(rig.press("home").marked()).isEqualTo("one two |three four\nfive");
        assertThat(rig.press("home end").marked()).isEqualTo("one two| three four\nfive");
        assertThat(rig.press("end down").marked()).isEqualTo("one two three four\nfive|");
    }

    @Test
    void aVeryLongLineScrollsAndIsEditedAtItsEnd() {
        TestEditor rig =
                wrapped("wordé ".repeat(500_000) + "end").press("ctrl+end").run("type text=!");
        assertThat(rig.rows()).hasSize(4).last().asString().endsWith("end!");
        assertThat(rig.press("page-up page-up").rows()).containsOnly("wordé ");
    }

    @Test
    void blanksAreShownEachByItsOwnSwitchAndSymbol() {
        TestEditor rig = wrapped("a b\tc\none two three").run("toggle-whitespace");
        assertThat(rig.rows()).containsExactly("a·b→c¬", "one·two·↩", "three");
        assertThat(rig.set("show-spaces=false; blank-symbols=_>$\\").rows()).startsWith("a b>c$");
        assertThat(rig.set("show-line-ends=false").rows()).startsWith("a b>c");
    }

    @Test
    void theRulerAndTheMarginScrollWithTheText() {
        TestEditor rig =
                new TestEditor("ab|" + "c".repeat(40)).sized(3, 24).set("ruler=true; margin=true; text-width=12");
        assertThat(rig.rows().get(0)).isEqualTo("....|...10....|...20.");
        assertThat(rig.tinted(ColorRole.RULER_CARET)).containsExactly("0:2-3");
        assertThat(rig.frame().margin()).isEqualTo(12);
        assertThat(List.of(
                        rig.frame().menuAt(0, 3),
                        rig.frame().menuAt(1, 12),
                        rig.frame().menuAt(1, 3)))
                .containsExactly("rulers", "rulers", "text");
        assertThat(rig.run("scroll-right").rows().get(0)).startsWith("10....|...20");
        assertThat(rig.frame().margin()).isEqualTo(4);
    }

    @Test
    void theCaretsLineIsScrolledToTheTopMiddleOrBottom() {
        TestEditor rig =
                new TestEditor(TestEditor.numberedLines(50)).sized(5, 20).run("go-to line=20");
        assertThat(numbers(rig.run("line-to-top"))).startsWith("20");
        assertThat(numbers(rig.run("line-to-center"))).startsWith("18");
        assertThat(numbers(rig.run("line-to-bottom"))).startsWith("16");
        assertThat(rig.markedLine()).isEqualTo("|line 20");
    }

    @Test
    void scrollingMayTakeSeveralLinesAndTheCaretWithIt() {
        TestEditor rig = new TestEditor(TestEditor.numberedLines(50))
                .sized(5, 20)
                .set("scroll-lines=3")
                .run("down; scroll-down with-caret");
        assertThat(numbers(rig)).startsWith("4");
        assertThat(rig.markedLine()).isEqualTo("|line 5");
    }

    @Test
    void theCaretGoesToTheWindowsEdgesWithoutScrolling() {
        TestEditor rig = new TestEditor("|0123456789abcdefghij\nab")
                .sized(3, 10)
                .set("line-numbers=false")
                .run("right-of-window select");
        assertThat(rig.markedLine()).isEqualTo("«012345678»9abcdefghij");
        assertThat(rig.run("scroll-right; left-of-window").markedLine()).isEqualTo("01234567|89abcdefghij");
    }

    @Test
    void autoScrollStopsAtABookmarkOrTheEnd() {
        TestEditor rig = new TestEditor(TestEditor.numberedLines(20))
                .sized(5, 20)
                .set("auto-scroll-stops=true; scroll-lines=2")
                .run("go-to line=4; toggle-bookmark");
        for (String stop : List.of("4", "16")) {
            rig.run("auto-scroll");
            while (AutoScroll.of(rig.session).isRunning()) {
                AutoScroll.of(rig.session).step(rig.session);
            }
            assertThat(numbers(rig)).startsWith(stop);
        }
    }
}
