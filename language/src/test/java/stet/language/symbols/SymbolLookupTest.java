package stet.language.symbols;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.language.CodeFixture;

class SymbolLookupTest {
    @TempDir
    Path home;

    @TempDir
    Path project;

    @Test
    void goToSymbolGoesToTheOneThatIsNamed() {
        assertThat(CodeFixture.editor(home, "a.c", "|int one(void) {}\nint two(void) {}\n")
                        .run("go-to-symbol name=two")
                        .markedLine())
                .isEqualTo("int |two(void) {}");
    }

    @Test
    void refreshSymbolsFindsAFileThatWasAddedToTheProject() throws IOException {
        Files.createDirectory(project.resolve(".git"));
        TestEditor editor = CodeFixture.editor(home, "a", "")
                .open(Files.writeString(project.resolve("a.c"), "int old;\n"))
                .run("outline in=project");
        Files.writeString(project.resolve("b.c"), "int added;\n");
        assertThat(editor.listed()).containsExactly("old");
        assertThat(editor.run("refresh-symbols").listed()).containsExactlyInAnyOrder("old", "added");
    }
}
