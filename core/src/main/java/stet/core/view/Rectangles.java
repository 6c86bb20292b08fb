package stet.core.view;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;
import stet.text.block.Rectangle;
import stet.text.block.RectangleCursor;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Converts between selections and rectangles. */
public final class Rectangles {
    public static final int MOST_CARETS = 1_000_000;

    private Rectangles() {}

    /** The rectangle with two corners, each given by any offset in its line and a column; or a plain caret if it is one. */
    public static Selection between(Geometry geometry, long anchor, long anchorColumn, long head, long headColumn) {
        long anchorLine = geometry.lineStart(anchor);
        long headLine = geometry.lineStart(head);
        Range corners = new Range(geometry.offsetAt(anchorLine, anchorColumn), geometry.offsetAt(headLine, headColumn));
        boolean point = anchorLine == headLine && anchorColumn == headColumn;
        if (!(geometry instanceof TextGeometry)
                || (point
                        && (corners.head() < geometry.lineEnd(headLine)
                                || geometry.columnOf(corners.head()) == headColumn))) {
            return Selection.of(corners);
        }
        return Selection.of(corners, new Selection.Block(anchorColumn, headColumn));
    }

    /** The columns of a selection's corners, whether or not it is a rectangle. */
    public static Selection.Block columnsOf(Selection selection, Geometry geometry) {
        Range range = selection.primary();
        return selection
                .block()
                .orElseGet(
                        () -> new Selection.Block(geometry.columnOf(range.anchor()), geometry.columnOf(range.head())));
    }

    /** The rectangle between a selection's corners. */
    public static Rectangle of(Selection selection, Geometry geometry) {
        Selection.Block block = columnsOf(selection, geometry);
        return new Rectangle(
                geometry.lineStart(selection.primary().from()),
                geometry.lineStart(selection.primary().to()),
                block.left(),
                block.right());
    }

    /** Whether a selection is only a caret past the end of its line. */
    public static boolean isFreeCaret(Selection selection) {
        return selection.isBlock() && selection.isEmpty() && selection.primary().isEmpty();
    }

    public static RectangleCursor slots(Rectangle rectangle, Geometry geometry, Progress progress) {
        LongPredicate shown = ShownLines.of(geometry)
                .filter(lines -> rectangle.top() < rectangle.bottom())
                .<LongPredicate>map(lines -> lines::has)
                .orElse(line -> true);
        return slots(rectangle, geometry, shown, progress);
    }

    /** The same through the lines that a test passes. It is asked once for each line, in order. */
    public static RectangleCursor slots(
            Rectangle rectangle, Geometry geometry, LongPredicate shown, Progress progress) {
        // Checkpoints of its own, since it may run on another thread.
        return new RectangleCursor(
                new Columns(
                        new TextCursor(geometry.text()), geometry.settings().tabStops(), new Checkpoints(), progress),
                rectangle,
                shown,
                progress);
    }

    /** A selection as plain ranges: a rectangle as one in each of its lines, and none with a line that a filter hides. */
    public static Selection spread(Selection selection, Geometry geometry) {
        if (!selection.isBlock()) {
            return geometry.filtered().isEmpty() ? selection : withoutHidden(selection, geometry);
        }
        Selection.Block block = selection.block().orElseThrow();
        List<Range> ranges = new ArrayList<>();
        RectangleCursor slots = slots(of(selection, geometry), geometry, geometry.progress());
        while (slots.advance()) {
            Range range = slots.range();
            ranges.add(block.headColumn() < block.anchorColumn() ? new Range(range.to(), range.from()) : range);
            checkCount(ranges.size());
        }
        return ranges.isEmpty()
                ? Selection.caret(selection.primary().head())
                : Selection.of(
                        ranges, selection.primary().head() < selection.primary().anchor() ? 0 : ranges.size() - 1);
    }

    private static Selection withoutHidden(Selection selection, Geometry geometry) {
        List<Range> shown = new ArrayList<>();
        ShownLines lines = ShownLines.of(geometry).orElseThrow();
        for (Range range : selection.ranges()) {
            int first = shown.size();
            lines.visit(range, part -> {
                boolean joins =
                        shown.size() > first && shown.get(shown.size() - 1).to() == part.from();
                shown.add(joins ? new Range(shown.remove(shown.size() - 1).from(), part.to()) : part);
                checkCount(shown.size());
                return true;
            });
        }
        return shown.isEmpty()
                ? Selection.caret(selection.primary().head())
                : Selection.of(shown, Math.min(selection.primaryIndex(), shown.size() - 1));
    }

    public static void checkCount(long carets) {
        if (carets > MOST_CARETS) {
            throw MESSAGES.failure("carets.too-many", Messages.number(MOST_CARETS));
        }
    }

    /** The whole lines that a selection touches, in order, with neighbours joined. */
    public static List<Range> lines(Selection selection, Geometry geometry) {
        if (selection.isBlock() && geometry.filtered().isEmpty()) {
            return List.of(new Range(
                    geometry.lineStart(selection.primary().from()),
                    geometry.pastLine(selection.primary().to())));
        }
        List<Range> all = new ArrayList<>();
        for (Range range : spread(selection, geometry).ranges()) {
            Range lines = geometry.lines(range);
            boolean joins = !all.isEmpty() && all.get(all.size() - 1).to() >= lines.from();
            all.add(joins ? new Range(all.remove(all.size() - 1).from(), lines.to()) : lines);
        }
        return all;
    }
}
