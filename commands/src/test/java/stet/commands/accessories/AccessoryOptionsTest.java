package stet.commands.accessories;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class AccessoryOptionsTest {
    @TempDir
    Path home;

    @Test
    void editUserListOpensTheFileThatThePanelLists() {
        TestEditor editor = new TestEditor(home)
                .run("edit-user-list name=fruit; select-all; insert text=\"Fruit\\napple\\n\"; save");
        assertThat(editor.run("user-list name=fruit").listed()).containsExactly("apple");
    }

    @Test
    void theCalculatorRoundsToItsSignificantDigits() {
        assertThat(new TestEditor(home).set("calculator-digits=3").run("calculate expression=20/3").said)
                .singleElement()
                .asString()
                .endsWith("6.67");
    }
}
