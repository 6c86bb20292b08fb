package stet.terminal.prompts;

import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;

/** A framed panel. */
final class Box {
    private Box() {}

    /** Draws the panel, and returns the area inside its frame. */
    static Area draw(Canvas canvas, Area area) {
        String rule = "─".repeat(Math.max(0, area.width() - 2));
        canvas.fill(area, Style.BAR);
        canvas.onMouse(area, mouse -> {});
        canvas.print(area.top(), area.left(), "┌" + rule + "┐", Style.BAR_FAINT);
        for (int row = area.top() + 1; row < area.bottom() - 1; row++) {
            canvas.print(row, area.left(), "│", Style.BAR_FAINT);
            canvas.print(row, area.right() - 1, "│", Style.BAR_FAINT);
        }
        canvas.print(area.bottom() - 1, area.left(), "└" + rule + "┘", Style.BAR_FAINT);
        return new Area(area.left() + 1, area.top() + 1, area.width() - 2, area.height() - 2);
    }
}
