package stet.text.rope;

import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;

/** Reads bytes and characters at any offset, quickly when it is near the last one. For one thread. */
public final class TextCursor {
    /** What is read before the start or at the end of the text. */
    public static final int END = -1;

    private final Text text;
    private final byte[] scratch = new byte[2 * Utf8.LONGEST];
    private Chunk chunk = new Chunk(scratch, 0, 0, 0);

    public TextCursor(Text text) {
        this.text = text;
    }

    public Text text() {
        return text;
    }

    /** The bytes around {@code offset}, which must be inside the text, that lie in one array. */
    public Chunk chunkAt(long offset) {
        if (offset < chunk.start() || offset >= chunk.end()) {
            chunk = text.chunkAt(offset);
        }
        return chunk;
    }

    /** The byte at {@code offset}, from 0 to 255, or {@link #END}. */
    public int byteAt(long offset) {
        if (offset < 0 || offset >= text.length()) {
            return END;
        }
        Chunk holder = chunkAt(offset);
        return holder.bytes()[holder.index(offset)] & 0xFF;
    }

    /** The character that starts at {@code offset}, or {@link #END}. {@link Utf8#lengthOf} gives its length. */
    public int codeAt(long offset) {
        int lead = byteAt(offset);
        if (lead < 0x80) {
            return lead;
        }
        if (offset + Utf8.LONGEST <= chunk.end()) {
            return Utf8.codeAt(chunk.bytes(), chunk.index(offset), chunk.index(chunk.end()));
        }
        return Utf8.codeAt(scratch, 0, gather(offset, offset + Utf8.LONGEST));
    }

    /** The character that ends at {@code offset}, or {@link #END}. */
    public int codeBefore(long offset) {
        return offset <= 0 ? END : codeAt(characterStart(offset - 1));
    }

    /** The start of the character that holds the byte at {@code offset}. */
    public long characterStart(long offset) {
        if (!Utf8.isContinuation((byte) byteAt(offset))) {
            return offset;
        }
        long from = Math.max(0, offset - (Utf8.LONGEST - 1));
        int count = gather(from, offset + Utf8.LONGEST);
        return from + Utf8.startOf(scratch, 0, (int) (offset - from), count);
    }

    /** The nearest offset at or before {@code offset} that splits neither a character nor a CRLF. */
    public long boundary(long offset) {
        long at = characterStart(Math.max(0, Math.min(offset, text.length())));
        return byteAt(at) == '\n' && byteAt(at - 1) == '\r' ? at - 1 : at;
    }

    /** The bytes in the line end that starts at {@code offset}: 0, 1 or 2. */
    public int lineEndLength(long offset) {
        int first = byteAt(offset);
        return first == '\r' && byteAt(offset + 1) == '\n' ? 2 : LineEnds.isLineEnd(first) ? 1 : 0;
    }

    /** Takes bytes, which it must not keep or change. */
    public interface Taker {
        void take(byte[] bytes, int at, int count);
    }

    /** Hands over a range, a chunk at a time. */
    public void copy(long from, long to, Taker taker) {
        long at = from;
        while (at < to) {
            Chunk holder = chunkAt(at);
            int count = (int) (Math.min(to, holder.end()) - at);
            taker.take(holder.bytes(), holder.index(at), count);
            at += count;
        }
    }

    /** The first CR or LF in a range, or {@code to}. It reads the whole range, which {@link Text#lineEnd} need not. */
    public long nextLineEnd(long from, long to) {
        long at = from;
        while (at < to) {
            Chunk holder = chunkAt(at);
            long stop = Math.min(to, holder.end());
            int found = LineEnds.first(holder.bytes(), holder.index(at), holder.index(stop));
            if (found >= 0) {
                return holder.origin() + found;
            }
            at = stop;
        }
        return to;
    }

    /** Just past the last CR or LF in a range, or {@code from}. */
    public long pastLastLineEnd(long from, long to) {
        long at = to;
        while (at > from) {
            Chunk holder = chunkAt(at - 1);
            long stop = Math.max(from, holder.start());
            int found = LineEnds.last(holder.bytes(), holder.index(stop), holder.index(at));
            if (found >= 0) {
                return holder.origin() + found + 1;
            }
            at = stop;
        }
        return from;
    }

    private int gather(long from, long to) {
        int count = (int) (Math.min(to, text.length()) - from);
        for (int i = 0; i < count; i++) {
            scratch[i] = (byte) byteAt(from + i);
        }
        return count;
    }
}
