package stet.commands.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stet.commands.TestEditor.check;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;
import stet.text.work.Cancelled;

class FindingTest {
    @Test
    void findSelectsAndRepeatsInBothDirectionsWithItsOptions() {
        TestEditor rig = new TestEditor("|ab AB abc ab").run("find find=ab ignore-case word");
        assertThat(rig.marked()).isEqualTo("«ab» AB abc ab");
        assertThat(rig.press("f3 f3").marked()).isEqualTo("ab AB abc «ab»");
        assertThat(rig.press("shift+f3").marked()).isEqualTo("ab «AB» abc ab");
        check("ab AB ab|", "find find=AB backward", "ab «AB» ab");
    }

    @Test
    void aSearchWrapsUnlessToldToStopAndAMissIsOnlyRemarked() {
        TestEditor rig = new TestEditor("a |b").run("find find=a");
        assertThat(rig.marked()).isEqualTo("«a» b");
        rig.run("set name=wrap-search value=false; find-next; set name=wrap-search value=true; find find=z");
        assertThat(rig.said)
                .containsExactly(
                        "Passed the end and went on from the start.",
                        "No more matches for \"a\".",
                        "No match for \"z\".");
    }

    @Test
    void emptyMatchesDoNotStick() {
        check("|a\nb\nc", "find find=^ regex; find-next; find-next; find-previous", "a\n|b\nc");
    }

    @Test
    void theBarOpensOnTheSelectionOrTheWordAtTheCaret() {
        assertThat(new TestEditor("one tw|o")
                        .press("ctrl+f")
                        .session
                        .searchState()
                        .query()
                        .find())
                .isEqualTo("two");
        assertThat(new TestEditor("«a.b»")
                        .run("find find=z regex; find")
                        .session
                        .searchState()
                        .query()
                        .find())
                .isEqualTo("a\\.b");
        assertThat(new TestEditor("x12")
                        .run("find find=\\d+ regex; find")
                        .session
                        .searchState()
                        .query()
                        .find())
                .isEqualTo("\\d+");
    }

    @Test
    void replaceNextShowsEachMatchBeforeReplacingIt() {
        String next = "replace-next find='a(\\d)' with=$1 regex";
        check("|x a1 a2", next, "x «a1» a2");
        check("|x a1 a2", next + "; " + next, "x 1 «a2»");
        check(
                "|a\nb",
                "set name=wrap-search value=false; replace-next find=^ with=> regex; replace-next find=^ with=> regex",
                ">a\n>|b");
    }

    @Test
    void replaceAllCarriesTheCaretAndIsOneStep() {
        check("a a he|re a", "replace-all find=a with=bbb", "bbb bbb he|re bbb");
        check("a a he|re a", "replace-all find=a with=bbb; undo", "a a he|re a");
        check("«a» a", "replace-all find=a with=''", "| ");
    }

    @Test
    void aCancelledReplaceChangesNothing() {
        TestEditor rig = new TestEditor("|aaa");
        rig.progress.cancel();
        assertThatThrownBy(() -> rig.run("replace-all find=a with=b")).isInstanceOf(Cancelled.class);
        assertThat(rig.marked()).isEqualTo("|aaa");
    }

    @Test
    void countsAreReported() {
        assertThat(new TestEditor("a\na\r\nb")
                        .run("count find=a; count-lines; end-of-file; new-line; count-lines")
                        .said)
                .containsExactly("2 matches", "3 lines", "3 lines");
    }
}
