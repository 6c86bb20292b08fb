package stet.commands.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.text.file.Storage;

/** What the panes show when Stet starts after being killed. */
class RestartTest {
    @TempDir
    Path home;

    private TestEditor start() {
        return new TestEditor(home, Storage.in(home));
    }

    private static void kill(TestEditor editor) {
        LastSession.keep(editor.session);
        editor.journalled().session.setup().journals().close();
    }

    private static List<String> shown(TestEditor editor) {
        return editor.session.workspace().panes().stream()
                .map(pane -> pane.view().document().name())
                .toList();
    }

    @Test
    void anEncryptedDocumentThatIsRecoveredIntoItsOwnTabIsTheActiveOne() throws IOException {
        Path file = Files.writeString(home.resolve("a.txt"), "old");
        kill(start().open(file).answering(List.of("key", "key")).run("encrypt; save; insert text=mine"));
        Files.writeString(file, "changed by another program");

        TestEditor next = start().answering(List.of("key"));
        LastSession.atStart(next.session, false);
        assertThat(next.names()).hasSize(2);
        assertThat(next.text()).isEqualTo("mineold");
    }

    @Test
    void aPaneWhoseDocumentCannotComeBackIsClosed() throws IOException {
        kill(start().open(Files.writeString(home.resolve("a.txt"), "old\n")).run("insert text=mine; compare saved"));

        TestEditor next = start();
        LastSession.atStart(next.session, false);
        assertThat(shown(next)).containsExactly("a.txt");
        assertThat(next.text()).isEqualTo("mineold\n");
    }

    @Test
    void aRecoveredUntitledDocumentReturnsToItsPane() throws IOException {
        TestEditor editor = start().open(Files.writeString(home.resolve("a.txt"), "old\n"))
                .run("new; insert text=draft; compare tab=1");
        List<String> before = shown(editor);
        kill(editor);

        TestEditor next = start();
        LastSession.atStart(next.session, false);
        assertThat(shown(next)).isEqualTo(before).containsExactlyInAnyOrder("a.txt", "Untitled 1");
    }
}
