package stet.window.bars;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Cursor;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.IntConsumer;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import stet.core.loop.EditorLoop;
import stet.core.loop.TabInput;
import stet.core.screen.Screen;
import stet.core.settings.DisplaySetting;
import stet.window.look.Look;

/** The tabs of the open documents. They are only a strip: the panes below show the text. */
public final class TabStrip extends JTabbedPane {
    private final EditorLoop loop;
    private List<Screen.Tab> tabs = List.of();
    private boolean showing;
    private final Menus menus;

    public TabStrip(EditorLoop loop, Menus menus) {
        super(TOP, SCROLL_TAB_LAYOUT);
        this.loop = loop;
        setFocusable(false);
        putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSABLE, true);
        putClientProperty(
                FlatClientProperties.TABBED_PANE_TAB_CLOSE_TOOLTIPTEXT,
                loop.names().get("close"));
        putClientProperty(FlatClientProperties.TABBED_PANE_TAB_CLOSE_CALLBACK, (IntConsumer) this::close);
        putClientProperty(FlatClientProperties.TABBED_PANE_TAB_HEIGHT, 30);
        putClientProperty(FlatClientProperties.TABBED_PANE_MAXIMUM_TAB_WIDTH, 280);
        addChangeListener(event -> {
            if (!showing) {
                turnTo(getSelectedIndex());
            }
        });
        MouseAdapter mouse = new Mouse();
        addMouseListener(mouse);
        addMouseMotionListener(mouse);
        this.menus = menus;
        getAccessibleContext().setAccessibleName(loop.names().get("document-panel"));
    }

    public void show(Screen screen) {
        showing = true;
        List<Screen.Tab> shown = tabs;
        tabs = screen.tabs();
        while (getTabCount() > tabs.size()) {
            removeTabAt(getTabCount() - 1);
        }
        for (int i = 0; i < tabs.size(); i++) {
            if (i == getTabCount()) {
                addTab("", null);
            } else if (isAlike(tabs.get(i), shown.get(i))) {
                continue;
            }
            String title = Look.literal(tabs.get(i).label());
            if (!title.equals(getTitleAt(i))) {
                setTitleAt(i, title);
            }

            setToolTipTextAt(i, Look.literal(tabs.get(i).location()));
        }
        if (getSelectedIndex() != screen.activeTab()) {
            setSelectedIndex(screen.activeTab());
        }
        DisplaySetting.TabBar place = screen.settings().get(DisplaySetting.TAB_BAR);
        setVisible(place != DisplaySetting.TabBar.HIDDEN);
        setTabPlacement(place == DisplaySetting.TabBar.BOTTOM ? BOTTOM : TOP);
        showing = false;
    }

    private static boolean isAlike(Screen.Tab one, Screen.Tab other) {
        return one.label().equals(other.label()) && one.location().equals(other.location());
    }

    private void turnTo(int index) {
        if (index >= 0) {
            new TabInput(loop).show(tabs.get(index));
        }
    }

    private void close(int index) {
        if (index >= 0) {
            new TabInput(loop).close(tabs.get(index));
        }
    }

    private final class Mouse extends MouseAdapter {
        private int dragged = -1;

        /** The tab that was pressed.  */
        private Screen.@Nullable Tab held;

        private void showMenu(MouseEvent event) {
            if (event.isPopupTrigger()) {
                menus.popUp(
                        indexAtLocation(event.getX(), event.getY()) < 0 ? "beside-tabs" : "tab",
                        TabStrip.this,
                        event.getPoint());
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            showMenu(event);
            setCursor(null);
            if (held != null && Math.abs(event.getY() - getHeight() / 2) > getHeight()) {
                TabDrop.drop(loop, held, event.getLocationOnScreen());
            }
            held = null;
        }

        @Override
        public void mousePressed(MouseEvent event) {
            int index = indexAtLocation(event.getX(), event.getY());
            dragged = SwingUtilities.isLeftMouseButton(event) ? index : -1;
            held = dragged < 0 ? null : tabs.get(dragged);
            if (SwingUtilities.isRightMouseButton(event)) {
                turnTo(index);
            } else if (SwingUtilities.isMiddleMouseButton(event) && index < 0) {
                loop.run("reopen-closed");
            } else if (SwingUtilities.isMiddleMouseButton(event)) {
                close(index);
            } else if (index < 0 && event.getClickCount() == 2) {
                loop.run("new");
            }
            showMenu(event);
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            int over = indexAtLocation(event.getX(), getHeight() / 2);
            boolean away = Math.abs(event.getY() - getHeight() / 2) > getHeight();
            setCursor(away && held != null ? Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR) : null);
            if (away || held == null || dragged < 0 || dragged >= getTabCount() || over < 0 || over == dragged) {
                return;
            }
            // Wait until the pointer would still be on the tab after the move, or tabs of unequal width swap for ever.
            Rectangle target = getBoundsAt(over);
            int width = getBoundsAt(dragged).width;
            if (over > dragged ? event.getX() > target.x + target.width - width : event.getX() < target.x + width) {
                dragged = over;
                new TabInput(loop).move(held, over);
            }
        }
    }
}
