package stet.language.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.editor.Rig;
import stet.editor.frame.Row;
import stet.editor.settings.Tint;
import stet.language.Code;
import stet.text.message.Failure;

class StructureTest {
    @TempDir
    Path home;

    private Rig rig(String name, String text) {
        return Code.rig(home, name, text);
    }

    @Test
    void bracketsMatchPastCommentsAndStrings() {
        Rig rig = rig("a.c", "f|(\")\", ')', /* ) */ (a))");
        assertThat(rig.tinted(Tint.BRACKET)).containsExactly("0:1-2", "0:23-24");
        assertThat(rig.run("find-mate").marked()).endsWith("(a)|)");
        assertThat(rig.run("find-mate").marked()).startsWith("f|(");
        assertThat(rig("a", "«f»<a<b>>c").run("find-mate").marked()).isEqualTo("«f<a<b>>»c");
        assertThat(rig("a", "|(").failure("find-mate")).contains("no bracket");
    }

    @Test
    void wordsAndTagsArePaired() {
        assertThat(rig("a.pas", "BE|GIN case x end; ending End.")
                        .run("find-mate")
                        .marked())
                .endsWith("ending |End.");
        assertThat(rig("a.html", "<|b x='1'><b/><br><b></b></b>")
                        .run("find-mate")
                        .marked())
                .endsWith("</b>|</b>");
        assertThat(rig("a", "while while endwhile end|while")
                        .set("word-pairs=while=endwhile")
                        .run("find-mate")
                        .marked())
                .startsWith("|while while");
    }

    @Test
    void linesAreCommentedOutAndIn() {
        Rig rig = rig("a.c", "«  a\n\n    b»\n");
        assertThat(rig.press("ctrl+/").text()).isEqualTo("  // a\n\n  //   b\n");
        assertThat(rig.press("ctrl+/").text()).isEqualTo("  a\n\n    b\n");
        assertThat(rig.run("comment block advance").text()).isEqualTo("  /* a\n\n    b */\n");
        assertThat(rig.run("select-all; uncomment").text()).isEqualTo("  a\n\n    b\n");
        assertThat(rig("a.c", "|a\nb").run("comment block advance").text()).isEqualTo("// a\nb");
        assertThat(rig("a.css", "|a").run("comment").text()).isEqualTo("/* a */");
        assertThat(rig("a", "a").failure("comment")).contains("Plain Text has no comments");
    }

    @Test
    void bracketsAndQuotesCloseThemselvesInCode() {
        assertThat(rig("a.c", "|").type("f(\"a").marked()).isEqualTo("f(\"a|\")");
        assertThat(rig("a.c", "|").type("f(\"a\");").marked()).isEqualTo("f(\"a\");|");
        assertThat(rig("a.c", "«a» |b").type("[").text()).isEqualTo("[ [b");
        assertThat(rig("a.c", "«a»").type("[").marked()).isEqualTo("[«a»]");
        assertThat(rig("a.c", "|").type("(").run("backspace").marked()).isEqualTo("|");
        assertThat(rig("a.c", "// |").type("(").text()).isEqualTo("// (");
        assertThat(rig("a.txt", "|").type("(").text()).isEqualTo("(");
        assertThat(rig("a.c", "|").set("auto-close-characters=[").type("(").text())
                .isEqualTo("(");
    }

    @Test
    void tagsCloseThemselves() {
        assertThat(rig("a.html", "|").type("<p class=x><br>").marked()).isEqualTo("<p class=x><br>|</p>");
        assertThat(rig("a.xml", "|").set("close-tags=false").type("<p>").text()).isEqualTo("<p>");
    }

    @Test
    void aBlockThatIsTypedOutHasOneCloser() {
        assertThat(rig("a.c", "|").type("f() {\nif (a) {\nb;\n}\n}").marked())
                .isEqualTo("f() {\n\tif (a) {\n\t\tb;\n\t}\n}|");
        assertThat(rig("a.c", "f {\n  g {\n    |\n}").type("}").marked()).isEqualTo("f {\n  g {\n  }|\n}");
    }

    @Test
    void indentationFollowsTheLanguage() {
        assertThat(rig("a.c", "a {\n  b {|}").type("\n").marked()).isEqualTo("a {\n  b {\n    |\n  }");
        assertThat(rig("a.c", "|")
                        .set("auto-close=false")
                        .type("if (a) { // c\nb;\n}")
                        .text())
                .isEqualTo("if (a) { // c\n\tb;\n}");
        assertThat(rig("a.py", "|")
                        .set("insert-spaces=true")
                        .type("if a:\nb\nc")
                        .text())
                .isEqualTo("if a:\n    b\n    c");
        assertThat(rig("a.c", "// {|").type("\n").text()).isEqualTo("// {\n");
    }

    @Test
    void blocksFoldAndOpenAgainWhenTheCaretEntersThem() {
        Rig rig = rig("a.py", "a:\n  |b:\n    c\n\n  d\ne\n");
        assertThat(rig.tinted(Tint.GUIDE)).containsExactly("2:2-3");
        assertThat(rig.run("toggle-fold").rows()).containsExactly("a:", "  b: ...", "", "  d", "e", "");
        assertThat(rig.run("down").frame().rows().stream().map(Row::number)).startsWith("1", "2", "4");
        assertThat(rig.run("fold-all").rows()).containsExactly("a: ...", "e", "");
        assertThat(rig.run("insert text=x; down").markedLine()).isEqualTo("e|");
        assertThat(rig.run("find find=c").rows()).hasSize(7);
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
            Rig rig = rig("a.c", original)
                    .sized(1 + random.nextInt(6), 6 + random.nextInt(20))
                    .set("complete-from=document templates");
            for (int step = 0; step < 40; step++) {
                try {
                    rig.run(commands.get(random.nextInt(commands.size())));
                } catch (Failure e) {
                    assertThat(e.getMessage()).isNotBlank();
                }
                assertThat(rig.frame().rows()).as("seed " + seed).isNotEmpty();
            }
            assertThat(rig.run("undo-all").text()).as("seed " + seed).isEqualTo(original);
        }
    }

    @Test
    void blocksEndWhereTheLanguageSays() {
        assertThat(Code.rig(home, "a.py", "")
                        .set("complete-popup=off")
                        .type("if a:\nreturn 1\nelse:\nb")
                        .text())
                .isEqualTo("if a:\n    return 1\nelse:\n    b");
        assertThat(Code.rig(home, "a.pas", "begin\n  a;\n  end|").type("\n").marked())
                .isEqualTo("begin\n  a;\nend\n|");
        assertThat(Code.rig(home, "a.html", "").type("<p>hi</p>").marked()).isEqualTo("<p>hi</p>|");
        assertThat(Code.rig(home, "a.c", "|f() {\n  a;\n#if X\n  b;\n#endif\n  c;\n}")
                        .run("toggle-fold")
                        .rows())
                .containsExactly("f() { ...", "}");
    }
}
