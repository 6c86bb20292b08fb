package stet.window.area;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import stet.core.loop.EditorLoop;
import stet.core.loop.PaneInput;
import stet.core.render.PopupBox;
import stet.core.settings.CaretSetting;
import stet.core.view.MouseSelection;
import stet.window.bars.Menus;

/** The mouse in a text area: selecting, scrolling, zooming and context menus. */
final class TextMouse extends MouseAdapter {
    private static final int DRAG_SCROLL_MILLIS = 40;
    private static final int HOVER_MILLIS = 600;

    private final TextArea area;
    private final PaneInput input;
    private final EditorLoop loop;
    private final Menus menus;

    /** Repeats the last drag while the pointer rests outside the text, which keeps it scrolling. */
    private final javax.swing.Timer outside = new javax.swing.Timer(DRAG_SCROLL_MILLIS, event -> drag());

    private final javax.swing.Timer resting = new javax.swing.Timer(HOVER_MILLIS, event -> hover());
    private Point pointer = new Point();
    private @Nullable Point dragged;

    /** What a touchpad has scrolled that does not yet make a whole step. */
    private double unscrolled;

    TextMouse(TextArea area, PaneInput input, EditorLoop loop, Menus menus) {
        this.area = area;
        this.input = input;
        this.loop = loop;
        this.menus = menus;
    }

    private boolean inGutter(MouseEvent event) {
        return area.columnAt(event.getX()) < -0.6;
    }

    @Override
    public void mousePressed(MouseEvent event) {
        area.requestFocusInWindow();
        if (!SwingUtilities.isLeftMouseButton(event)
                && offer(SwingUtilities.isMiddleMouseButton(event) ? "middle" : "right", event)) {
            dragged = event.getPoint();
            return;
        }
        boolean middle =
                SwingUtilities.isMiddleMouseButton(event) && area.settings().get(CaretSetting.MOUSE_WHEEL);
        resting.stop();
        boolean taken = SwingUtilities.isLeftMouseButton(event)
                && input.pressOn(area.frame(), area.rowAt(event.getY()), area.columnAt(event.getX()));
        if (!taken && !showsMenu(event) && (SwingUtilities.isLeftMouseButton(event) || middle)) {
            dragged = event.getPoint();
            MouseSelection.Unit unit =
                    inGutter(event) ? MouseSelection.Unit.LINE : MouseSelection.Unit.ofClicks(event.getClickCount());
            input.press(
                    area.rowAt(event.getY()),
                    Math.max(0, area.columnAt(event.getX())),
                    unit,
                    middle
                            ? MouseSelection.Intent.BLOCK
                            : MouseSelection.Intent.of(
                                    event.isShiftDown(),
                                    event.isAltDown() || event.isControlDown() || event.isMetaDown()));
            offer("left", event);
        }
    }

    private boolean offer(String button, MouseEvent event) {
        return input.pressButton(
                button,
                event.isShiftDown(),
                event.isControlDown(),
                area.rowAt(event.getY()),
                area.columnAt(event.getX()));
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        boolean taken = input.releaseButton(area.rowAt(event.getY()), area.columnAt(event.getX()));
        if (dragged != null && !taken) {
            input.release(event.isControlDown() || event.isAltDown());
        }
        area.setHeld(false);
        dragged = null;
        outside.stop();
        if (!taken) {
            showsMenu(event);
        }
    }

    private boolean showsMenu(MouseEvent event) {
        if (event.isPopupTrigger()) {
            input.aim(area.rowAt(event.getY()), area.columnAt(event.getX()));
            menus.popUp(
                    area.frame().menuAt(area.rowAt(event.getY()), area.columnAt(event.getX())), area, event.getPoint());
        }
        return event.isPopupTrigger();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        if (dragged != null) {
            area.setHeld(true);
            dragged = event.getPoint();
            if (area.contains(event.getPoint()) && !inGutter(event)) {
                outside.stop();
                drag();
            } else if (!outside.isRunning()) {
                outside.start();
                drag();
            }
        }
    }

    private void drag() {
        if (dragged != null) {
            int row = area.rowAt(dragged.y);
            input.drag(dragged.y >= area.getHeight() ? row + 1 : row, area.columnAt(dragged.x));
        }
    }

    private void hover() {
        resting.stop();
        input.hover(area.rowAt(pointer.y), area.columnAt(pointer.x));
    }

    @Override
    public void mouseExited(MouseEvent event) {
        resting.stop();
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        PopupBox balloon = area.frame().balloon();
        if (balloon != null && !balloon.list() && event.getPoint().distance(pointer) > 2) {
            input.hover(-1, 0);
        }
        pointer = event.getPoint();
        resting.restart();
        Cursor wanted = Cursor.getPredefinedCursor(inGutter(event) ? Cursor.DEFAULT_CURSOR : Cursor.TEXT_CURSOR);
        if (!wanted.equals(area.getCursor())) {
            area.setCursor(wanted);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        if (!area.settings().get(CaretSetting.MOUSE_WHEEL)) {
            return;
        }
        boolean zooms = event.isControlDown() || event.isMetaDown();
        boolean byPage = event.getScrollType() == MouseWheelEvent.WHEEL_BLOCK_SCROLL;
        unscrolled += event.getPreciseWheelRotation()
                * (zooms ? 1 : byPage ? area.rowAt(area.getHeight()) : event.getScrollAmount());
        int steps = (int) unscrolled;
        unscrolled -= steps;
        if (steps != 0 && zooms) {
            loop.run(steps < 0 ? "zoom-in" : "zoom-out");
        } else if (steps != 0) {
            input.scroll(event.isShiftDown() ? 0 : steps, event.isShiftDown() ? 3L * steps : 0);
        }
    }
}
