package stet.core.view;

import stet.text.bytes.LineEnds;

/** The rows of only those lines that pass a filter and are not folded away. */
final class FilterGeometry extends Geometry {
    private final TextGeometry lines;
    private final Geometry rows;

    FilterGeometry(TextGeometry lines, Geometry rows) {
        super(lines.text(), lines.settings(), lines.progress());
        this.lines = lines;
        this.rows = rows;
    }

    /** The row that holds an offset, or if that is hidden, the nearest that is not. */
    @Override
    public long lineStart(long offset) {
        long line = lines.lineStart(offset);
        long next = lines.shownFrom(line);
        return next == line ? rows.lineStart(offset) : next >= 0 ? next : lines.shownBefore(line);
    }

    @Override
    public long lineAway(long offset, long count) {
        long row = lineStart(offset);
        for (long i = 0; i < Math.abs(count); i++) {
            long next = count > 0 ? below(row) : above(row);
            if (next < 0) {
                break;
            }
            row = next;
        }
        return row;
    }

    private boolean startsLine(long offset) {
        return offset == 0 || LineEnds.isLineEnd(cursor().byteAt(offset - 1));
    }

    private long below(long row) {
        long next = rows.lineAway(row, 1);
        return next == row ? -1 : startsLine(next) ? lines.shownFrom(next) : next;
    }

    private long above(long row) {
        if (!startsLine(row)) {
            return rows.lineAway(row, -1);
        }
        long line = lines.shownBefore(row);
        return line < 0 ? line : rows.lineStart(lines.lineEnd(line));
    }

    @Override
    public long before(long offset) {
        return rows.before(offset);
    }

    @Override
    public long after(long offset) {
        return rows.after(offset);
    }

    @Override
    public long lineEnd(long offset) {
        return rows.lineEnd(offset);
    }

    @Override
    public long pastLine(long offset) {
        return rows.pastLine(offset);
    }

    @Override
    public long indentEnd(long offset) {
        return rows.indentEnd(offset);
    }

    @Override
    public long columnOf(long offset) {
        return rows.columnOf(offset);
    }

    @Override
    public long roughWidth(long lineStart) {
        return rows.roughWidth(lineStart);
    }

    @Override
    public long offsetAt(long lineStart, long column) {
        return rows.offsetAt(lineStart, column);
    }

    @Override
    public long offsetNear(long lineStart, double column) {
        return rows.offsetNear(lineStart, column);
    }
}
