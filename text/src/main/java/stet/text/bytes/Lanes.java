package stet.text.bytes;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Treats a {@code long} as eight bytes, to test them all in a few instructions. The first byte is the lowest. */
public final class Lanes {
    public static final long ONES = 0x0101010101010101L;
    public static final long HIGHS = 0x8080808080808080L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Lanes() {}

    public static long read(byte[] bytes, int at) {
        return (long) LONGS.get(bytes, at);
    }

    public static void write(byte[] bytes, int at, long word) {
        LONGS.set(bytes, at, word);
    }

    public static long repeat(int b) {
        return ONES * (b & 0xFF);
    }

    /** The high bit of exactly the bytes that are zero. */
    public static long zeros(long word) {
        return ~(((word & ~HIGHS) + ~HIGHS) | word | ~HIGHS);
    }

    /** Has a high bit set if any byte is zero, and is cheaper than {@link #zeros}. Mask it with {@link #HIGHS}. */
    public static long anyZero(long word) {
        return (word - ONES) & ~word;
    }

    /** The index of the first byte whose high bit is set. */
    public static int first(long highBits) {
        return Long.numberOfTrailingZeros(highBits) >>> 3;
    }
}
