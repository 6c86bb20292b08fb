package stet.text.block;

import java.util.function.LongPredicate;
import stet.text.bytes.ByteSink;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.column.Place;
import stet.text.file.Replacements;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Steps through the part that each line has of a rectangle. A tab that an edge cuts is split into spaces. Any other
 * wide character belongs to the side where it starts. For one thread.
 */
public final class RectangleCursor {
    private static final int CHECKED_EVERY = 1024;

    private final Columns columns;
    private final TextCursor cursor;
    private final Graphemes graphemes;
    private final Rectangle rectangle;
    private final LineCursor lines;
    private final Progress progress;
    private final LongPredicate shown;
    private long index = -1;
    private long from;
    private long to;

    /** The column at {@link #from}. */
    private long fromColumn;

    /** The spaces that stand for the part of a tab right of the rectangle. */
    private long trail;

    /** {@code shown} says by its start whether a line takes part. */
    public RectangleCursor(Columns columns, Rectangle rectangle, LongPredicate shown, Progress progress) {
        this.shown = shown;
        this.columns = columns;
        this.cursor = columns.cursor();
        this.graphemes = new Graphemes(cursor);
        this.rectangle = rectangle;
        this.lines = new LineCursor(cursor, rectangle.top(), rectangle.bottom());
        this.progress = progress;
    }

    /** Moves to the next line, or returns false if there is none. */
    public boolean advance() {
        do {
            if (!lines.advance()) {
                return false;
            }
        } while (!shown.test(lines.start()));
        if (++index % CHECKED_EVERY == 0) {
            progress.advance(lines.start() - rectangle.top(), rectangle.bottom() - rectangle.top());
        }
        Place left = columns.placeAt(lines.start(), rectangle.left());
        from = left.offset();
        fromColumn = left.column();
        if (cuts(left, rectangle.left()) && !isSplit(cursor.byteAt(from))) {
            from = graphemes.next(from);
            fromColumn += graphemes.width(fromColumn, columns.stops());
        }
        Place right = rectangle.width() == 0 ? left : columns.placeAt(lines.start(), rectangle.right());
        boolean cut = cuts(right, rectangle.right());
        to = cut ? graphemes.next(right.offset()) : right.offset();
        trail = cut && isSplit(graphemes.first()) ? columns.stops().after(right.column()) - rectangle.right() : 0;
        return true;
    }

    /** In a table a tab separates fields, and spaces would not. */
    private boolean isSplit(int code) {
        return code == '\t' && !columns.stops().table();
    }

    private boolean cuts(Place place, long column) {
        return place.column() < column && place.offset() < lines.end();
    }

    /** The line, counted from 0 at the rectangle's top. */
    public long index() {
        return index;
    }

    /** The text that the rectangle touches in this line. */
    public Range range() {
        return new Range(from, to);
    }

    /** Whether nothing follows the rectangle in this line. */
    public boolean endsLine() {
        return to == lines.end() && trail == 0;
    }

    /** Appends what lies in the rectangle, with spaces for tabs, and returns the cells that it falls short by. */
    public long copyTo(ByteSink out) {
        long column = fromColumn;
        long at = from;
        while (at < to) {
            long next = graphemes.next(at);
            int width = graphemes.width(column, columns.stops());
            if (isSplit(graphemes.first())) {
                out.repeat(' ', Math.min(column + width, rectangle.right()) - Math.max(column, rectangle.left()));
            } else {
                cursor.copy(at, next, out::write);
            }
            column += width;
            at = next;
        }
        return Math.max(0, rectangle.right() - Math.max(column, rectangle.left()))
                + Math.max(0, fromColumn - rectangle.left());
    }

    /** Puts {@code bytes} in place of this line's part. A short line is padded if there are any. */
    void replace(ByteSink bytes, ByteSink scratch, Replacements out) {
        if (bytes.size() == 0 && (from == to || rectangle.width() == 0)) {
            return;
        }
        scratch.clear();
        scratch.repeat(' ', rectangle.left() - fromColumn);
        scratch.write(bytes.array(), 0, bytes.size());
        scratch.repeat(' ', trail);
        out.replace(from, to, scratch.array(), 0, scratch.size());
    }
}
