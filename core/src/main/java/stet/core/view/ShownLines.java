package stet.core.view;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;
import stet.text.filter.LineSet;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Says what a selection means under a filter: it holds only the lines that pass. Typing, deleting, copying, dragging and
 * rectangles all go by this. A range within one line is the user's own choice, and counts whether or not its line passes.
 * A fold hides nothing from a selection. Any thread may use it.
 */
public final class ShownLines {
    private final LineSet lines;
    private final Text text;

    private ShownLines(LineSet lines, Text text) {
        this.lines = lines;
        this.text = text;
    }

    /** Nothing if the view has no filter. */
    public static Optional<ShownLines> of(Geometry geometry) {
        return geometry.filtered().map(lines -> new ShownLines(lines, geometry.text()));
    }

    /** Whether the line that starts at an offset passes. */
    public boolean has(long lineStart) {
        return lines.ceiling(lineStart) == lineStart;
    }

    /** How many of the lines that start from one offset up to, but not at, another pass. */
    public long count(long from, long to) {
        return lines.rank(to) - lines.rank(from);
    }

    /** Visits what a range holds of each line that passes, in order, for as long as the visitor returns true. */
    public boolean visit(Range range, Predicate<Range> visitor) {
        TextCursor cursor = new TextCursor(text);
        if (pastLine(cursor, range.from(), range.to()) >= range.to()) {
            return visitor.test(range);
        }
        long first = cursor.pastLastLineEnd(0, range.from());
        for (long line = lines.ceiling(first); line >= 0 && line < range.to(); line = lines.ceiling(line + 1)) {
            if (!visitor.test(new Range(
                    Math.max(line, range.from()), Math.min(range.to(), pastLine(cursor, line, range.to()))))) {
                return false;
            }
        }
        return true;
    }

    private static long pastLine(TextCursor cursor, long offset, long limit) {
        long end = cursor.nextLineEnd(offset, limit);
        return end + cursor.lineEndLength(end);
    }

    /**
     * Which lines are hidden, counted from the one that starts at {@code top}, until {@code count} have been shown or the
     * text ends. The first counts as shown, since the caret is on it.
     */
    public BitSet hiddenBelow(long top, long count, Progress progress) {
        BitSet hidden = new BitSet();
        LineCursor cursor = new LineCursor(new TextCursor(text), top, Math.max(top, text.length() - 1));
        long shown = 0;
        for (int index = 0; shown < count && cursor.advance(); index++) {
            progress.check();
            if (index == 0 || has(cursor.start())) {
                shown++;
            } else {
                hidden.set(index);
            }
        }
        return hidden;
    }
}
