package stet.macro.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.commands.TestEditor;
import stet.macro.MacroFixture;
import stet.text.message.Failure;

/** The macros here make enough edits to be compacted twice. */
class EditCompactorTest {
    private static final String HALF = "a\n".repeat(22_000);

    @TempDir
    Path home;

    private TestEditor rigWith(String macro, String text) throws IOException {
        Files.writeString(Files.createDirectories(home.resolve("macros")).resolve("m.stet"), macro);
        return MacroFixture.editor(home, text);
    }

    @ParameterizedTest
    @CsvSource({"each-line", "until-failure", "times=44001"})
    void aLongRunIsStillOneUndoStepThatKeepsBookmarks(String how) throws IOException {
        TestEditor editor = rigWith("type text=x\ndown\nstart-of-line\n", HALF + "|marked\n" + HALF)
                .run("toggle-bookmark; start-of-file; run-macro name=m " + how);
        String edited = HALF.replace("a", "xa");
        assertThat(editor.text()).isEqualTo(edited + "xmarked\n" + edited);
        assertThat(editor.run("undo; start-of-file; next-bookmark").marked()).isEqualTo(HALF + "|marked\n" + HALF);
        assertThat(editor.run("redo; start-of-file; next-bookmark; start-of-line")
                        .marked())
                .isEqualTo(edited + "|xmarked\n" + edited);
    }

    @Test
    void aFailureLateInTheRunTakesItAllBack() throws IOException {
        TestEditor editor = rigWith("find find=a missing=fail in=rest\ntype text=b\n", "|" + HALF + HALF);
        assertThatThrownBy(() -> editor.run("run-macro name=m times=50000")).isInstanceOf(Failure.class);
        assertThat(editor.text()).isEqualTo(HALF + HALF);
    }
}
