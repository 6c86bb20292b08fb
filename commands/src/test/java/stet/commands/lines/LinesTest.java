package stet.commands.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class LinesTest {
    @Test
    void aLineIsOpenedAboveOrBelowWithoutSplitting() {
        check("\ta|b\r\nc", "insert-line-below", "\tab\r\n\t|\r\nc");
        check("\ta|b", "insert-line-above", "\t|\n\tab");
        check("a|b", "split-line", "a|\nb");
    }

    @Test
    void deletingALineKeepsTheColumnAndTheClipboard() {
        check("«x»\nabc\ndef", "copy; go-to line=2:3; delete-line; paste", "x\ndex|f");
        check("abc\nd|e", "delete-line", "a|bc");
        check("a|bc\nd", "delete-to-line-end; undo", "a|bc\nd");
    }

    @Test
    void deletingToAnEdgeKeepsTheLineEndUnlessTheLineIsEmpty() {
        check("a|bc\nd", "delete-to-line-end; delete-to-line-end", "a|\nd");
        check("ab|c", "delete-to-line-start", "|c");
        check("a\n|\nb", "delete-to-line-start", "a\n|b");
    }

    @Test
    void wordsAreDeletedByTheirCharactersOrExactly() {
        check("one two|", "delete-word-left", "one |");
        check("|one  two", "delete-word-right", "|two");
        check("|one  ++", "delete-word-right exact", "|  ++");
        check("a  ++|", "delete-word-left exact; delete-word-left exact; delete-word-left exact", "a|");
        assertThat(new TestEditor("|a-b c-d e")
                        .set("word-characters=-")
                        .run("swap-words; delete-word-right")
                        .text())
                .isEqualTo("c-d e");
    }

    @Test
    void aDuplicateGetsTheCaretAndCopiesAreCounted() {
        TestEditor rig = new TestEditor("a|b").run("duplicate-line; duplicate-line");
        assertThat(rig.marked()).isEqualTo("ab\nab\na|b");
        assertThat(rig.said).endsWith("Made 2 copies.");
        check("«a\r\nb\r\n»c", "duplicate-line", "a\r\nb\r\n«a\r\nb\r\n»c");
    }

    @Test
    void anIncrementedDuplicateCountsEveryKindOfValueUp() {
        assertThat(new TestEditor("|char09 'A' 0xff 0FFh $0A each 99")
                        .run("duplicate-line increment")
                        .markedLine())
                .isEqualTo("|char10 'B' 0x100 100h $0B each 100");
    }

    @Test
    void linesMoveWithTheCaretAndStopAtTheEdges() {
        check("a\nb|b", "move-line-up; move-line-up", "b|b\na");
        check("«a\nb\n»c\nd\n", "move-line-down; move-line-down; move-line-down", "c\nd\n«a\nb\n»");
    }

    @Test
    void swappedLinesLeaveTheCaretOnItsNumber() {
        check("a|a\nbb", "swap-lines", "b|b\naa");
        check("aa\nb|b", "swap-lines", "aa\nb|b");
    }

    @Test
    void wordsAreSwappedWithinALine() {
        check("one |two, three", "swap-words", "one three, |two");
        check("one |two\nthree", "swap-words", "one |two\nthree");
    }

    @Test
    void joiningLeavesOneSpace() {
        check("|a \r\n\t b\nc", "join-lines", "|a b\nc");
        assertThat(new TestEditor("«a\n\n b\nc\n»d").run("join-lines with=,").text())
                .isEqualTo("a,b,c\nd");
        check("a|\n", "join-lines", "a|\n");
    }

    @Test
    void flippingCaseWalksAlongTheLine() {
        check("|aÉ1b", "flip-case; flip-case; flip-case", "Aé1|b");
    }

    @Test
    void arithmeticWorksOnTheNumberOrTheCharacter() {
        check("x 0|09", "increment", "x |010");
        check("x = -|2", "increment by=5", "x = |3");
        check("a-1|", "decrement by=1; multiply by=7", "a-|0");
        check("|99999999999999999999", "multiply by=3; divide by=2", "|149999999999999999998");
        check("0x0|f", "increment", "|0x10");
        check("|a", "increment by=2", "|c");
        assertThat(new TestEditor("|a").failure("decrement by=100")).contains("no character has the code -3");
        assertThat(new TestEditor("|1").failure("divide by=0")).contains("zero");
    }

    @Test
    void linesAreIndentedByStopsSpacesOrAnyText() {
        check("«a\n\nb\n»c", "indent", "«\ta\n\n\tb\n»c");
        check("\ta|", "indent spaces=1", "\t a|");
        check("«a\n b\n»c", "indent spaces=3", "«   a\n    b\n»c");
        check("«a\n\nb»", "indent-with text='> '", "«> a\n> \n> b»");
    }

    @Test
    void linesAreUnindentedByStopsByCountOrWholly() {
        check("«\t a\n      b\nc»", "unindent", "« a\n  b\nc»");
        check("«\t\ta\n  b\nc\n» d", "unindent count=1", "«\ta\n b\nc\n» d");
        check("\t \t a|", "unindent all", "a|");
    }

    @Test
    void enterKeepsTheIndentationAndMayLookPastEmptyLines() {
        check("  a|", "new-line", "  a\n  |");
        assertThat(new TestEditor("  a|")
                        .set("auto-indent=false")
                        .press("enter")
                        .marked())
                .isEqualTo("  a\n|");
        assertThat(new TestEditor("  a\n\n|")
                        .set("indent-past-blanks=true")
                        .press("enter")
                        .marked())
                .isEqualTo("  a\n\n\n  |");
    }

    @Test
    void overwritingBelongsToEachDocumentAndStartsAsTheSettingSays() {
        TestEditor rig = new TestEditor("|abc").press("insert").run("type text=x");
        assertThat(rig.marked()).isEqualTo("x|bc");
        assertThat(rig.status()).contains("Overwrite");
        assertThat(rig.run("new").status()).doesNotContain("Overwrite");
        assertThat(rig.set("overwrite=true; typing-wrap=true").run("new").status())
                .contains("Overwrite", "Wrap at 80");
    }

    @Test
    void whenOverwritingBackspaceMayBlankAndTabAndEnterOnlyMove() {
        TestEditor rig = new TestEditor("a日|cdef\ng")
                .set("overwrite=true; overwrite-blanks=true; overwrite-tab-moves=true; overwrite-enter-moves=true");
        assertThat(rig.press("backspace tab").marked()).isEqualTo("a  c|def\ng");
        assertThat(rig.press("enter").marked()).isEqualTo("a  cdef\n|g");
    }

    @Test
    void typingPastTheTextWidthCarriesTheWord() {
        TestEditor rig = new TestEditor(" one tw|")
                .set("text-width=8")
                .run("toggle name=typing-wrap here; type text=o; type text=' '; type text=x");
        assertThat(rig.marked()).isEqualTo(" one two\n x|");
        assertThat(rig.run("type text=' '; type text=longword").marked()).isEqualTo(" one two\n x\n longword|");
        assertThat(rig.run("toggle name=typing-wrap here; type text=' more'").markedLine())
                .isEqualTo(" longword more|");
    }

    @Test
    void theLastEditOrRunOfTypingIsRepeatedButNoMove() {
        check("|\n", "type text=a; type text=b; down; repeat-last", "ab\nab|");
        check("|a\nb\nc\nd", "delete-line; right; repeat-last times=2", "d|");
        assertThat(new TestEditor("|").isAvailable("repeat-last")).isFalse();
    }

    @Test
    void theNextKeyOrAGivenCommandRunsManyTimesAsOneStep() {
        TestEditor rig = new TestEditor("|").run("repeat times=3");
        assertThat(rig.status()).contains("Next command × 3");
        assertThat(rig.run("type text=-; type text=x").marked()).isEqualTo("---x|");
        check("a|", "repeat times=3 command=duplicate-line; undo", "a|");
        check("|", "repeat times=3; escape; type text=x", "x|");
    }

    @Test
    void paragraphsAreSeparatedByBlankLines() {
        check("|a\n  b\n\n\nc\n \nd", "next-paragraph", "a\n  b\n\n\n|c\n \nd");
        check("a\n\nb\nc|", "previous-paragraph select; previous-paragraph select", "»a\n\nb\nc«");
        check("a\n\n|b\nc", "next-paragraph", "a\n\nb\nc|");
    }

    @Test
    void columnsOffsetsAndPagesAreReachedOutrightOrByDistance() {
        check("|0123456789", "go-to column=50%; go-to column=+2; go-to column=-1 select", "012345»6«789");
        check(
                "|0123456789",
                "go-to-offset offset=x4; go-to-offset offset=-1; go-to-offset offset=80% select",
                "012«34567»89");
        check("|a\f\nb\fc", "go-to-page page=3", "a\f\nb\f|c");
    }
}
