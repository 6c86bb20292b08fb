package stet.core.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import stet.core.settings.CaretSetting;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Selecting and dragging with the mouse. Rows and columns count from the top left of the text in sight, and may lie outside it. */
public final class MouseSelection {
    /** What a press selects, and a drag extends by. */
    public enum Unit {
        CHARACTER,
        WORD,
        LINE;

        public static Unit ofClicks(int clicks) {
            return clicks <= 1 ? CHARACTER : clicks == 2 ? WORD : LINE;
        }
    }

    /** What the keys or the button held with a press ask for. */
    public enum Intent {
        PLAIN,
        EXTEND,
        /** A click adds a caret, and a drag selects a rectangle. */
        ADD_OR_BLOCK,
        BLOCK,
        EXTEND_BLOCK;

        public static Intent of(boolean shift, boolean altOrCtrl) {
            return shift ? (altOrCtrl ? EXTEND_BLOCK : EXTEND) : altOrCtrl ? ADD_OR_BLOCK : PLAIN;
        }
    }

    private enum State {
        IDLE,
        STREAM,
        BLOCK,
        ADDED,
        HOLDING_TEXT
    }

    private State state = State.IDLE;
    private Unit unit = Unit.CHARACTER;
    private Range pressed = Range.caret(0);
    private long pressedColumn;
    private Text pressedIn = Text.EMPTY;

    public void press(View view, Geometry geometry, int row, double column, Unit by, Intent intent) {
        Selection old = view.selection();
        boolean extend = intent == Intent.EXTEND || intent == Intent.EXTEND_BLOCK;
        boolean text = geometry instanceof TextGeometry;
        unit = by;
        pressedIn = view.text();
        pressed = extend ? Range.caret(old.primary().anchor()) : unitAt(view, geometry, row, column);
        boolean block = intent == Intent.BLOCK
                || intent == Intent.EXTEND_BLOCK
                || (geometry.settings().get(CaretSetting.COLUMN_MODE) && intent == Intent.PLAIN)
                || (extend && old.isBlock() && !Rectangles.isFreeCaret(old));
        state = text && block && by == Unit.CHARACTER ? State.BLOCK : State.STREAM;
        boolean adds = text && intent == Intent.ADD_OR_BLOCK;
        if (state == State.BLOCK || adds) {
            pressedColumn =
                    extend ? Rectangles.columnsOf(old, geometry).anchorColumn() : columnAt(view, geometry, row, column);
        }
        if (extend && by == Unit.LINE) {
            pressed = geometry.line(
                    old.primary().anchor() > old.primary().head()
                            ? old.primary().anchor() - 1
                            : old.primary().anchor());
        }
        view.setSelecting(false);
        if (text && intent == Intent.PLAIN && by == Unit.CHARACTER && holdsText(view, geometry, row, column)) {
            state = State.HOLDING_TEXT;
        } else if (adds) {
            state = State.ADDED;
            view.selectQuietly(toggled(Rectangles.spread(old, geometry), pressed));
        } else {
            drag(view, geometry, row, column);
        }
    }

    private static boolean holdsText(View view, Geometry geometry, int row, double column) {
        Selection selection = view.selection();
        if (!geometry.settings().get(CaretSetting.DRAG_TEXT)
                || selection.isBlock()
                || selection.ranges().size() > 1) {
            return false;
        }
        long offset = offsetAt(view, geometry, row, column);
        return offset > selection.primary().from()
                && offset < selection.primary().to();
    }

    /** A selection with one more range, or without the caret that was pressed on. */
    private static Selection toggled(Selection old, Range range) {
        List<Range> ranges = new ArrayList<>(old.ranges());
        if (ranges.size() == 1 || !ranges.remove(range)) {
            ranges.add(range);
        }
        return Selection.of(ranges, ranges.size() - 1);
    }

    /** Extends the selection to a point, and scrolls toward it if it is out of sight. */
    public void drag(View view, Geometry geometry, int row, double column) {
        if (view.text() != pressedIn || state == State.IDLE) {
            return;
        }
        Range under = unitAt(view, geometry, row, column);
        Viewport viewport = view.viewport(geometry);
        if (state == State.ADDED
                && unit == Unit.CHARACTER
                && (!under.equals(pressed) || columnAt(view, geometry, row, column) != pressedColumn)) {
            state = State.BLOCK;
        }
        if (state == State.HOLDING_TEXT) {
            view.setDropAt(under.equals(pressed) && view.dropAt() < 0 ? -1 : under.head());
        } else if (state == State.BLOCK) {
            Selection block = Rectangles.between(
                    geometry, pressed.head(), pressedColumn, under.head(), columnAt(view, geometry, row, column));
            view.selectQuietly(block);
        } else if (state == State.STREAM
                && under.equals(pressed)
                && under.isEmpty()
                && geometry.settings().get(CaretSetting.FREE_CARET)) {
            long free = columnAt(view, geometry, row, column);
            view.selectQuietly(Rectangles.between(geometry, under.head(), free, under.head(), free));
        } else if (state == State.STREAM) {
            view.selectQuietly(Selection.of(
                    under.from() < pressed.from()
                            ? new Range(pressed.to(), under.from())
                            : new Range(pressed.from(), Math.max(pressed.to(), under.to()))));
        }
        // A last row that is only partly in sight can be pointed at without scrolling.
        viewport.scrollLines(geometry, row < 0 ? row : Math.max(0, row - viewport.rows()));
        if (unit != Unit.LINE && (column < 0 || column > viewport.columns())) {
            viewport.scrollColumns(
                    geometry, (long) (column < 0 ? Math.floor(column) : Math.ceil(column - viewport.columns())));
        }
    }

    /** Ends a press. Returns the offset that the selected text was dragged to, if it was. */
    public OptionalLong release(View view) {
        long dropAt = view.dropAt();
        boolean held = state == State.HOLDING_TEXT && view.text() == pressedIn;
        state = State.IDLE;
        view.setDropAt(-1);
        if (held && dropAt < 0) {
            view.selectQuietly(Selection.of(pressed));
        }
        return held && dropAt >= 0 ? OptionalLong.of(dropAt) : OptionalLong.empty();
    }

    /** Moves the caret to a point unless it is inside the selection, as a right click does. */
    public void aim(View view, Geometry geometry, int row, double column) {
        long offset = offsetAt(view, geometry, row, column);
        if (view.selection().ranges().stream().noneMatch(range -> range.from() <= offset && offset <= range.to())) {
            view.selectQuietly(Selection.caret(offset));
        }
    }

    private Range unitAt(View view, Geometry geometry, int row, double column) {
        long offset = offsetAt(view, geometry, row, unit == Unit.WORD ? Math.floor(column) : column);
        return switch (unit) {
            case CHARACTER -> Range.caret(offset);
            case WORD -> geometry.words().around(offset);
            case LINE -> geometry.line(offset);
        };
    }

    /** The column of its line that a point is at, even past the line's end. */
    private static long columnAt(View view, Geometry geometry, int row, double column) {
        Viewport viewport = view.viewport(geometry);
        long rowStart = geometry.wrapped().isEmpty()
                ? 0
                : geometry.columnOf(geometry.rows().lineAway(viewport.top(), row));
        return Math.max(0, rowStart + viewport.left() + Math.round(column));
    }

    private static long offsetAt(View view, Geometry lines, int row, double column) {
        Geometry geometry = lines.rows();
        Viewport viewport = view.viewport(lines);
        long line = geometry.lineAway(viewport.top(), row);
        boolean belowText = row > 0 && line == geometry.lineAway(viewport.top(), row - 1);
        return belowText ? view.text().length() : geometry.offsetNear(line, viewport.left() + column);
    }
}
