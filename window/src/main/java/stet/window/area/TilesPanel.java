package stet.window.area;

import static java.util.Objects.requireNonNull;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.SwingUtilities;
import stet.core.loop.EditorLoop;
import stet.core.screen.Screen;
import stet.core.settings.Settings;
import stet.core.workspace.Tiles;
import stet.window.bars.Menus;

/** The panes, arranged as the screen's tiles say, with dividers that can be dragged. */
public final class TilesPanel extends JPanel {
    private final EditorLoop loop;
    private final Menus menus;
    private final Map<Integer, PanePanel> panes = new HashMap<>();
    private String arrangement = "";
    private int active;
    private final Map<Integer, Halves> dividers = new HashMap<>();

    /** A split pane that keeps to its share, whatever its size. */
    private final class Halves extends JSplitPane {
        private double share;
        private boolean dragged;

        Halves(Tiles.Split<Screen.PaneView> split, JComponent first, JComponent second) {
            super(split.sideBySide() ? HORIZONTAL_SPLIT : VERTICAL_SPLIT, true, first, second);
            share = split.share();
            int id = split.second().panes().get(0).id();
            dividers.put(id, this);
            addPropertyChangeListener(DIVIDER_LOCATION_PROPERTY, event -> {
                if (dragged) {
                    double now = (double) getDividerLocation() / Math.max(1, room());
                    share = now;
                    loop.dragDivider(id, now);
                }
            });
        }

        @Override
        public void updateUI() {
            super.updateUI();
            ((javax.swing.plaf.basic.BasicSplitPaneUI) getUI()).getDivider().addMouseListener(new MouseAdapter() {
                @Override
                public void mousePressed(MouseEvent event) {
                    mouseReleased(event);
                    dragged = SwingUtilities.isLeftMouseButton(event);
                }

                @Override
                public void mouseReleased(MouseEvent event) {
                    dragged = false;
                    if (event.isPopupTrigger()) {
                        menus.popUp(
                                "divider",
                                Halves.this,
                                SwingUtilities.convertPoint(event.getComponent(), event.getPoint(), Halves.this));
                    }
                }
            });
        }

        private int room() {
            return (getOrientation() == HORIZONTAL_SPLIT ? getWidth() : getHeight()) - getDividerSize();
        }

        @Override
        public void doLayout() {
            if (!dragged) {
                setDividerLocation((int) Math.round(share * room()));
            }
            super.doLayout();
        }
    }

    /** Moves the nearest divider below a part of a pane to a height that is measured from that part's top. */
    static void dragDividerBelow(JComponent part, int y) {
        for (Component at = part; at != null; at = at.getParent()) {
            if (at.getParent() instanceof Halves halves
                    && halves.getOrientation() == JSplitPane.VERTICAL_SPLIT
                    && halves.getTopComponent() == at) {
                halves.dragged = true;
                halves.setDividerLocation(SwingUtilities.convertPoint(part, 0, y, halves).y);
                halves.dragged = false;
                return;
            }
        }
    }

    private void share(Tiles<Screen.PaneView> tiles) {
        if (tiles instanceof Tiles.Split<Screen.PaneView> split) {
            Halves halves =
                    requireNonNull(dividers.get(split.second().panes().get(0).id()));
            if (!halves.dragged && halves.share != split.share()) {
                halves.share = split.share();
                halves.revalidate();
            }
            share(split.first());
            share(split.second());
        }
    }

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
            dividers.clear();
            removeAll();
            add(build(screen.tiles(), old, screen.settings()));
            revalidate();
            repaint();
        }
        share(screen.tiles());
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
            return evenlySized(
                    new Halves(split, build(split.first(), old, settings), build(split.second(), old, settings)));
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
