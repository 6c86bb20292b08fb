package stet.core.render;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.settings.ColorRole;

/**
 * What one pane shows.
 *
 * @param gutter the cells taken by line numbers, with their padding
 * @param rows from the top; there may be one more than wholly fits
 * @param margin the column that a guide is drawn before, or a negative number
 * @param complete false when rows are missing because a very long line is still being read
 */
public record PaneFrame(
        int gutter,
        List<Row> rows,
        Thumb vertical,
        Thumb horizontal,
        int margin,
        boolean complete,
        @Nullable PopupBox balloon) {
    public static final PaneFrame BLANK = new PaneFrame(0, List.of(), Thumb.ALL, Thumb.ALL, -1, true, null);

    /** The row and column of the primary caret, if it is in sight. */
    public Optional<Cell> caret() {
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).current() && !rows.get(row).carets().isEmpty()) {
                return Optional.of(new Cell(row, rows.get(row).carets().get(0)));
            }
        }
        return Optional.empty();
    }

    /** The name of the context menu for a cell, where a column before 0 is in the line numbers. */
    public String menuAt(int row, double column) {
        boolean ruler = row == 0
                && !rows.isEmpty()
                && rows.get(0).marks().stream().anyMatch(mark -> mark.tint() == ColorRole.RULER);
        return ruler || (margin >= 0 && Math.abs(column - margin) < 0.4) ? "rulers" : column < -0.6 ? "gutter" : "text";
    }

    public record Cell(int row, int column) {}

    /** The part in sight, for a scroll bar: columns, lines, or bytes while the lines are not counted. */
    public record Thumb(long start, long inSight, long whole) {
        static final Thumb ALL = new Thumb(0, 1, 1);

        public Thumb {
            whole = Math.max(whole, start + inSight);
        }

        public boolean showsAll() {
            return inSight >= whole;
        }

        /** 0 at the start, and 1 when scrolled as far as it goes. */
        public double position() {
            return showsAll() ? 0 : (double) start / (whole - inSight);
        }

        /** How much of the whole is in sight. */
        public double share() {
            return showsAll() ? 1 : (double) inSight / whole;
        }
    }
}
