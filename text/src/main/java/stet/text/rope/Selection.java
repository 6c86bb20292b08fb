package stet.text.rope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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

    private final List<Range> ranges;
    private final int primary;
    private final @Nullable Block block;

    private Selection(List<Range> ranges, int primary) {
        this(ranges, primary, null);
    }

    private Selection(List<Range> ranges, int primary, @Nullable Block block) {
        this.ranges = ranges;
        this.primary = primary;
        this.block = block;
    }

    /** A rectangle. Its one range runs between the corners, and says only which lines it covers. */
    public static Selection of(Range corners, Block block) {
        return new Selection(List.of(corners), 0, block);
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
        return new Selection(List.of(range), 0);
    }

    /** Sorts the ranges, and merges those that overlap and carets that touch another range. */
    public static Selection of(List<Range> ranges, int primary) {
        Range main = ranges.get(primary);
        if (ranges.size() == 1) {
            return of(main);
        }
        if (areApart(ranges)) {
            return new Selection(Collections.unmodifiableList(new ArrayList<>(ranges)), primary);
        }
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
        return new Selection(Collections.unmodifiableList(merged), index);
    }

    private static boolean areApart(List<Range> ranges) {
        for (int i = 1; i < ranges.size(); i++) {
            if (ranges.get(i).from() <= ranges.get(i - 1).to()) {
                return false;
            }
        }
        return true;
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
        for (Range range : ranges) {
            length += range.length();
        }
        return length;
    }

    /** Whether there are only carets. */
    public boolean isEmpty() {
        return block == null ? length() == 0 : block.left() == block.right();
    }

    /** Each range replaced by what {@code move} makes of it. The result is no rectangle. */
    public Selection transform(UnaryOperator<Range> move) {
        List<Range> moved = new ArrayList<>(ranges.size());
        for (Range range : ranges) {
            moved.add(move.apply(range));
        }
        return of(moved, primary);
    }

    public Selection map(OffsetMap offsets) {
        return block != null ? of(primary().map(offsets), block) : transform(range -> range.map(offsets));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Selection selection
                && selection.primary == primary
                && selection.ranges.equals(ranges)
                && Objects.equals(selection.block, block);
    }

    @Override
    public int hashCode() {
        return ranges.hashCode() + primary;
    }
}
