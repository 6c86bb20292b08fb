package stet.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.param.CommandLine;
import stet.core.view.MouseSelection.Intent;
import stet.core.view.MouseSelection.Unit;

/** Things that must hold though no screen has been drawn since the last step. */
class UndrawnTest {
    @TempDir
    Path folder;

    private TestEditor comparing(String left, String right) throws IOException {
        Path other = Files.writeString(folder.resolve("right"), right);
        return new TestEditor(folder)
                .open(Files.writeString(folder.resolve("left"), left))
                .run("compare with=" + CommandLine.quote(other.toString()));
    }

    private static PaneInput mouse(TestEditor editor, int pane) {
        return new PaneInput(
                editor.loop, editor.session.workspace().panes().get(pane).id());
    }

    @Test
    void aClickCountsTheBlankRowsOfAComparison() throws IOException {
        TestEditor editor = comparing("a\nb\nc\n", "a\nx\ny\nb\nc\n");
        mouse(editor, 0).press(3, 0, Unit.CHARACTER, Intent.PLAIN);
        assertThat(editor.marked()).isEqualTo("a\n|b\nc\n");
        mouse(editor, 0).press(2, 0, Unit.CHARACTER, Intent.PLAIN);
        assertThat(editor.marked()).isEqualTo("|a\nb\nc\n");
    }

    @Test
    void everyPaneOfAComparedDocumentHasItsNewDifferences() throws IOException {
        TestEditor editor = comparing("a long line\n", "b\n");
        mouse(editor, 0).press(0, 0, Unit.CHARACTER, Intent.PLAIN);
        editor.run("split-down; select-all; type text=c");
        assertThat(editor.session
                        .workspace()
                        .panes()
                        .get(0)
                        .view()
                        .diffSide()
                        .orElseThrow()
                        .own(0)
                        .to())
                .isEqualTo(1);
        assertThat(editor.rows()).contains("c");
    }

    @Test
    void aCaretThatIsInSightStaysThereWhenThePaneShrinks() {
        TestEditor editor =
                new TestEditor(TestEditor.numberedLines(100)).sized(20, 40).run("go-to line=19");
        mouse(editor, 0).scroll(1, 0);
        assertThat(editor.sized(5, 40).rows()).contains("line 19");
    }

    @Test
    void aCaretThatWasScrolledAwayFromIsNotBroughtBackByResizing() {
        TestEditor editor = new TestEditor(TestEditor.numberedLines(100)).sized(20, 40);
        editor.frame();
        mouse(editor, 0).scroll(50, 0);
        assertThat(editor.sized(5, 40).rows()).startsWith("line 51");
    }

    @Test
    void theMenuOfDocumentsIsFilled() {
        assertThat(new TestEditor("a|").run("new; list-keys").text()).contains("2 Untitled 2");
    }
}
