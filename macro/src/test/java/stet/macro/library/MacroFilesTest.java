package stet.macro.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.commands.TestEditor;
import stet.macro.MacroFixture;

class MacroFilesTest {
    @TempDir
    Path home;

    private Path keep(String folder) throws IOException {
        return Files.writeString(
                Files.createDirectories(home.resolve(folder)).resolve("greet.stet"), "insert text=hello");
    }

    @Test
    void deleteMacroDeletesItsFileAfterAQuestion() throws IOException {
        Path file = keep("macros");
        MacroFixture.editor(home, "").answering("Delete").run("delete-macro name=greet");
        assertThat(file).doesNotExist();
    }

    @Test
    void deleteMacroKeepsTheFileIfTheQuestionIsDismissed() throws IOException {
        Path file = keep("macros");
        assertThat(MacroFixture.editor(home, "").run("delete-macro name=greet").asked)
                .hasSize(1);
        assertThat(file).exists();
    }

    @Test
    void aMacroIsFoundByNameInTheFolderThatIsSet() throws IOException {
        Path folder = keep("elsewhere").getParent();
        assertThat(MacroFixture.editor(home, "")
                        .set("macro-folder=" + folder)
                        .run("run-macro name=greet")
                        .text())
                .isEqualTo("hello");
    }

    @ParameterizedTest
    @CsvSource({"m.stet, up, dwon", "m.cmd, next-line, !endwhile", "m.bm, macro m() {, ) }"})
    void checkingPutsTheCaretOnTheFaultWhateverTheFolderIsCalled(String name, String first, String second)
            throws IOException {
        Path folder = Files.createDirectory(home.resolve(name + " line 1"));
        TestEditor editor = MacroFixture.editor(home, "")
                .open(Files.writeString(folder.resolve(name), first + "\n" + second + "\n"));
        assertThat(editor.failure("check-macro")).startsWith(name + " line 2");
        assertThat(editor.markedLine()).isEqualTo("|" + second);
    }

    @Test
    void aFaultInAListedMacroLeavesTheCaretOfTheListAlone() throws IOException {
        Files.writeString(home.resolve("my-all.bm"), "macro m() {\n) }");
        TestEditor editor =
                MacroFixture.editor(home, "").open(Files.writeString(home.resolve("all.bm"), "my-all.bm\n\n"));
        assertThat(editor.failure("check-macro")).contains("my-all.bm line 2");
        assertThat(editor.marked()).startsWith("|my-all.bm");
    }
}
