package stet.text.prose;

import stet.text.column.Columns;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.transform.LineReader;
import stet.text.transform.LineTransform;
import stet.text.transform.TextWriter;
import stet.text.work.Progress;

/** Where a line's words stand within a width. */
public enum Alignment {
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFIED;

    /** The words of a line are measured together in batches of this many bytes. */
    private static final int MEASURED = 64 << 10;

    /** Places each line in a width. The lines must come in order. A justified line keeps its indentation. */
    public LineTransform within(long width) {
        int[] turn = {0};
        return (line, out) -> {
            long from = line.skipWhitespace(line.start(), line.end());
            long indent = 0;
            if (this == JUSTIFIED) {
                line.copy(line.start(), from, out);
                for (long at = line.start(); at < from; at++) {
                    indent += (line.byteAt(at) & 0xC0) == 0x80 ? 0 : 1;
                }
            }
            place(line, new Range(from, line.skipWhitespaceBack(from, line.end())), width - indent, turn[0], out);
            turn[0] = (turn[0] + 1) % 3;
            line.copyLineEnd(out);
        };
    }

    /** Words with no blanks around them, placed in a width. {@code turn} varies which gaps are widened first. */
    public String place(String words, long width, int turn) {
        TextWriter out = new TextWriter(null, new Progress());
        place(Text.of(words), width, turn, out);
        return out.toString();
    }

    void place(Text words, long width, int turn, TextWriter out) {
        Range all = new Range(0, words.length());
        place(new LineReader(words, all, new Progress()), all, width, turn, out);
    }

    private void place(LineReader line, Range words, long width, int turn, TextWriter out) {
        if (this == JUSTIFIED) {
            justify(line, words, width, turn, out);
            return;
        }
        if (this != LEFT && !words.isEmpty()) {
            long spare = width - line.widthOf(words.from(), words.to());
            out.repeat(' ', this == RIGHT ? spare : spare / 2);
        }
        line.copy(words.from(), words.to(), out);
    }

    private static void justify(LineReader line, Range words, long width, int turn, TextWriter out) {
        long gaps = 0;
        long used = 0;
        TextWriter letters = new TextWriter(null, new Progress());
        boolean afterSpace = false;
        for (long at = words.from(); at < words.to(); at++) {
            int b = line.byteAt(at);
            if (b == ' ') {
                gaps += afterSpace ? 0 : 1;
            } else if (used < width) {
                if (letters.size() >= MEASURED && (b & 0xC0) != 0x80) {
                    used += Columns.widthOf(letters.toString());
                    letters.clear();
                }
                letters.put(b);
            }
            afterSpace = b == ' ';
        }
        long spaces = Math.max(gaps, width - used - Columns.widthOf(letters.toString()));
        // Taking the left, middle and right gaps by turns keeps the white from running down the page.
        long extra = gaps == 0 ? 0 : spaces % gaps;
        long first = (gaps - extra) * (turn % 3) / 2;
        long at = words.from();
        for (long gap = 0; gap < gaps; gap++) {
            long start = at;
            while (line.byteAt(at) != ' ') {
                at++;
            }
            line.copy(start, at, out);
            out.repeat(' ', spaces / gaps + (gap >= first && gap < first + extra ? 1 : 0));
            while (at < words.to() && line.byteAt(at) == ' ') {
                at++;
            }
        }
        line.copy(at, words.to(), out);
    }
}
