package stet.macro.emacs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class EmacsEditingTest {
    @TempDir
    Path home;

    private void check(String before, String keys, String after) {
        assertThat(new EmacsFixture(home, before).keys(keys).marked()).as(keys).isEqualTo(after);
    }

    private void checkPk(String before, String keys, String after) {
        assertThat(new EmacsFixture(home, "uemacs", "a.txt", before).keys(keys).marked())
                .as(keys)
                .isEqualTo(after);
    }

    private void macro(String before, String macro, String after) {
        assertThat(new EmacsFixture(home, before).run(macro).marked()).as(macro).isEqualTo(after);
    }

    @Test
    void charactersAndLines() {
        check("|é\r\nb", "^F ^F <right> M-- 1 ^F", "é\r\n|b");
        macro("a|b\n", "!force 9 forward-character; insert-string $status", "ab\nFALSE|");
        check("abc|d\n\nabcd\n", "^N ^N", "abcd\n\nabc|d\n");
        macro("|a\nbcd\n", "set $target 2; next-line", "a\nbc|d\n");
        macro("|a\nb", "!while &less 0 $lwidth; insert-string >; beginning-of-line; next-line; !endwhile", ">a\n>b|");
    }

    @Test
    void theEndsDifferByDialect() {
        check("a\nb|c\nd", "<home> 1 <end> 2 ^A 3 M-< ^E", "1a|\nbc\n3d2");
        checkPk("a\nb|c\nd", "<home> 1 <end> 2 <ctrl+home>", "|a\n1bc2\nd");
    }

    @Test
    void words() {
        check("|a_1, b c", "M-f 1 <ctrl+right> M-b", "a_1, |1b c");
        macro("|a-b c", "set $wchars \"ab-\"; end-of-word", "a-b| c");
        check("|aa bb cc dd", "M-d M-> M-^H ^Y ^Y", "bb cc dddd|");
    }

    @Test
    void paragraphs() {
        macro(
                "|a\nb\n c\n.x\nd\n\ne",
                "set $fmtlead \".\"; next-paragraph; insert-string 1; next-paragraph; insert-string 2; end-of-file; 2 previous-paragraph",
                "a\nb1\n c2\n.x\n|d\n\ne");
        check("|aa. bb cc dd\nee\n\nf", "M-8 ^X f M-q", "aa.  bb\ncc dd ee|\n\nf");
        checkPk("  |aa. bb cc\n\nf", "M-8 ^X f M-j", "  aa. bb\n  cc\n\n|f");
    }

    @Test
    void pagesAndScrolling() {
        EmacsFixture desk = new EmacsFixture(home, "|" + TestEditor.numberedLines(100));
        desk.editor.sized(12, 40);
        assertThat(desk.keys("^V ^V M-v").editor.markedLine()).isEqualTo("|line 11");
        assertThat(desk.keys("^X ^N").editor.rows().get(0)).isEqualTo("line 12");
        assertThat(desk.editor.markedLine()).isEqualTo("|line 18");
        assertThat(desk.keys("M-2 M-^L").value("$cwline")).isEqualTo("2");
        assertThat(desk.keys("^L").said()).isEqualTo("REPAINT");
    }

    @Test
    void linesAndFencesAreGoneTo() {
        check("a|\nb\nc", "M-g 2 ^M 1 M-9 M-g", "a\n1b\nc|");
        check("|(a(b))", "M-^F", "(a(b)|)");
    }

    @Test
    void positionAndCounts() {
        EmacsFixture desk = new EmacsFixture(home, "|ab cd\nef\n").keys("M-_ ^N ^F");
        assertThat(desk.keys("^X =").said()).isEqualTo("Line 2/2  Col 1/2  Byte 7/9 (77%)  Char 0x66");
        assertThat(desk.keys("M-^C").said()).isEqualTo("Words 3  Characters 7  Lines 2  Characters a word 2.33");
    }

    @Test
    void marksFollowEdits() {
        check("ab|c", "M-1 M-. M-< xx M-. ^E ^X ^X 1 M-11 M-^G", "xx1ab|c");
        assertThat(new EmacsFixture(home, "a").keys("M-_ ^X _ ^X ^X").said())
                .isEqualTo("Mark 0 is not set in this buffer.");
    }

    @Test
    void textAndLineEndsGoIn() {
        macro("|ab\nc", "overwrite-string xyz; 2 insert-space; -2 insert-string -", "xyz--|  \nc");
        check("\t a|", "^J b ^O ^Q ^L M-2 ^M", "\t a\n\t b\f\n\n|\n");
    }

    @Test
    void charactersAndLinesAreDeletedAndKilled() {
        check("ab|cd\nef\ngh\n", "^D ^H ^K ^K M-0 ^K M-2 ^K ^Y", "ad\nef\ngh\n|");
        check("a\n\n|\n\nb\n\nc", "^X ^O ^X ^O", "a\n|b\nc");
        check("|ab\n\ncd", "M-_ ^F M-w ^W M-^W ^Y", "aab\n\n|cd");
    }

    @Test
    void theRingKeepsEarlierKills() {
        check("|a\nb\nc\n", "^K ^N ^K ^N ^K ^Y M-y M-y", "\n\na|\n");
        macro("|ab", "kill-to-end-of-line; set $yankflag TRUE; 2 yank; insert-string $kill", "ab|abab");
        assertThat(new EmacsFixture(home, "|a\nb")
                        .keys("^K ^N ^K")
                        .editor
                        .run("paste-earlier; paste-earlier")
                        .marked())
                .isEqualTo("\n«a»");
    }

    @Test
    void theClipboardIsApartFromTheRing() {
        check("|ab cd", "M-d M-_ ^F <shift+delete> ^E <shift+insert> ^Y", "dcab |");
    }

    @Test
    void aSelectionIsTheRegion() {
        check("|abcd", "<shift+right> <shift+right> <alt+u> <shift+right> <delete>", "AB|d");
        check("|abcd", "M-_ ^E <alt+=>", "»abcd«");
    }

    @Test
    void caseAndTransposing() {
        check("a|b cD ef", "M-u M-c M-_ ^E ^X ^U ^T", "aB Cd FE|");
    }

    @Test
    void tabs() {
        macro("|", "4 handle-tab; insert-string a; handle-tab; insert-string &cat $softtab $hardtab", "a   48|");
        check("|a\tb \nc\td \n", "M-_ M-> ^X ^D M-< M-2 ^X ^T", "a       b\n|c       d\n");
        checkPk("|        a\nb", "^X ^E", "\ta\n|b");
        macro("|a\n#b\n", "add-mode cmode; set-mark; end-of-file; 2 indent-region; undent-region", "\ta\n#b\n|");
    }

    @Test
    void searches() {
        check("|a b\nA b", "^S b ^M a ESC 1 ^R ESC", "a |b\nA1 b");
        macro(
                "|xa xa xa",
                "set $searchpnt 1; 2 search-forward \"A\"; hunt-forward; insert-string $match",
                "xa xa xa|a");
        check("|a a", "M-r a ESC ^K", " |");
    }

    @Test
    void anIncrementalSearchRetracesItsSteps() {
        check("|ab ac ab", "^X s ac ^H b ^S ESC 1", "ab ac ab1|");
        check("ab ac ab|", "^X r a ^R c ^E", "ab ac ab|");
        check("ab ac ab|", "^X r a ^R c ESC", "ab |ac ab");
        check("a|b ac", "^X s acx ^G", "a|b ac");
    }

    @Test
    void replacingAsks() {
        check("|a a a a a", "M-^R a ESC xx ESC y n y u n !", "xx a a xx xx|");
        check("|a a", "M-^R a ESC b ESC ? y .", "|b a");
    }

    @Test
    void magicPatterns() {
        macro(
                "|*a-b|c] x\ny",
                "add-mode magic; replace-string \"*a[-x]\" \"<&$>\"; replace-string \"\\(x\\)[^a]*\" \"\\1\\1\\&\""
                        .replace("|", ""),
                "<*a-$>bc] xx&|\ny");
        assertThat(new EmacsFixture(home, "uemacs", "a", "|aa a+")
                        .run("add-mode magic; search-forward \"a+\"")
                        .marked())
                .isEqualTo("aa a+|");
    }

    @Test
    void modesAreOfABufferOrOfLaterOnes() {
        EmacsFixture desk = new EmacsFixture(home, "|a A").keys("^X m exact ^M M-m Over ^M ^X m BLUE ^M ^S A ESC");
        assertThat(List.of(desk.marked(), desk.modeLine())).containsExactly("a A|", "* a.txt  (EXACT)");
        assertThat(desk.run("select-buffer new").value("&cat $cmode $gmode")).isEqualTo("3232");
        assertThat(desk.keys("^X m view ^M x").said()).contains("read-only");
    }

    @Test
    void overwritingAndWrapping() {
        check("|a\tb", "^X m over ^M xy", "xy|\tb");
        check("|a\tb", "^X m rep ^M xy", "xy|b");
        check("|", "M-5 ^X f ^X m wrap ^M aa_bb_cc_dd", "aa bb\ncc dd|");
    }

    @Test
    void cModeIndents() throws IOException {
        Files.writeString(home.resolve("b.c"), "");
        check("", "^X ^F b.c ^M f()_{ ^M a; ^M #x ^M ^I }", "f() {\n\ta;\n#x\n}|");
    }

    @Test
    void countsComeBeforeAnyKey() {
        check("|", "^U a ^U ^U b ^U 12 c M-0 d", "aaaa" + "b".repeat(16) + "c".repeat(12) + "|");
        assertThat(new EmacsFixture(home, "").keys("^U ^G").said()).isEqualTo("Aborted.");
    }

    @Test
    void aKeyboardMacroHoldsAnswersAndIsOneUndoStep() {
        EmacsFixture desk = new EmacsFixture(home, "|a.a.a.a").keys("^X ( ^S . ESC ^H - ^X ) ^U ^X e");
        assertThat(desk.marked()).isEqualTo("a-a-a-|a");
        assertThat(desk.keys("^X u").editor.text()).isEqualTo("a-a.a.a");
        assertThat(desk.keys("^X )").said()).contains("No keyboard macro");
    }

    @Test
    void stetsOwnRecorderTakesCommands() {
        EmacsFixture desk = new EmacsFixture(home, "|a.b.c");
        desk.editor.run("record-macro");
        desk.keys("^S . ESC M-2 !").editor.run("record-macro; play-macro");
        assertThat(desk.marked()).isEqualTo("a.!!b.!!|c");
    }

    @Test
    void theMouseScrollsCopiesKillsAndYanks() {
        EmacsFixture desk = new EmacsFixture(home, "|" + TestEditor.numberedLines(100))
                .mouse("press-middle", 5, 0)
                .mouse("release-middle", 2, 0);
        assertThat(desk.editor.rows().get(0)).isEqualTo("line 4");
        desk.mouse("press-right", 0, 0)
                .mouse("release-right", 0, 5)
                .mouse("press-right", 0, 5)
                .mouse("release-right", 0, 5)
                .mouse("press-right", 1, 2)
                .mouse("release-right", 1, 2);
        assertThat(desk.editor.rows()).startsWith("4", "liline ne 5");
        assertThat(desk.run("bind-to-key end-of-line MSa")
                        .mouse("press-left", 3, 1)
                        .value("&cat $xpos $curcol"))
                .isEqualTo("111");
    }
}
