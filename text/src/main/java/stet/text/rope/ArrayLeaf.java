package stet.text.rope;

import java.util.Arrays;

/** Bytes held in memory. */
final class ArrayLeaf extends Leaf {
    final byte[] bytes;

    ArrayLeaf(byte[] bytes) {
        super(bytes.length);
        this.bytes = bytes;
    }

    @Override
    Leaf slice(int from, int to) {
        return to - from == length ? this : new ArrayLeaf(Arrays.copyOfRange(bytes, from, to));
    }

    @Override
    void read(int from, byte[] into, int at, int count) {
        System.arraycopy(bytes, from, into, at, count);
    }

    @Override
    Chunk chunkAt(int offset) {
        return new Chunk(bytes, 0, 0, length);
    }
}
