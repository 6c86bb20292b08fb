package stet.text.rope;

import java.util.zip.CRC32;
import stet.text.work.Progress;

/**
 * The CRC-32 of a text. Each node keeps its own, and those of neighbours combine into that of the two, so after an edit
 * only the new leaves are read.
 */
public final class Checksum {
    /** The CRC-32 polynomial, with its bits in reverse order as the checksum has them. */
    private static final int POLYNOMIAL = 0xEDB88320;

    private static final int ONE = 1 << 31;

    /** For each k, x to the power of 8 times 2 to the k: the factor that moves a checksum past 2 to the k bytes. */
    private static final int[] SHIFTS = shifts();

    private final Progress progress;
    private final long total;
    private long budget;
    private long read;
    private byte[] buffer = new byte[0];

    private Checksum(long budget, long total, Progress progress) {
        this.budget = budget;
        this.total = total;
        this.progress = progress;
    }

    public static long of(Text text, Progress progress) {
        return new Checksum(Long.MAX_VALUE, text.length(), progress).of(text.root);
    }

    /** The checksum, or {@link Text#UNKNOWN} if it takes more than reading so many bytes. A later call goes on from there. */
    public static long within(Text text, long bytes) {
        return new Checksum(bytes, text.length(), new Progress()).of(text.root);
    }

    private long of(Node node) {
        long known = node.checksum;
        if (known != Node.UNKNOWN || budget <= 0) {
            return known;
        }
        long sum = node instanceof Branch branch ? ofChildren(branch) : ofBytes((Leaf) node);
        if (sum != Node.UNKNOWN) {
            node.checksum = sum;
        }
        return sum;
    }

    private long ofChildren(Branch branch) {
        int sum = 0;
        for (Node child : branch.children) {
            long next = of(child);
            if (next == Node.UNKNOWN) {
                return next;
            }
            sum = shifted(sum, child.length) ^ (int) next;
        }
        return Integer.toUnsignedLong(sum);
    }

    private long ofBytes(Leaf leaf) {
        progress.advance(read, total);
        if (buffer.length < leaf.size()) {
            buffer = new byte[leaf.size()];
        }
        leaf.read(0, buffer, 0, leaf.size());
        read += leaf.length;
        budget -= leaf.length;
        CRC32 sum = new CRC32();
        sum.update(buffer, 0, leaf.size());
        return sum.getValue();
    }

    private static int shifted(int sum, long bytes) {
        int result = sum;
        for (long left = bytes; left != 0; left &= left - 1) {
            result = times(result, SHIFTS[Long.numberOfTrailingZeros(left)]);
        }
        return result;
    }

    /** The product of two polynomials, modulo the checksum's. */
    private static int times(int a, int b) {
        int product = 0;
        int term = b;
        for (int bit = ONE; bit != 0; bit >>>= 1) {
            if ((a & bit) != 0) {
                product ^= term;
            }
            term = (term & 1) == 0 ? term >>> 1 : (term >>> 1) ^ POLYNOMIAL;
        }
        return product;
    }

    private static int[] shifts() {
        int[] shifts = new int[Long.SIZE];
        shifts[0] = ONE >>> Byte.SIZE;
        for (int k = 1; k < shifts.length; k++) {
            shifts[k] = times(shifts[k - 1], shifts[k - 1]);
        }
        return shifts;
    }
}
