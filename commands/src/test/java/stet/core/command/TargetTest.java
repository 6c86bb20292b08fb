package stet.core.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;
import stet.commands.typing.TypingCommands;
import stet.core.document.Document;
import stet.core.settings.EditSetting;

/** A command acts on the document that is named, whichever is active. */
class TargetTest {
    private final TestEditor editor = new TestEditor("first|").run("new; insert text=second");
    private final Session session = editor.session;
    private final Document first = session.workspace().documents().get(0);

    @Test
    void theTargetIsEditedAtItsOwnCaretAndStaysBehind() {
        session.run(first, TypingCommands.INSERT.with(TypingCommands.TEXT, "!"));
        assertThat(editor.text()).isEqualTo("second");
        assertThat(editor.run("previous-document").marked()).isEqualTo("first!|");
    }

    @Test
    void settingsAreTheTargets() {
        session.on(first, () -> session.setHere(EditSetting.TAB_WIDTH, "7"));
        assertThat(session.settingsOf(first).get(EditSetting.TAB_WIDTH)).isEqualTo(7);
        assertThat(session.settings().get(EditSetting.TAB_WIDTH)).isEqualTo(4);
    }

    @Test
    void aDocumentThatTheActionShowsTakesOver() {
        session.on(first, () -> editor.run("new; insert text=third"));
        assertThat(first.text().length()).isEqualTo(5);
        assertThat(editor.text()).isEqualTo("third");
    }

    @Test
    void aScreenDrawnMeanwhileShowsTheActiveDocument() {
        session.on(
                first,
                () -> session.forDisplay(() -> assertThat(session.document()).isNotSameAs(first)));
    }
}
