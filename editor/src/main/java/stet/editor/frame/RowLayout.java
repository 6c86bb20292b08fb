package stet.editor.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import stet.editor.settings.Setting;
import stet.editor.view.TextGeometry;
import stet.text.bytes.LineEnds;
import stet.text.column.Escapes;
import stet.text.column.Graphemes;
import stet.text.column.Place;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Lays out the part of one line that is in sight. */
final class RowLayout {
    private final List<Row.Span> spans = new ArrayList<>();
    private final List<Row.Mark> marks = new ArrayList<>();
    private final List<Integer> carets = new ArrayList<>();

    /** The edges between the characters in sight, and the column of each. */
    private final long[] offsets;

    private final int[] columns;
    private int edges;

    /** Whether the last edge is the end of the line, and the line end's cell is in sight. */
    private final boolean endsInSight;

    RowLayout(TextGeometry geometry, long lineStart, long left, int width) {
        offsets = new long[width + 2];
        columns = new int[width + 2];
        Graphemes graphemes = new Graphemes(geometry.cursor());
        int tabWidth = geometry.settings().number(Setting.TAB_WIDTH);
        Place first = left == 0 ? new Place(lineStart, 0) : geometry.columns().placeAt(lineStart, left);
        StringBuilder plain = new StringBuilder();
        long at = first.offset();
        int column = (int) Math.max(Integer.MIN_VALUE / 2, first.column() - left);
        while (true) {
            offsets[edges] = at;
            columns[edges++] = column;
            long next = graphemes.next(at);
            int code = graphemes.first();
            if (column >= width || next == at || LineEnds.isLineEnd(code)) {
                break;
            }
            int cells = graphemes.width(left + column, tabWidth);
            if (next == at + 1 && code >= ' ' && code < 0x7F) {
                plain.append((char) code);
            } else {
                flush(plain, column);
                addSpecial(geometry.text(), new Range(at, next), code, column, cells);
            }
            at = next;
            column += cells;
        }
        flush(plain, column);
        endsInSight = column >= 0 && column < width;
    }

    private void flush(StringBuilder plain, int end) {
        if (plain.length() > 0) {
            spans.add(new Row.Span(end - plain.length(), plain.length(), plain.toString(), Row.Kind.PLAIN));
            plain.setLength(0);
        }
    }

    private void addSpecial(Text text, Range range, int code, int column, int cells) {
        if (!Escapes.needsEscape(code)) {
            // An accent with no letter before it would otherwise land on the neighbouring cell.
            int type = Character.getType(code);
            boolean bare =
                    type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT;
            spans.add(new Row.Span(
                    column, cells, (bare ? "◌" : "") + text.string(range.from(), range.to()), Row.Kind.GLYPH));
        } else if (code != '\t') {
            spans.add(new Row.Span(column, cells, Escapes.of(code), Row.Kind.ESCAPE));
        }
    }

    /** The text in sight. */
    Range range() {
        return new Range(offsets[0], offsets[edges - 1]);
    }

    /** The width of the whole line, if its end is in sight, counted from the left edge. */
    OptionalInt end() {
        return endsInSight ? OptionalInt.of(columns[edges - 1]) : OptionalInt.empty();
    }

    /** Marks those of {@code ranges}, which are in order, that are in sight. */
    void mark(List<Range> ranges, Row.Tint tint) {
        long last = offsets[edges - 1];
        for (int i = firstReaching(ranges, offsets[0]);
                i < ranges.size() && ranges.get(i).from() <= last;
                i++) {
            Range range = ranges.get(i);
            int to = columnAt(range.to(), true) + (range.to() > last && endsInSight ? 1 : 0);
            int from = columnAt(range.from(), false);
            if (from < to && !range.isEmpty()) {
                marks.add(new Row.Mark(from, to, tint));
            }
            if (tint == Row.Tint.SELECTION && range.head() >= offsets[0] && range.head() <= last) {
                int caret = columnAt(range.head(), false);
                if (caret >= 0) {
                    carets.add(caret);
                }
            }
        }
    }

    private static int firstReaching(List<Range> ranges, long offset) {
        int low = 0;
        int high = ranges.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ranges.get(middle).to() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** An offset inside a grapheme is taken to one of its edges. */
    private int columnAt(long offset, boolean roundUp) {
        int index = Arrays.binarySearch(offsets, 0, edges, offset);
        int edge = index >= 0 ? index : -index - (roundUp ? 1 : 2);
        return columns[Math.max(0, Math.min(edges - 1, edge))];
    }

    Row toRow(String number, boolean current) {
        return new Row(number, current, spans, marks, carets);
    }
}
