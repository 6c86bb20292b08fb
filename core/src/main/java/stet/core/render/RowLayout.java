package stet.core.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import stet.core.settings.ColorRole;
import stet.core.settings.DisplaySetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.view.TextGeometry;
import stet.text.bytes.LineEnds;
import stet.text.column.Escapes;
import stet.text.column.Graphemes;
import stet.text.column.Place;
import stet.text.column.TabStops;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Lays out the part of one line that is in sight in one row. */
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

    private final long start;
    private final boolean wraps;
    private final boolean selectsToEdge;
    private ColorRole hue = ColorRole.TEXT;
    private Row.Fold fold = Row.Fold.NONE;
    private ColorRole @Nullable [] inks;

    /** {@code wrapAt} is where the line goes on in the next row, or -1. */
    RowLayout(TextGeometry geometry, long start, long wrapAt, long left, int width) {
        this.start = start;
        this.wraps = wrapAt >= 0;
        offsets = new long[width + 2];
        columns = new int[width + 2];
        Graphemes graphemes = new Graphemes(geometry.cursor());
        TabStops stops = geometry.columns().stops();
        Settings settings = geometry.settings();
        List<String> symbols = settings.get(DisplaySetting.BLANK_SYMBOLS);
        selectsToEdge = settings.get(InterfaceSetting.SELECT_TO_EDGE);
        boolean showsSpaces = settings.get(DisplaySetting.SHOW_SPACES);
        Place first = left == 0 ? new Place(start, 0) : geometry.columns().placeAt(start, left);
        StringBuilder plain = new StringBuilder();
        long at = first.offset();
        int column = (int) Math.max(Integer.MIN_VALUE / 2, first.column() - left);
        while (true) {
            offsets[edges] = at;
            columns[edges++] = column;
            long next = graphemes.next(at);
            int code = graphemes.first();
            if (column >= width || next == at || at == wrapAt || LineEnds.isLineEnd(code)) {
                break;
            }
            int cells = graphemes.width(left + column, stops);
            hue = stops.table() && plain.length() == 0
                    ? ColorRole.FIELDS.get(graphemes.field(stops) % ColorRole.FIELDS.size())
                    : hue;
            boolean ascii = next == at + 1 && code >= ' ' && code < 0x7F;
            if (ascii
                    && (code != stops.separator() || (stops.table() && cells == 1))
                    && (code != ' ' || !showsSpaces)) {
                plain.append((char) code);
            } else {
                flush(plain, column);
                if (ascii || (code == '\t' && settings.get(DisplaySetting.SHOW_TABS))) {
                    addBlank(column, code == ' ' ? symbols.get(0) : ascii ? Character.toString(code) : symbols.get(1));
                } else {
                    addSpecial(geometry.text(), new Range(at, next), code, column, cells);
                }
            }
            at = next;
            column += cells;
        }
        flush(plain, column);
        boolean inSight = column >= 0 && column < width;
        endsInSight = inSight && !wraps;
        if (inSight && at < geometry.text().length() && settings.get(DisplaySetting.SHOW_LINE_ENDS)) {
            addBlank(column, symbols.get(wraps ? 3 : 2));
        }
    }

    private void flush(StringBuilder plain, int end) {
        if (plain.length() > 0) {
            spans.add(new Row.Span(end - plain.length(), plain.length(), plain.toString(), Row.Kind.PLAIN, hue));
            plain.setLength(0);
        }
    }

    private void addBlank(int column, String symbol) {
        spans.add(new Row.Span(column, 1, symbol, Row.Kind.BLANK));
    }

    private void addSpecial(Text text, Range range, int code, int column, int cells) {
        if (!Escapes.needsEscape(code)) {
            // An accent with no letter before it would otherwise land on the neighbouring cell.
            int type = Character.getType(code);
            boolean bare =
                    type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT;
            spans.add(new Row.Span(
                    column, cells, (bare ? "◌" : "") + text.string(range.from(), range.to()), Row.Kind.GLYPH, hue));
        } else if (code != '\t') {
            spans.add(new Row.Span(column, cells, Escapes.of(code), Row.Kind.ESCAPE));
        }
    }

    /** Where the row's text starts, in sight or not. */
    long start() {
        return start;
    }

    /** Whether the line goes on in the next row. */
    boolean wraps() {
        return wraps;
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
    void mark(List<Range> ranges, ColorRole tint) {
        long last = offsets[edges - 1];
        for (int i = firstReaching(ranges, offsets[0]);
                i < ranges.size() && ranges.get(i).from() <= last;
                i++) {
            Range range = ranges.get(i);
            if (!range.isEmpty()) {
                tint(
                        columnAt(range.from(), false),
                        columnAt(range.to(), true)
                                + (range.to() <= last || !endsInSight
                                        ? 0
                                        : selectsToEdge && tint == ColorRole.SELECTION ? columns.length : 1),
                        tint);
            }
        }
    }

    void tint(int from, int to, ColorRole tint) {
        if (from < to) {
            marks.add(new Row.Mark(from, to, tint));
        }
    }

    /** Shows the carets of those of {@code ranges} that are in sight, with the one at {@code primary} first. */
    void addCarets(List<Range> ranges, long primary) {
        long last = offsets[edges - 1];
        for (int i = firstReaching(ranges, offsets[0]);
                i < ranges.size() && ranges.get(i).from() <= last;
                i++) {
            long head = ranges.get(i).head();
            if (head >= offsets[0] && (wraps ? head < last : head <= last)) {
                addCaret(columnAt(head, false), head == primary);
            }
        }
    }

    void addCaret(int column, boolean primary) {
        if (column >= 0) {
            carets.add(primary ? 0 : carets.size(), column);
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

    /** The column of an offset, if that is in sight. */
    OptionalInt columnOf(long offset) {
        return offset < offsets[0] || offset > offsets[edges - 1] || (wraps && offset == offsets[edges - 1])
                ? OptionalInt.empty()
                : OptionalInt.of(columnAt(offset, false));
    }

    void apply(Decoration tinted) {
        int from = Math.max(0, columnAt(tinted.range().from(), false));
        int to = Math.min(columns.length, columnAt(tinted.range().to(), true));
        if (tinted.tint().layer() != ColorRole.Layer.INK) {
            tint(from, to, tinted.tint());
        } else if (from < to) {
            inks = inks != null ? inks : new ColorRole[columns.length];
            Arrays.fill(inks, from, to, tinted.tint());
        }
    }

    void setFold(Row.Fold state) {
        fold = state;
        if (state == Row.Fold.FOLDED && endsInSight) {
            spans.add(new Row.Span(columns[edges - 1] + 1, 3, "...", Row.Kind.NOTE));
            tint(columns[edges - 1] + 1, columns[edges - 1] + 4, ColorRole.BRACKET);
        }
    }

    Row toRow(String number, String badge, boolean current) {
        return new Row(number, badge, current, inks == null ? spans : inked(inks), marks, carets, fold);
    }

    /** The spans, cut where the ink changes. */
    private List<Row.Span> inked(ColorRole[] byColumn) {
        IntFunction<ColorRole> inkAt = column ->
                column < 0 || column >= byColumn.length || byColumn[column] == null ? ColorRole.TEXT : byColumn[column];
        List<Row.Span> cut = new ArrayList<>();
        for (Row.Span span : spans) {
            if (span.kind() != Row.Kind.PLAIN) {
                cut.add(
                        span.kind() != Row.Kind.GLYPH
                                ? span
                                : new Row.Span(
                                        span.column(),
                                        span.width(),
                                        span.text(),
                                        span.kind(),
                                        inkAt.apply(span.column())));
                continue;
            }
            int from = 0;
            for (int i = 1; i <= span.width(); i++) {
                ColorRole ink = inkAt.apply(span.column() + from);
                if (i == span.width() || inkAt.apply(span.column() + i) != ink) {
                    cut.add(new Row.Span(
                            span.column() + from, i - from, span.text().substring(from, i), span.kind(), ink));
                    from = i;
                }
            }
        }
        return cut;
    }
}
