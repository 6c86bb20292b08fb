package stet.text.bytes;

import java.util.Arrays;

/** A growing byte array for one thread, whose contents can be read without a copy. */
public final class ByteSink {
    private byte[] bytes;
    private int size;

    public ByteSink(int capacity) {
        bytes = new byte[capacity];
    }

    public void write(byte[] from, int at, int length) {
        System.arraycopy(from, at, reserve(length), size, length);
        size += length;
    }

    /** Appends the low eight bits of a value. */
    public void put(int value) {
        reserve(1)[size++] = (byte) value;
    }

    public void write(String string) {
        write(Utf8.encode(string));
    }

    public void write(byte[] all) {
        write(all, 0, all.length);
    }

    public void repeat(char ascii, long count) {
        int length = (int) Math.max(0, Math.min(count, Integer.MAX_VALUE));
        Arrays.fill(reserve(length), size, size + length, (byte) ascii);
        size += length;
    }

    /** Makes room for more bytes, and returns the array to put them in from {@link #size} on. */
    public byte[] reserve(int length) {
        if (length > bytes.length - size) {
            long needed = (long) size + length;
            if (needed > Integer.MAX_VALUE - 16) {
                throw new OutOfMemoryError();
            }
            bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE - 16, needed + needed / 2));
        }
        return bytes;
    }

    /** Notes bytes that were put in the array, or with a negative count takes some back. */
    public void grew(int count) {
        size += count;
    }

    public int size() {
        return size;
    }

    /** The array itself, of which the first {@link #size} bytes count. */
    public byte[] array() {
        return bytes;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    public void clear() {
        size = 0;
    }
}
