package stet.text.lines;

import java.util.ArrayList;
import java.util.List;
import stet.text.bytes.ByteSink;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/**
 * Puts lines together that were not neighbours. A lone CR and the LF of an empty line after it would read as one CRLF,
 * and the empty line would be lost. So that CR is given an LF of its own.
 */
public final class LineJoiner implements TextCursor.Taker {
    private static final byte[] LF = {'\n'};

    private final TextCursor.Taker out;
    private final int following;
    private int last;

    /** For lines that take the place of a range of whole lines. */
    public LineJoiner(Text text, Range range, TextCursor.Taker out) {
        TextCursor cursor = new TextCursor(text);
        this.out = out;
        this.last = cursor.byteAt(range.from() - 1);
        this.following = cursor.byteAt(range.to());
    }

    /** Takes bytes that go on from the last ones, or that start with a line that is not empty. */
    @Override
    public void take(byte[] bytes, int at, int count) {
        if (count > 0) {
            out.take(bytes, at, count);
            last = bytes[at + count - 1];
        }
    }

    /** Takes bytes that start a line. */
    public void takeLines(byte[] bytes, int at, int count) {
        if (count > 0) {
            expect(bytes[at]);
            take(bytes, at, count);
        }
    }

    /** Says which byte the next line starts with. */
    void expect(int first) {
        if (fuses(last, first)) {
            take(LF, 0, 1);
        }
    }

    /** Joins the last line to what follows the range. */
    public void finish() {
        expect(following);
    }

    /** Appends whole lines to others. */
    public static void append(byte[] bytes, int at, int count, ByteSink lines) {
        if (count > 0 && bytes[at] == '\n' && lines.size() > 0 && lines.array()[lines.size() - 1] == '\r') {
            lines.put('\n');
        }
        lines.write(bytes, at, count);
    }

    /**
     * The LFs to insert after a change that deletes, moves or copies lines. Its parts must not split a line end, and
     * the offsets of the result are those of the changed text.
     */
    public static Change after(Text text, Change change) {
        TextCursor changed = new TextCursor(text.apply(change));
        List<Change.Part> inserts = new ArrayList<>();
        long shift = 0;
        long done = -1;
        for (Change.Part part : change.parts()) {
            long from = part.from() + shift;
            for (long seam : new long[] {from, from + part.text().length()}) {
                if (seam > done && fuses(changed.byteAt(seam - 1), changed.byteAt(seam))) {
                    inserts.add(new Change.Part(seam, seam, Text.of(LF)));
                    done = seam;
                }
            }
            shift += part.text().length() - (part.to() - part.from());
        }
        return new Change(inserts);
    }

    /** Whether the last byte of one line and the first of the next would read as one line end. */
    public static boolean fuses(int last, int next) {
        return last == '\r' && next == '\n';
    }
}
