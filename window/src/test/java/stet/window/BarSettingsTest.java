package stet.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.border.CompoundBorder;
import org.junit.jupiter.api.Test;

class BarSettingsTest extends WithWindow {

    @Test
    void toolbarButtonsGetBordersIfTheSettingSaysSo() throws Exception {
        open("");
        Predicate<JButton> isNew =
                button -> String.valueOf(button.getToolTipText()).startsWith("New");
        JButton plain = desk.one(JButton.class, isNew);
        assertThat(WindowFixture.swing(plain::getBorder)).isNotInstanceOf(CompoundBorder.class);
        desk.loop.run("set name=toolbar-borders value=true");
        desk.expect(
                () -> desk.all(JButton.class).stream()
                        .filter(isNew)
                        .anyMatch(button -> button.getBorder() instanceof CompoundBorder),
                true);
    }

    private boolean saveHasAnIconInTheFileMenu() {
        desk.click("File");
        JMenuItem save = desk.one(JMenuItem.class, item -> item.getText().equals("Save"));
        return WindowFixture.swing(() -> save.getIcon() != null);
    }

    @Test
    void menusHaveNoIconsAtFirst() throws Exception {
        open("");
        assertThat(saveHasAnIconInTheFileMenu()).isFalse();
    }

    @Test
    void menusShowTheToolbarsIconsIfTheSettingSaysSo() throws Exception {
        open("");
        desk.loop.run("set name=menu-icons value=true");
        desk.loop.run("insert text=set");
        desk.expect(() -> desk.window.frame().getTitle().startsWith("*"), true);
        assertThat(saveHasAnIconInTheFileMenu()).isTrue();
    }
}
