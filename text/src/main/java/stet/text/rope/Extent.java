package stet.text.rope;

import stet.text.store.Source;

/** Bytes that stay in a file. */
final class Extent extends Leaf {
    final Source source;
    final long position;

    Extent(Source source, long position, int length) {
        super(length);
        this.source = source;
        this.position = position;
    }

    @Override
    Leaf slice(int from, int to) {
        return to - from == length ? this : new Extent(source, position + from, to - from);
    }

    @Override
    void read(int from, byte[] into, int at, int count) {
        source.readUncached(position + from, into, at, count);
    }

    @Override
    Chunk chunkAt(int offset) {
        long number = (position + offset) / source.pageSize();
        byte[] page = source.page(number);
        long origin = number * source.pageSize() - position;
        return new Chunk(page, origin, Math.max(0, origin), Math.min(length, origin + page.length));
    }
}
