package stet.language.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.render.Row;
import stet.core.settings.ColorRole;
import stet.language.CodeFixture;
import stet.text.message.Failure;

class StructureTest {
    @TempDir
    Path home;

    private TestEditor editor(String name, String text) {
        return CodeFixture.editor(home, name, text);
    }

    @Test
    void bracketsMatchPastCommentsAndStrings() {
        TestEditor editor = editor("a.c", "f|(\")\", ')', /* ) */ (a))");
        assertThat(editor.tinted(ColorRole.BRACKET)).containsExactly("0:1-2", "0:23-24");
        assertThat(editor.run("find-mate").marked()).endsWith("(a)|)");
        assertThat(editor.run("find-mate").marked()).startsWith("f|(");
        assertThat(editor("a", "«f»<a<b>>c").run("find-mate").marked()).isEqualTo("«f<a<b>>»c");
        assertThat(editor("a", "|(").failure("find-mate")).contains("no bracket");
    }

    @Test
    void wordsAndTagsArePaired() {
        assertThat(editor("a.pas", "BE|GIN case x end; ending End.")
                        .run("find-mate")
                        .marked())
                .endsWith("ending |End.");
        assertThat(editor("a.html", "<|b x='1'><b/><br><b></b></b>")
                        .run("find-mate")
                        .marked())
                .endsWith("</b>|</b>");
        assertThat(editor("a", "while while endwhile end|while")
                        .set("word-pairs=while=endwhile")
                        .run("find-mate")
                        .marked())
                .startsWith("|while while");
    }

    @Test
    void linesAreCommentedOutAndIn() {
        TestEditor editor = editor("a.c", "«  a\n\n    b»\n");
        assertThat(editor.press("ctrl+/").text()).isEqualTo("  // a\n\n  //   b\n");
        assertThat(editor.press("ctrl+/").text()).isEqualTo("  a\n\n    b\n");
        assertThat(editor.run("comment block advance").text()).isEqualTo("  /* a\n\n    b */\n");
        assertThat(editor.run("select-all; uncomment").text()).isEqualTo("  a\n\n    b\n");
        assertThat(editor("a.c", "|a\nb").run("comment block advance").text()).isEqualTo("// a\nb");
        assertThat(editor("a.css", "|a").run("comment").text()).isEqualTo("/* a */");
        assertThat(editor("a", "a").failure("comment")).contains("Plain Text has no comments");
    }

    @Test
    void bracketsAndQuotesCloseThemselvesInCode() {
        assertThat(editor("a.c", "|").type("f(\"a").marked()).isEqualTo("f(\"a|\")");
        assertThat(editor("a.c", "|").type("f(\"a\");").marked()).isEqualTo("f(\"a\");|");
        assertThat(editor("a.c", "«a» |b").type("[").text()).isEqualTo("[ [b");
        assertThat(editor("a.c", "«a»").type("[").marked()).isEqualTo("[«a»]");
        assertThat(editor("a.c", "|").type("(").run("backspace").marked()).isEqualTo("|");
        assertThat(editor("a.c", "// |").type("(").text()).isEqualTo("// (");
        assertThat(editor("a.txt", "|").type("(").text()).isEqualTo("(");
        assertThat(editor("a.c", "|").set("auto-close-characters=[").type("(").text())
                .isEqualTo("(");
    }

    @Test
    void tagsCloseThemselves() {
        assertThat(editor("a.html", "|").type("<p class=x><br>").marked()).isEqualTo("<p class=x><br>|</p>");
        assertThat(editor("a.xml", "|").set("close-tags=false").type("<p>").text())
                .isEqualTo("<p>");
    }

    @Test
    void aBlockThatIsTypedOutHasOneCloser() {
        assertThat(editor("a.c", "|").type("f() {\nif (a) {\nb;\n}\n}").marked())
                .isEqualTo("f() {\n\tif (a) {\n\t\tb;\n\t}\n}|");
        assertThat(editor("a.c", "f {\n  g {\n    |\n}").type("}").marked()).isEqualTo("f {\n  g {\n  }|\n}");
    }

    @Test
    void indentationFollowsTheLanguage() {
        assertThat(editor("a.c", "a {\n  b {|}").type("\n").marked()).isEqualTo("a {\n  b {\n    |\n  }");
        assertThat(editor("a.c", "|")
                        .set("auto-close=false")
                        .type("if (a) { // c\nb;\n}")
                        .text())
                .isEqualTo("if (a) { // c\n\tb;\n}");
        assertThat(editor("a.py", "|")
                        .set("insert-spaces=true")
                        .type("if a:\nb\nc")
                        .text())
                .isEqualTo("if a:\n    b\n    c");
        assertThat(editor("a.c", "// {|").type("\n").text()).isEqualTo("// {\n");
    }

    @Test
    void blocksFoldAndOpenAgainWhenTheCaretEntersThem() {
        TestEditor editor = editor("a.py", "a:\n  |b:\n    c\n\n  d\ne\n");
        assertThat(editor.tinted(ColorRole.GUIDE)).containsExactly("2:2-3");
        assertThat(editor.run("toggle-fold").rows()).containsExactly("a:", "  b: ...", "", "  d", "e", "");
        assertThat(editor.run("down").frame().rows().stream().map(Row::number)).startsWith("1", "2", "4");
        assertThat(editor.run("fold-all").rows()).containsExactly("a: ...", "e", "");
        assertThat(editor.run("insert text=x; down").markedLine()).isEqualTo("e|");
        assertThat(editor.run("find find=c").rows()).hasSize(7);
    }

    @Test
    void anyCommandsWithFoldsAndTypingDrawAndUndoExactly() {
        List<String> commands = List.of(
                "toggle-fold",
                "fold-all",
                "fold-all level=2",
                "down",
                "up",
                "end",
                "right",
                "backspace",
                "delete",
                "new-line",
                "type text={",
                "type text=}",
                "type text='\"'",
                "toggle-comment",
                "comment block",
                "uncomment",
                "find-mate",
                "tab",
                "delete-line",
                "move-line-up",
                "page-down",
                "down select",
                "suggest",
                "popup",
                "insert-template name=fori",
                "undo",
                "add-caret-below",
                "toggle name=wrap here");
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            String original = "a {\n  b {\r\n    é\n  }\n\n  d\n}\n  e";
            TestEditor editor = editor("a.c", original)
                    .sized(1 + random.nextInt(6), 6 + random.nextInt(20))
                    .set("complete-from=document templates");
            for (int step = 0; step < 40; step++) {
                try {
                    editor.run(commands.get(random.nextInt(commands.size())));
                } catch (Failure e) {
                    assertThat(e.getMessage()).isNotBlank();
                }
                assertThat(editor.frame().rows()).as("seed " + seed).isNotEmpty();
            }
            assertThat(editor.run("undo-all").text()).as("seed " + seed).isEqualTo(original);
        }
    }

    @Test
    void blocksEndWhereTheLanguageSays() {
        assertThat(CodeFixture.editor(home, "a.py", "")
                        .set("complete-popup=off")
                        .type("if a:\nreturn 1\nelse:\nb")
                        .text())
                .isEqualTo("if a:\n    return 1\nelse:\n    b");
        assertThat(CodeFixture.editor(home, "a.pas", "begin\n  a;\n  end|")
                        .type("\n")
                        .marked())
                .isEqualTo("begin\n  a;\nend\n|");
        assertThat(CodeFixture.editor(home, "a.html", "").type("<p>hi</p>").marked())
                .isEqualTo("<p>hi</p>|");
        assertThat(CodeFixture.editor(home, "a.c", "|f() {\n  a;\n#if X\n  b;\n#endif\n  c;\n}")
                        .run("toggle-fold")
                        .rows())
                .containsExactly("f() { ...", "}");
    }
}
