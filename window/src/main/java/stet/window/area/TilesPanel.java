package stet.window.area;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import stet.editor.loop.EditorLoop;
import stet.editor.screen.Screen;
import stet.editor.settings.Settings;
import stet.editor.workspace.Tiles;
import stet.window.bars.Menus;

/** The panes, arranged as the screen's tiles say, with dividers that can be dragged. */
public final class TilesPanel extends JPanel {
    private final EditorLoop loop;
    private final Menus menus;
    private final Map<Integer, PanePanel> panes = new HashMap<>();
    private String arrangement = "";
    private int active;

    public TilesPanel(EditorLoop loop, Menus menus) {
        super(new BorderLayout());
        this.loop = loop;
        this.menus = menus;
    }

    /** The text area of the active pane. There must have been a screen. */
    public TextArea activeArea() {
        return requireNonNull(panes.get(active)).area;
    }

    public void show(Screen screen) {
        String wanted = describe(screen.tiles());
        if (!wanted.equals(arrangement)) {
            arrangement = wanted;
            Map<Integer, PanePanel> old = new HashMap<>(panes);
            panes.clear();
            removeAll();
            add(build(screen.tiles(), old, screen.settings()));
            revalidate();
            repaint();
        }
        for (Screen.PaneView pane : screen.tiles().panes()) {
            requireNonNull(panes.get(pane.id())).show(pane, screen);
            active = pane.active() ? pane.id() : active;
        }
    }

    private static String describe(Tiles<Screen.PaneView> tiles) {
        return tiles instanceof Tiles.Split<Screen.PaneView> split
                ? "(" + describe(split.first()) + (split.sideBySide() ? "|" : "/") + describe(split.second()) + ")"
                : Integer.toString(tiles.panes().get(0).id());
    }

    private JComponent build(Tiles<Screen.PaneView> tiles, Map<Integer, PanePanel> old, Settings settings) {
        if (tiles instanceof Tiles.Split<Screen.PaneView> split) {
            JSplitPane both = new JSplitPane(
                    split.sideBySide() ? JSplitPane.HORIZONTAL_SPLIT : JSplitPane.VERTICAL_SPLIT,
                    true,
                    build(split.first(), old, settings),
                    build(split.second(), old, settings));
            both.setResizeWeight(0.5);
            return evenlySized(both);
        }
        int id = tiles.panes().get(0).id();
        PanePanel pane = old.containsKey(id) ? old.get(id) : new PanePanel(id, loop, menus, settings);
        panes.put(id, pane);
        return evenlySized(pane);
    }

    /** A split pane shares out only the space beyond its sides' preferred sizes. */
    private static JComponent evenlySized(JComponent component) {
        component.setPreferredSize(new Dimension());
        return component;
    }
}
