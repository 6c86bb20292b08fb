package stet.text.rope;

import org.jspecify.annotations.Nullable;

/** A selected stretch of text. The caret is at {@code head}; {@code anchor} stays put while it is extended. */
public record Range(long anchor, long head) {
    public static Range caret(long offset) {
        return new Range(offset, offset);
    }

    public long from() {
        return Math.min(anchor, head);
    }

    public long to() {
        return Math.max(anchor, head);
    }

    public long length() {
        return to() - from();
    }

    public boolean isEmpty() {
        return anchor == head;
    }

    /** This range after a change. Text inserted at its edges stays outside it. */
    public Range map(OffsetMap offsets) {
        long to = offsets.map(to(), OffsetMap.Side.BEFORE);
        long from = Math.min(to, offsets.map(from(), OffsetMap.Side.AFTER));
        return anchor <= head ? new Range(from, to) : new Range(to, from);
    }

    // Written out because the generated ones take tens of milliseconds to link, which the first key would pay.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range range && range.anchor == anchor && range.head == head;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(31 * anchor + head);
    }
}
