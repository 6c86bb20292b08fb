package stet.core.view;

import stet.core.settings.DisplaySetting;
import stet.text.column.WrappedRows;

/** A document as wrapped rows, each of which is a line to whatever scrolls, points or moves up and down. */
public final class WrapGeometry extends Geometry {
    private final TextGeometry lines;
    private final WrappedRows rows;

    WrapGeometry(TextGeometry lines, int width) {
        super(lines.text(), lines.settings(), lines.progress());
        this.lines = lines;
        this.rows = new WrappedRows(lines.columns(), width, lines.settings().get(DisplaySetting.WRAP_WORDS));
    }

    /** Where a row's text stops: at its line's end, or at the start of the next row. */
    public long rowEnd(long offset) {
        return rows.end(cursor().boundary(offset));
    }

    public boolean endsLine(long rowEnd) {
        return rowEnd == text().length() || cursor().lineEndLength(rowEnd) > 0;
    }

    @Override
    public long before(long offset) {
        return lines.before(offset);
    }

    @Override
    public long after(long offset) {
        return lines.after(offset);
    }

    @Override
    public long lineStart(long offset) {
        return rows.start(cursor().boundary(offset));
    }

    @Override
    public long lineEnd(long offset) {
        long end = rowEnd(offset);
        return endsLine(end) ? end : before(end);
    }

    @Override
    public long pastLine(long offset) {
        long end = rowEnd(offset);
        return end + cursor().lineEndLength(end);
    }

    @Override
    public long lineAway(long offset, long count) {
        long start = lineStart(offset);
        for (long i = 0; i > count && start > 0; i--) {
            start = lineStart(start - 1);
        }
        for (long i = 0; i < count && rowEnd(start) < text().length(); i++) {
            start = pastLine(start);
        }
        return start;
    }

    @Override
    public long indentEnd(long offset) {
        return lineStart(offset);
    }

    @Override
    public long columnOf(long offset) {
        return lines.columns().fit(lineStart(offset), offset, Long.MAX_VALUE).column();
    }

    @Override
    public long roughWidth(long lineStart) {
        return 0;
    }

    @Override
    public long offsetAt(long lineStart, long column) {
        return lines.columns()
                .fit(lineStart, lineEnd(lineStart), Math.max(0, column))
                .offset();
    }

    @Override
    public long offsetNear(long lineStart, double column) {
        long end = lineEnd(lineStart);
        return Math.min(end, lines.nearer(lines.columns().fit(lineStart, end, (long) Math.max(0, column)), column));
    }
}
