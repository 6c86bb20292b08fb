package stet.commands.search;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class SearchOptionsTest {
    private static String after(String text, String commands) {
        return new TestEditor(text).run(commands).text();
    }

    @Test
    void repeatsTakeTheLongestOrTheShortest() {
        check("|<a><b>", "find regex find=<.*>", "«<a><b>»");
        check("|<a><b>", "find regex shortest find=<.*>", "«<a>»<b>");
    }

    @Test
    void matchesMayHaveToBeWordsOrAtALinesEdge() {
        assertThat(after("a ab a\na", "replace-all find=a with=x line-start")).isEqualTo("x ab a\nx");
        assertThat(after("a ab a\r\n", "replace-all find=a with=x line-end")).isEqualTo("a ab x\r\n");
        assertThat(after("a ab a", "replace-all find=a with=x word")).isEqualTo("x ab x");
    }

    @Test
    void aSearchHasAScope() {
        check("a «b a» a", "find find=a in=selection; find-next", "a b «a» a");
        check("a |b", "find find=a in=rest", "a |b");
        TestEditor rig = new TestEditor("|a")
                .run("new; insert text='b a'; show-document number=1; find find=a in=all; find-next");
        assertThat(rig.marked()).isEqualTo("b «a»");
        assertThat(rig.run("find-next").marked()).isEqualTo("«a»");
        assertThat(rig.run("count find=a in=all").said).endsWith("2 matches");
    }

    @Test
    void replacingHasAScope() {
        assertThat(after("a «a» a", "replace-all find=a with=b in=selection")).isEqualTo("a b a");
        assertThat(after("aa\naa", "select-block from=1:2 to=2:3; replace-all find=a with=b in=selection"))
                .isEqualTo("ab\nab");
        TestEditor rig = new TestEditor("a").run("new; insert text=aa; replace-all find=a with=b in=all");
        assertThat(List.of(rig.text(), rig.run("next-document").text())).containsExactly("bb", "b");
    }

    @Test
    void aMatchIsSelectedOrGoneToOrSelectedTo() {
        check("|a b b", "find find=b then=caret; find-next then=caret", "a b |b");
        check("a| c b", "find find=b then=extend", "a« c b»");
    }

    @Test
    void theWordAtTheCaretIsFoundWithNoBar() {
        assertThat(new TestEditor("o|ne two one").press("ctrl+f3").marked()).isEqualTo("one two «one»");
    }

    @Test
    void theBarMayStartWithTheWordAtTheCaret() {
        assertThat(new TestEditor("o|ne")
                        .run("replace")
                        .session
                        .searchState()
                        .query()
                        .find())
                .isEqualTo("one");
        assertThat(new TestEditor("o|ne")
                        .set("find-takes-word=false")
                        .run("find")
                        .session
                        .searchState()
                        .query()
                        .find())
                .isEmpty();
    }

    @Test
    void aMatchOutOfSightIsShownWhereTheSettingSays() {
        TestEditor rig =
                new TestEditor(TestEditor.numberedLines(99)).sized(9, 30).set("show-match-at=top");
        assertThat(rig.run("find find='line 50'").rows().get(0)).isEqualTo("line 50");
        assertThat(rig.run("find find='line 52'").rows().get(0)).isEqualTo("line 50");
    }

    @Test
    void eachReplacementMayBeConfirmed() {
        TestEditor rig = new TestEditor("a a a a a")
                .answering("Replace", "Skip", "All the Rest")
                .run("replace-all find=a with=bb confirm");
        assertThat(rig.text()).isEqualTo("bb a bb bb bb");
        assertThat(rig.said).endsWith("Replaced 4 matches.");
        assertThat(rig.run("undo")
                        .answering("Replace", "Stop")
                        .run("replace-all find=a with='' confirm")
                        .text())
                .isEqualTo(" a a a a");
    }

    @Test
    void onlyTheFirstInALineAndThenAgain() {
        TestEditor rig = new TestEditor("a a a\na a").run("replace-all find=a with=b first-in-line");
        assertThat(rig.text()).isEqualTo("b a a\nb a");
        assertThat(rig.press("ctrl+shift+r").text()).isEqualTo("b b a\nb b");
    }

    @Test
    void replacementsUseGroupsAndChangeCase() {
        assertThat(after("ab cd", "replace-all regex find='(?P<x>\\w+) (\\w+)' with='\\u$2 \\U(?P=x)\\E $0'"))
                .isEqualTo("Cd AB ab cd");
        assertThat(after("aa ab", "replace-all regex find=(?P<x>.)(?P=x) with=${x}"))
                .isEqualTo("a ab");
        assertThat(after("a", "replace-all find=a with=$0")).isEqualTo("$0");
    }

    @Test
    void lineEndsAreReplacedLikeAnyText() {
        assertThat(after("a\r\nb,c", "replace-all regex find=\\n with=' '; replace-all regex find=, with=\\n"))
                .isEqualTo("a b\r\nc");
    }

    @Test
    void perlsEscapesAreKnown() {
        assertThat(after("  a b", "replace-all regex find='\\G ' with=.")).isEqualTo("..a b");
        assertThat(after("\u0007\u001BA\b\u0001", "replace-all regex find=\\A\\a\\e\\101[\\b]\\cA\\z with=all"))
                .isEqualTo("all");
    }

    @Test
    void ultraEditsCaretEscapes() {
        assertThat(after("a\tb\nc^", "replace-all syntax=ultraedit find=^tb^pc^@ with=^p"))
                .isEqualTo("a\n");
        assertThat(after("«x» y x", "copy; find find=y; replace-all syntax=ultraedit find=^c with=^s^s"))
                .isEqualTo("yy y yy");
    }

    @Test
    void editeursBackslashEscapes() {
        assertThat(after("a\t.\\", "replace-all syntax=escapes find=\\t.\\\\ with=\\n"))
                .isEqualTo("a\n");
    }

    @Test
    void edTexsPatterns() {
        assertThat(after("aab (x)? c", "replace-all syntax=edtex find='^a+[^a] (.)?' with=-"))
                .isEqualTo("- c");
    }

    @Test
    void briefsWildcards() {
        check("|x\na word.\ny", "find syntax=brief find=<*word*>", "x\n«a word.»\ny");
        assertThat(after("abbb1 a.", "replace-all syntax=brief find=%?b@[~a-z] with=-"))
                .isEqualTo("- a.");
    }

    @Test
    void historiesAreKeptAndMayBePruned() {
        TestEditor rig = new TestEditor("a").run("find find=x; replace-all find=y with=z");
        assertThat(rig.session.searchState().history()).containsExactly("y", "x");
        assertThat(rig.session.searchState().replacements()).containsExactly("z");
        assertThat(rig.answering("x").run("forget-search").session.searchState().history())
                .containsExactly("y");
    }
}
