package stet.commands.appearance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;

class ButtonsAndEntriesTest {
    @TempDir
    Path home;

    @Test
    void moveButtonMovesTheChosenButton() {
        assertThat(new TestEditor(home).run("toolbar-panel; move-button by=1").listed())
                .startsWith("Open…", "New");
    }

    @Test
    void moveButtonStopsAtTheStartOfTheToolbar() {
        assertThat(new TestEditor(home).run("toolbar-panel; move-button by=-3").listed())
                .startsWith("New", "Open…");
    }

    @Test
    void theMenuPanelListsTheUsersEntries() {
        assertThat(new TestEditor(home)
                        .run("add-to-menu menu=data name=Mine command=undo; menu-panel")
                        .listed())
                .containsExactly("Mine");
    }

    @Test
    void anEntryThatIsDeletedInTheMenuPanelLeavesItsMenu() {
        TestEditor editor = new TestEditor(home).run("add-to-menu menu=data name=Mine command=undo; menu-panel");
        assertThat(editor.answering("Delete").press("delete").menu("data")).doesNotContain("Mine");
    }
}
