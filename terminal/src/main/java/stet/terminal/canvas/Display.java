package stet.terminal.canvas;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stet.core.settings.ColorScheme;

/** Remembers what the terminal shows, and sends only the cells that differ. */
public final class Display {
    private @Nullable Canvas shown;
    private @Nullable AnsiColors shownIn;

    /** Makes the next picture a whole one. */
    public void forget() {
        shown = null;
    }

    /** The control sequences and text that turn the last picture into this one. */
    public String changesFor(Canvas next, AnsiColors colors) {
        Canvas old = shown != null && shown.rows == next.rows && shown.columns == next.columns && shownIn == colors
                ? shown
                : null;
        StringBuilder out = new StringBuilder();
        Style style = null;
        ColorScheme.Paint ink = null;
        int cursor = -1;
        for (int index = 0; index < next.cells.length; index++) {
            String cell = next.cells[index];
            if (cell.isEmpty() || (old != null && same(old, next, index))) {
                continue;
            }
            if (next.styles[index] != style || !Objects.equals(next.inks[index], ink)) {
                style = next.styles[index];
                ink = next.inks[index];
                out.append(colors.sequenceFor(style))
                        .append(ink != null && style.takesInk() ? colors.sequenceFor(ink) : "");
            }
            if (index != cursor || index % next.columns == 0) {
                moveTo(index, next, out);
            }
            boolean wide = index + 1 < next.cells.length && next.cells[index + 1].isEmpty();
            if (wide) {
                // A terminal that takes this character for narrow would leave the old second cell.
                moveTo(index, next, out.append("  "));
            }
            out.append(cell);
            // Terminals disagree about the widths of the rest, so the place of the next cell is then given outright.
            cursor = cell.length() == 1 && cell.charAt(0) < 0x300 ? index + 1 : -1;
        }
        if (out.length() > 0 || old == null || old.cursor != next.cursor) {
            out.insert(0, "\u001B[?25l");
            if (next.cursor >= 0) {
                moveTo(next.cursor, next, out);
                out.append("\u001B[?25h");
            }
        }
        if (next.cursorStyle != (old == null ? 0 : old.cursorStyle)) {
            out.append("\u001B[").append(next.cursorStyle).append(" q");
        }
        shown = next;
        shownIn = colors;
        return out.toString();
    }

    private static boolean same(Canvas old, Canvas next, int index) {
        return old.styles[index] == next.styles[index]
                && Objects.equals(old.inks[index], next.inks[index])
                && old.cells[index].equals(next.cells[index]);
    }

    private static void moveTo(int index, Canvas canvas, StringBuilder out) {
        out.append("\u001B[")
                .append(index / canvas.columns + 1)
                .append(';')
                .append(index % canvas.columns + 1)
                .append('H');
    }
}
