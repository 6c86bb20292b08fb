package stet.window.bars;

import java.awt.Insets;
import java.util.HashMap;
import java.util.Map;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JToolBar;
import org.kordamp.ikonli.codicons.Codicons;
import stet.editor.keys.MenuItem;
import stet.editor.loop.EditorLoop;
import stet.editor.screen.Screen;
import stet.editor.settings.Setting;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** A row of buttons for the commonest commands. */
public final class Toolbar extends JToolBar {
    private static final Map<String, Codicons> ICONS = Map.of(
            "new", Codicons.NEW_FILE,
            "open", Codicons.FOLDER_OPENED,
            "save", Codicons.SAVE,
            "save-all", Codicons.SAVE_ALL,
            "undo", Codicons.DISCARD,
            "redo", Codicons.REDO,
            "find", Codicons.SEARCH,
            "replace", Codicons.REPLACE,
            "go-to", Codicons.LIST_ORDERED,
            "split-right", Codicons.SPLIT_HORIZONTAL);

    private final Map<String, JButton> buttons = new HashMap<>();

    public Toolbar(EditorLoop loop, Menus menus) {
        setBorder(Look.padding(1, 6, 1, 6));
        for (MenuItem item : menus.itemsOf("toolbar")) {
            if (item.isSeparator()) {
                addSeparator();
                continue;
            }
            String keys = loop.setup().keymap().labelFor(item.line());
            Icon icon = new Glyph(ICONS.getOrDefault(item.command(), Codicons.SYMBOL_EVENT));
            JButton button = Look.flat(new JButton(icon), item.label() + (keys.isEmpty() ? "" : " (" + keys + ")"));
            button.setDisabledIcon(icon);
            button.setMargin(new Insets(4, 6, 4, 6));
            button.addActionListener(event -> loop.run(item.line()));
            buttons.put(item.command(), button);
            add(button);
        }
    }

    public void show(Screen screen) {
        setVisible(screen.settings().get(Setting.TOOLBAR));
        buttons.forEach(
                (command, button) -> button.setEnabled(!screen.unavailable().contains(command)));
    }
}
