package stet.terminal.parts;

import java.util.List;
import stet.core.loop.Activity;
import stet.core.loop.EditorLoop;
import stet.core.loop.TabInput;
import stet.core.screen.Screen;
import stet.core.screen.StatusField;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;
import stet.terminal.device.Tty;

/** Draws the one-row bars: tabs, status and hints. */
public record Bars(EditorLoop loop) {
    private static final int GAP = 2;
    private static final int GAUGE = 20;
    private static final List<String> HINTED =
            List.of("save", "exit", "find", "replace", "undo", "menu-bar", "palette", "open", "go-to");

    /** The tabs, scrolled so that the active one is in sight. */
    public void drawTabs(Canvas canvas, int row, Screen screen) {
        canvas.fillRow(row, Style.BAR);
        // Measuring back from the active tab passes over the thousands that may lie out of sight.
        int first = screen.activeTab() + 1;
        int activeEnd = 0;
        while (first > 0 && activeEnd < canvas.columns()) {
            first--;
            activeEnd += Canvas.widthOf(screen.tabs().get(first).label()) + 2;
        }
        int column = Math.min(0, canvas.columns() - activeEnd);
        for (int i = first; i < screen.tabs().size() && column < canvas.columns(); i++) {
            Screen.Tab tab = screen.tabs().get(i);
            int end = canvas.print(
                    row, column, " " + tab.label() + " ", i == screen.activeTab() ? Style.CHOSEN : Style.BAR);
            canvas.onMouse(new Area(column, row, end - column, 1), mouse -> {
                if (mouse.action() == Input.Action.PRESS) {
                    new TabInput(loop).show(tab);
                } else if (mouse.action() == Input.Action.MIDDLE_PRESS) {
                    new TabInput(loop).close(tab);
                }
            });
            column = end;
        }
    }

    /** A message on the left, and on the right as many fields as it leaves room for. */
    public void drawStatus(Canvas canvas, int row, String message, List<StatusField> fields) {
        canvas.fillRow(row, Style.BAR);
        int used = canvas.print(row, 1, message, Style.BAR);
        int width = 0;
        int count = 0;
        while (count < fields.size()
                && used + width + Canvas.widthOf(fields.get(count).text()) + GAP < canvas.columns()) {
            width += Canvas.widthOf(fields.get(count++).text()) + GAP;
        }
        int column = canvas.columns() - width + 1;
        for (StatusField field : fields.subList(0, count)) {
            int end = canvas.print(
                    row, column, field.text(), column == canvas.columns() - width + 1 ? Style.BAR : Style.BAR_FAINT);
            if (!field.line().isEmpty()) {
                canvas.onClick(new Area(column, row, end - column, 1), () -> loop.run(field.line()));
            }
            column = end + GAP;
        }
    }

    public void drawActivity(Canvas canvas, int row, Activity activity) {
        canvas.fillRow(row, Style.BAR);
        int column = canvas.print(row, 1, activity.label(), Style.BAR) + GAP;
        if (activity.fraction() > 0) {
            canvas.fill(new Area(column, row, GAUGE, 1), Style.FIELD);
            canvas.fill(new Area(column, row, (int) (GAUGE * activity.fraction()), 1), Style.SELECTION);
            canvas.print(row, column + GAUGE + 1, (int) (100 * activity.fraction()) + "%", Style.BAR);
        }
    }

    /** Text that must be read whole, in as many rows as it takes, ending above {@code below}. */
    public void drawBanner(Canvas canvas, int below, String text, Style style) {
        List<String> lines = Canvas.wrap(text, canvas.columns() - 2);
        for (int i = 0; i < lines.size(); i++) {
            canvas.onClick(canvas.fillRow(below - lines.size() + i, style), loop::dismissNotice);
            canvas.print(below - lines.size() + i, 1, lines.get(i), style);
        }
    }

    /** The keys of the commonest commands, each of which can also be clicked. */
    public void drawCommandHints(Canvas canvas, int row) {
        canvas.fillRow(row, Style.BAR);
        int column = 1;
        for (String command : HINTED) {
            int end = drawHint(
                    canvas,
                    row,
                    column,
                    loop.setup().keymap().labelFor(command).replace("Ctrl+", "^"),
                    Tty.WORDS.get("hint." + command));
            canvas.onClick(new Area(column, row, end - column, 1), () -> loop.run(command));
            column = end;
        }
    }

    /** Hints written as {@code key words|key words}. */
    public void drawHints(Canvas canvas, int row, String hints) {
        canvas.fillRow(row, Style.BAR);
        int column = 1;
        for (String hint : hints.split("\\|", -1)) {
            column = drawHint(
                    canvas, row, column, hint.substring(0, hint.indexOf(' ')), hint.substring(hint.indexOf(' ') + 1));
        }
    }

    /** Draws a hint if all of it fits, and returns the column for the next. */
    private static int drawHint(Canvas canvas, int row, int column, String key, String words) {
        if (column + Canvas.widthOf(key + " " + words) > canvas.columns()) {
            return canvas.columns();
        }
        return canvas.print(row, canvas.print(row, column, key, Style.BAR_KEY) + 1, words, Style.BAR) + GAP;
    }
}
