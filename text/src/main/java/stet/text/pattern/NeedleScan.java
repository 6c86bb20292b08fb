package stet.text.pattern;

import java.util.Arrays;
import stet.text.bytes.Blocks;
import stet.text.bytes.Lanes;

/**
 * Looks for a needle in one window after another. It marks a block's places where the needle's two rarest bytes fit,
 * as {@link Blocks} describes, and compares the whole needle only there. For one thread.
 */
public final class NeedleScan {
    private static final int SAMPLE = 4096;
    private static final long[] UNMARKED = new long[Blocks.WORDS];

    private final byte[] bytes;
    private final byte[] ignored;
    private final Blocks blocks = new Blocks();
    private final long[] marks = new long[Blocks.WORDS];
    private final long[] others = new long[Blocks.WORDS];

    /** The two positions in the needle that are tested first. */
    private int one = -1;

    private int other;
    private byte[] window = new byte[0];

    /** The last place where the needle fits in the window. */
    private int last;

    /** The places that {@link #marks} speaks for. */
    private int markedFrom;

    private int markedTo;

    public NeedleScan(Needle needle) {
        this.bytes = needle.bytes();
        this.ignored = needle.ignored();
    }

    public int length() {
        return bytes.length;
    }

    public void load(byte[] next, int length) {
        window = next;
        last = length - bytes.length;
        markedTo = 0;
        if (one < 0) {
            int[] seen = new int[256];
            for (int i = 0; i < Math.min(length, SAMPLE); i++) {
                seen[window[i] & 0xFF]++;
            }
            one = rarest(seen, -1);
            other = rarest(seen, one);
        }
    }

    private int rarest(int[] seen, int except) {
        int best = 0;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < bytes.length; i++) {
            int count = seen[bytes[i] & 0xFF] + (ignored[i] == 0 ? 0 : seen[(bytes[i] ^ ignored[i]) & 0xFF]);
            if (i != except && count < fewest) {
                best = i;
                fewest = count;
            }
        }
        return best;
    }

    /** The first place from {@code from}, which never goes back in one window, or -1. */
    public int find(int from) {
        int at = from;
        while (at <= last) {
            if (at >= markedTo && last - at >= Long.BYTES) {
                mark(at);
            }
            if (at < markedTo) {
                at = nextMark(at);
                if (at == markedTo) {
                    continue;
                }
            }
            if (isAt(at)) {
                return at;
            }
            at++;
        }
        return -1;
    }

    private void mark(int from) {
        int size = Math.min(Blocks.WORDS, (last - from) / Long.BYTES);
        blocks.copy(window, from + one, marks, size);
        blocks.copy(window, from + other, others, size);
        mark(
                marks,
                others,
                size,
                Lanes.repeat(bytes[one]),
                Lanes.repeat(ignored[one]),
                Lanes.repeat(bytes[other]),
                Lanes.repeat(ignored[other]));
        markedFrom = from;
        markedTo = from + size * Long.BYTES;
    }

    private static void mark(
            long[] ones, long[] others, int size, long one, long ignoreOne, long other, long ignoreOther) {
        for (int i = 0; i < size; i++) {
            ones[i] = Lanes.zeros(((ones[i] | ignoreOne) ^ one) | ((others[i] | ignoreOther) ^ other));
        }
    }

    /** The first marked place from {@code at}, or the end of the block. */
    private int nextMark(int at) {
        int word = (at - markedFrom) / Long.BYTES;
        long rest = marks[word] >>> (Byte.SIZE * ((at - markedFrom) % Long.BYTES));
        if (rest != 0) {
            return at + Lanes.first(rest);
        }
        int size = (markedTo - markedFrom) / Long.BYTES;
        int skipped = Arrays.mismatch(marks, word + 1, size, UNMARKED, word + 1, size);
        word += 1 + skipped;
        return skipped < 0 ? markedTo : markedFrom + word * Long.BYTES + Lanes.first(marks[word]);
    }

    private boolean isAt(int at) {
        for (int i = 0; i < bytes.length; i++) {
            if ((window[at + i] | ignored[i]) != bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
