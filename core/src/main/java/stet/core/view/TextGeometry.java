package stet.core.view;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.document.Marks;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.core.settings.ToolSetting;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.column.Place;
import stet.text.filter.LineSet;
import stet.text.rope.Range;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** A document as lines of characters. */
public final class TextGeometry extends Geometry {
    private final Graphemes graphemes;
    private final Columns columns;
    private final ReadBudget budget;
    private final Viewport viewport;
    private final Optional<LineSet> filtered;
    private final long caret;
    private final Marks marks;
    private final Marks allMarks;
    private @Nullable Gutter gutter;
    private @Nullable WrapGeometry wrapped;
    private @Nullable Folds folds;

    public TextGeometry(View view, Settings settings, Progress progress) {
        super(view.text(), settings, progress);
        this.graphemes = new Graphemes(cursor());
        this.columns =
                new Columns(cursor(), settings.tabStops(), view.document().checkpoints(), progress);
        this.budget = ReadBudget.unlimited(progress);
        this.viewport = view.unsettledViewport();
        this.filtered = view.filter().map(ViewFilter::lines);
        this.marks = filtered.isEmpty() && view.diffSide().isEmpty()
                ? view.document().marks()
                : Marks.NONE;
        this.allMarks = view.document().marks();
        this.caret = view.selection().primary().head();
    }

    @Override
    public Geometry rows() {
        Geometry all = wrapped().map(Geometry.class::cast).orElse(this);
        return hidesLines() ? new FilterGeometry(this, all) : all;
    }

    @Override
    public Folds folds() {
        folds = folds != null ? folds : new Folds(marks);
        return folds;
    }

    @Override
    public Optional<LineSet> filtered() {
        return filtered;
    }

    @Override
    public long shownFrom(long line) {
        if (filtered.isEmpty()) {
            long shown = line;
            for (Optional<Range> hidden = folds().around(shown);
                    hidden.isPresent() && shown > 0;
                    hidden = folds().around(shown)) {
                long end = lineEnd(hidden.get().to());
                if (end == text().length()) {
                    return -1;
                }
                shown = pastLine(end);
            }
            return shown;
        }
        long next = filtered.get().ceiling(line);
        return caret >= line && (next < 0 || caret < next) ? lineStart(caret) : next;
    }

    /** The start of the last line that is shown before the one that starts at {@code line}, or -1. */
    long shownBefore(long line) {
        if (filtered.isEmpty()) {
            long shown = line == 0 ? -1 : lineStart(line - 1);
            for (Optional<Range> hidden = folds().around(shown);
                    hidden.isPresent() && shown > 0;
                    hidden = folds().around(shown)) {
                shown = lineStart(Math.max(0, hidden.get().from() - 1));
            }
            return shown;
        }
        return Math.max(filtered.orElseThrow().lower(line), caret < line ? lineStart(caret) : -1);
    }

    @Override
    public Optional<WrapGeometry> wrapped() {
        if (!settings().get(DisplaySetting.WRAP) || settings().get(ToolSetting.TABLE) || viewport.isCompared()) {
            return Optional.empty();
        }
        if (wrapped == null) {
            fit(viewport);
            // One cell is left for a caret at the end of a row.
            boolean atMargin = settings().get(DisplaySetting.WRAP_AT) == DisplaySetting.WrapAt.MARGIN;
            wrapped = new WrapGeometry(
                    this,
                    Math.min(
                            viewport.columns() - 1,
                            atMargin ? settings().number(DisplaySetting.TEXT_WIDTH) : Integer.MAX_VALUE));
        }
        return Optional.of(wrapped);
    }

    public Gutter gutter() {
        gutter = gutter != null ? gutter : Gutter.of(text(), allMarks, settings());
        return gutter;
    }

    @Override
    public void fit(Viewport fitted) {
        fitted.setGutter(gutter().cells());
        fitted.setHeader(
                (settings().get(DisplaySetting.RULER) ? 1 : 0) + (settings().get(ToolSetting.TABLE) ? 1 : 0));
    }

    public Columns columns() {
        return columns;
    }

    @Override
    public long before(long offset) {
        return graphemes.previous(offset);
    }

    @Override
    public long after(long offset) {
        return graphemes.next(offset);
    }

    @Override
    public long lineStart(long offset) {
        return text().lineStart(cursor().boundary(offset), budget);
    }

    @Override
    public long lineEnd(long offset) {
        return text().lineEnd(cursor().boundary(offset), budget);
    }

    @Override
    public long pastLine(long offset) {
        long end = lineEnd(offset);
        return end + cursor().lineEndLength(end);
    }

    @Override
    public long lineAway(long offset, long count) {
        long start = lineStart(offset);
        for (long i = 0; i > count && start > 0; i--) {
            start = lineStart(start - 1);
        }
        for (long i = 0; i < count; i++) {
            long end = lineEnd(start);
            if (end == text().length()) {
                break;
            }
            start = end + cursor().lineEndLength(end);
        }
        return start;
    }

    @Override
    public long indentEnd(long offset) {
        long at = lineStart(offset);
        while (cursor().byteAt(at) == ' ' || cursor().byteAt(at) == '\t') {
            progress().check();
            at++;
        }
        return at;
    }

    @Override
    public long columnOf(long offset) {
        return columns.columnOf(lineStart(offset), offset);
    }

    @Override
    public long roughWidth(long lineStart) {
        return columns.roughWidth(lineStart, lineEnd(lineStart));
    }

    @Override
    public long offsetAt(long lineStart, long column) {
        return columns.placeAt(lineStart, Math.max(0, column)).offset();
    }

    @Override
    public long offsetNear(long lineStart, double column) {
        return nearer(columns.placeAt(lineStart, (long) Math.max(0, column)), column);
    }

    /** The nearer edge of the character at a place. */
    long nearer(Place place, double column) {
        if (cursor().lineEndLength(place.offset()) > 0) {
            return place.offset();
        }
        long next = graphemes.next(place.offset());
        int width = graphemes.width(place.column(), columns.stops());
        return column - place.column() > width / 2.0 ? next : place.offset();
    }
}
