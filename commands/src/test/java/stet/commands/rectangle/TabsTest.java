package stet.commands.rectangle;

import static org.assertj.core.api.Assertions.assertThat;
import static stet.commands.TestEditor.check;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;
import stet.core.settings.ColorRole;

class TabsTest {
    @Test
    void listedStopsLayTabsOutInOneDocumentAlone() {
        TestEditor rig = new TestEditor("a\tb\tc\td").run("set-tab-width tab-width=4 tab-stops=3,10 here");
        assertThat(rig.rows()).containsExactly("a b      c  d");
        assertThat(rig.run("new; insert text=\"a\\tb\"").rows()).containsExactly("a   b");
        assertThat(rig.run("set name=tab-stops value=7").rows()).containsExactly("a     b");
        assertThat(rig.run("next-document").rows()).containsExactly("a b      c  d");
    }

    @Test
    void aSeparatorIsLaidOutAsATabAndCanBeExpanded() {
        TestEditor rig = new TestEditor("a,bb,c").set("tab-character=,");
        assertThat(rig.rows()).containsExactly("a,  bb, c");
        assertThat(rig.text()).isEqualTo("a,bb,c");
        assertThat(rig.run("tabs-to-spaces separators").text()).isEqualTo("a   bb  c");
    }

    @Test
    void stopsAreInferredFromFieldsOrFromBlankColumns() {
        TestEditor rig = new TestEditor("id;name;x\n1234;日本;y\n5;z\n").run("infer-tab-stops");
        assertThat(rig.rows()).startsWith("id;   name; x", "1234; 日本; y");
        assertThat(rig.said).containsExactly("Tab stops at 7,13. Line 3 has 2 fields, not 3.");
        assertThat(new TestEditor("ab  cd  e\nabc  d  f\n").run("infer-tab-stops").said)
                .containsExactly("Tab stops at 5,9.");
    }

    @Test
    void everySecondZoneIsShaded() {
        assertThat(new TestEditor("a")
                        .sized(2, 20)
                        .set("tab-zones=true; tab-stops=3,8; tab-width=10")
                        .tinted(ColorRole.TAB_ZONE))
                .containsExactly("0:2-7", "0:10-17");
    }

    @Test
    void tabTypesATabOrSpacesOrLinesUpWithTheLineAbove() {
        check("a«b»", "tab", "a\t|");
        check("«a\nb»", "tab", "«\ta\n\tb»");
        assertThat(new TestEditor("a|").set("insert-spaces=true").press("tab").marked())
                .isEqualTo("a   |");
        assertThat(new TestEditor("name    age x\nal|")
                        .set("tab-aligns=true")
                        .press("tab tab")
                        .marked())
                .isEqualTo("name    age x\nal          |");
    }

    @Test
    void backTabOnlyMoves() {
        check("abcdefghi|j", "back-tab; back-tab", "abcd|efghij");
        assertThat(new TestEditor("abcdefghi|j")
                        .set("tab-stops=3,20")
                        .run("back-tab")
                        .marked())
                .isEqualTo("ab|cdefghij");
    }
}
