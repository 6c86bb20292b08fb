package stet.text.rope;

import stet.text.bytes.ByteSink;

/** Steps through lines in order. For one thread. */
public final class LineCursor {
    private final TextCursor cursor;
    private final long last;
    private long start;
    private long end = -1;
    private long past;

    /** Takes the lines that start from {@code first} to {@code last}. The first must be a line's start. */
    public LineCursor(TextCursor cursor, long first, long last) {
        this.cursor = cursor;
        this.last = last;
        this.past = first;
    }

    /** All the lines of a text, without the empty one after a final line end. */
    public static LineCursor over(Text text) {
        return new LineCursor(new TextCursor(text), 0, text.length() - 1);
    }

    /** Moves to the next line, or returns false if there is none. */
    public boolean advance() {
        if (past > last || past == end) {
            return false;
        }
        start = past;
        end = cursor.nextLineEnd(start, cursor.text().length());
        past = end + cursor.lineEndLength(end);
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

    /** Appends the line, without its line end. */
    public void copyTo(ByteSink out) {
        cursor.copy(start, end, out::write);
    }
}
