package stet.text.transform;

import stet.text.bytes.Utf8;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.column.TabStops;
import stet.text.rope.Chunk;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Steps through the lines of a range, and reads them in place by their offsets in the text. The range's ends count as
 * the ends of lines. Reading notices when the work is cancelled. For one thread.
 */
public final class LineReader {
    private static final int LONGEST_FRAGMENT = 8 << 10;
    private static final TabStops ONE_CELL = TabStops.every(1);

    private final TextCursor cursor;
    private final Graphemes graphemes;
    private final Range range;
    private final Progress progress;
    private long start;
    private long end;
    private long past;

    // The chunk that was last read, unpacked for the loops that take one byte at a time.
    private byte[] bytes = {};
    private long origin;
    private long low;
    private long high;

    public LineReader(Text text, Range range, Progress progress) {
        this.cursor = new TextCursor(text);
        this.graphemes = new Graphemes(cursor);
        this.range = range;
        this.progress = progress;
        this.past = range.from();
    }

    /** Moves to the next line, or returns false if there is none. */
    public boolean advance() {
        if (past >= range.to()) {
            return false;
        }
        start = past;
        end = cursor.nextLineEnd(start, range.to());
        past = Math.min(range.to(), end + cursor.lineEndLength(end));
        return true;
    }

    public long start() {
        return start;
    }

    /** Where the line stops, before its line end. */
    public long end() {
        return end;
    }

    /** The start of the next line. */
    public long past() {
        return past;
    }

    /** The byte at an offset inside the text, from 0 to 255. */
    public int byteAt(long offset) {
        if (offset < low || offset >= high) {
            load(offset);
        }
        return bytes[(int) (offset - origin)] & 0xFF;
    }

    private void load(long offset) {
        progress.check();
        Chunk chunk = cursor.chunkAt(offset);
        bytes = chunk.bytes();
        origin = chunk.origin();
        low = chunk.start();
        high = chunk.end();
    }

    /** The character that starts at an offset inside the text. */
    public int codeAt(long offset) {
        int lead = byteAt(offset);
        return lead < 0x80 ? lead : cursor.codeAt(offset);
    }

    public int codeBefore(long offset) {
        int last = byteAt(offset - 1);
        return last < 0x80 ? last : cursor.codeBefore(offset);
    }

    /** Whether the byte at an offset is a space or a tab. */
    public boolean isBlankAt(long offset) {
        int b = byteAt(offset);
        return b == ' ' || b == '\t';
    }

    /** The start of the character that holds an offset, which is first brought within the line. */
    public long characterNear(long offset) {
        return offset <= start ? start : offset >= end ? end : cursor.characterStart(offset);
    }

    /** How many bytes a transform should hold at once. It is tiny for the tiny ropes of tests. */
    public int fragmentLength() {
        return Math.max(
                Utf8.LONGEST, Math.min(LONGEST_FRAGMENT, cursor.text().shape().extent()));
    }

    /** A stretch as a string. The caller keeps it short. */
    public String string(long from, long to) {
        if (from == to) {
            return "";
        }
        if (from < low || from >= high) {
            load(from);
        }
        return to <= high
                ? Utf8.decode(bytes, (int) (from - origin), (int) (to - origin))
                : cursor.text().string(from, to);
    }

    public void copy(long from, long to, TextWriter out) {
        if (from >= low && to <= high) {
            out.take(bytes, (int) (from - origin), (int) (to - from));
        } else {
            cursor.copy(from, to, out);
        }
    }

    public void copyLineEnd(TextWriter out) {
        copy(end, past, out);
    }

    /** The first character of a stretch that is not Unicode white space, or {@code to}. */
    public long skipWhitespace(long from, long to) {
        long at = from;
        while (at < to && Character.isWhitespace(codeAt(at))) {
            at += Utf8.lengthOf(codeAt(at));
        }
        return at;
    }

    /** Just past the last character of a stretch that is not Unicode white space, or {@code from}. */
    public long skipWhitespaceBack(long from, long to) {
        long at = to;
        while (at > from && Character.isWhitespace(codeBefore(at))) {
            at -= Utf8.lengthOf(codeBefore(at));
        }
        return at;
    }

    /** Whether the line has nothing but white space. */
    public boolean isBlank() {
        return skipWhitespace(start, end) >= end;
    }

    /** The cells that a stretch takes by itself, with one for a tab. */
    public long widthOf(long from, long to) {
        long width = 0;
        long at = from;
        while (at < to) {
            int b = byteAt(at);
            if (b >= ' ' && b < 0x7F && (at + 1 == to || byteAt(at + 1) < 0x80)) {
                width++;
                at++;
            } else {
                long next = graphemes.next(at);
                width += next > to ? Columns.widthOf(string(at, to)) : graphemes.width(0, ONE_CELL);
                at = next;
            }
        }
        return width;
    }
}
