package stet.window.bars;

import java.awt.Font;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComponent;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.event.MenuEvent;
import javax.swing.event.MenuListener;
import org.jspecify.annotations.Nullable;
import stet.core.keys.Controls;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.keys.MenuItem;
import stet.core.loop.EditorLoop;
import stet.core.screen.Screen;
import stet.core.settings.InterfaceSetting;
import stet.window.input.KeyNames;
import stet.window.look.Icons;

/** Builds Swing menus from the editor's. Each is filled when it opens, so it is up to date and costs the start nothing. */
public final class Menus {
    private final EditorLoop loop;
    private final Supplier<Screen> screen;
    private final Consumer<String> hint;
    private final Controls controls;
    private @Nullable Runnable awaitingScreen;
    private String armed = "";

    /** Shows an entry's keys in the editor's own words, which also has them for chords. */
    private static final class KeyWords extends com.formdev.flatlaf.ui.FlatMenuItemRenderer {
        private final String keys;

        KeyWords(JMenuItem entry, Icon check, Icon arrow, Font font, String keys) {
            super(entry, check, arrow, font, "+");
            this.keys = keys;
        }

        @Override
        protected String getTextForAccelerator(KeyStroke stroke) {
            return keys;
        }
    }

    /** {@code hint} is told the help for the entry under the pointer, and an empty string when there is none. */
    public Menus(EditorLoop loop, Supplier<Screen> screen, Consumer<String> hint) {
        this.loop = loop;
        this.screen = screen;
        this.hint = hint;
        this.controls = loop.setup().controls();
    }

    List<MenuItem> itemsOf(String name) {
        return controls.entriesOf(controls.menu(name));
    }

    public JMenuBar bar() {
        JMenuBar bar = new JMenuBar();
        fill(bar, itemsOf("bar"), controls.barLetters());
        return bar;
    }

    /** Opens a menu once the screen shows the inputs so far, since a click may just have moved the caret. */
    public void popUp(String name, JComponent on, Point at) {
        awaitingScreen = () -> {
            JPopupMenu popup = new JPopupMenu();
            fill(popup, itemsOf(name));
            popup.show(on, at.x, at.y);
        };
        screenShown();
    }

    public boolean explainArmed() {
        String line = armed;
        if (!line.isEmpty()) {
            MenuSelectionManager.defaultManager().clearSelectedPath();
            loop.explain(line);
        }
        return !line.isEmpty();
    }

    public void screenShown() {
        Runnable waiting = awaitingScreen;
        if (waiting != null && loop.isCurrent(screen.get())) {
            awaitingScreen = null;
            waiting.run();
        }
    }

    /** Gives a component a context menu. */
    public void attach(String name, JComponent component) {
        component.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                mouseReleased(event);
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                if (event.isPopupTrigger()) {
                    popUp(name, component, event.getPoint());
                }
            }
        });
    }

    private List<String> labelsOf(List<MenuItem> items) {
        return items.stream().map(controls::label).toList();
    }

    private void fill(JComponent parent, List<MenuItem> items) {
        fill(parent, items, MenuItem.mnemonics(labelsOf(items)));
    }

    private void fill(JComponent parent, List<MenuItem> items, int[] mnemonics) {
        List<String> labels = labelsOf(items);
        for (int i = 0; i < items.size(); i++) {
            MenuItem item = items.get(i);
            if (item.isSeparator()) {
                parent.add(new JPopupMenu.Separator());
                continue;
            }
            JMenuItem entry = item.line().isEmpty() ? submenu(item) : entry(item);
            entry.putClientProperty("html.disable", true);
            entry.setText(labels.get(i));
            if (mnemonics[i] >= 0) {
                entry.setMnemonic(labels.get(i).charAt(mnemonics[i]));
                entry.setDisplayedMnemonicIndex(mnemonics[i]);
            }
            parent.add(entry);
        }
    }

    private JMenu submenu(MenuItem item) {
        JMenu menu = new JMenu();
        menu.addMenuListener(new MenuListener() {
            @Override
            public void menuSelected(MenuEvent event) {
                menu.removeAll();
                fill(menu.getPopupMenu(), controls.entriesOf(item));
            }

            @Override
            public void menuDeselected(MenuEvent event) {}

            @Override
            public void menuCanceled(MenuEvent event) {}
        });
        return menu;
    }

    private JMenuItem entry(MenuItem item) {
        Optional<Boolean> ticked = controls.ticked(item, screen.get().settings());
        JMenuItem entry = ticked.isPresent() ? new JCheckBoxMenuItem("", ticked.get()) : new JMenuItem();
        for (String keys :
                loop.setup().keymap().keysFor(item.line()).stream().limit(1).toList()) {
            String label = Keymap.label(keys);
            entry.setAccelerator(KeyNames.strokeOf(Key.parse(keys.replaceAll("^\\w+:| .*", ""))));
            entry.setUI(
                    ticked.isPresent()
                            ? new com.formdev.flatlaf.ui.FlatCheckBoxMenuItemUI() {
                                @Override
                                protected com.formdev.flatlaf.ui.FlatMenuItemRenderer createRenderer() {
                                    return new KeyWords(menuItem, checkIcon, arrowIcon, acceleratorFont, label);
                                }
                            }
                            : new com.formdev.flatlaf.ui.FlatMenuItemUI() {
                                @Override
                                protected com.formdev.flatlaf.ui.FlatMenuItemRenderer createRenderer() {
                                    return new KeyWords(menuItem, checkIcon, arrowIcon, acceleratorFont, label);
                                }
                            });
        }
        if (ticked.isEmpty() && screen.get().settings().get(InterfaceSetting.MENU_ICONS)) {
            Icons.of(item, 16).ifPresent(entry::setIcon);
        }
        // The key is only shown. The keymap decides what it does, and where.
        entry.getActionMap().setParent(null);
        entry.setEnabled(!screen.get().unavailable().contains(item.command()));
        entry.addActionListener(event -> loop.run(item.line()));
        entry.addChangeListener(event -> {
            armed = entry.isArmed() ? item.line() : armed.equals(item.line()) ? "" : armed;
            hint.accept(entry.isArmed() ? controls.help(item) : "");
        });
        return entry;
    }
}
