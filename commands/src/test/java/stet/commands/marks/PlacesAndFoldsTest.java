package stet.commands.marks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class PlacesAndFoldsTest {
    @TempDir
    Path home;

    @Test
    void goForwardReturnsToWhereGoBackLeft() {
        TestEditor editor = new TestEditor("|a\nb\nc").run("go-to line=3; go-back");
        assertThat(editor.marked()).isEqualTo("|a\nb\nc");
        assertThat(editor.run("go-forward").marked()).isEqualTo("a\nb\n|c");
    }

    @Test
    void unfoldAllShowsEveryFoldedBlock() {
        TestEditor editor = new TestEditor("|a\n  b\nc\n  d").sized(10, 30).run("fold-all");
        assertThat(editor.rows()).doesNotContain("  b", "  d");
        assertThat(editor.run("unfold-all").rows()).startsWith("a", "  b", "c", "  d");
    }

    @Test
    void textMarksAreForgottenBetweenRunsIfTheSettingSaysSo() throws IOException {
        Path file = Files.writeString(home.resolve("file"), "one\n");
        new TestEditor(home).open(file).run("toggle-text-mark; close");
        assertThat(new TestEditor(home).open(file).isAvailable("next-text-mark"))
                .isTrue();
        new TestEditor(home).set("keep-text-marks=false").open(file).run("close");
        assertThat(new TestEditor(home).open(file).isAvailable("next-text-mark"))
                .isFalse();
    }
}
