package stet.text.rope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Carries carets and marks through a change, or back through it. It holds no text, so undo can keep it. */
public final class OffsetMap {
    /** The side of new text that an offset takes when it was just where that text went. */
    public enum Side {
        BEFORE,
        AFTER
    }

    public static final OffsetMap NONE = new OffsetMap(new long[0], new long[0]);

    /** The start and end of each part in the old text. */
    private final long[] before;

    /** The same in the new text. */
    private final long[] after;

    OffsetMap(long[] before, long[] after) {
        this.before = before;
        this.after = after;
    }

    public OffsetMap inverse() {
        return new OffsetMap(after, before);
    }

    /** This change and then another, as one. Parts of the two that touch become one part. */
    public OffsetMap then(OffsetMap next) {
        long[] first = new long[after.length + next.before.length];
        long[] last = new long[first.length];
        int size = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < after.length || theirs < next.before.length) {
            long from = Math.min(edge(after, mine), edge(next.before, theirs));
            long to = from;
            first[size] = from - shift(mine);
            last[size++] = from + next.shift(theirs);
            while (Math.min(edge(after, mine), edge(next.before, theirs)) <= to) {
                if (edge(after, mine) <= to) {
                    to = Math.max(to, after[mine + 1]);
                    mine += 2;
                } else {
                    to = Math.max(to, next.before[theirs + 1]);
                    theirs += 2;
                }
            }
            first[size] = to - shift(mine);
            last[size++] = to + next.shift(theirs);
        }
        return new OffsetMap(Arrays.copyOf(first, size), Arrays.copyOf(last, size));
    }

    /** Changes in order, as one. They are composed in pairs, since each composing costs as much as its two sides. */
    public static OffsetMap composed(List<OffsetMap> changes) {
        if (changes.size() <= 1) {
            return changes.isEmpty() ? NONE : changes.get(0);
        }
        int half = changes.size() / 2;
        return composed(changes.subList(0, half)).then(composed(changes.subList(half, changes.size())));
    }

    /** The same change as one part, from the start of the first to the end of the last. */
    public OffsetMap merged() {
        int last = before.length - 1;
        return last < 0
                ? this
                : new OffsetMap(new long[] {before[0], before[last]}, new long[] {after[0], after[last]});
    }

    /** How far the text after the first so many edges has moved. */
    private long shift(int edges) {
        return edges == 0 ? 0 : after[edges - 1] - before[edges - 1];
    }

    private static long edge(long[] edges, int index) {
        return index < edges.length ? edges[index] : Long.MAX_VALUE;
    }

    /** The change that this stands for, given the text that it made. */
    public Change toChange(Text result) {
        List<Change.Part> parts = new ArrayList<>();
        for (int i = 0; i < before.length; i += 2) {
            parts.add(new Change.Part(before[i], before[i + 1], result.slice(after[i], after[i + 1])));
        }
        return new Change(parts);
    }

    /** The stretch of the new text from the first part to the last. */
    public Optional<Range> changed() {
        return after.length == 0 ? Optional.empty() : Optional.of(new Range(after[0], after[after.length - 1]));
    }

    /** The first offset at or after {@code offset} that the change touches, or {@link Long#MAX_VALUE}. */
    public long firstChangeFrom(long offset) {
        int passed = edgesBefore(offset);
        return passed % 2 == 1 ? offset : passed == before.length ? Long.MAX_VALUE : before[passed];
    }

    /** An offset at an edge of replaced text stays at that edge; one inside it, or at an insertion, takes a side. */
    public long map(long offset, Side side) {
        int passed = edgesBefore(side == Side.BEFORE ? offset : offset + 1);
        if (passed % 2 == 0) {
            return passed == 0 ? offset : offset - before[passed - 1] + after[passed - 1];
        }
        boolean toStart = side == Side.BEFORE ? offset < before[passed] : offset == before[passed - 1];
        return toStart ? after[passed - 1] : after[passed];
    }

    private int edgesBefore(long offset) {
        int low = 0;
        int high = before.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (before[middle] < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
