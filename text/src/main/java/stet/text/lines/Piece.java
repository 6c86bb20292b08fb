package stet.text.lines;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.csv.CsvFormat;
import stet.text.rope.Text;

/** Whole records in an array, and a cursor over them. For one thread at a time. */
public final class Piece {
    private final @Nullable CsvFormat csv;
    private byte[] bytes = new byte[0];
    private int length;
    private long origin;
    private int index;
    private int start;
    private int end;
    private int past;

    Piece(@Nullable CsvFormat csv) {
        this.csv = csv;
    }

    void load(Text text, long from, long to, int number) {
        length = (int) (to - from);
        bytes = bytes.length < length + Long.BYTES * 2 ? new byte[length + length / 32 + 64] : bytes;
        text.read(from, bytes, 0, length);
        // Readers of whole words may look just past the end.
        Arrays.fill(bytes, length, length + Long.BYTES * 2, (byte) 0);
        origin = from;
        index = number;
        past = 0;
    }

    /** Moves to the next record, or returns false if there is none. */
    public boolean advance() {
        if (past == length) {
            return false;
        }
        start = past;
        end = csv == null ? LineEnds.first(bytes, start, length) : csv.recordEnd(bytes, start, length);
        end = end < 0 ? length : end;
        past = LineEnds.past(bytes, end, length);
        return true;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    /** The offset in the text of the array's first byte. */
    public long origin() {
        return origin;
    }

    /** Which piece of the text this is, counted from 0. */
    public int index() {
        return index;
    }

    public int start() {
        return start;
    }

    /** Where the record stops, before its line end. */
    public int end() {
        return end;
    }

    public int past() {
        return past;
    }

    /** The record, without its line end. */
    public String string() {
        return Utf8.decode(bytes, start, end);
    }

    /** Appends the record with its line end to other records, which need not be those that came before it. */
    public void joinTo(ByteSink out) {
        LineJoiner.append(bytes, start, past - start, out);
    }

    /** Appends the record with its line end. */
    public void copyTo(ByteSink out) {
        out.write(bytes, start, past - start);
    }

    public void copyLineEndTo(ByteSink out) {
        out.write(bytes, end, past - end);
    }
}
