package stet.text.markup;

import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.Escapes;
import stet.text.column.TabStops;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Reads a stretch of text a byte at a time, and passes on what its user keeps of it or adds. For one thread. */
final class CopyingReader {
    static final int END = -1;

    private final Text text;
    private final long limit;
    private final TextCursor.Taker taker;
    private final Progress progress;
    private final byte[] block;
    final ByteSink out = new ByteSink(1024);
    private long origin;
    private int at;
    private int filled;

    CopyingReader(Text text, Range range, TextCursor.Taker taker, Progress progress) {
        this.text = text;
        this.limit = range.to();
        this.taker = taker;
        this.progress = progress;
        this.origin = range.from();
        this.block = new byte
                [(int) Math.min(range.length() + 16, Math.max(16, text.shape().extent()))];
    }

    int peek() {
        return at < filled || fill() ? block[at] & 0xFF : END;
    }

    private boolean fill() {
        origin += at;
        at = 0;
        filled = (int) Math.min(block.length, limit - origin);
        text.read(origin, block, 0, filled);
        progress.advance(origin, limit);
        return filled > 0;
    }

    /** Whether some ASCII comes next, in either case. */
    boolean sees(String ascii) {
        if (filled - at < ascii.length()) {
            fill();
        }
        for (int i = 0; i < ascii.length(); i++) {
            if (at + i >= filled
                    || Character.toLowerCase((char) block[at + i]) != Character.toLowerCase(ascii.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** Passes the byte that was peeked at. */
    void skip() {
        at++;
    }

    /** Passes it, and keeps it. */
    void keep() {
        out.put(block[at++]);
        flushIfFull();
    }

    /** Keeps bytes up to the first that is a quote, a backslash or a control character. This is most of the work. */
    void keepPlain() {
        int end = at;
        while (end < filled && block[end] != '"' && block[end] != '\\' && (block[end] & 0xE0) != 0) {
            end++;
        }
        out.write(block, at, end - at);
        at = end;
        flushIfFull();
    }

    /** Passes on bytes that were not read through it. */
    void add(byte[] bytes, int from, int count) {
        out.write(bytes, from, count);
        flushIfFull();
    }

    static boolean isBlank(int b) {
        return b == ' ' || b == '\n' || b == '\r' || b == '\t';
    }

    void skipBlanks() {
        while (isBlank(peek())) {
            at++;
        }
    }

    long offset() {
        return origin + at;
    }

    private void flushIfFull() {
        if (out.size() >= 256 << 10) {
            flush();
        }
    }

    void flush() {
        taker.take(out.array(), 0, out.size());
        out.clear();
    }

    /** Whether the stretch ends with a line end. */
    boolean endsWithLineEnd() {
        return LineEnds.isLineEnd(new TextCursor(text).byteAt(limit - 1));
    }

    /** A failure that says where an offset is. */
    Failure fault(long offset, String key, Object... values) {
        ReadBudget budget = ReadBudget.unlimited(progress);
        long column = new Columns(new TextCursor(text), TabStops.every(1), new Checkpoints(), progress)
                .columnOf(text.lineStart(offset, budget), offset);
        return Messages.TEXT
                .failure(key, values)
                .at(Messages.TEXT.get("markup.place", text.lineOf(offset, budget) + 1, column + 1));
    }

    /** What comes next, in words. */
    String next() {
        return peek() == END
                ? Messages.TEXT.get("markup.end")
                : "\"" + Escapes.visible(Character.toString(new TextCursor(text).codeAt(offset()))) + "\"";
    }
}
