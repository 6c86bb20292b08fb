package stet.language.symbols;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.language.CodeFixture;

/** These run the real Universal Ctags. */
class SymbolsTest {
    private static final String MAIN =
            "#define MOST 3\nint total;\nint add(int a, int b) {\n  return MOST + far(a);\n}\nint main(void) {\n  return |add(1, 2);\n}\n";

    @TempDir
    Path home;

    @TempDir
    Path project;

    private TestEditor opened() throws IOException {
        Files.createDirectories(project.resolve(".git"));
        Files.writeString(
                Files.createDirectories(project.resolve("lib")).resolve("far.c"), "\nint far(int x) { return x; }\n");
        return CodeFixture.editor(home, "a", "")
                .open(Files.writeString(project.resolve("main.c"), MAIN.replace("|", "")));
    }

    @Test
    void theOutlineListsSortsAndFollowsEdits() throws IOException {
        TestEditor editor = opened().run("outline");
        assertThat(editor.listed()).containsExactly("MOST", "total", "add(int a,int b)", "main(void)");
        assertThat(editor.run("insert text=\"int more;\\n\"; sort-panel column=1")
                        .listed())
                .containsExactly("add(int a,int b)", "main(void)", "more", "MOST", "total");
        assertThat(editor.press("enter").markedLine()).isEqualTo("int |add(int a, int b) {");
        assertThat(editor.run("outline in=project")
                        .set("symbol-paths=true")
                        .panel()
                        .items()
                        .get(5)
                        .cells())
                .containsExactly(
                        "far(int x)", "function", project.resolve("lib/far.c").toString());
    }

    @Test
    void aDeclarationIsFoundInAnotherFileAndLeftAgain() throws IOException {
        TestEditor editor = opened().run("find find=far").press("f12");
        assertThat(editor.markedLine()).isEqualTo("int |far(int x) { return x; }");
        assertThat(editor.press("alt+left").session.document().name()).isEqualTo("main.c");
        assertThat(editor.failure("go-to-declaration name=nowhere")).contains("No declaration");
    }

    @Test
    void severalDeclarationsAreOffered() {
        TestEditor editor = CodeFixture.editor(home, "A.java", "class A {\n void f() {}\n void f(int i) { |f(); }\n}")
                .answering("#1")
                .run("go-to-declaration");
        assertThat(editor.offered()).containsExactly("f()", "f(int i)");
        assertThat(editor.markedLine()).startsWith(" void |f(int");
    }

    @Test
    void functionsAreSteppedThrough() {
        TestEditor editor = CodeFixture.editor(home, "a.c", MAIN).run("start-of-file; next-function; next-function");
        assertThat(editor.markedLine()).isEqualTo("int |main(void) {");
        assertThat(editor.set("function-kinds=variable")
                        .run("previous-function select")
                        .marked())
                .contains("int »total", "int «main");
    }

    @Test
    void manyLanguagesAreIndexedAndMoreCanBeAdded() {
        Map.of(
                        "a.py",
                        "def one(): pass",
                        "a.js",
                        "function one() {}",
                        "a.rb",
                        "def one\nend",
                        "a.sh",
                        "one() {\n:\n}",
                        "a.go",
                        "package p\nfunc one() {}")
                .forEach((name, text) -> assertThat(CodeFixture.editor(home, name, text)
                                .run("outline")
                                .listed())
                        .as(name)
                        .anyMatch(entry -> entry.strip().startsWith("one")));
        assertThat(CodeFixture.editor(home, "a.zz", "proc one")
                        .set("ctags-options=--langdef=Z --map-Z=.zz '--regex-Z=/^proc (.*)/\\1/p,proc/'")
                        .run("outline")
                        .listed())
                .containsExactly("one");
    }

    @Test
    void aTagsFileServesWithoutCtagsAndRunsNothing() throws IOException {
        TestEditor editor = opened().set("ctags-program=no-such-ctags");
        Files.writeString(
                project.resolve("tags"),
                "far\tlib/far.c\t/^int far(int x) { return x; }$/;\"\tf\nodd\tmain.c\t!touch ran\n");
        assertThat(editor.run("go-to-declaration name=far").markedLine()).startsWith("int |far");
        assertThat(editor.run("go-to-declaration name=odd").session.document().name())
                .isEqualTo("main.c");
        assertThat(project.resolve("ran")).doesNotExist();
        assertThat(editor.failure("outline")).contains("Universal Ctags", "apt install");
    }

    @Test
    void furtherFilesAreIndexed() throws IOException {
        Path extra = Files.writeString(home.resolve("extra.h"), "#define ELSEWHERE 1\n");
        assertThat(opened().set("index-files=" + extra).run("outline in=extra").listed())
                .containsExactly("ELSEWHERE");
    }

    @Test
    void aTipShowsTheDeclaration() {
        TestEditor editor = CodeFixture.editor(home, "a.c", MAIN);
        editor.session.languageSupport().hover(editor.session, editor.session.view(), MAIN.indexOf("|"));
        assertThat(editor.frame().balloon().labels()).containsExactly("int add(int a, int b)", "  function, a.c:3");
        assertThat(editor.set("symbol-tips=others").run("show-tip").popup()).isEmpty();
        assertThat(editor.run("find find=MOST; show-tip").popup().get(0)).startsWith("#define MOST");
    }
}
