package stet.text.bytes;

import java.util.Arrays;

/** Sums the line ends of large arrays; see {@link LineEnds} and {@link Blocks}. For one thread. */
public final class LineEndTally {
    /** Each byte of a tally counts to 255. */
    private static final int BLOCKS_PER_TALLY = 255;

    private static final long LF = Lanes.repeat('\n');
    private static final long CR = Lanes.repeat('\r');
    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

    private final Blocks blocks = new Blocks();
    private final long[] words = new long[Blocks.WORDS];
    private final long[] following = new long[Blocks.WORDS];
    private final long[] tallies = new long[Blocks.WORDS];

    public long sum(byte[] bytes, int length) {
        long count = 0;
        int at = 0;
        while (length - at > Long.BYTES) {
            for (int i = 0; i < BLOCKS_PER_TALLY && length - at > Long.BYTES; i++) {
                int size = Math.min(Blocks.WORDS, (length - at - 1) / Long.BYTES);
                blocks.copy(bytes, at, words, size);
                blocks.copy(bytes, at + 1, following, size);
                tally(words, following, tallies, size);
                at += size * Long.BYTES;
            }
            count += drain(tallies);
        }
        return LineEnds.sumOf(count + LineEnds.count(LineEnds.sum(bytes, at, length)), bytes, 0, length);
    }

    /** Counts each line end at its last byte. */
    private static void tally(long[] words, long[] following, long[] tallies, int size) {
        for (int i = 0; i < size; i++) {
            long loneCr = Lanes.zeros(words[i] ^ CR) & ~Lanes.zeros(following[i] ^ LF);
            tallies[i] += (Lanes.zeros(words[i] ^ LF) | loneCr) >>> 7;
        }
    }

    private static long drain(long[] tallies) {
        long count = 0;
        for (long tally : tallies) {
            count += (((tally & EVEN_BYTES) + ((tally >>> 8) & EVEN_BYTES)) * 0x0001000100010001L) >>> 48;
        }
        Arrays.fill(tallies, 0);
        return count;
    }
}
