package stet.text.column;

import stet.text.bytes.Lanes;
import stet.text.bytes.LineEnds;
import stet.text.rope.Chunk;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Converts between offsets and display columns in one text. For one thread. */
public final class Columns {
    private static final long SPACES = Lanes.repeat(' ');

    private final TextCursor cursor;
    private final Graphemes graphemes;
    private final TabStops stops;
    private final Checkpoints checkpoints;
    private final Progress progress;

    public Columns(TextCursor cursor, TabStops stops, Checkpoints checkpoints, Progress progress) {
        this.cursor = cursor;
        this.graphemes = new Graphemes(cursor);
        this.stops = stops;
        this.checkpoints = checkpoints;
        this.progress = progress;
        checkpoints.measureWith(stops);
    }

    public TabStops stops() {
        return stops;
    }

    public TextCursor cursor() {
        return cursor;
    }

    /** The last place within {@code width} cells of {@code from}, measured as if a line started there. */
    public Place fit(long from, long offsetLimit, long width) {
        return walkUntil(new Place(from, 0), offsetLimit, offsetLimit, width);
    }

    /** The cells that a string with no line end takes. */
    public static int widthOf(String string) {
        int plain = 0;
        while (plain < string.length() && string.charAt(plain) >= ' ' && string.charAt(plain) < 0x7F) {
            plain++;
        }
        if (plain == string.length()) {
            return plain;
        }
        Text text = Text.of(string);
        return (int) new Columns(new TextCursor(text), TabStops.every(1), new Checkpoints(), new Progress())
                .columnOf(0, text.length());
    }

    /** The column of {@code offset} in the line that starts at {@code lineStart}. */
    public long columnOf(long lineStart, long offset) {
        return walk(lineStart, offset, Long.MAX_VALUE).column();
    }

    /** Whether {@link #columnOf} has little to measure for this offset. */
    public boolean isNearMeasured(long lineStart, long offset) {
        return offset - checkpoints.floor(lineStart, offset, Long.MAX_VALUE).offset() <= 256L * checkpoints.spacing();
    }

    /** The start of the grapheme that covers {@code column}, or the end of the line if it is shorter. */
    public Place placeAt(long lineStart, long column) {
        return walk(lineStart, Long.MAX_VALUE, column);
    }

    /** The line's width, given its end: exact where that is cheap, else with a column for each unmeasured byte. */
    public long roughWidth(long lineStart, long lineEnd) {
        Place known = checkpoints.floor(lineStart, lineEnd, Long.MAX_VALUE);
        return lineEnd - known.offset() <= 2L * checkpoints.spacing()
                ? columnOf(lineStart, lineEnd)
                : known.column() + lineEnd - known.offset();
    }

    /** The last place in the line that is past neither limit. */
    public Place walk(long lineStart, long offsetLimit, long columnLimit) {
        Place place = checkpoints.floor(lineStart, offsetLimit, columnLimit);
        while (true) {
            long pause = place.offset() + checkpoints.spacing();
            place = walkUntil(place, pause, Math.min(offsetLimit, cursor.text().length()), columnLimit);
            if (place.offset() < pause) {
                return place;
            }
            checkpoints.add(lineStart, place.offset(), place.column());
            progress.check();
        }
    }

    private Place walkUntil(Place from, long pause, long offsetLimit, long columnLimit) {
        long at = from.offset();
        long column = from.column();
        while (at < pause && at < offsetLimit) {
            int plain = plainRun(at, Math.min(Math.min(pause, offsetLimit) - at, columnLimit - column));
            at += plain;
            column += plain;
            long end = graphemes.next(at);
            int width = graphemes.width(column, stops);
            if (end == at
                    || end > offsetLimit
                    || LineEnds.isLineEnd(graphemes.first())
                    || width > columnLimit - column) {
                break;
            }
            at = end;
            column += width;
        }
        return new Place(at, column);
    }

    /** How many bytes from {@code offset}, up to {@code most}, are surely one cell each. */
    private int plainRun(long offset, long most) {
        Chunk chunk = cursor.chunkAt(offset);
        byte[] bytes = chunk.bytes();
        int start = chunk.index(offset);
        int end = start + (int) Math.min(chunk.end() - offset, most);
        int at = start;
        for (; at < end - 7; at += 8) {
            long word = Lanes.read(bytes, at);
            // The high bit is set by a byte below the space, by DEL, and by any byte that is not ASCII.
            if ((((word - SPACES) | (word + Lanes.ONES) | word) & Lanes.HIGHS) != 0) {
                break;
            }
        }
        while (at < end && bytes[at] >= ' ' && bytes[at] < 0x7F) {
            at++;
        }
        for (int i = start; stops.separator() >= 0 && i < at; i++) {
            at = bytes[i] == stops.separator() ? i : at;
        }
        // The last may carry an accent.
        return Math.max(0, at - start - 1);
    }
}
