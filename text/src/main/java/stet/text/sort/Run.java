package stet.text.sort;

import java.util.Arrays;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Lanes;
import stet.text.rope.Text;

/**
 * Sorted records, in memory or on disk, and a cursor over them. Each is a header, perhaps its number, its key unless
 * it is its own, and its bytes.
 */
final class Run {
    /** The offset of every so many records is noted, and every so many of those may become the edge of a band. */
    static final int RECORDS_PER_MARK = 8;

    static final int MARKS_PER_POST = 64;

    final int count;
    int[] marks = {0};
    private final boolean ownKeys;
    private final int prefix;

    byte[] bytes;
    int keyStart;
    int keyEnd;
    int start;
    int end;
    int past;

    /** The number of the run's first record in the text. */
    long firstNumber;

    /** The bytes in its longest record, all of which a cursor must hold at once. */
    int widest;

    private int filled;
    private Text rest = Text.EMPTY;
    private long read;
    private int bufferSize;

    Run(byte[] packed, int count, boolean ownKeys, boolean numbered) {
        this.bytes = packed;
        this.filled = packed.length;
        this.count = count;
        this.ownKeys = ownKeys;
        this.prefix = (numbered ? 2 : 1) * Long.BYTES;
    }

    /** A cursor of its own over some of the records in memory. */
    Run part(int from, int to) {
        Run part = like(bytes, to);
        part.past = from;
        part.firstNumber = firstNumber;
        return part;
    }

    /** A cursor over other records of the same kind. */
    Run like(byte[] packed, int length) {
        Run other = new Run(packed, 0, ownKeys, prefix > Long.BYTES);
        other.filled = length;
        return other;
    }

    int compareTo(Run other) {
        return Arrays.compareUnsigned(bytes, keyStart, keyEnd, other.bytes, other.keyStart, other.keyEnd);
    }

    /** How many bytes the two keys start with alike. */
    int sharedWith(Run other) {
        int differs = Arrays.mismatch(bytes, keyStart, keyEnd, other.bytes, other.keyStart, other.keyEnd);
        return differs < 0 ? keyEnd - keyStart : differs;
    }

    /** The key's eight bytes after {@code skipped}, as a number that compares as they do. */
    long head(int skipped) {
        int at = keyStart + skipped;
        if (keyEnd - at >= Long.BYTES) {
            return Long.reverseBytes(Lanes.read(bytes, at)) ^ Long.MIN_VALUE;
        }
        long word = 0;
        for (int i = 0; at + i < keyEnd; i++) {
            word |= (bytes[at + i] & 0xFFL) << (56 - 8 * i);
        }
        return word ^ Long.MIN_VALUE;
    }

    /** Appends the record, with its number counted from the start of the text. */
    void copyTo(ByteSink out) {
        int at = out.size();
        out.write(bytes, keyStart - prefix, past - keyStart + prefix);
        if (prefix > Long.BYTES) {
            Lanes.write(out.array(), at + Long.BYTES, number());
        }
    }

    static long header(int keyLength, int length, int lineEnd) {
        return ((long) keyLength << 33) | ((long) length << 2) | lineEnd;
    }

    /** Lets go of its bytes, which have been written elsewhere. */
    void evict() {
        bytes = new byte[0];
        filled = 0;
        marks = new int[0];
    }

    void readFrom(Text stored, int bufferSize) {
        rest = stored;
        this.bufferSize = (int) Math.min(bufferSize, stored.length());
    }

    boolean isStored() {
        return !rest.isEmpty();
    }

    /** Moves to the next record, or returns false if there is none. */
    boolean advance() {
        if (!hold(prefix)) {
            return false;
        }
        long header = Lanes.read(bytes, past);
        int keyLength = (int) (header >>> 33);
        int length = (int) (header >>> 2) & Integer.MAX_VALUE;
        hold(prefix + keyLength + length + (int) (header & 3));
        keyStart = past + prefix;
        start = keyStart + keyLength;
        end = start + length;
        keyEnd = ownKeys ? end : start;
        past = end + (int) (header & 3);
        return true;
    }

    /** The record's place in the text, counted from 0, if the sort was asked to keep that. */
    long number() {
        return firstNumber + Lanes.read(bytes, keyStart - Long.BYTES);
    }

    private boolean hold(int wanted) {
        if (filled - past < wanted && read < rest.length()) {
            byte[] into = wanted > bytes.length ? new byte[Math.max(wanted, bufferSize)] : bytes;
            System.arraycopy(bytes, past, into, 0, filled - past);
            bytes = into;
            filled -= past;
            past = 0;
            int more = (int) Math.min(bytes.length - filled, rest.length() - read);
            rest.read(read, bytes, filled, more);
            read += more;
            filled += more;
        }
        return filled - past >= wanted;
    }
}
