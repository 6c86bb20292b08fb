package stet.core.view;

import java.util.List;
import stet.text.diff.DiffOptions;
import stet.text.diff.Hunk;
import stet.text.rope.Text;

/**
 * One of two texts that are compared, as a view draws it.
 *
 * @param leading the blank rows above the view's first line, which keep it level with the other
 */
public record DiffSide(List<Hunk> hunks, boolean onLeft, Text other, DiffOptions diffOptions, long leading) {
    public Hunk.Side own(int index) {
        return hunks.get(index).side(onLeft);
    }

    public Hunk.Side theirs(int index) {
        return hunks.get(index).side(!onLeft);
    }

    /** The index of the last hunk that starts at or before an offset, or -1. */
    public int floor(long offset) {
        int low = 0;
        int high = hunks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (own(middle).from() <= offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low - 1;
    }

    /** The blank rows that follow a hunk, for lines that only the other text has. */
    public long fillers(int index) {
        return Math.max(0, theirs(index).lines() - own(index).lines());
    }

    /** The blank rows below the line that starts at {@code top} and above the one that starts at {@code line}. */
    public long fillersBetween(long top, long line) {
        long count = 0;
        for (int i = floor(line); i >= 0 && own(i).to() > top; i--) {
            count += own(i).to() <= line ? fillers(i) : 0;
        }
        return count;
    }

    public DiffSide leading(long rows) {
        return new DiffSide(hunks, onLeft, other, diffOptions, rows);
    }
}
