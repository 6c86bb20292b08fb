package stet.core.edit;

import static stet.core.Strings.MESSAGES;

import java.util.BitSet;
import java.util.function.Function;
import stet.core.command.Session;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.text.block.BlockEdit;
import stet.text.block.Rectangle;
import stet.text.block.RectangleCursor;
import stet.text.column.Graphemes;
import stet.text.column.TabStops;
import stet.text.file.ChangeWriter;
import stet.text.rope.Change;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Edits of a rectangle. They stream, so it may have any number of lines. */
public final class RectangleEdits {
    private RectangleEdits() {}

    /** The rectangle between the selection's corners. */
    public static Rectangle selected(Session session) {
        return Rectangles.of(session.view().selection(), Carets.lines(session));
    }

    /** Rewrites each line's part of a rectangle, and returns the same lines and columns in the new text. */
    public static Rectangle rewrite(Session session, Rectangle rectangle, BlockEdit.Filler filler) {
        Geometry geometry = session.geometry();
        return rewrite(session, rectangle, filler, progress -> Rectangles.slots(rectangle, geometry, progress));
    }

    /** The same, whatever a filter shows by now. {@code skipped} counts lines from the top. */
    public static Rectangle rewrite(Session session, Rectangle rectangle, BitSet skipped, BlockEdit.Filler filler) {
        Geometry geometry = session.geometry();
        int[] index = {0};
        return rewrite(
                session,
                rectangle,
                filler,
                progress -> Rectangles.slots(rectangle, geometry, line -> !skipped.get(index[0]++), progress));
    }

    private static Rectangle rewrite(
            Session session, Rectangle rectangle, BlockEdit.Filler filler, Function<Progress, RectangleCursor> slots) {
        Geometry geometry = session.geometry();
        long tail = geometry.text().length() - geometry.lineEnd(rectangle.bottom());
        try (ChangeWriter writer = session.changeWriter()) {
            session.view().edit(session.dialogue().work(MESSAGES.get("block.working"), progress -> {
                BlockEdit.replace(slots.apply(progress), filler, writer);
                return writer.finish();
            }));
        }
        long bottom = session.geometry().lineStart(session.view().text().length() - tail);
        return new Rectangle(rectangle.top(), Math.max(bottom, rectangle.top()), rectangle.left(), rectangle.right());
    }

    /** Leaves a rectangle selected after an edit. {@code upward} puts the caret in its top line. */
    public static void land(Session session, Rectangle rectangle, boolean upward) {
        session.view()
                .land(Rectangles.between(
                        session.geometry(),
                        upward ? rectangle.bottom() : rectangle.top(),
                        rectangle.left(),
                        upward ? rectangle.top() : rectangle.bottom(),
                        rectangle.right()));
    }

    public static boolean isUpward(Session session) {
        Range corners = session.view().selection().primary();
        return corners.head() < corners.anchor();
    }

    /** Whether text can go on every line of the selected rectangle. */
    public static boolean takes(Session session, Text text) {
        return session.view().selection().isBlock()
                && text.length() <= 1 << 20
                && new TextCursor(text).nextLineEnd(0, text.length()) == text.length();
    }

    /** Puts one line's worth of text in place of the selected rectangle, and leaves a caret after it on each line. */
    public static void put(Session session, Text text, boolean overwrites) {
        Rectangle rectangle = selected(session);
        boolean upward = isUpward(session);
        Graphemes graphemes = new Graphemes(new TextCursor(text));
        TabStops stops = session.settings().tabStops();
        long column = rectangle.left();
        long at = 0;
        while (at < text.length()) {
            at = graphemes.next(at);
            column += graphemes.width(column, stops);
        }
        byte[] bytes = text.bytes(0, text.length());
        Rectangle covered =
                overwrites && rectangle.width() == 0 ? rectangle.between(rectangle.left(), column) : rectangle;
        land(session, rewrite(session, covered, (slot, out) -> out.write(bytes)).between(column, column), upward);
    }

    /** Removes a rectangle, or when overwriting, blanks it. */
    public static void clear(Session session, Rectangle rectangle) {
        boolean upward = isUpward(session);
        long blanks = session.isOverwriting() ? rectangle.width() : 0;
        Rectangle after = rewrite(session, rectangle, (slot, out) -> out.repeat(' ', slot.endsLine() ? 0 : blanks));
        land(session, after.between(after.left(), after.left()), upward);
    }

    /** Deletes the selected rectangle, or if it has no width, the character beside it on each line. */
    public static void delete(Session session, boolean backward) {
        Rectangle rectangle = selected(session);
        if (rectangle.width() == 0) {
            long beside = stepFrom(
                    session.geometry(), session.view().selection().primary().head(), rectangle.left(), backward);
            rectangle = rectangle.between(Math.min(beside, rectangle.left()), Math.max(beside, rectangle.left()));
        }
        clear(session, rectangle);
    }

    /** The column one character from another in the line that holds {@code offset}, or past its end, one cell. */
    public static long stepFrom(Geometry geometry, long offset, long column, boolean backward) {
        long line = geometry.lineStart(offset);
        long at = geometry.offsetAt(line, backward ? column - 1 : column);
        if (at == geometry.text().length() || geometry.cursor().lineEndLength(at) > 0) {
            return Math.max(0, column + (backward ? -1 : 1));
        }
        return geometry.columnOf(backward ? at : geometry.after(at));
    }

    /** The start of the line {@code count} below another, after adding lines to the text if it has too few. */
    public static long lineBelow(Session session, long top, long count) {
        Geometry geometry = session.geometry();
        Text text = geometry.text();
        LineCursor lines = new LineCursor(geometry.cursor(), top, Math.max(top, text.length() - 1));
        long passed = -1;
        while (passed < count && lines.advance()) {
            geometry.progress().check();
            passed++;
        }
        if (passed == count) {
            return lines.start();
        }
        // They go in before a final line end, so that the text still has one.
        Text added = Text.of(session.document().format().lineEnd().string()).repeat(count - passed);
        long at = lines.past() > lines.end() ? lines.past() : lines.end();
        session.view().edit(Change.of(at, at, added));
        long end = session.view().text().length();
        return session.geometry().lineStart(lines.past() > lines.end() ? end - 1 : end);
    }
}
