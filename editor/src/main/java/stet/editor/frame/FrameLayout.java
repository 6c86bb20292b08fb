package stet.editor.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import stet.editor.Strings;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.view.TextGeometry;
import stet.editor.view.View;
import stet.editor.view.Viewport;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Effort;
import stet.text.work.Progress;

/** Lays out a view as lines of text. */
public final class FrameLayout implements Layout {
    private static final int FEWEST_DIGITS = 2;
    private static final int PADDING = 2;

    private final View view;
    private final TextGeometry geometry;
    private final Text text;
    private final Settings settings;
    private final Effort counting = Effort.brief();

    /** The number of lines, or {@link Text#UNKNOWN}. */
    private final long lines;

    FrameLayout(View view, TextGeometry geometry) {
        this.view = view;
        this.geometry = geometry;
        this.text = geometry.text();
        this.settings = geometry.settings();
        long last = lineOf(text.length());
        this.lines = last == Text.UNKNOWN ? last : last + 1;
        view.unsettledViewport().setGutter(gutter());
    }

    /** The number of lines, counting the one after a final line end; or {@link Text#UNKNOWN}. */
    public long lines() {
        return lines;
    }

    /** The line at an offset, counted from 0, or {@link Text#UNKNOWN}. */
    public long lineOf(long offset) {
        return settings.get(Setting.COUNT_LINES) ? text.lineOf(offset, counting) : Text.UNKNOWN;
    }

    private int gutter() {
        if (!settings.get(Setting.LINE_NUMBERS) || !settings.get(Setting.COUNT_LINES)) {
            return 0;
        }
        // Until the lines are counted, room for lines of 20 bytes keeps the text from jumping sideways much.
        long most = lines == Text.UNKNOWN ? text.length() / 20 : lines;
        return Math.max(FEWEST_DIGITS, Long.toString(most).length()) + PADDING;
    }

    @Override
    public boolean awaitsCount() {
        return lines == Text.UNKNOWN && settings.get(Setting.COUNT_LINES);
    }

    /** The primary caret's column, counted from 0, unless that would take long to measure. */
    public OptionalLong caretColumn() {
        long caret = view.selection().primary().head();
        long start = text.lineStart(caret, Effort.brief());
        boolean near = start != Text.UNKNOWN && geometry.columns().isNearMeasured(start, caret);
        return near ? OptionalLong.of(geometry.columns().columnOf(start, caret)) : OptionalLong.empty();
    }

    @Override
    public Frame frame(Highlighter highlighter) {
        Viewport viewport = view.viewport(geometry);
        Effort reading = Effort.brief();
        List<RowLayout> layouts = new ArrayList<>();
        List<Range> inSight = new ArrayList<>();
        long caret = view.selection().primary().head();
        int current = -1;
        long widest = 0;
        long start = viewport.top();
        long end = start;
        while (layouts.size() <= viewport.rows() && end != Text.UNKNOWN && (layouts.isEmpty() || end < text.length())) {
            RowLayout layout = new RowLayout(geometry, start, viewport.left(), viewport.columns() + 1);
            end = text.lineEnd(layout.range().to(), reading);
            long known = end == Text.UNKNOWN ? text.length() : end;
            long width = layout.end().isPresent()
                    ? viewport.left() + layout.end().getAsInt()
                    : geometry.columns().roughWidth(start, known);
            widest = Math.max(widest, width);
            current = caret >= start && caret <= known ? layouts.size() : current;
            layouts.add(layout);
            inSight.add(layout.range());
            start = known + geometry.cursor().lineEndLength(known);
        }
        long topLine = lineOf(viewport.top());
        List<Range> matches = highlighter.matches(text, inSight);
        List<Row> rows = new ArrayList<>();
        for (RowLayout layout : layouts) {
            layout.mark(matches, Row.Tint.MATCH);
            layout.mark(view.selection().ranges(), Row.Tint.SELECTION);
            rows.add(layout.toRow(number(topLine, rows.size()), rows.size() == current));
        }
        view.noteCaretInSight(current >= 0
                && current < viewport.rows()
                && !rows.get(current).carets().isEmpty());
        Frame.Thumb vertical = lines == Text.UNKNOWN || topLine == Text.UNKNOWN
                ? new Frame.Thumb(viewport.top(), Math.min(start - viewport.top(), text.length() - 1), text.length())
                : new Frame.Thumb(topLine, viewport.rows(), scrollableLines(viewport));
        Frame.Thumb horizontal = new Frame.Thumb(viewport.left(), viewport.columns(), widest + 1);
        return new Frame(gutter(), rows, vertical, horizontal, end != Text.UNKNOWN);
    }

    private long scrollableLines(Viewport viewport) {
        return lines + viewport.rows() - viewport.rowsAtEnd(settings);
    }

    private String number(long topLine, int row) {
        int digits = gutter() - PADDING;
        if (topLine == Text.UNKNOWN || digits < 0) {
            return "";
        }
        String number = Long.toString(topLine + row + 1);
        return settings.get(Setting.LEADING_ZEROS)
                ? "0".repeat(Math.max(0, digits - number.length())) + number
                : number;
    }

    /** Goes by lines once they are counted, and until then by bytes. */
    @Override
    public String scrollTo(double position) {
        Viewport viewport = view.viewport(geometry);
        long line = Math.round(position * (scrollableLines(viewport) - viewport.rows()));
        long offset = lines == Text.UNKNOWN
                ? (long) (position * text.length())
                : text.startOfLine(line, new Progress()).orElse(text.length());
        viewport.scrollTo(geometry, offset);
        long top = lineOf(viewport.top());
        return top == Text.UNKNOWN || lines == Text.UNKNOWN
                ? Strings.SAID.get("scroll.percent", Math.round(100 * position))
                : Strings.SAID.get("scroll.line", Messages.number(top + 1));
    }
}
