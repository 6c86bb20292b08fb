package stet.core.view;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.settings.EditSetting;
import stet.text.bytes.LineEnds;
import stet.text.rope.Range;
import stet.text.rope.TextCursor;

/** The lines that are folded away, and the blocks that could be. A block is the lines below one that are indented further. */
public final class Folds {
    /** Blank lines are passed over only so far, so that drawing stays quick. */
    private static final int MOST_BLANK = 50;

    private final NavigableMap<Long, Long> hidden = new TreeMap<>();

    Folds(Marks marks) {
        for (Mark mark : marks.all()) {
            if (mark.kind() == Mark.Kind.FOLD) {
                Map.Entry<Long, Long> last = hidden.lastEntry();
                boolean within = last != null && mark.offset() <= last.getValue();
                hidden.merge(
                        within ? requireNonNull(last).getKey() : mark.offset(),
                        mark.range().to(),
                        Math::max);
            }
        }
    }

    public boolean isEmpty() {
        return hidden.isEmpty();
    }

    /** The hidden stretch that holds an offset. */
    public Optional<Range> around(long offset) {
        Map.Entry<Long, Long> near = hidden.floorEntry(offset);
        return near == null || offset > near.getValue()
                ? Optional.empty()
                : Optional.of(new Range(near.getKey(), near.getValue()));
    }

    /** The indentation of a line in columns, or -1 if it is blank. So is a directive or comment at the margin, which ends no block. */
    public static int indentOf(Geometry geometry, long line) {
        TextCursor cursor = geometry.cursor();
        int width = geometry.settings().number(EditSetting.TAB_WIDTH);
        int column = 0;
        long at = line;
        for (; at - line < 4096 && (cursor.byteAt(at) == ' ' || cursor.byteAt(at) == '\t'); at++) {
            column += cursor.byteAt(at) == ' ' ? 1 : width - column % width;
        }
        return at == geometry.text().length() || cursor.byteAt(line) == '#' || LineEnds.isLineEnd(cursor.byteAt(at))
                ? -1
                : column;
    }

    /** The indentation of the first line from {@code line} on that is not blank, or 0. */
    public static int indentFrom(Geometry geometry, long line) {
        long at = line;
        for (int i = 0; i < MOST_BLANK && at < geometry.text().length() && indentOf(geometry, at) < 0; i++) {
            at = geometry.pastLine(at);
        }
        return Math.max(0, indentOf(geometry, at));
    }

    /** The block under a line, if it has one. */
    public static Optional<Range> blockUnder(Geometry geometry, long line) {
        int own = indentOf(geometry, line);
        long first = geometry.pastLine(line);
        long end = -1;
        for (long at = first; own >= 0 && at < geometry.text().length(); at = geometry.pastLine(at)) {
            geometry.progress().check();
            int indent = indentOf(geometry, at);
            if (indent >= 0 && indent <= own) {
                break;
            }
            end = indent < 0 ? end : geometry.lineEnd(at);
        }
        return end < 0 ? Optional.empty() : Optional.of(new Range(first, end));
    }
}
