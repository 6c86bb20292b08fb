package stet.text.lines;

import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.rope.LineEnd;
import stet.text.rope.TextCursor;

/** Writes records in a new order. Each keeps its own line end, and the result ends with one only if the text did. */
public final class LineOutput {
    private static final int BLOCK = 256 << 10;

    private final TextCursor.Taker out;
    private final byte[] usual;
    private final ByteSink pending = new ByteSink(1024);
    private int lastEnd;

    public LineOutput(TextCursor.Taker out, LineEnd usual) {
        this.out = out;
        this.usual = Utf8.encode(usual.string());
    }

    /** Takes a record from {@code from} to {@code end}, and its line end up to {@code past}. */
    public void write(byte[] bytes, int from, int end, int past) {
        if (pending.size() >= BLOCK) {
            out.take(pending.array(), 0, pending.size());
            pending.clear();
        }
        pending.write(bytes, from, past - from);
        if (past == end) {
            pending.write(usual);
        }
        lastEnd = past == end ? usual.length : past - end;
    }

    public void finish(Pieces source) {
        boolean ended = LineEnds.isLineEnd(
                new TextCursor(source.text()).byteAt(source.range().to() - 1));
        out.take(pending.array(), 0, pending.size() - (ended ? 0 : lastEnd));
    }
}
