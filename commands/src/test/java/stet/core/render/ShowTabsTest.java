package stet.core.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class ShowTabsTest {

    @Test
    void tabsAreShownAsSymbolsButSpacesAreNot() {
        assertThat(new TestEditor("|a\tb c")
                        .sized(3, 20)
                        .set("show-tabs=true")
                        .rows()
                        .get(0))
                .isEqualTo("a→  b c");
    }
}
