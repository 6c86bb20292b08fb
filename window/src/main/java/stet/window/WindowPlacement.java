package stet.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.List;
import javax.swing.JFrame;
import stet.core.loop.EditorLoop;
import stet.core.workspace.Placement;

/** Puts the window where it was or is wanted, and tells the editor where it goes. */
final class WindowPlacement {
    private WindowPlacement() {}

    static void place(JFrame frame, Placement wanted) {
        Rectangle room = frame.getGraphicsConfiguration().getBounds();
        Dimension usual = UIScale.scale(new Dimension(1100, 760));
        Dimension least = UIScale.scale(new Dimension(560, 340));
        frame.setMinimumSize(least);
        int width = Math.max(least.width, Placement.either(wanted.width(), Math.min(usual.width, room.width * 9 / 10)));
        int height =
                Math.max(least.height, Placement.either(wanted.height(), Math.min(usual.height, room.height * 9 / 10)));
        Rectangle middle = new Rectangle(
                room.x + Math.max(0, room.width - width) / 2,
                room.y + Math.max(0, room.height - height) / 2,
                Math.min(width, room.width),
                Math.min(height, room.height));
        Rectangle bounds = new Rectangle(
                Placement.either(wanted.left(), middle.x), Placement.either(wanted.top(), middle.y), width, height);
        boolean reachable = false;
        // The screen that it was on may be gone.
        for (GraphicsDevice screen :
                GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices()) {
            reachable |= screen.getDefaultConfiguration().getBounds().contains(bounds.x + width / 2, bounds.y + 10);
        }
        frame.setBounds(reachable ? bounds : middle);
        if (wanted.maximized()) {
            frame.setExtendedState(JFrame.MAXIMIZED_BOTH);
        }
    }

    static void cascade(List<JFrame> frames, int right, int down) {
        Rectangle room = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        for (int i = 0; i < frames.size(); i++) {
            frames.get(i).setExtendedState(JFrame.NORMAL);
            frames.get(i)
                    .setBounds(
                            room.x + i * right,
                            room.y + i * down,
                            room.width - (frames.size() - 1) * right,
                            room.height - (frames.size() - 1) * down);
            frames.get(i).toFront();
        }
    }

    static void follow(JFrame frame, int id, EditorLoop loop) {
        ComponentAdapter follower = new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                tell(frame, id, loop);
            }

            @Override
            public void componentMoved(ComponentEvent event) {
                tell(frame, id, loop);
            }
        };
        frame.addComponentListener(follower);
        frame.addWindowStateListener(event -> tell(frame, id, loop));
        tell(frame, id, loop);
    }

    private static void tell(JFrame frame, int id, EditorLoop loop) {
        Rectangle now = frame.getBounds();
        boolean maximized = (frame.getExtendedState() & JFrame.MAXIMIZED_BOTH) == JFrame.MAXIMIZED_BOTH;
        loop.postViewOnly(session -> session.workspace().window(id).ifPresent(window -> {
            Placement old = window.placement();
            window.setPlacement(
                    maximized
                            ? new Placement(old.left(), old.top(), old.width(), old.height(), true)
                            : new Placement(now.x, now.y, now.width, now.height, false));
        }));
    }
}
