package stet.window.bars;

import java.awt.Component;
import java.awt.Point;
import java.awt.Window;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import stet.core.loop.EditorLoop;
import stet.core.loop.TabInput;
import stet.core.screen.Screen;

/** Where a tab that is dragged off the strip lands: in a pane, in a new half of one, or outside all windows in a new window. */
public final class TabDrop {
    /** The client property in which a pane has its id. */
    public static final String PANE = "stet.pane";

    private static final double EDGE = 0.75;

    private TabDrop() {}

    static void drop(EditorLoop loop, Screen.Tab tab, Point onScreen) {
        List<Window> under = Stream.of(Window.getWindows())
                .filter(window -> window.isShowing() && window.getBounds().contains(onScreen))
                .sorted(Comparator.comparing(window -> !window.isActive()))
                .toList();
        if (under.isEmpty()) {
            loop.post(session -> session.workspace().addWindow());
            return;
        }
        Point point = new Point(onScreen);
        SwingUtilities.convertPointFromScreen(point, under.get(0));
        for (Component part = under.get(0).findComponentAt(point); part != null; part = part.getParent()) {
            if (part instanceof JComponent pane && pane.getClientProperty(PANE) instanceof Integer id) {
                Point within = SwingUtilities.convertPoint(under.get(0), point, pane);
                new TabInput(loop)
                        .drop(
                                tab,
                                id,
                                within.x > EDGE * pane.getWidth()
                                        ? "split-right"
                                        : within.y > EDGE * pane.getHeight() ? "split-down" : "");
            }
        }
    }
}
