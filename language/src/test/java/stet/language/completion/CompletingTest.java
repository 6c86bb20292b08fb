package stet.language.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.document.Document;
import stet.core.render.PopupBox;
import stet.language.CodeFixture;

class CompletingTest {
    @TempDir
    Path home;

    private TestEditor editor(String name, String text) {
        return CodeFixture.editor(home, name, text);
    }

    @Test
    void wordsAreOfferedWhileCodeIsTyped() {
        TestEditor editor = editor("A.java", "int syncCount; |")
                .run("add-template name=sync text=lock")
                .type("syn");
        assertThat(editor.popup()).containsExactly("sync", "syncCount", "synchronized");
        assertThat(editor.press("down down enter").marked()).isEqualTo("int syncCount; syncCount|");
        assertThat(editor.type(" syn").press("enter").text()).endsWith(" syn\n");
        assertThat(editor.type("synz").popup()).isEmpty();
        assertThat(editor("a.txt", "alpha |").type("alp").popup()).isEmpty();
    }

    @Test
    void aDigitChoosesUnlessAnEntryHasOne() {
        assertThat(editor("a.c", "alpha |")
                        .set("complete-digits=true")
                        .type("alp1")
                        .text())
                .isEqualTo("alpha alpha");
        assertThat(editor("a.c", "alp12 |")
                        .set("complete-digits=true")
                        .type("alp1")
                        .text())
                .isEqualTo("alp12 alp1");
    }

    @Test
    void oneKeyStepsThroughTheCandidates() {
        TestEditor editor = editor("a", "alpha alpine a|").set("complete-from=document");
        assertThat(Stream.generate(() -> editor.press("alt+/").text()).limit(3))
                .containsExactly("alpha alpine alpine", "alpha alpine alpha", "alpha alpine a");
        assertThat(editor.said).containsExactly("There are no more suggestions.");
    }

    @Test
    void theListOpensOnRequestFromEverySource() {
        TestEditor editor = editor("a", "proofed")
                .run("new; list-word word=proofy; insert text=Proof")
                .set("complete-popup=off")
                .press("ctrl+space");
        assertThat(editor.popup()).startsWith("proofed", "proofy").contains("Proofread");
        assertThat(editor.set("complete-from=others; complete-any-case=false")
                        .run("suggest")
                        .popup())
                .isEmpty();
    }

    @Test
    void confidentialWordsAreNeitherLearntNorOfferedElsewhere() {
        TestEditor editor = editor("a.txt", "swordfish |").set("complete-learns=true; complete-from=others");
        editor.session.document().set(Document.Flag.CONFIDENTIAL, true);
        editor.run("complete-word with=swordfish");
        assertThat(editor.session.setup().lists().folder().resolve("completions.txt"))
                .doesNotExist();
        assertThat(editor.run("new").type("swo").run("complete-word").text()).isEqualTo("swo");
    }

    @Test
    void gatheringHasItsOptions() {
        TestEditor editor = editor("a.c", "Item item ite item->next[i] |")
                .set("complete-from=document; complete-one-case=true; complete-compounds=true")
                .type("it");
        assertThat(editor.run("suggest").popup()).containsExactlyInAnyOrder("item", "item->next[i]");
        assertThat(editor.set("complete-learns=true")
                        .run("complete-word with=items")
                        .session
                        .setup()
                        .lists()
                        .folder()
                        .resolve("completions.txt"))
                .hasContent("items");
    }

    @Test
    void theListHasItsSizeAndPlace() {
        TestEditor editor = editor("a.c", "qqa1 qqa2 qqa3 qzzz\n\n\n|")
                .set("complete-rows=2; complete-above=true; complete-when-few=1");
        assertThat(editor.type("q").popup()).isEmpty();
        assertThat(editor.type("z").popup()).containsExactly("qzzz");
        PopupBox balloon = editor.type(" qqa").frame().balloon();
        assertThat(List.of(balloon.row(), balloon.labels().size())).containsExactly(1, 2);
    }

    @Test
    void gatheredWordsAreBrowsedAndExcluded() {
        TestEditor editor =
                editor("a", "beta alpha alpine |").set("complete-from=document").run("word-panel");
        assertThat(editor.listed()).containsExactly("alpha", "alpine", "beta");
        assertThat(editor.run("list-word to=excluded; panel do=close; list-word to=excluded word=be*; suggest")
                        .popup())
                .containsExactly("alpine");
        assertThat(editor.run("edit-list list=excluded").text()).isEqualTo("alpha\nbe*\n");
    }

    @Test
    void tabGoesThroughATemplatesPlaces() {
        TestEditor editor =
                editor("a.c", "  |").set("complete-popup=off").type("fori").press("tab");
        assertThat(editor.marked()).isEqualTo("  for (int «i» = 0; «i» < count; «i»++) {\n      \n  }");
        assertThat(editor.type("jj").press("tab").type("n").press("tab").marked())
                .isEqualTo("  for (int jj = 0; jj < n; jj++) {\n      |\n  }");
        assertThat(editor("a.py", "fori|").press("tab").text()).isEqualTo("fori\t");
    }

    @Test
    void aTemplateWrapsTheSelectionAndKnowsBoxersMarks() {
        assertThat(editor("a.html", "«$1»").run("insert-template name=tag").marked())
                .isEqualTo("<«div»>$1</«div»>");
        assertThat(editor("a", "\t«x»")
                        .run("add-template name=b boxer text=\"[^||^^]|\\n~\\\\~$1\"; insert-template name=b")
                        .marked())
                .isEqualTo("\t[x|^]|\n~$1");
    }

    @Test
    void phrasesExpandAtOnceOrAfterADelimiter() {
        TestEditor editor = editor("a", "|")
                .run(
                        "add-template name=teh text=the when=delimiter; add-template name=zz text=\"a\\nb\" when=at-once; add-template name=cc text=© when=delimiter-dropped");
        assertThat(editor.type("teh steh cc zz").text()).isEqualTo("the steh ©a\nb");
    }

    @Test
    void aPhraseKnowsTheDateAndTheFile() {
        assertThat(editor("a", "")
                        .open(home.resolve("n.txt"))
                        .run("insert-template text='$Name.$Ext $Year $$'")
                        .text())
                .matches("n\\.txt \\d{4} \\$");
    }

    @Test
    void templatesAreKeptEditedListedAndDeleted() {
        TestEditor editor = editor("a", "«one $»")
                .run(
                        "add-template name=mine set=Letters verbatim; edit-template name=mine; insert text=\"\\n\"; save; close");
        assertThat(editor("a", "  |").run("insert-template name=mine").text()).isEqualTo("  \none $");
        editor.run("template-panel").inPanel("Letters");
        assertThat(editor.panel().items().get(editor.panel().cursor()).cells()).startsWith("mine", "Letters");
        assertThat(editor.press("enter").listed()).contains("mine");
        assertThat(editor.run("template-panel")
                        .press("ctrl+a")
                        .answering("Delete")
                        .press("delete")
                        .listed())
                .isEmpty();
        assertThat(editor.run("add-sample-templates").listed()).contains("fori");
    }
}
