package stet.commands.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class CompareOptionsTest {
    @TempDir
    Path home;

    private TestEditor compared() throws IOException {
        return new TestEditor(home)
                .sized(10, 30)
                .open(Files.writeString(home.resolve("left"), "same\na\nsame too\nb\n"))
                .run("compare with=" + Files.writeString(home.resolve("right"), "same\nA\nsame too\nc\n"));
    }

    @Test
    void compareOptionsChangesWhatTheComparisonInHandIgnores() throws IOException {
        TestEditor editor = compared();
        assertThat(editor.status()).contains("2 differences");
        editor.run("compare-options ignore-case").frame();
        assertThat(editor.status()).contains("1 difference");
    }

    @Test
    void previousDifferenceGoesToTheOneAbove() throws IOException {
        assertThat(compared().run("go-to line=3; previous-difference").markedLine())
                .isEqualTo("|A");
    }

    @Test
    void previousDifferenceGoesRoundToTheLast() throws IOException {
        assertThat(compared().run("start-of-file; previous-difference").markedLine())
                .isEqualTo("|c");
    }
}
