package stet.core.view;

import stet.core.settings.CaretSetting;
import stet.core.settings.Settings;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/**
 * The part of a document that is in sight. Its top is a byte offset, not a line number, so it works before the lines
 * are counted.
 */
public final class Viewport {
    /** Columns kept in sight beside the caret when it pushes the view sideways. */
    private static final int SIDE_MARGIN = 4;

    private long top;

    private long left;
    private int height = 24;
    private int width = 80;
    private int gutter;
    private int header;
    private boolean compared;

    /** Whether the caret has been brought into sight, and neither has moved since. */
    private boolean atCaret;

    /** Sets the size in cells. The width includes the line numbers. */
    void resize(int newRows, int newWidth) {
        height = Math.max(1, newRows);
        width = Math.max(1, newWidth);
    }

    public boolean hasSize(int otherRows, int otherWidth) {
        return height == Math.max(1, otherRows) && width == Math.max(1, otherWidth);
    }

    public long top() {
        return top;
    }

    public long left() {
        return left;
    }

    /** The rows that are wholly in sight. */
    public int rows() {
        return Math.max(1, height - header);
    }

    /** The rows that a ruler takes above the text. */
    public int header() {
        return header;
    }

    public void setHeader(int ruled) {
        header = height > ruled ? ruled : 0;
    }

    /** The columns of text that are wholly in sight. */
    public int columns() {
        return Math.max(1, width - gutter);
    }

    boolean isCompared() {
        return compared;
    }

    void setCompared(boolean on) {
        compared = on;
    }

    boolean isAtCaret() {
        return atCaret;
    }

    void caretMoved() {
        atCaret = false;
    }

    /** Whether the cell of a caret is in sight. */
    boolean shows(Geometry lines, long caret) {
        Geometry geometry = lines.rows();
        if (caret < top || geometry.lineAway(caret, 1 - rows()) > top) {
            return false;
        }
        long column = geometry.columnOf(caret);
        return column >= left && column <= left + columns();
    }

    /** Puts a row at the top, even if that leaves most of the pane below the end of the text. */
    public void setTop(long rowStart) {
        atCaret &= top == rowStart;
        top = rowStart;
    }

    public void setLeft(long column) {
        atCaret &= left == column;
        left = column;
    }

    public void setGutter(int cells) {
        gutter = cells;
    }

    void moved(OffsetMap offsets) {
        top = offsets.map(top, OffsetMap.Side.BEFORE);
    }

    /** Puts the top back on the start of a line, where an edit may have left it. */
    void mend(Geometry geometry) {
        top = geometry.rows().lineStart(top);
        // A filter may have left its few lines above the top.
        top = geometry.filtered().isEmpty() ? top : notPastEnd(geometry, top);
        left = geometry.wrapped().isEmpty() ? left : 0;
    }

    /** The start of the last line that is wholly in sight. */
    public long bottom(Geometry geometry) {
        return geometry.rows().lineAway(top, rows() - 1);
    }

    public void scrollLines(Geometry geometry, long count) {
        long wanted = geometry.rows().lineAway(top, count);
        setTop(count <= 0 ? wanted : Math.max(top, notPastEnd(geometry, wanted)));
    }

    public void scrollColumns(Geometry geometry, long count) {
        long widest = 0;
        long line = top;
        for (int row = 0; row < rows(); row++) {
            widest = Math.max(widest, geometry.rows().roughWidth(line));
            line = geometry.rows().lineAway(line, 1);
        }
        setLeft(Math.max(0, Math.min(left + count, Math.max(left, widest + 1 - columns()))));
    }

    /** Puts the line that holds {@code offset} at the top, or as near as the end of the text allows. */
    public void scrollTo(Geometry geometry, long offset) {
        setTop(notPastEnd(geometry, geometry.rows().lineStart(offset)));
    }

    /** The lines that stay in sight when the text is scrolled as far as it goes. */
    public int rowsAtEnd(Settings settings) {
        return compared ? 1 : settings.get(CaretSetting.SCROLL_PAST_END) ? (rows() + 1) / 2 : rows();
    }

    private long notPastEnd(Geometry geometry, long lineStart) {
        int below = rowsAtEnd(geometry.settings()) - 1;
        return Math.min(lineStart, geometry.rows().lineAway(geometry.rows().lineAway(lineStart, below), -below));
    }

    /** Scrolls just enough to show the caret, and the rest of its range if that fits. A far jump lands mid-window. */
    void reveal(Geometry lines, Selection selection) {
        Geometry geometry = lines.rows();
        atCaret = true;
        Range range = selection.primary();
        int rows = rows();
        long line = geometry.lineStart(range.head());
        long lowestTop = geometry.lineAway(line, 1 - rows);
        if (line < top || lowestTop > top) {
            boolean near = line < top ? geometry.lineAway(top, -2) <= line : geometry.lineAway(lowestTop, -2) <= top;
            if (near) {
                top = line < top ? line : lowestTop;
            } else {
                top = Math.max(lowestTop, notPastEnd(geometry, geometry.lineAway(line, -(rows / 2))));
            }
        }
        if (lines.wrapped().isPresent()) {
            return;
        }
        if (selection.isBlock()) {
            revealColumn(selection.block().orElseThrow().headColumn());
            return;
        }
        boolean shortRange = range.length() < columns() && geometry.lineStart(range.anchor()) == line;
        if (shortRange && !range.isEmpty()) {
            revealColumn(geometry.columnOf(range.anchor()));
        }
        revealColumn(geometry.columnOf(range.head()));
    }

    private void revealColumn(long column) {
        int margin = Math.min(SIDE_MARGIN, (columns() - 1) / 2);
        if (column < left) {
            left = column < columns() - margin ? 0 : column - margin;
        } else if (column >= left + columns()) {
            left = column - columns() + 1 + margin;
        }
    }

    void copyFrom(Viewport other) {
        top = other.top;
        left = other.left;
        atCaret = other.atCaret;
        resize(other.height, other.width);
    }
}
