package stet.commands.help;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.prompt.Prompt;

class TipAtStartTest {
    @TempDir
    Path home;

    @Test
    void aTipIsShownAtTheStartOnlyIfTheSettingSaysSo() {
        TestEditor editor = new TestEditor(home);
        HelpCommands.atStart(editor.session, true);
        assertThat(editor.asked).isEmpty();
        HelpCommands.atStart(editor.set("tip-at-start=true").session, true);
        assertThat(((Prompt.Question) editor.asked.get(0)).answers()).contains("Next", "Previous");
    }
}
