package stet.commands.hex;

import static stet.commands.hex.HexFeature.MESSAGES;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import stet.core.render.Decorator;
import stet.core.render.PaneFrame;
import stet.core.render.Row;
import stet.core.render.Ruler;
import stet.core.render.ViewLayout;
import stet.core.settings.ColorRole;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Lays out a view as rows of bytes, with the values at the caret beside them if there is room. */
final class HexLayout implements ViewLayout {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int VALUES_COLUMN = HexGeometry.WIDTH + 4;
    private static final int VALUES_WIDTH = 36;

    private final View view;
    private final Geometry geometry;
    private final Text text;
    private final int digits;

    HexLayout(View view, Geometry geometry) {
        this.view = view;
        this.geometry = geometry;
        this.text = geometry.text();
        this.digits = HexGeometry.offsetDigits(text);
    }

    @Override
    public PaneFrame frame(Highlighter highlighter, Decorator decorator) {
        Viewport viewport = view.viewport(geometry);
        long end = Math.min(text.length(), viewport.top() + (viewport.rows() + 1L) * HexGeometry.ROW);
        List<Range> matches = highlighter.matches(text, List.of(new Range(viewport.top(), end)));
        long caret = view.selection().primary().head();
        List<String> values = viewport.columns() >= VALUES_COLUMN + VALUES_WIDTH
                ? ByteValues.table(text, view.selection().primary().from())
                : List.of();
        List<Row> rows = new ArrayList<>();
        for (int row = 0; row <= viewport.rows(); row++) {
            long start = viewport.top() + (long) row * HexGeometry.ROW;
            if (start <= text.length() || row < values.size()) {
                rows.add(row(start, (int) viewport.left(), matches, row < values.size() ? values.get(row) : ""));
            }
        }
        if (viewport.header() > 0) {
            rows.add(0, ruler((int) viewport.left(), viewport.columns() + 1, (int) (caret % HexGeometry.ROW)));
        }
        PaneFrame.Thumb vertical =
                new PaneFrame.Thumb(viewport.top() / HexGeometry.ROW, viewport.rows(), scrollableRows(viewport));
        return new PaneFrame(
                digits + 2,
                rows,
                vertical,
                new PaneFrame.Thumb(viewport.left(), viewport.columns(), HexGeometry.WIDTH),
                -1,
                true,
                null);
    }

    private Row row(long start, int left, List<Range> matches, String value) {
        List<Row.Span> spans = new ArrayList<>();
        List<Row.Mark> marks = new ArrayList<>();
        List<Integer> carets = new ArrayList<>();
        StringBuilder line = new StringBuilder(" ".repeat(HexGeometry.WIDTH));
        long end = Math.min(text.length(), start + HexGeometry.ROW);
        for (int i = 0; start + i < end; i++) {
            int b = geometry.cursor().byteAt(start + i);
            line.replace(HexGeometry.digitsColumn(i), HexGeometry.digitsColumn(i) + 2, HEX.toHexDigits((byte) b));
            char shown = geometry.settings().get(HexSetting.HEX_CHARACTERS).charAt(b);
            if (shown < 0x7F) {
                line.setCharAt(HexGeometry.CHARACTERS + i, shown);
            } else {
                spans.add(new Row.Span(HexGeometry.CHARACTERS + i - left, 1, String.valueOf(shown), Row.Kind.GLYPH));
            }
        }
        spans.add(0, new Row.Span(-left, line.length(), line.toString(), Row.Kind.PLAIN));
        if (!value.isEmpty()) {
            spans.add(new Row.Span(VALUES_COLUMN - left, value.length(), value, Row.Kind.NOTE));
        }
        matches.forEach(match -> mark(match, start, end, left, ColorRole.MATCH, marks));
        for (Range range : view.selection().ranges()) {
            mark(range, start, end, left, ColorRole.SELECTION, marks);
            if (geometry.lineStart(range.head()) == start) {
                carets.add((int) geometry.columnOf(range.head())
                        + (HexCaret.of(view).isOnSecondDigit(view) ? 1 : 0)
                        - left);
                int index = (int) (range.head() - start);
                int twin = (HexCaret.of(view).isOnDigits()
                                ? HexGeometry.CHARACTERS + index
                                : HexGeometry.digitsColumn(index))
                        - left;
                if (range.isEmpty()) {
                    marks.add(new Row.Mark(twin, twin + (HexCaret.of(view).isOnDigits() ? 1 : 2), ColorRole.SELECTION));
                }
            }
        }
        carets.removeIf(column -> column < 0);
        boolean current = geometry.lineStart(view.selection().primary().head()) == start;
        return new Row(start > text.length() ? "" : HEX.toHexDigits(start, digits), "", current, spans, marks, carets);
    }

    private static void mark(Range range, long start, long end, int left, ColorRole tint, List<Row.Mark> marks) {
        if (Math.max(start, range.from()) < Math.min(end, range.to())) {
            int from = (int) (Math.max(start, range.from()) - start);
            int to = (int) (Math.min(end, range.to()) - start);
            marks.add(new Row.Mark(
                    HexGeometry.digitsColumn(from) - left, HexGeometry.digitsColumn(to - 1) + 2 - left, tint));
            marks.add(new Row.Mark(HexGeometry.CHARACTERS + from - left, HexGeometry.CHARACTERS + to - left, tint));
        }
    }

    private long scrollableRows(Viewport viewport) {
        return text.length() / HexGeometry.ROW + 1 + viewport.rows() - viewport.rowsAtEnd(geometry.settings());
    }

    @Override
    public boolean awaitsCount() {
        return false;
    }

    @Override
    public String scrollTo(double position) {
        Viewport viewport = view.viewport(geometry);
        viewport.scrollTo(
                geometry,
                HexGeometry.ROW * Math.max(0, Math.round(position * (scrollableRows(viewport) - viewport.rows()))));
        return describe(viewport.top());
    }

    @Override
    public String position() {
        return describe(view.selection().primary().head());
    }

    /** An offset in words. */
    private static String describe(long offset) {
        return MESSAGES.get(
                "status.offset", Long.toHexString(offset).toUpperCase(Locale.ROOT), Messages.number(offset));
    }

    private static Row ruler(int left, int width, int index) {
        StringBuilder scale = new StringBuilder(" ".repeat(HexGeometry.WIDTH));
        for (int i = 0; i < HexGeometry.ROW; i++) {
            String digit = Integer.toHexString(i).toUpperCase(Locale.ROOT);
            scale.replace(HexGeometry.digitsColumn(i), HexGeometry.digitsColumn(i) + 2, "0" + digit);
            scale.setCharAt(HexGeometry.CHARACTERS + i, digit.charAt(0));
        }
        int digits = HexGeometry.digitsColumn(index) - left;
        int character = HexGeometry.CHARACTERS + index - left;
        return Ruler.row(
                -left,
                scale.toString(),
                width,
                List.of(
                        new Row.Mark(digits, digits + 2, ColorRole.RULER_CARET),
                        new Row.Mark(character, character + 1, ColorRole.RULER_CARET)));
    }
}
