package stet.text.rope;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One or more ranges, in order and not overlapping. One is primary: the view follows its caret. */
public final class Selection {
    /** The display columns of a rectangle's two corners. They may lie past the ends of their lines. */
    public record Block(long anchorColumn, long headColumn) {
        public long left() {
            return Math.min(anchorColumn, headColumn);
        }

        public long right() {
            return Math.max(anchorColumn, headColumn);
        }
    }

    /** Anchors and heads in turn. Undo keeps many selections, and as objects their ranges would be most of the garbage collector's work. */
    private static final class Packed extends AbstractList<Range> implements RandomAccess {
        final long[] ends;

        Packed(long... ends) {
            this.ends = ends;
        }

        @Override
        public Range get(int index) {
            return new Range(ends[2 * index], ends[2 * index + 1]);
        }

        @Override
        public int size() {
            return ends.length / 2;
        }
    }

    private final Packed ranges;
    private final int primary;
    private final @Nullable Block block;

    private Selection(Packed ranges, int primary, @Nullable Block block) {
        this.ranges = ranges;
        this.primary = primary;
        this.block = block;
    }

    /** A rectangle. Its one range runs between the corners, and says only which lines it covers. */
    public static Selection of(Range corners, Block block) {
        return new Selection(new Packed(corners.anchor(), corners.head()), 0, block);
    }

    public Optional<Block> block() {
        return Optional.ofNullable(block);
    }

    public boolean isBlock() {
        return block != null;
    }

    public static Selection caret(long offset) {
        return of(Range.caret(offset));
    }

    public static Selection of(Range range) {
        return new Selection(new Packed(range.anchor(), range.head()), 0, null);
    }

    /** Sorts the ranges, and merges those that overlap and carets that touch another range. */
    public static Selection of(List<Range> ranges, int primary) {
        return of(pack(ranges), primary);
    }

    /** The same from anchors and heads in turn. It takes over the array. */
    public static Selection of(long[] ends, int primary) {
        for (int i = 2; i < ends.length; i += 2) {
            if (Math.min(ends[i], ends[i + 1]) <= Math.max(ends[i - 2], ends[i - 1])) {
                return merged(new Packed(ends), primary);
            }
        }
        return new Selection(new Packed(ends), Objects.checkIndex(primary, ends.length / 2), null);
    }

    private static long[] pack(List<Range> ranges) {
        long[] ends = new long[2 * ranges.size()];
        for (int i = 0; i < ranges.size(); i++) {
            ends[2 * i] = ranges.get(i).anchor();
            ends[2 * i + 1] = ranges.get(i).head();
        }
        return ends;
    }

    private static Selection merged(List<Range> ranges, int primary) {
        Range main = ranges.get(primary);
        List<Range> sorted = new ArrayList<>(ranges);
        sorted.sort(Comparator.comparingLong(Range::from).thenComparingLong(Range::to));
        List<Range> merged = new ArrayList<>();
        int index = 0;
        for (Range range : sorted) {
            Range last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null && meet(last, range)) {
                long to = Math.max(last.to(), range.to());
                boolean backward = last.head() < last.anchor() || range.head() < range.anchor();
                merged.set(merged.size() - 1, backward ? new Range(to, last.from()) : new Range(last.from(), to));
            } else {
                merged.add(range);
            }
            if (range.equals(main)) {
                index = merged.size() - 1;
            }
        }
        return new Selection(new Packed(pack(merged)), index, null);
    }

    private static boolean meet(Range first, Range second) {
        return second.from() < first.to() || (second.from() == first.to() && (first.isEmpty() || second.isEmpty()));
    }

    public List<Range> ranges() {
        return ranges;
    }

    public Range primary() {
        return ranges.get(primary);
    }

    public int primaryIndex() {
        return primary;
    }

    /** The number of bytes selected. */
    public long length() {
        long length = 0;
        for (int i = 0; i < ranges.ends.length; i += 2) {
            length += Math.abs(ranges.ends[i + 1] - ranges.ends[i]);
        }
        return length;
    }

    /** Whether there are only carets. */
    public boolean isEmpty() {
        return block == null ? length() == 0 : block.left() == block.right();
    }

    /** Each range replaced by what {@code move} makes of it. The result is no rectangle. */
    public Selection transform(UnaryOperator<Range> move) {
        long[] ends = ranges.ends;
        for (int i = 0; i < ends.length; i += 2) {
            Range moved = move.apply(new Range(ranges.ends[i], ranges.ends[i + 1]));
            if (moved.anchor() != ends[i] || moved.head() != ends[i + 1]) {
                ends = ends == ranges.ends ? ends.clone() : ends;
                ends[i] = moved.anchor();
                ends[i + 1] = moved.head();
            }
        }
        return ends == ranges.ends && block == null ? this : of(ends, primary);
    }

    public Selection map(OffsetMap offsets) {
        return block != null ? of(primary().map(offsets), block) : transform(range -> range.map(offsets));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection selection
                && selection.primary == primary
                && Arrays.equals(selection.ranges.ends, ranges.ends)
                && Objects.equals(selection.block, block);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ranges.ends) + primary;
    }
}
