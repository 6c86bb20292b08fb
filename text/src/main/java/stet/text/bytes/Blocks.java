package stet.text.bytes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;

/**
 * Copies blocks of a byte array into {@code long} arrays, from any offset. The JIT turns a plain loop over such arrays
 * into vector instructions, which it does not do for eight-byte reads from a byte array. With the copy, counting lines
 * so measured three times as fast, and finding a string nearly twice. For one thread.
 */
public final class Blocks {
    /** Small enough for the CPU's first cache. */
    public static final int WORDS = 512;

    private final LongBuffer[] views = new LongBuffer[Long.BYTES];
    private byte[] bytes = new byte[0];

    /** Copies {@code count} words that start at byte {@code at}. The first byte of each is its lowest. */
    public void copy(byte[] from, int at, long[] into, int count) {
        if (from != bytes) {
            bytes = from;
            Arrays.fill(views, null);
        }
        int skew = at % Long.BYTES;
        if (views[skew] == null) {
            views[skew] = ByteBuffer.wrap(bytes)
                    .position(skew)
                    .slice()
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asLongBuffer();
        }
        views[skew].get(at / Long.BYTES, into, 0, count);
    }
}
