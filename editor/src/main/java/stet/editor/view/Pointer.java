package stet.editor.view;

import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Selecting with the mouse. Rows and columns count from the top left of the text in sight, and may lie outside it. */
public final class Pointer {
    /** What a press selects, and a drag extends by. */
    public enum Unit {
        CHARACTER,
        WORD,
        LINE;

        public static Unit ofClicks(int clicks) {
            return clicks <= 1 ? CHARACTER : clicks == 2 ? WORD : LINE;
        }
    }

    private Unit unit = Unit.CHARACTER;
    private Range pressed = Range.caret(0);
    private Text pressedIn = Text.EMPTY;

    /** In a hex view, turns to the side that a column is in. This makes any geometry of the view stale. */
    public static void chooseSide(View view, Geometry geometry, double column) {
        if (view.document().isHex()) {
            view.setOnDigits(view.viewport(geometry).left() + column < HexGeometry.CHARACTERS - 1);
            view.selectQuietly(view.selection());
        }
    }

    public void press(View view, Geometry geometry, int row, double column, Unit by, boolean extend) {
        unit = by;
        pressedIn = view.text();
        pressed = extend ? Range.caret(view.selection().primary().anchor()) : unitAt(view, geometry, row, column);
        if (extend && by == Unit.LINE) {
            Range old = view.selection().primary();
            pressed = geometry.line(old.anchor() > old.head() ? old.anchor() - 1 : old.anchor());
        }
        drag(view, geometry, row, column);
    }

    /** Extends the selection to a point, and scrolls toward it if it is out of sight. */
    public void drag(View view, Geometry geometry, int row, double column) {
        if (view.text() != pressedIn) {
            return;
        }
        Range under = unitAt(view, geometry, row, column);
        Viewport viewport = view.viewport(geometry);
        view.selectQuietly(Selection.of(
                under.from() < pressed.from()
                        ? new Range(pressed.to(), under.from())
                        : new Range(pressed.from(), Math.max(pressed.to(), under.to()))));
        // A last row that is only partly in sight can be pointed at without scrolling.
        viewport.scrollLines(geometry, row < 0 ? row : Math.max(0, row - viewport.rows()));
        if (unit != Unit.LINE && (column < 0 || column > viewport.columns())) {
            viewport.scrollColumns(
                    geometry, (long) (column < 0 ? Math.floor(column) : Math.ceil(column - viewport.columns())));
        }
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

    private static long offsetAt(View view, Geometry geometry, int row, double column) {
        Viewport viewport = view.viewport(geometry);
        long line = geometry.lineAway(viewport.top(), row);
        boolean belowText = row > 0 && line == geometry.lineAway(viewport.top(), row - 1);
        return belowText ? view.text().length() : geometry.offsetNear(line, viewport.left() + column);
    }
}
