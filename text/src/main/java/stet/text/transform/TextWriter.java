package stet.text.transform;

import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Gathers small writes into blocks, and passes those on. Until it has a target it keeps them. For one thread. */
public final class TextWriter implements TextCursor.Taker {
    private static final int BLOCK = 128 << 10;

    private final ByteSink pending = new ByteSink(64);
    private final Progress progress;
    private TextCursor.@Nullable Taker target;

    public TextWriter(TextCursor.@Nullable Taker target, Progress progress) {
        this.target = target;
        this.progress = progress;
    }

    @Override
    public void take(byte[] bytes, int at, int count) {
        pending.write(bytes, at, count);
        flushIfFull();
    }

    /** Writes the low eight bits of a value. */
    public void put(int value) {
        pending.put(value);
        flushIfFull();
    }

    public void write(String string) {
        if (!string.isEmpty()) {
            pending.write(string);
            flushIfFull();
        }
    }

    /** Writes nothing if the count is negative. */
    public void repeat(char ascii, long count) {
        for (long left = count; left > 0; left -= BLOCK) {
            pending.repeat(ascii, Math.min(left, BLOCK));
            flushIfFull();
        }
    }

    /** How many bytes have not been passed on. */
    public int size() {
        return pending.size();
    }

    /** What has not been passed on. */
    public byte[] toArray() {
        return pending.toArray();
    }

    @Override
    public String toString() {
        return Utf8.decode(pending.array(), 0, pending.size());
    }

    public void clear() {
        pending.clear();
    }

    void setTarget(TextCursor.@Nullable Taker next) {
        target = next;
    }

    private void flushIfFull() {
        if (pending.size() >= BLOCK) {
            flush();
        }
    }

    /** Passes on what it has, if it has a target. */
    public void flush() {
        if (target != null) {
            progress.check();
            target.take(pending.array(), 0, pending.size());
            pending.clear();
        }
    }
}
