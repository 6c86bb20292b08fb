package stet.commands.keymaps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class ChooseKeymapTest {
    @TempDir
    Path home;

    @Test
    void theKeymapThatIsPickedTakesEffect() {
        TestEditor editor = new TestEditor(home).run("choose-keymap");
        int boxer = editor.offered().indexOf("boxer");
        assertThat(boxer).isNotNegative();
        editor.answering("#" + boxer).run("choose-keymap");
        assertThat(editor.session.setup().keymap().labelsFor("go-to"))
                .isEqualTo(new TestEditor(home.resolve("other"))
                        .run("set name=keymap value=boxer")
                        .session
                        .setup()
                        .keymap()
                        .labelsFor("go-to"));
        assertThat(home.resolve("settings.toml")).content().contains("keymap = \"boxer\"");
    }
}
