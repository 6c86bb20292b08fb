package stet.language.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.settings.ColorRole;
import stet.language.CodeFixture;

class IgnoredWordsTest {
    @TempDir
    Path home;

    @Test
    void clearIgnoredUnderlinesAnIgnoredWordAgain() {
        TestEditor editor =
                CodeFixture.editor(home, "a", "|wrod here").set("spell=true").run("ignore-word all");
        assertThat(editor.tinted(ColorRole.MISSPELLING)).isEmpty();
        assertThat(editor.run("clear-ignored").tinted(ColorRole.MISSPELLING)).containsExactly("0:0-4");
    }
}
