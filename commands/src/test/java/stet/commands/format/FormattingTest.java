package stet.commands.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class FormattingTest {
    private static final String FLAT = "<?xml version=\"1.0\"?><a><!-- c --><b x=\"1 > 2\">t <i>u</i></b><c/></a>";

    @TempDir
    Path folder;

    @Test
    void jsonChangesOnlyInItsWhiteSpace() {
        TestEditor rig = new TestEditor("{\"a b\":[1.50e+3,{},\"\\u00e9\"],\"a b\":null}\n").run("format-json");
        assertThat(rig.text())
                .isEqualTo("{\n  \"a b\": [\n    1.50e+3,\n    {},\n    \"\\u00e9\"\n  ],\n  \"a b\": null\n}\n");
        assertThat(rig.run("flatten-json").text()).isEqualTo("{\"a b\":[1.50e+3,{},\"\\u00e9\"],\"a b\":null}\n");
    }

    @Test
    void aFaultIsNamedByLineAndColumn() {
        assertThat(new TestEditor("[1,\n 2 3]").failure("format-json"))
                .isEqualTo("Line 2, column 4: JSON needs a comma or ] here, not \"3\".");
        assertThat(new TestEditor("<a>\n <b></a>").failure("format-xml"))
                .startsWith("Line 2, column 5: </a> comes where </b> should");
    }

    @Test
    void xmlIsLaidOutAndFlattened() {
        TestEditor rig = new TestEditor(FLAT).run("format-xml indent=tab");
        assertThat(rig.text())
                .isEqualTo("<?xml version=\"1.0\"?>\n<a>\n\t<!-- c -->\n\t<b x=\"1 > 2\">t <i>u</i></b>\n\t<c/>\n</a>");
        assertThat(rig.run("flatten-xml").text()).isEqualTo(FLAT);
    }

    @Test
    void xmlHasItsOptions() {
        assertThat(new TestEditor("<p><b>x</b><c/></p>")
                        .run("format-xml inline=b")
                        .text())
                .isEqualTo("<p><b>x</b><c/></p>");
        assertThat(new TestEditor("<a><!--c--></a>")
                        .run("format-xml space-comments indent=0")
                        .text())
                .isEqualTo("<a>\n\n<!--c-->\n</a>");
        assertThat(new TestEditor("<a b='1 2' c='3'>one two</a>")
                        .set("text-width=4")
                        .run("format-xml wrap-text wrap-tags")
                        .text())
                .isEqualTo("<a b='1 2'\n    c='3'>one\n  two</a>");
    }

    @Test
    void entitiesAreNeverResolved() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        String type = "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]>";
        assertThat(new TestEditor(type + "<a>&e;</a>").run("format-xml").text()).isEqualTo(type + "\n<a>&e;</a>");
    }

    @Test
    void unbalancedMarkupIsCounted() {
        TestEditor rig = new TestEditor("<ul><li>a<br></ul></p><script>a<b</script>").run("format-xml lenient");
        assertThat(rig.text()).endsWith("<script>a<b</script>");
        assertThat(rig.said.get(0))
                .contains("Not closed: 1", "End tags with no start: 1", "column 5: <li> is never closed");
    }

    @Test
    void xmlMayBeLaidOutOnOpeningAndFlattenedOnSaving() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xml"), "<a><b/></a>");
        TestEditor rig = new TestEditor(folder)
                .set("format-on-open=ask-unformatted; flatten-on-save=true")
                .answering("Format")
                .open(file);
        assertThat(rig.text()).isEqualTo("<a>\n  <b/>\n</a>");
        rig.run("replace-all find=b with=c; save");
        assertThat(file).hasContent("<a><c/></a>");
    }

    @Test
    void mixedTextThatStartsWithATagIsLeftAlone() {
        assertThat(new TestEditor("<a><p><b>un</b><i>happy</i> <br/>text</p></a>")
                        .run("format-xml")
                        .text())
                .contains("\n  <p><b>un</b><i>happy</i> <br/>text</p>\n");
    }
}
