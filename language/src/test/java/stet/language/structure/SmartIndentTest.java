package stet.language.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.language.CodeFixture;

class SmartIndentTest {
    @TempDir
    Path home;

    private String typed(String settings, String marked, String keys) {
        return CodeFixture.editor(home, "a.c", marked).set(settings).type(keys).marked();
    }

    @Test
    void enterIndentsAfterAnOpeningBracketOnlyWithSmartIndent() {
        assertThat(typed("smart-indent=true", "{|", "\n")).isEqualTo("{\n\t|");
        assertThat(typed("smart-indent=false", "{|", "\n")).isEqualTo("{\n|");
    }

    @Test
    void aClosingBracketIsLinedUpOnlyWithSmartIndent() {
        assertThat(typed("smart-indent=true", "{\n\t|", "}")).isEqualTo("{\n}|");
        assertThat(typed("smart-indent=false", "{\n\t|", "}")).isEqualTo("{\n\t}|");
    }
}
