package stet.text.rope;

import stet.text.store.Source;

/** Bytes that stay in a file. */
final class Extent extends Leaf {
    /** Reads this short come from the page cache. Longer ones belong to scans, and would only flush it. */
    private static final int SHORT_READ = 16 << 10;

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
        if (count > SHORT_READ) {
            source.readUncached(position + from, into, at, count);
            return;
        }
        int done = 0;
        while (done < count) {
            Chunk chunk = chunkAt(from + done);
            int piece = (int) Math.min(count - done, chunk.end() - from - done);
            System.arraycopy(chunk.bytes(), chunk.index(from + done), into, at + done, piece);
            done += piece;
        }
    }

    @Override
    Chunk chunkAt(int offset) {
        long number = (position + offset) / source.pageSize();
        byte[] page = source.page(number);
        long origin = number * source.pageSize() - position;
        return new Chunk(page, origin, Math.max(0, origin), Math.min(length, origin + page.length));
    }
}
