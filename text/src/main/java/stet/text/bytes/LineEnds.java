package stet.text.bytes;

/**
 * Finds and counts line ends: LF, CRLF and lone CR.
 *
 * <p>A <em>sum</em> packs a stretch of bytes into one {@code long}: its line ends, whether it starts with LF, and
 * whether it ends with CR. Sums {@link #join} correctly when a CRLF is cut in two.
 */
public final class LineEnds {
    private static final long ENDS_CR = 1;
    private static final long STARTS_LF = 2;
    private static final long NOT_EMPTY = 4;
    private static final int FLAGS = 3;
    private static final long LF = Lanes.repeat('\n');
    private static final long CR = Lanes.repeat('\r');

    /** The sum of no bytes. */
    public static final long EMPTY = 0;

    /** The sum of some bytes that hold no line end. */
    public static final long PLAIN = NOT_EMPTY;

    private LineEnds() {}

    public static boolean isLineEnd(int b) {
        return b == '\n' || b == '\r';
    }

    public static long count(long sum) {
        return sum >>> FLAGS;
    }

    public static long join(long left, long right) {
        if (left == EMPTY || right == EMPTY) {
            return left | right;
        }
        long cut = (left & ENDS_CR) != 0 && (right & STARTS_LF) != 0 ? 1 : 0;
        return ((count(left) + count(right) - cut) << FLAGS) | NOT_EMPTY | (left & STARTS_LF) | (right & ENDS_CR);
    }

    public static long sum(byte[] bytes, int from, int to) {
        if (from == to) {
            return EMPTY;
        }
        long count = 0;
        // Short calls are compiled after a few kilobytes; one long loop would be interpreted for megabytes.
        for (int at = from; at < to; at += 4096) {
            count += countEndings(bytes, at, Math.min(to, at + 4096), to);
        }
        return sumOf(count, bytes, from, to);
    }

    /** The sum of a range that is not empty, whose line ends have been counted. */
    static long sumOf(long count, byte[] bytes, int from, int to) {
        return (count << FLAGS)
                | NOT_EMPTY
                | (bytes[from] == '\n' ? STARTS_LF : 0)
                | (bytes[to - 1] == '\r' ? ENDS_CR : 0);
    }

    /** The line ends whose last byte is in the range. Most files have no CR, which one cheap test shows. */
    private static int countEndings(byte[] bytes, int from, int to, int end) {
        int count = 0;
        long anyCr = 0;
        int at = from;
        for (; at < to - 7; at += 8) {
            long word = Lanes.read(bytes, at);
            count += Long.bitCount(Lanes.zeros(word ^ LF));
            anyCr |= Lanes.anyZero(word ^ CR);
        }
        for (; at < to; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
            anyCr |= bytes[at] == '\r' ? Lanes.HIGHS : 0;
        }
        return (anyCr & Lanes.HIGHS) == 0 ? count : count + countLoneCr(bytes, from, to, end);
    }

    private static int countLoneCr(byte[] bytes, int from, int to, int end) {
        int count = 0;
        int at = from;
        for (int last = Math.min(to - 7, end - 8); at < last; at += 8) {
            long crs = Lanes.zeros(Lanes.read(bytes, at) ^ CR);
            count += Long.bitCount(crs & ~Lanes.zeros(Lanes.read(bytes, at + 1) ^ LF));
        }
        for (; at < to; at++) {
            count += bytes[at] == '\r' && (at + 1 == end || bytes[at + 1] != '\n') ? 1 : 0;
        }
        return count;
    }

    /** The index of the first CR or LF in the range, or -1. */
    public static int first(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to - 7 && !holdsLineEnd(Lanes.read(bytes, at))) {
            at += 8;
        }
        while (at < to && !isLineEnd(bytes[at])) {
            at++;
        }
        return at < to ? at : -1;
    }

    /** The index after the line end that starts at {@code end}, or {@code to} if that is where it is. */
    public static int past(byte[] bytes, int end, int to) {
        return end >= to ? to : bytes[end] == '\r' && end + 1 < to && bytes[end + 1] == '\n' ? end + 2 : end + 1;
    }

    /** The index of the last CR or LF in the range, or -1. */
    public static int last(byte[] bytes, int from, int to) {
        int at = to;
        while (at - 8 >= from && !holdsLineEnd(Lanes.read(bytes, at - 8))) {
            at -= 8;
        }
        while (at > from && !isLineEnd(bytes[at - 1])) {
            at--;
        }
        return at > from ? at - 1 : -1;
    }

    private static boolean holdsLineEnd(long word) {
        return ((Lanes.anyZero(word ^ LF) | Lanes.anyZero(word ^ CR)) & Lanes.HIGHS) != 0;
    }
}
