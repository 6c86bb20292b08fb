package stet.commands.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.keys.Controls;
import stet.core.keys.MenuItem;
import stet.language.CodeFixture;

class ToolsTest {
    @TempDir
    Path home;

    @TempDir
    Path folder;

    private TestEditor opened(String name, String text) throws IOException {
        return CodeFixture.editor(home, "a", "").open(Files.writeString(folder.resolve(name), text));
    }

    @Test
    void aCompilersErrorsLeadToTheirLines() throws IOException {
        TestEditor editor = opened("A.java", "class A {\n  int a = ;\n}")
                .run("end-of-file; insert text=\"\\n}\"; run-program program="
                        + Path.of(System.getProperty("java.home"), "bin", "javac") + " arguments=$File save=file");
        assertThat(editor.panel().summary()).endsWith("Ended with status 1.");
        assertThat(editor.press("f5").markedLine()).isEqualTo("|  int a = ;");
        assertThat(editor.said.get(editor.said.size() - 1)).startsWith("A.java:2: error");
        assertThat(editor.press("f5").marked()).endsWith("}\n|}");
    }

    @Test
    void variablesAreArgumentsAndNeverCode() throws IOException {
        String evil = "$(touch ran) `touch ran`;\"'";
        TestEditor editor = opened("-a b.c", evil)
                .run(
                        "select-all; run-program program=printf arguments='%s\\n $File $Name.$Ext \"$Line $Col\" $Sel $directory'");
        assertThat(editor.listed()).containsExactly("./-a b.c", "./-a b.c", "1 28", evil, folder.toString());
        assertThat(editor.run("run-program shell program='echo \"$Sel\" && echo $SelWord'")
                        .listed())
                .containsExactly(evil, evil);
        assertThat(folder.resolve("ran")).doesNotExist();
    }

    @Test
    void outputGoesToADocumentOrOverTheSelection() throws IOException {
        TestEditor editor =
                opened("a", "one two").run("select-word; run-program program=tr arguments='a-z A-Z' output=selection");
        assertThat(editor.marked()).isEqualTo("«ONE» two");
        assertThat(editor.run("run-program program=pwd folder=.. output=document")
                        .text())
                .isEqualTo(folder.getParent() + "\n");
        assertThat(editor.failure("run-program program=no-such-program")).contains("Cannot start no-such-program");
    }

    @Test
    void toolsAreKeptInTheMenuAndKeysStayWithTheirPlaces() {
        CodeFixture.editor(home, "a", "")
                .run(
                        "add-tool name=-; add-tool name=Hello command='insert text=hi' hint=Greets; add-tool name=Echo program=echo arguments=old; add-tool name=Gone program=echo; move-tool name=Hello to=1; delete-tool name=Gone");
        TestEditor editor = CodeFixture.editor(home, "a", "")
                .answering(List.of("Say", "echo", "new"))
                .run("edit-tool name=Echo");
        Controls controls = editor.session.setup().controls();
        assertThat(controls.commandsOf(controls.menu("bar")).stream()
                        .map(MenuItem::title)
                        .filter(title -> !title.isEmpty()))
                .containsExactly("Hello", "Say", "1 a  ✓");
        assertThat(editor.press("alt+1").text()).isEqualTo("hi");
        assertThat(editor.press("alt+2").listed()).containsExactly("new");
    }

    @Test
    void aToolMayAskMinimiseAndOnlyShowWhatItWouldRun() {
        TestEditor editor = CodeFixture.editor(home, "a", "«a & b»")
                .run("add-tool name=t program=echo ask minimize slashes")
                .answering(List.of("x\\y"))
                .run("run-tool name=t");
        assertThat(editor.listed()).containsExactly("x/y");
        assertThat(editor.said).contains("MINIMIZE", "RAISE");
        assertThat(editor.run("run-program program=https://example.org/?q=$SelWord dry-run").said)
                .endsWith("https://example.org/?q=a+%26+b");
    }

    @Test
    void aWordIsLookedUpInTheLanguagesReference() {
        assertThat(CodeFixture.editor(home, "a.c", "prin|tf")
                        .run("set name=reference value='echo man $Word' for-language; look-up-word")
                        .listed())
                .containsExactly("man printf");
    }

    @Test
    void theCommandReferenceTypesAName() {
        TestEditor editor = CodeFixture.editor(home, "a", "").run("command-panel");
        editor.session.workspace().panel().type("go-to-page");
        assertThat(editor.panel().preview()).contains("go-to-page page=N [select]");
        assertThat(editor.press("enter").text()).isEqualTo("go-to-page");
    }

    @Test
    void aProjectsToolRunsOnlyOnceItIsTrusted() throws IOException {
        Path project = Files.writeString(
                home.resolve("p.stet-project"),
                "version 1\ntool name=Build program=echo arguments=built output=selection\n");
        TestEditor editor = CodeFixture.editor(home, "a", "").open(project).run("run-tool name=Build");
        assertThat(editor.text()).isEmpty();
        assertThat(editor.answering("Trust").run("run-tool name=Build").text()).startsWith("built");
    }

    @Test
    void aProjectsToolRunsInItsFolder() throws IOException {
        Path project = Files.writeString(home.resolve("p.stet-project"), "version 1\ntool name=Build program=make\n");
        Path source =
                Files.writeString(Files.createDirectory(home.resolve("src")).resolve("a.c"), "");
        assertThat(CodeFixture.editor(home, "a", "").open(project).open(source).run("run-tool name=Build dry-run").said)
                .last()
                .asString()
                .contains(home.toString())
                .doesNotContain("src");
    }
}
