package stet.language.completing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.editor.Rig;
import stet.editor.document.Document;
import stet.editor.frame.Balloon;
import stet.language.Code;

class CompletingTest {
    @TempDir
    Path home;

    private Rig rig(String name, String text) {
        return Code.rig(home, name, text);
    }

    @Test
    void wordsAreOfferedWhileCodeIsTyped() {
        Rig rig = rig("A.java", "int syncCount; |")
                .run("add-template name=sync text=lock")
                .type("syn");
        assertThat(rig.popup()).containsExactly("sync", "syncCount", "synchronized");
        assertThat(rig.press("down down enter").marked()).isEqualTo("int syncCount; syncCount|");
        assertThat(rig.type(" syn").press("enter").text()).endsWith(" syn\n");
        assertThat(rig.type("synz").popup()).isEmpty();
        assertThat(rig("a.txt", "alpha |").type("alp").popup()).isEmpty();
    }

    @Test
    void aDigitChoosesUnlessAnEntryHasOne() {
        assertThat(rig("a.c", "alpha |")
                        .set("complete-digits=true")
                        .type("alp1")
                        .text())
                .isEqualTo("alpha alpha");
        assertThat(rig("a.c", "alp12 |")
                        .set("complete-digits=true")
                        .type("alp1")
                        .text())
                .isEqualTo("alp12 alp1");
    }

    @Test
    void oneKeyStepsThroughTheCandidates() {
        Rig rig = rig("a", "alpha alpine a|").set("complete-from=document");
        assertThat(Stream.generate(() -> rig.press("alt+/").text()).limit(3))
                .containsExactly("alpha alpine alpine", "alpha alpine alpha", "alpha alpine a");
        assertThat(rig.said).containsExactly("There are no more suggestions.");
    }

    @Test
    void theListOpensOnRequestFromEverySource() {
        Rig rig = rig("a", "proofed")
                .run("new; list-word word=proofy; insert text=Proof")
                .set("complete-popup=off")
                .press("ctrl+space");
        assertThat(rig.popup()).startsWith("proofed", "proofy").contains("Proofread");
        assertThat(rig.set("complete-from=others; complete-any-case=false")
                        .run("suggest")
                        .popup())
                .isEmpty();
    }

    @Test
    void confidentialWordsAreNeitherLearntNorOfferedElsewhere() {
        Rig rig = rig("a.txt", "swordfish |").set("complete-learns=true; complete-from=others");
        rig.session.document().set(Document.Flag.CONFIDENTIAL, true);
        rig.run("complete-word with=swordfish");
        assertThat(rig.session.setup().lists().folder().resolve("completions.txt"))
                .doesNotExist();
        assertThat(rig.run("new").type("swo").run("complete-word").text()).isEqualTo("swo");
    }

    @Test
    void gatheringHasItsOptions() {
        Rig rig = rig("a.c", "Item item ite item->next[i] |")
                .set("complete-from=document; complete-one-case=true; complete-compounds=true")
                .type("it");
        assertThat(rig.run("suggest").popup()).containsExactlyInAnyOrder("item", "item->next[i]");
        assertThat(rig.set("complete-learns=true")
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
        Rig rig = rig("a.c", "qqa1 qqa2 qqa3 qzzz\n\n\n|")
                .set("complete-rows=2; complete-above=true; complete-when-few=1");
        assertThat(rig.type("q").popup()).isEmpty();
        assertThat(rig.type("z").popup()).containsExactly("qzzz");
        Balloon balloon = rig.type(" qqa").frame().balloon();
        assertThat(List.of(balloon.row(), balloon.labels().size())).containsExactly(1, 2);
    }

    @Test
    void gatheredWordsAreBrowsedAndExcluded() {
        Rig rig = rig("a", "beta alpha alpine |").set("complete-from=document").run("word-panel");
        assertThat(rig.listed()).containsExactly("alpha", "alpine", "beta");
        assertThat(rig.run("list-word to=excluded; panel do=close; list-word to=excluded word=be*; suggest")
                        .popup())
                .containsExactly("alpine");
        assertThat(rig.run("edit-list list=excluded").text()).isEqualTo("alpha\nbe*\n");
    }

    @Test
    void tabGoesThroughATemplatesPlaces() {
        Rig rig = rig("a.c", "  |").set("complete-popup=off").type("fori").press("tab");
        assertThat(rig.marked()).isEqualTo("  for (int «i» = 0; «i» < count; «i»++) {\n      \n  }");
        assertThat(rig.type("jj").press("tab").type("n").press("tab").marked())
                .isEqualTo("  for (int jj = 0; jj < n; jj++) {\n      |\n  }");
        assertThat(rig("a.py", "fori|").press("tab").text()).isEqualTo("fori\t");
    }

    @Test
    void aTemplateWrapsTheSelectionAndKnowsBoxersMarks() {
        assertThat(rig("a.html", "«$1»").run("insert-template name=tag").marked())
                .isEqualTo("<«div»>$1</«div»>");
        assertThat(rig("a", "\t«x»")
                        .run("add-template name=b boxer text=\"[^||^^]|\\n~\\\\~$1\"; insert-template name=b")
                        .marked())
                .isEqualTo("\t[x|^]|\n~$1");
    }

    @Test
    void phrasesExpandAtOnceOrAfterADelimiter() {
        Rig rig = rig("a", "|")
                .run(
                        "add-template name=teh text=the when=delimiter; add-template name=zz text=\"a\\nb\" when=at-once; add-template name=cc text=© when=delimiter-dropped");
        assertThat(rig.type("teh steh cc zz").text()).isEqualTo("the steh ©a\nb");
    }

    @Test
    void aPhraseKnowsTheDateAndTheFile() {
        assertThat(rig("a", "")
                        .open(home.resolve("n.txt"))
                        .run("insert-template text='$Name.$Ext $Year $$'")
                        .text())
                .matches("n\\.txt \\d{4} \\$");
    }

    @Test
    void templatesAreKeptEditedListedAndDeleted() {
        Rig rig = rig("a", "«one $»")
                .run(
                        "add-template name=mine set=Letters verbatim; edit-template name=mine; insert text=\"\\n\"; save; close");
        assertThat(rig("a", "  |").run("insert-template name=mine").text()).isEqualTo("  \none $");
        rig.run("template-panel").inPanel("Letters");
        assertThat(rig.panel().items().get(rig.panel().cursor()).cells()).startsWith("mine", "Letters");
        assertThat(rig.press("enter").listed()).contains("mine");
        assertThat(rig.run("template-panel")
                        .press("ctrl+a")
                        .answering("Delete")
                        .press("delete")
                        .listed())
                .isEmpty();
        assertThat(rig.run("add-sample-templates").listed()).contains("fori");
    }
}
