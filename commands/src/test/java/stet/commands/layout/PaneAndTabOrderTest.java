package stet.commands.layout;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;
import stet.core.document.Document;

class PaneAndTabOrderTest {

    @Test
    void previousPaneUndoesNextPaneAmongThree() {
        TestEditor editor = new TestEditor("|").run("split-right; split-down");
        Object start = editor.session.workspace().activePane();
        assertThat(editor.run("next-pane; previous-pane").session.workspace().activePane())
                .isSameAs(start);
        assertThat(editor.run("previous-pane").session.workspace().activePane()).isNotSameAs(start);
    }

    private static boolean isSkippedAfterAClick(String settings) {
        TestEditor editor = new TestEditor("|").set(settings).run("new; skip-document");
        Document skipped = editor.session.document();
        editor.session.tellFeatures(feature -> feature.tabClicked(editor.session, skipped));
        return skipped.is(TabCommands.SKIPPED);
    }

    @Test
    void aClickOnASkippedTabUnskipsItOnlyIfTheSettingSaysSo() {
        assertThat(isSkippedAfterAClick("click-unskips=true")).isFalse();
        assertThat(isSkippedAfterAClick("click-unskips=false")).isTrue();
    }
}
