package stet.language.symbols;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.editor.Rig;
import stet.language.Code;

/** These run the real Universal Ctags. */
class SymbolsTest {
    private static final String MAIN =
            "#define MOST 3\nint total;\nint add(int a, int b) {\n  return MOST + far(a);\n}\nint main(void) {\n  return |add(1, 2);\n}\n";

    @TempDir
    Path home;

    @TempDir
    Path project;

    private Rig opened() throws IOException {
        Files.createDirectories(project.resolve(".git"));
        Files.writeString(
                Files.createDirectories(project.resolve("lib")).resolve("far.c"), "\nint far(int x) { return x; }\n");
        return Code.rig(home, "a", "").open(Files.writeString(project.resolve("main.c"), MAIN.replace("|", "")));
    }

    @Test
    void theOutlineListsSortsAndFollowsEdits() throws IOException {
        Rig rig = opened().run("outline");
        assertThat(rig.listed()).containsExactly("MOST", "total", "add(int a,int b)", "main(void)");
        assertThat(rig.run("insert text=\"int more;\\n\"; sort-panel column=1").listed())
                .containsExactly("add(int a,int b)", "main(void)", "more", "MOST", "total");
        assertThat(rig.press("enter").markedLine()).isEqualTo("int |add(int a, int b) {");
        assertThat(rig.run("outline in=project")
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
        Rig rig = opened().run("find find=far").press("f12");
        assertThat(rig.markedLine()).isEqualTo("int |far(int x) { return x; }");
        assertThat(rig.press("alt+left").session.document().name()).isEqualTo("main.c");
        assertThat(rig.failure("go-to-declaration name=nowhere")).contains("No declaration");
    }

    @Test
    void severalDeclarationsAreOffered() {
        Rig rig = Code.rig(home, "A.java", "class A {\n void f() {}\n void f(int i) { |f(); }\n}")
                .answering("#1")
                .run("go-to-declaration");
        assertThat(rig.offered()).containsExactly("f()", "f(int i)");
        assertThat(rig.markedLine()).startsWith(" void |f(int");
    }

    @Test
    void functionsAreSteppedThrough() {
        Rig rig = Code.rig(home, "a.c", MAIN).run("start-of-file; next-function; next-function");
        assertThat(rig.markedLine()).isEqualTo("int |main(void) {");
        assertThat(rig.set("function-kinds=variable")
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
                .forEach((name, text) -> assertThat(
                                Code.rig(home, name, text).run("outline").listed())
                        .as(name)
                        .anyMatch(entry -> entry.strip().startsWith("one")));
        assertThat(Code.rig(home, "a.zz", "proc one")
                        .set("ctags-options=--langdef=Z --map-Z=.zz '--regex-Z=/^proc (.*)/\\1/p,proc/'")
                        .run("outline")
                        .listed())
                .containsExactly("one");
    }

    @Test
    void aTagsFileServesWithoutCtagsAndRunsNothing() throws IOException {
        Rig rig = opened().set("ctags-program=no-such-ctags");
        Files.writeString(
                project.resolve("tags"),
                "far\tlib/far.c\t/^int far(int x) { return x; }$/;\"\tf\nodd\tmain.c\t!touch ran\n");
        assertThat(rig.run("go-to-declaration name=far").markedLine()).startsWith("int |far");
        assertThat(rig.run("go-to-declaration name=odd").session.document().name())
                .isEqualTo("main.c");
        assertThat(project.resolve("ran")).doesNotExist();
        assertThat(rig.failure("outline")).contains("Universal Ctags", "apt install");
    }

    @Test
    void furtherFilesAreIndexed() throws IOException {
        Path extra = Files.writeString(home.resolve("extra.h"), "#define ELSEWHERE 1\n");
        assertThat(opened().set("index-files=" + extra).run("outline in=extra").listed())
                .containsExactly("ELSEWHERE");
    }

    @Test
    void aTipShowsTheDeclaration() {
        Rig rig = Code.rig(home, "a.c", MAIN);
        rig.session.assistant().hover(rig.session, rig.session.view(), MAIN.indexOf("|"));
        assertThat(rig.frame().balloon().labels()).containsExactly("int add(int a, int b)", "  function, a.c:3");
        assertThat(rig.set("symbol-tips=others").run("show-tip").popup()).isEmpty();
        assertThat(rig.run("find find=MOST; show-tip").popup().get(0)).startsWith("#define MOST");
    }
}
