package stet.text.filter;

import java.util.stream.LongStream;
import stet.text.bytes.ByteSink;

/**
 * Some offsets in order, at least one. They are held as the gaps between them, seven bits to a byte, so the start of an
 * ordinary line takes a byte or two.
 */
final class OffsetBlock {
    private final long first;
    private final long last;
    private final int count;
    private final byte[] gaps;

    private OffsetBlock(long first, long last, int count, byte[] gaps) {
        this.first = first;
        this.last = last;
        this.count = count;
        this.gaps = gaps;
    }

    static OffsetBlock of(long[] offsets, int from, int to) {
        ByteSink gaps = new ByteSink(to - from);
        for (int i = from + 1; i < to; i++) {
            long gap = offsets[i] - offsets[i - 1];
            for (; gap > 0x7F; gap >>>= 7) {
                gaps.put((int) gap | 0x80);
            }
            gaps.put((int) gap);
        }
        return new OffsetBlock(offsets[from], offsets[to - 1], to - from, gaps.toArray());
    }

    long first() {
        return first;
    }

    long last() {
        return last;
    }

    int count() {
        return count;
    }

    OffsetBlock shifted(long by) {
        return new OffsetBlock(first + by, last + by, count, gaps);
    }

    long[] offsets() {
        long[] offsets = new long[count];
        offsets[0] = first;
        int at = 0;
        for (int i = 1; i < count; i++) {
            long gap = gaps[at] & 0x7F;
            for (int shift = 7; gaps[at++] < 0; shift += 7) {
                gap |= (gaps[at] & 0x7FL) << shift;
            }
            offsets[i] = offsets[i - 1] + gap;
        }
        return offsets;
    }

    LongStream stream() {
        return LongStream.of(offsets());
    }
}
