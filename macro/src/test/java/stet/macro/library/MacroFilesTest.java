package stet.macro.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
}
