package stet.text.prose;

import stet.text.bytes.Utf8;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.transform.LineReader;
import stet.text.transform.TextWriter;
import stet.text.work.Progress;

/**
 * Sets the words of a paragraph in rows. A row is held only while its alignment may yet move it, so what is held is
 * never wider than the style's width.
 */
final class RowFiller {
    /** What goes before a row, and the cells that it leaves for words. */
    private record Margin(byte[] bytes, long room) {}

    private final Reflow.Style style;
    private final byte[][] breaksAfter;
    private final boolean[] endsBreak = new boolean[256];
    private final TextWriter held = new TextWriter(null, new Progress());
    private Margin margin = new Margin(new byte[0], 0);
    private Margin laterMargin = margin;

    /** The cells in the row, which are 0 only before its first word. */
    private long used;

    /** Whether the row goes out as it is made, since it will not be moved. */
    private boolean direct;

    private int turn;

    RowFiller(Reflow.Style style) {
        this.style = style;
        this.breaksAfter = style.breaksAfter().stream().map(Utf8::encode).toArray(byte[][]::new);
        for (byte[] ending : breaksAfter) {
            endsBreak[ending[ending.length - 1] & 0xFF] = true;
        }
    }

    /** Starts a paragraph, given what goes before its first row and before the others. */
    void begin(String first, String later) {
        margin = marginOf(first);
        laterMargin = later.equals(first) ? margin : marginOf(later);
    }

    private Margin marginOf(String lead) {
        if (lead.isEmpty()) {
            return new Margin(new byte[0], style.width());
        }
        Text text = Text.of(lead);
        Columns columns = new Columns(new TextCursor(text), style.stops(), new Checkpoints(), new Progress());
        return new Margin(Utf8.encode(lead), style.width() - columns.columnOf(0, text.length()));
    }

    /** Adds the words of a stretch of one line. */
    void add(LineReader line, long from, long to, TextWriter out) {
        long gap = from;
        long at = from;
        while (at < to) {
            long end = at + 1;
            int bits = line.byteAt(at);
            for (int last = bits; end < to; end++) {
                int b = line.byteAt(end);
                if (b == ' ' || b == '\t' || (endsBreak[last] && mayBreakAt(line, from, end))) {
                    break;
                }
                bits |= b;
                last = b;
            }
            long width = bits < 0x80 ? end - at : widthOf(line, at, end);
            boolean oneSpace = at == from || (style.joins() && at > gap);
            long gapWidth = oneSpace ? 1 : at - gap;
            if (used > 0 && used + gapWidth + width > margin.room()) {
                endRow(style.lineEnd().string(), style.alignment(), out);
            }
            if (used == 0) {
                out.take(margin.bytes(), 0, margin.bytes().length);
                direct = style.alignment() == Alignment.LEFT || width > Math.max(1, margin.room());
            }
            TextWriter row = direct ? out : held;
            if (used > 0 && oneSpace) {
                row.put(' ');
            }
            line.copy(used == 0 || oneSpace ? at : gap, end, row);
            used += (used == 0 ? 0 : gapWidth) + width;
            gap = end;
            at = end;
            while (at < to && line.isBlankAt(at)) {
                at++;
            }
        }
    }

    /** Characters below the combining marks count one cell each, even control characters. */
    private static long widthOf(LineReader line, long from, long to) {
        long count = 0;
        for (long at = from; at < to; at += Utf8.lengthOf(line.codeAt(at))) {
            if (line.codeAt(at) >= 0x300) {
                return line.widthOf(from, to);
            }
            count++;
        }
        return count;
    }

    private boolean mayBreakAt(LineReader line, long from, long at) {
        for (byte[] ending : breaksAfter) {
            long start = at - ending.length;
            if (start >= from && holds(line, start, ending)) {
                int next = line.codeAt(at);
                boolean endsTag = ending.length == 1 && ending[0] == '>';
                if (endsTag
                        ? next == '<'
                        : Character.isBmpCodePoint(next)
                                && Character.isLetter(next)
                                && start > from
                                && !line.isBlankAt(start - 1)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean holds(LineReader line, long start, byte[] bytes) {
        for (int i = 0; i < bytes.length; i++) {
            if (line.byteAt(start + i) != (bytes[i] & 0xFF)) {
                return false;
            }
        }
        return true;
    }

    /** Ends the paragraph, whose last row is never justified. */
    void end(String lineEnd, TextWriter out) {
        if (used == 0) {
            out.take(margin.bytes(), 0, margin.bytes().length);
        }
        endRow(lineEnd, style.alignment() == Alignment.JUSTIFIED ? Alignment.LEFT : style.alignment(), out);
    }

    private void endRow(String lineEnd, Alignment alignment, TextWriter out) {
        if (held.size() > 0) {
            alignment.place(Text.of(held.toArray()), margin.room(), turn, out);
            held.clear();
        }
        turn = alignment == Alignment.LEFT ? turn : (turn + 1) % 3;
        out.write(lineEnd);
        margin = laterMargin;
        used = 0;
    }
}
