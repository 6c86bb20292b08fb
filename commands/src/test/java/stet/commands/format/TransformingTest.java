package stet.commands.format;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import java.util.List;
import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class TransformingTest {
    private static String after(String text, String commands) {
        return new TestEditor(text).run("select-all; " + commands).text();
    }

    @Test
    void lettersChangeCase() {
        check("«éß» a", "upper-case", "«ÉSS» a");
        check("A|B C", "lower-case", "a|b C");
        check("«aÉ»", "invert-case", "«Aé»");
    }

    @Test
    void wordsSentencesAndTitlesAreCapitalized() {
        assertThat(after("éa NASA's", "capitalize-words")).isEqualTo("Éa Nasa's");
        assertThat(after("one. TWO 3.5 x\nthree? é", "sentence-case")).isEqualTo("One. Two 3.5 x\nthree? É");
        assertThat(after("the lord OF the rings to hope for", "title-case"))
                .isEqualTo("The Lord of the Rings to Hope For");
        assertThat(after("one. TWO", "capitalize-first")).isEqualTo("One. two");
    }

    @Test
    void capitalsMayBeKept() {
        assertThat(new TestEditor("«at NASA»")
                        .set("keep-capitals=true")
                        .run("capitalize-words")
                        .text())
                .isEqualTo("At NASA");
    }

    @Test
    void tabsAndSpacesKeepTheLayout() {
        assertThat(after("日\tb \"\t\"", "tabs-to-spaces")).isEqualTo("日  b \" \"");
        assertThat(after("     a  b c d", "spaces-to-tabs")).isEqualTo("\t a\tb c d");
        TestEditor rig = new TestEditor("\t\t\ta").run("convert-tab-width from=4 to=8");
        assertThat(rig.text()).isEqualTo("\t    a");
        assertThat(rig.status()).contains("Tab width 8");
        assertThat(rig.run("convert-tab-width from=8 to=1").text()).isEqualTo(" ".repeat(12) + "a");
    }

    @Test
    void linesAreTrimmed() {
        TestEditor rig = new TestEditor(" a \t\r\n\tb \n").run("trim-lines");
        assertThat(rig.text()).isEqualTo(" a\r\n\tb\n");
        assertThat(rig.said).containsExactly("Removed 3 characters.");
        assertThat(rig.run("trim-lines side=start").text()).isEqualTo("a\r\nb\n");
    }

    @Test
    void linesAreSpaced() {
        assertThat(after("a\n\n\nb\nc\n", "space-lines spacing=2")).isEqualTo("a\n\nb\n\nc\n");
        assertThat(after("a\n\nb\n", "space-lines spacing=1")).isEqualTo("a\nb\n");
    }

    @Test
    void linesAreNumbered() {
        assertThat(after("a\nb\n", "number-lines start=10 step=-1")).isEqualTo("10 a\n 9 b\n");
        assertThat(after("a\nb\n\nc\n", "number-lines restart")).isEqualTo("1 a\n2 b\n\n1 c\n");
        assertThat(new TestEditor("a\n«b\n\nc»")
                        .run("number-lines real skip-blank")
                        .text())
                .isEqualTo("a\n2 b\n\n4 c");
    }

    @Test
    void numbersHaveManyForms() {
        assertThat(after("a\n", "number-lines start=255 base=16 lower zeros width=4 prefix=0x suffix=:"))
                .isEqualTo("0x00ff:a\n");
        assertThat(after("a\nb\n", "number-lines start=3 roman left suffix=.")).isEqualTo("III.a\nIV. b\n");
    }

    @Test
    void ciphersUndoThemselves() {
        assertThat(after("Az 19 é", "rotate")).isEqualTo("Nm 19 é");
        assertThat(after("Az 19", "rotate by=5")).isEqualTo("Az 64");
        assertThat(after("Az 19", "rotate by=18")).isEqualTo("Nm 64");
        assertThat(after("Az~", "rotate by=47")).isEqualTo("pKO");
    }

    @Test
    void textInTheWrongCodePageIsMended() {
        assertThat(after("caf‚ 日", "recode from=ibm437 to=windows-1252")).isEqualTo("café 日");
        assertThat(after("café", "recode from=windows-1252 to=ibm437")).isEqualTo("caf‚");
        assertThat(after("ÁÂñ", "recode from=ibm037 to=iso-8859-1")).isEqualTo("AB1");
        assertThat(after("AB1", "recode from=iso-8859-1 to=ibm037")).isEqualTo("ÁÂñ");
    }

    @Test
    void codingsGoBothWays() {
        assertThat(after("é a", "encode")).isEqualTo("w6kgYQ==");
        assertThat(after("é a/", "encode as=url")).isEqualTo("%C3%A9%20a%2F");
        for (String coding : List.of("base64", "url", "hex")) {
            assertThat(after("é\r\n\0\uDC93+", "encode as=" + coding + "; decode as=" + coding))
                    .isEqualTo("é\r\n\0\uDC93+");
        }
        assertThat(new TestEditor("YQ\n*").failure("decode")).isEqualTo("Line 2 has \"*\", which is not Base64.");
    }

    @Test
    void tagsAreStripped() {
        assertThat(after("<p\nx>a&nbsp;&lt;b&mdash;&eacute;</p>\nc <open\nd", "strip-tags"))
                .isEqualTo("a <b--&eacute;\nc ");
    }

    @Test
    void textIsFilteredThroughACommandThatNeverSeesItAsCode() {
        assertThat(after("$(echo no) a", "filter-through command='tr a-z A-Z'")).isEqualTo("$(ECHO NO) A");
        TestEditor rig = new TestEditor("text");
        assertThat(rig.failure("filter-through command='echo why >&2 && exit 3'"))
                .contains("status 3", "why");
        assertThat(rig.text()).isEqualTo("text");
    }
}
