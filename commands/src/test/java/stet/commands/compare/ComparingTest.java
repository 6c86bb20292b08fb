package stet.commands.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.settings.ColorRole;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Text;

class ComparingTest {
    @TempDir
    Path folder;

    private TestEditor compared(String left, String right, String how) throws IOException {
        return new TestEditor(folder)
                .sized(10, 30)
                .open(Files.writeString(folder.resolve("left"), left))
                .run(("compare with=" + Files.writeString(folder.resolve("right"), right) + " " + how).strip());
    }

    @Test
    void differencesAreMarkedAndKeptLevel() throws IOException {
        TestEditor rig = compared("a\ngone\nb\none two\nc\n", "a\nb\none 2\nc\n", "");
        assertThat(rig.rows()).startsWith("a", "", "b", "one 2");
        assertThat(rig.tinted(ColorRole.ADDED_WORD)).containsExactly("3:4-5");
        assertThat(rig.status()).contains("2 differences");
        assertThat(rig.run("next-difference").markedLine()).isEqualTo("|one 2");
        assertThat(rig.run("next-pane").tinted(ColorRole.REMOVED)).hasSize(2);
        assertThat(rig.run("end-compare").tinted(ColorRole.REMOVED)).isEmpty();
    }

    @Test
    void wordsAreComparedWithTheLikestLine() throws IOException {
        TestEditor rig = compared("a\nint total = 1;\nz\n", "a\n// new\nint total = 2;\nz\n", "");
        assertThat(rig.tinted(ColorRole.ADDED_WORD)).containsExactly("2:12-13");
    }

    @Test
    void thePanesScrollTogether() throws IOException {
        TestEditor rig = compared("new\n" + TestEditor.numberedLines(99), TestEditor.numberedLines(99), "stacked")
                .run("go-to line=60");
        String top = rig.rows().get(0);
        assertThat(rig.run("next-pane").rows().get(0)).isEqualTo(top).isNotEqualTo("new");
    }

    @Test
    void aDifferenceIsCopiedEitherWay() throws IOException {
        TestEditor rig = compared("a\nb\nc\nd\n", "A\nb\nc\nD\n", "")
                .run("copy-difference; next-difference; copy-difference to=here");
        assertThat(List.of(rig.text(), rig.run("next-pane").text())).containsOnly("A\nb\nc\nd\n");
        assertThat(rig.run("undo").text()).isEqualTo("a\nb\nc\nd\n");
    }

    @Test
    void caseAndWhiteSpaceMayBeIgnored() throws IOException {
        assertThat(compared("a b\r\n", " A b\n", "ignore-case ignore-space=edges").said)
                .endsWith("There are no differences.");
        assertThat(compared("ab\n", "a b\n", "ignore-space=all").said).endsWith("There are no differences.");
    }

    @Test
    void aDocumentIsComparedWithItsFile() throws IOException {
        TestEditor rig = new TestEditor(folder)
                .open(Files.writeString(folder.resolve("f"), "a\n"))
                .run("insert text=b; diff saved");
        assertThat(rig.text()).isEqualTo("--- f\n+++ f\n@@ -1 +1 @@\n-a\n+ba\n");
    }

    @Test
    void caretsAdvanceInStepToAMismatch() {
        TestEditor rig = new TestEditor("x\n|a\n b-c-\nd")
                .run("split-right; new; insert text=\"a\\nb+c+\\nD\"; start-of-file; next-mismatch ignore-space=edges");
        assertThat(rig.marked()).isEqualTo("a\nb«+»c+\nD");
        assertThat(rig.run("next-mismatch in-line").marked()).isEqualTo("a\nb+c«+»\nD");
        assertThat(rig.run("next-mismatch; next-pane").marked()).isEqualTo("x\na\n b-c-\n«d»");
    }

    @Test
    void aMismatchIsFoundInLinesThatAreTooLongToLoad() {
        String start = "x".repeat(1_100_000);
        TestEditor rig = new TestEditor("|" + start + "\n" + start + "a").run("split-right; new");
        rig.session.view().edit(Change.of(0, 0, Text.of(start.toUpperCase(Locale.ROOT) + "\n" + start + "b")));
        assertThat(rig.run("start-of-file; next-mismatch ignore-case")
                        .session
                        .view()
                        .selection()
                        .primary())
                .isEqualTo(new Range(2_200_001, 2_200_002));
    }
}
