package stet.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.prompt.SettingsPrompt;

class PageOptionsTest {
    @TempDir
    Path home;

    @Test
    void pageSetupOpensTheSettingsAtThePrintingPage() {
        TestEditor editor = PrintFixture.of(home, "a.txt", "|a").editor().run("page-setup");
        assertThat(((SettingsPrompt) editor.asked.get(0)).page()).isEqualTo("printing");
    }

    @Test
    void inBlackAndGreyAnElementHasTheShadeThatIsSet() throws Exception {
        PrintFixture print = PrintFixture.of(home, "a.c", "|/* comment */").set("print-syntax=mono");
        assertThat(print.export("").colors()).doesNotContain(0x333333);
        assertThat(print.set("print-greys=comment=#333333").export("").colors()).contains(0x333333);
    }
}
