package stet.commands.typing;

import static stet.commands.TestEditor.check;

import org.junit.jupiter.api.Test;

class TypingTest {
    @Test
    void typingReplacesTheSelectionUnlessSetOtherwise() {
        check("a«bc»d", "type text=x", "ax|d");
        check("a«bc»d", "new-line", "a\n|d");
        check("a«bc»d", "set name=typing-replaces-selection value=false; type text=x", "ax|bcd");
        check("a«bc»d", "set name=typing-replaces-selection value=false; copy; paste", "abc|bcd");
    }

    @Test
    void everyCaretEdits() {
        check("a|b«c»d|", "type text=xy", "axy|bxy|dxy|");
        check("a|b|c", "backspace", "|c");
        check("one t|w|o", "delete-word-left", "one |o");
    }

    @Test
    void backspaceAndDeleteTakeTheSelectionOrOneCharacter() {
        check("a«bc»d", "backspace", "a|d");
        check("a«bc»d", "delete", "a|d");
        check("a\r\n|b", "backspace", "a|b");
        check("a|\r\nb", "delete", "a|b");
        check("a👩\u200D👧|b", "backspace", "a|b");
        check("a|\uDC93\uDC93", "delete", "a|\uDC93");
        check("|", "backspace; delete", "|");
        check("«a»b", "copy; right; delete; backspace; paste", "a|");
    }

    @Test
    void wordsAreDeleted() {
        check("one two|", "delete-word-left", "one |");
        check("|one two", "delete-word-right", "|two");
    }

    @Test
    void aNewLineKeepsTheIndentationAndTheFilesLineEnd() {
        check("\t a|b\r\n", "new-line", "\t a\r\n\t |b\r\n");
        check(" | a", "new-line", " \n | a");
        check("  a|", "set name=auto-indent value=false; new-line", "  a\n|");
    }

    @Test
    void overwritingStopsAtTheEndOfTheLine() {
        check("|a日\nc", "toggle-overwrite; type text=x; type text=yz", "xyz|\nc");
        check("|ab", "toggle-overwrite; type text=e; type text=\u0301", "e\u0301|b");
    }

    @Test
    void tabTypesATabOrSpacesToTheNextStop() {
        check("a|\tb", "tab", "a\t|\tb");
        check("a|\tb", "set-tab-width tab-width=8 insert-spaces; tab", "a       |\tb");
        check("a|", "set-tab-width tab-width=2 insert-spaces; tab; tab", "a   |");
    }

    @Test
    void spacesMayGoToUnevenStops() {
        check(
                "|",
                "set name=insert-spaces value=true; set name=tab-stops value=3,10; tab; type text=a; tab; type text=b; tab",
                "  a      b  |");
    }

    @Test
    void tabOnSeveralLinesIndentsThem() {
        check("«a\n\nb\n»c", "tab", "«\ta\n\n\tb\n»c");
        check("«\ta\n      b\n c»", "unindent", "«a\n  b\nc»");
        check("|a", "indent", "\t|a");
        check("|", "indent; unindent", "|");
    }
}
