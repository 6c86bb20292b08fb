package stet.text.column;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stet.text.bytes.LineEnds;
import stet.text.rope.TextCursor;

/**
 * Breaks lines into rows of a given width, reading only near where it is asked. For one thread.
 *
 * <p>Where a row breaks depends on all the rows before it. So that this need not reach back to the start of a very
 * long line, such a line also breaks at the first blank after every {@code spacing} bytes of the text.
 */
public final class WrappedRows {
    private static final int SPACING = 16 << 10;
    private static final int BLANK_SOUGHT = 64;

    /** Rows that were laid out together. The last stops at {@code end}, which is a line's end unless {@code goesOn}. */
    private record Stretch(long[] starts, long end, boolean goesOn) {}

    private final Columns columns;
    private final TextCursor cursor;
    private final Graphemes graphemes;
    private final int width;
    private final boolean byWords;
    private final int spacing;
    private final NavigableMap<Long, Stretch> stretches = new TreeMap<>();

    public WrappedRows(Columns columns, int width, boolean byWords) {
        this(columns, width, byWords, SPACING);
    }

    WrappedRows(Columns columns, int width, boolean byWords, int spacing) {
        this.columns = columns;
        this.cursor = columns.cursor();
        this.graphemes = new Graphemes(cursor);
        this.width = Math.max(1, width);
        this.byWords = byWords;
        this.spacing = spacing;
    }

    /** The start of the row that holds an offset. One at a break belongs to the later row. */
    public long start(long offset) {
        long[] starts = stretchAt(offset).starts();
        return starts[indexIn(starts, offset)];
    }

    /** Where that row stops: at its line's end, or at the start of the next row. */
    public long end(long offset) {
        Stretch stretch = stretchAt(offset);
        int next = indexIn(stretch.starts(), offset) + 1;
        return next < stretch.starts().length ? stretch.starts()[next] : stretch.end();
    }

    private static int indexIn(long[] starts, long offset) {
        int index = Arrays.binarySearch(starts, offset);
        return index >= 0 ? index : -index - 2;
    }

    private Stretch stretchAt(long offset) {
        Map.Entry<Long, Stretch> known = stretches.floorEntry(offset);
        if (known != null && offset < known.getValue().end() + (known.getValue().goesOn() ? 0 : 1)) {
            return known.getValue();
        }
        long reach = Math.max(0, offset - 3L * spacing - 1024);
        long lineStart = cursor.pastLastLineEnd(reach, offset);
        long firstMultiple = (lineStart + spacing / 2) / spacing * spacing + spacing;
        long start = lineStart;
        long next = firstMultiple;
        for (long multiple = offset / spacing * spacing;
                multiple >= firstMultiple && next == firstMultiple;
                multiple -= spacing) {
            long forced = breakNear(multiple);
            if (forced <= offset && !endsLine(forced)) {
                start = forced;
                next = multiple + spacing;
            }
        }
        long end = cursor.nextLineEnd(start, Math.min(cursor.text().length(), Math.max(start, next)));
        end = endsLine(end) ? end : breakNear(end);
        Stretch stretch = new Stretch(layOut(start, end), end, !endsLine(end));
        if (stretches.size() > 1024) {
            stretches.clear();
        }
        stretches.put(start, stretch);
        return stretch;
    }

    private boolean endsLine(long offset) {
        return offset >= cursor.text().length() || LineEnds.isLineEnd(cursor.byteAt(offset));
    }

    /** The forced break for a multiple of the spacing, or the line's end if that comes first. */
    private long breakNear(long multiple) {
        long chosen = multiple;
        for (long at = multiple; at < multiple + Math.min(BLANK_SOUGHT, spacing / 2); at++) {
            if (endsLine(at)) {
                return at;
            }
            if (isBlank(at)) {
                chosen = at + 1;
                break;
            }
        }
        return graphemes.next(graphemes.previous(chosen));
    }

    private boolean isBlank(long offset) {
        return cursor.byteAt(offset) == ' ' || cursor.byteAt(offset) == '\t';
    }

    private long[] layOut(long start, long end) {
        long[] starts = new long[4];
        int size = 0;
        long at = start;
        do {
            starts = size == starts.length ? Arrays.copyOf(starts, 2 * size) : starts;
            starts[size++] = at;
            at = rowEnd(at, end);
        } while (at < end);
        return Arrays.copyOf(starts, size);
    }

    private long rowEnd(long start, long end) {
        long fitted = columns.fit(start, end, width).offset();
        if (fitted == end) {
            return end;
        }
        // A space may hang in the cell that is kept for the caret.
        if (fitted == start || (byWords && cursor.byteAt(fitted) == ' ' && fitted + 1 < end)) {
            return Math.min(end, graphemes.next(fitted));
        }
        for (long at = fitted - 1; byWords && at > start; at--) {
            // JSON and the like have few blanks. A comma within a number is no place to break.
            boolean afterMark = ",;)]}>".indexOf(cursor.byteAt(at)) >= 0
                    && at < fitted - 1
                    && ("\"{[<".indexOf(cursor.byteAt(at + 1)) >= 0);
            if (isBlank(at) || afterMark) {
                return graphemes.next(at);
            }
        }
        return fitted;
    }
}
