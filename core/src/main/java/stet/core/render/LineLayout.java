package stet.core.render;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import stet.core.Strings;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.core.settings.ToolSetting;
import stet.core.view.Popup;
import stet.core.view.TextGeometry;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.core.view.WrapGeometry;
import stet.text.bytes.LineEnds;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Lays out a view as lines of text. */
public final class LineLayout implements ViewLayout {

    private final View view;
    private final TextGeometry geometry;
    private final Text text;
    private final Settings settings;
    private final ReadBudget counting = ReadBudget.brief();

    /** The number of lines, or {@link Text#UNKNOWN}. */
    private final long lines;

    public LineLayout(View view, TextGeometry geometry) {
        this.view = view;
        this.geometry = geometry;
        this.text = geometry.text();
        this.settings = geometry.settings();
        this.lines = geometry.gutter().lines();
    }

    /** The number of lines, counting the one after a final line end; or {@link Text#UNKNOWN}. */
    public long lines() {
        return lines;
    }

    /** The line at an offset, counted from 0, or {@link Text#UNKNOWN}. */
    public long lineOf(long offset) {
        return settings.get(DisplaySetting.COUNT_LINES) ? text.lineOf(offset, counting) : Text.UNKNOWN;
    }

    @Override
    public boolean awaitsCount() {
        return lines == Text.UNKNOWN && settings.get(DisplaySetting.COUNT_LINES);
    }

    @Override
    public String position() {
        long caret = view.selection().primary().head();
        OptionalLong known = caretColumn();
        String column = known.isPresent() ? Messages.number(known.getAsLong() + 1) : "…";
        long line = lineOf(caret);
        return line == Text.UNKNOWN
                ? MESSAGES.get(
                        "status.percent",
                        (int) (100.0 * caret / Math.max(1, geometry.text().length())),
                        column)
                : MESSAGES.get("status.position", Messages.number(line + 1), column);
    }

    /** The primary caret's column, counted from 0, unless that would take long to measure. */
    public OptionalLong caretColumn() {
        if (view.selection().isBlock()) {
            return OptionalLong.of(view.selection().block().orElseThrow().headColumn());
        }
        long caret = view.selection().primary().head();
        long start = text.lineStart(caret, ReadBudget.brief());
        boolean near = start != Text.UNKNOWN && geometry.columns().isNearMeasured(start, caret);
        return near ? OptionalLong.of(geometry.columns().columnOf(start, caret)) : OptionalLong.empty();
    }

    @Override
    public PaneFrame frame(Highlighter highlighter, Decorator decorator) {
        Viewport viewport = view.viewport(geometry);
        Rows laid = geometry.wrapped()
                .map(wrapped -> wrappedRows(viewport, wrapped))
                .orElseGet(() -> plainRows(viewport));
        List<Range> inSight = new ArrayList<>();
        laid.layouts().forEach(layout -> inSight.add(layout.range()));
        RowBackgrounds tints = new RowBackgrounds(view, geometry, viewport, highlighter.matches(text, inSight));
        List<List<Decoration>> tinted = decorator.tints(inSight);
        IndentGuides outlining = new IndentGuides(geometry, viewport, decorator.hasBlocks());
        long topLine = lineOf(viewport.top());
        long line = topLine;
        List<Row> rows = new ArrayList<>();
        for (RowLayout layout : laid.layouts()) {
            String badge = tints.apply(layout, tinted.isEmpty() ? List.of() : tinted.get(rows.size()));
            boolean first =
                    layout.start() == 0 || LineEnds.isLineEnd(geometry.cursor().byteAt(layout.start() - 1));
            outlining.apply(layout, first);
            line = topLine == Text.UNKNOWN ? topLine : geometry.hidesLines() ? lineOf(layout.start()) : line;
            rows.add(layout.toRow(
                    first && line != Text.UNKNOWN ? number(line) : "", badge, rows.size() == laid.current()));
            line += layout.wraps() ? 0 : 1;
        }
        int current = DiffFillers.insert(rows, laid.layouts(), laid.current(), view, viewport);
        List<Integer> carets = current < 0 ? List.of() : rows.get(current).carets();
        long margin = settings.get(DisplaySetting.TEXT_WIDTH);
        if (viewport.header() > 0 && settings.get(ToolSetting.TABLE)) {
            rows.add(0, TableHeader.of(geometry, viewport));
        }
        if (viewport.header() > 0 && settings.get(DisplaySetting.RULER)) {
            rows.add(
                    0,
                    Ruler.ofText(
                            viewport.left(),
                            viewport.columns() + 1,
                            carets.isEmpty() ? -1 : viewport.left() + carets.get(0),
                            margin));
        }
        PaneFrame.Thumb vertical = geometry.filtered().isPresent()
                ? new PaneFrame.Thumb(
                        geometry.filtered().get().rank(viewport.top()),
                        viewport.rows(),
                        geometry.filtered().get().size())
                : goesByBytes() || topLine == Text.UNKNOWN
                        ? new PaneFrame.Thumb(
                                viewport.top(),
                                Math.min(
                                        laid.end() - viewport.top(),
                                        text.length()
                                                - (laid.layouts().size() > viewport.rows() || !laid.complete()
                                                        ? 1
                                                        : 0)),
                                text.length())
                        : new PaneFrame.Thumb(topLine, viewport.rows(), scrollableLines(viewport));
        PaneFrame.Thumb horizontal = new PaneFrame.Thumb(viewport.left(), viewport.columns(), laid.widest() + 1);
        int guide = settings.get(DisplaySetting.MARGIN) ? (int) Math.max(-1, margin - viewport.left()) : -1;
        return new PaneFrame(
                geometry.gutter().cells(),
                rows,
                vertical,
                horizontal,
                guide,
                laid.complete(),
                view.popup()
                        .flatMap(popup -> balloonFor(popup, laid.layouts(), viewport))
                        .orElse(null));
    }

    private Optional<PopupBox> balloonFor(Popup popup, List<RowLayout> layouts, Viewport viewport) {
        for (int row = 0; row < viewport.rows() + viewport.header(); row++) {
            int index = view.textRow(geometry, row);
            OptionalInt column = index >= 0 && index < layouts.size()
                    ? layouts.get(index).columnOf(popup.anchor())
                    : OptionalInt.empty();
            if (column.isPresent()) {
                return Optional.of(PopupBox.of(
                        popup,
                        new PaneFrame.Cell(row, column.getAsInt()),
                        viewport.rows() + viewport.header(),
                        viewport.columns(),
                        settings));
            }
        }
        return Optional.empty();
    }

    /** The rows in sight. {@code current} is the one with the primary caret, or -1, and {@code end} is where the next would start. */
    private record Rows(List<RowLayout> layouts, int current, long end, long widest, boolean complete) {}

    private Rows plainRows(Viewport viewport) {
        ReadBudget reading = ReadBudget.brief();
        List<RowLayout> layouts = new ArrayList<>();
        long caret = view.selection().primary().head();
        int current = -1;
        long widest = 0;
        long start = viewport.top();
        long end = start;
        while (layouts.size() <= viewport.rows()
                && end != Text.UNKNOWN
                && start >= 0
                && (layouts.isEmpty() || end < text.length())) {
            RowLayout layout = new RowLayout(geometry, start, -1, viewport.left(), viewport.columns() + 1);
            end = text.lineEnd(layout.range().to(), reading);
            long known = end == Text.UNKNOWN ? text.length() : end;
            long width = layout.end().isPresent()
                    ? viewport.left() + layout.end().getAsInt()
                    : geometry.columns().roughWidth(start, known);
            widest = Math.max(widest, width);
            current = caret >= start && caret <= known ? layouts.size() : current;
            layouts.add(layout);
            start = geometry.shownFrom(known + geometry.cursor().lineEndLength(known));
        }
        return new Rows(layouts, current, start, widest, end != Text.UNKNOWN);
    }

    private Rows wrappedRows(Viewport viewport, WrapGeometry wrapped) {
        List<RowLayout> layouts = new ArrayList<>();
        long caretRow = wrapped.lineStart(view.selection().primary().head());
        int current = -1;
        long start = viewport.top();
        long end = -1;
        while (layouts.size() <= viewport.rows() && end < text.length() && start >= 0) {
            end = wrapped.rowEnd(start);
            current = start == caretRow ? layouts.size() : current;
            layouts.add(new RowLayout(geometry, start, wrapped.endsLine(end) ? -1 : end, 0, viewport.columns() + 1));
            start = wrapped.endsLine(end) ? geometry.shownFrom(wrapped.pastLine(start)) : end;
        }
        return new Rows(layouts, current, start, 0, true);
    }

    /** Counting wrapped rows would mean laying out the whole file. */
    private boolean goesByBytes() {
        return lines == Text.UNKNOWN
                || geometry.wrapped().isPresent()
                || !geometry.folds().isEmpty();
    }

    private long scrollableLines(Viewport viewport) {
        return lines + viewport.rows() - viewport.rowsAtEnd(settings);
    }

    private String number(long line) {
        int digits = geometry.gutter().digits();
        if (digits == 0) {
            return "";
        }
        String number = Long.toString(line + 1);
        return settings.get(DisplaySetting.LEADING_ZEROS)
                ? "0".repeat(Math.max(0, digits - number.length())) + number
                : number;
    }

    /** Goes by lines once they are counted, and until then by bytes. */
    @Override
    public String scrollTo(double position) {
        Viewport viewport = view.viewport(geometry);
        long line = Math.round(position * (scrollableLines(viewport) - viewport.rows()));
        long offset = geometry.filtered().isPresent()
                ? geometry.filtered()
                        .get()
                        .at(Math.round(position * (geometry.filtered().get().size() - viewport.rows())))
                : goesByBytes()
                        ? (long) (position * text.length())
                        : text.startOfLine(line, new Progress()).orElse(text.length());
        viewport.scrollTo(geometry, offset);
        long top = lineOf(viewport.top());
        return top == Text.UNKNOWN || lines == Text.UNKNOWN
                ? Strings.MESSAGES.get("scroll.percent", Math.round(100 * position))
                : Strings.MESSAGES.get("scroll.line", Messages.number(top + 1));
    }
}
