package stet.text.column;

import stet.text.bytes.LineEnds;
import stet.text.rope.TextCursor;

/** Tells which field of a line of CSV a place is in, and whether it is inside quotes. It is quick going forward. */
final class FieldScan {
    private static final int FURTHEST = 64 << 10;

    private final TextCursor cursor;
    private long at = Long.MAX_VALUE;
    private int field;
    private boolean quoted;
    private boolean mayOpen;

    FieldScan(TextCursor cursor) {
        this.cursor = cursor;
    }

    /** The field that holds an offset, counted from 0. */
    int fieldAt(long offset, TabStops stops) {
        if (offset < at || offset - at > 256) {
            at = cursor.pastLastLineEnd(Math.max(0, offset - FURTHEST), offset);
            startLine(stops);
        }
        while (at < offset) {
            int next = cursor.byteAt(at++);
            if (LineEnds.isLineEnd(next)) {
                startLine(stops);
            } else if (next == stops.quote() && (quoted || mayOpen)) {
                // After a closing quote another opens again, which is how a doubled one is passed.
                mayOpen = quoted;
                quoted = !quoted;
            } else if (!quoted) {
                field += next == stops.separator() ? 1 : 0;
                mayOpen = next == stops.separator() || (mayOpen && next == ' ');
            }
        }
        return field;
    }

    boolean isQuoted() {
        return quoted;
    }

    /** Reading from the start of the file is out of the question, so a line that only closes a quote is taken to start in one. */
    private void startLine(TabStops stops) {
        field = 0;
        mayOpen = true;
        quoted = false;
        for (long i = at;
                stops.quote() >= 0 && i < at + 1024 && cursor.byteAt(i) >= 0 && !LineEnds.isLineEnd(cursor.byteAt(i));
                i++) {
            if (cursor.byteAt(i) == stops.quote()) {
                int after = cursor.byteAt(i + 1);
                quoted = i > at
                        && cursor.byteAt(i - 1) != stops.separator()
                        && cursor.byteAt(i - 1) != ' '
                        && !Character.isDigit(cursor.byteAt(i - 1))
                        && (after == stops.separator() || after < ' ');
                return;
            }
        }
    }
}
