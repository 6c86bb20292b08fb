package stet.text.csv;

import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.rope.Chunk;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Steps through the fields of a record where it lies in a text. It reads them as {@link Fields} does, in flat memory. */
public final class FieldCursor {
    private final CsvFormat format;
    private final TextCursor cursor;
    private final long limit;
    private final Progress progress;
    private long index = -1;
    private long start;
    private long end;

    /** Where the field's opening quote is, or -1. */
    private long opening;

    private boolean closed = true;

    /** The record starts at {@code from}, and ends at the first line end outside quotes, or at {@code limit}. */
    public FieldCursor(CsvFormat format, Text text, long from, long limit, Progress progress) {
        this.format = format;
        this.cursor = new TextCursor(text);
        this.limit = limit;
        this.progress = progress;
        this.start = from;
    }

    /** Moves to the next field, or returns false if there is none. */
    public boolean advance() {
        if (index >= 0 && isLast()) {
            return false;
        }
        start = index++ < 0 ? start : end + 1;
        long at = start;
        while (byteAt(at) == ' ' && format.separator() != ' ') {
            at++;
        }
        opening = format.quote() >= 0 && byteAt(at) == format.quote() ? at : -1;
        if (opening >= 0) {
            do {
                at = nextQuote(at + 1, limit);
                closed = at < limit;
                at = Math.min(limit, at + 1);
            } while (byteAt(at) == format.quote());
        }
        end = next(at, limit, format.separator(), '\n', '\r');
        return true;
    }

    /** Moves on to a field, and returns true; or if the record has too few, to its last. */
    public boolean moveTo(long field) {
        boolean found = true;
        while (found && index < field) {
            found = advance();
        }
        return found;
    }

    public boolean isLast() {
        return byteAt(end) != format.separator();
    }

    /** The field's number, counted from 0. */
    public long index() {
        return index;
    }

    public long start() {
        return start;
    }

    public long end() {
        return end;
    }

    /** False if the field has a quote that is still open at the limit. */
    public boolean isClosed() {
        return closed;
    }

    /** Writes the field as it is. */
    public void copyTo(TextCursor.Taker out) {
        cursor.copy(start, end, out);
    }

    /** Writes the field's value, without its quotes. */
    public void copyValue(TextCursor.Taker out) {
        long at = opening < 0 ? start : opening + 1;
        boolean inQuotes = opening >= 0;
        while (inQuotes && at < end) {
            long quote = nextQuote(at, end);
            inQuotes = quote + 1 < end && byteAt(quote + 1) == format.quote();
            cursor.copy(at, inQuotes ? quote + 1 : quote, out);
            at = quote + (inQuotes ? 2 : 1);
        }
        cursor.copy(at, end, out);
    }

    /** The field's value. It is copied only if it has quotes within it. */
    public Text value(Storage storage) {
        if (opening < 0) {
            return cursor.text().slice(start, end);
        }
        if (nextQuote(opening + 1, end) == end - 1) {
            return cursor.text().slice(opening + 1, end - 1);
        }
        try (Spill spill = new Spill(storage)) {
            copyValue(spill::write);
            return spill.finish();
        }
    }

    /** Writes the field as {@link Fields#copyTrimmed} does, or returns false if its value must be written anew. */
    public boolean copyTrimmed(TextCursor.Taker out) {
        long from = pastBlanks(start, end);
        long to = beforeBlanks(from, end);
        if (from == to || byteAt(from) != format.quote()) {
            cursor.copy(from, to, out);
            return true;
        }
        if (opening != from || to - from == 1 || byteAt(to - 1) != format.quote()) {
            return false;
        }
        long inner = pastBlanks(from + 1, to - 1);
        cursor.copy(from, from + 1, out);
        cursor.copy(inner, beforeBlanks(inner, to - 1), out);
        cursor.copy(from, from + 1, out);
        return true;
    }

    /** Whether another format would read the field's bytes as one whole field too. */
    public boolean isWholeIn(CsvFormat other) {
        if (opening < 0 && byteAt(start) != ' ') {
            return next(start, end, other.separator(), other.separator(), other.separator()) == end;
        }
        FieldCursor again = new FieldCursor(other, cursor.text(), start, end, progress);
        return again.advance() && again.isClosed() && again.end() == end;
    }

    /** Whether the field, and the rest of the record, have nothing but separators and blanks. */
    public boolean isRestBlank() {
        long at = start;
        while (byteAt(at) == format.separator() || isBlank(at)) {
            at++;
        }
        return at == limit;
    }

    private long pastBlanks(long from, long to) {
        long at = from;
        while (at < to && isBlank(at)) {
            at++;
        }
        return at;
    }

    private long beforeBlanks(long from, long to) {
        long at = to;
        while (at > from && isBlank(at - 1)) {
            at--;
        }
        return at;
    }

    private boolean isBlank(long at) {
        return byteAt(at) == ' ' || byteAt(at) == '\t';
    }

    /** A signed byte, as the format holds them. At the limit it is a value that equals none. */
    private int byteAt(long at) {
        return at < limit ? (byte) cursor.byteAt(at) : Integer.MAX_VALUE;
    }

    private long nextQuote(long from, long to) {
        return next(from, to, format.quote(), format.quote(), format.quote());
    }

    /** The first of three bytes in a range, or {@code to}. */
    private long next(long from, long to, int a, int b, int c) {
        long at = from;
        while (at < to) {
            progress.check();
            Chunk chunk = cursor.chunkAt(at);
            byte[] bytes = chunk.bytes();
            long stop = Math.min(to, chunk.end());
            for (int i = chunk.index(at), last = chunk.index(stop); i < last; i++) {
                if (bytes[i] == a || bytes[i] == b || bytes[i] == c) {
                    return chunk.origin() + i;
                }
            }
            at = stop;
        }
        return to;
    }
}
