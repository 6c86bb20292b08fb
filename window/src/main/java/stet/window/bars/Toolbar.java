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
import stet.editor.settings.LookSetting;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** A row of buttons for the commonest commands. */
public final class Toolbar extends JToolBar {
    private static final Map<String, Codicons> ICONS = Map.ofEntries(
            Map.entry("new", Codicons.NEW_FILE),
            Map.entry("open", Codicons.FOLDER_OPENED),
            Map.entry("save", Codicons.SAVE),
            Map.entry("save-all", Codicons.SAVE_ALL),
            Map.entry("undo", Codicons.DISCARD),
            Map.entry("redo", Codicons.REDO),
            Map.entry("find", Codicons.SEARCH),
            Map.entry("replace", Codicons.REPLACE),
            Map.entry("go-to", Codicons.LIST_ORDERED),
            Map.entry("filter", Codicons.FILTER),
            Map.entry("toggle-table", Codicons.EDITOR_LAYOUT),
            Map.entry("compare", Codicons.DIFF),
            Map.entry("file-panel", Codicons.FILES),
            Map.entry("toggle name=wrap", Codicons.WORD_WRAP),
            Map.entry("toggle-whitespace", Codicons.WHITESPACE),
            Map.entry("split-right", Codicons.SPLIT_HORIZONTAL));

    private final Map<String, JButton> buttons = new HashMap<>();

    public Toolbar(EditorLoop loop, Menus menus) {
        setBorder(Look.padding(1, 6, 1, 6));
        for (MenuItem item : menus.itemsOf("toolbar")) {
            if (item.isSeparator()) {
                addSeparator();
                continue;
            }
            String keys = loop.setup().keymap().labelFor(item.line());
            Icon icon = new Glyph(ICONS.getOrDefault(item.line(), Codicons.SYMBOL_EVENT));
            JButton button = Look.flat(new JButton(icon), item.label() + (keys.isEmpty() ? "" : " (" + keys + ")"));
            button.setDisabledIcon(icon);
            button.setMargin(new Insets(4, 6, 4, 6));
            button.addActionListener(event -> loop.run(item.line()));
            buttons.put(item.command(), button);
            add(button);
        }
    }

    public void show(Screen screen) {
        setVisible(screen.settings().get(LookSetting.TOOLBAR));
        buttons.forEach(
                (command, button) -> button.setEnabled(!screen.unavailable().contains(command)));
    }
}
