package stet.text.rope;

/** Carries carets and marks through a change, or back through it. It holds no text, so undo can keep it. */
public final class OffsetMap {
    /** The side of new text that an offset takes when it was just where that text went. */
    public enum Side {
        BEFORE,
        AFTER
    }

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
