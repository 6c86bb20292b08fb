package stet.commands.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;
import stet.commands.clipboard.PasteCommands;
import stet.text.rope.Text;

/** What a selection means under a filter, with no screen ever drawn. */
class FilteredSelectionTest {
    private static TestEditor filtered(String marked, String find) {
        return new TestEditor(marked).run("filter find=" + find);
    }

    @Test
    void aCommandSeesTheFilterAsTheLastEditLeftIt() {
        assertThat(filtered("|a1\nb\na2\nc\n", "a")
                        .run("select-all; indent; select-all; delete")
                        .text())
                .isEqualTo("b\nc\n");
    }

    @Test
    void theStatusCountsOnlyWhatIsShownOfASelection() {
        TestEditor editor = filtered("|a1\nhidden\na2\nhidden\n", "a");
        assertThat(editor.run("select-all").status()).contains("6 selected in 2 lines");
        assertThat(editor.run("select-block from=1:1 to=3:2").status()).contains("2 × 1 selected");
    }

    @Test
    void theStatusCountsTheShownLinesOfALongSelection() {
        assertThat(filtered("a1\nhidden\n".repeat(200_000), "a")
                        .run("select-all")
                        .status())
                .contains("200,000 lines selected");
    }

    @Test
    void aRectangleIsPastedBackOnTheLinesThatAreShown() {
        TestEditor editor = filtered("|a12\nb34\na56\nc78\n", "a").run("select-block from=1:2 to=3:3; cut");
        assertThat(editor.text()).isEqualTo("a2\nb34\na6\nc78\n");
        assertThat(editor.run("paste").text()).isEqualTo("a12\nb34\na56\nc78\n");
    }

    @Test
    void aRectangleReplacesOneThatHeldTheMatches() {
        TestEditor editor = filtered("|a1\nb2\na3\n", "a")
                .run("select-block from=1:2 to=3:3; copy; select-block from=1:1 to=3:2; paste");
        assertThat(editor.text()).isEqualTo("11\nb2\n33\n");
    }

    @Test
    void rowsThatNoShownLineTakesGoOnNewLines() {
        TestEditor editor = new TestEditor("|x1\ny2\nz3\n")
                .run("select-block from=1:2 to=3:3; copy; start-of-file; filter find=y; paste");
        assertThat(editor.text()).isEqualTo("x1\n1y2\nz3\n2\n3\n");
    }

    @Test
    void draggingMovesOnlyTheLinesThatAreShown() {
        TestEditor editor = filtered("|a1\nb\na2\nc\na3\n", "a").run("go-to line=4 select");
        PasteCommands.drop(editor.session, editor.text().length(), false);
        assertThat(editor.text()).isEqualTo("b\nc\na3\na1\na2\n");
    }

    @Test
    void overAMillionShownLinesAreCopiedAndCut() {
        TestEditor editor = new TestEditor("");
        editor.session.workspace().addUntitled(Text.of("a\nb\n").repeat(1_100_000));
        editor.run("filter find=a; select-all; cut");
        assertThat(editor.text().equals("b\n".repeat(1_100_000))).isTrue();
        assertThat(editor.run("new; paste").text().equals("a\n".repeat(1_100_000)))
                .isTrue();
    }

    @Test
    void manyShownLinesAreDeletedAndComeBackInOneStep() {
        String text = "a\nb\n".repeat(20_000);
        TestEditor editor = filtered(text, "a").run("select-all; delete");
        assertThat(editor.text().equals("b\n".repeat(20_000))).isTrue();
        assertThat(editor.run("undo").text().equals(text)).isTrue();
    }

    @Test
    void aFilterBelongsToItsPane() {
        TestEditor editor = filtered("|a\nb\n", "a").run("split-right; end-filter");
        assertThat(editor.rows()).contains("b");
        assertThat(editor.run("next-pane").rows()).doesNotContain("b");
    }

    @Test
    void undoingInANarrowingPutsTheWholesBookmarksBack() {
        for (String edit :
                List.of("select-all; insert text=new", "start-of-file; insert text=new", "select-all; delete")) {
            TestEditor editor = new TestEditor("one\ntwo\nth|ree\nfour\n")
                    .run("toggle-bookmark; go-to line=2; go-to line=4 select; narrow");
            editor.run(edit + "; undo; widen; start-of-file; next-bookmark");
            assertThat(editor.markedLine().replace("|", "")).as(edit).isEqualTo("three");
        }
    }
}
