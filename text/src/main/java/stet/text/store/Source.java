package stet.text.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.function.LongConsumer;

/**
 * Bytes that stay out of memory until they are asked for. They never change, though more may come after them. Any
 * thread may read them.
 */
public abstract class Source {
    private static final int COPY_BLOCK = 512 << 10;

    private final PageCache cache;

    /** Stands for this source in the cache, which must not keep its file open. */
    private final Object identity = new Object();

    private volatile long length;

    protected Source(long length, PageCache cache) {
        this.length = length;
        this.cache = cache;
    }

    public final long length() {
        return length;
    }

    final void growTo(long longer) {
        length = longer;
    }

    public final int pageSize() {
        return cache.pageSize();
    }

    /** The bytes of one page, which the caller must not change. */
    public final byte[] page(long number) {
        long start = number * pageSize();
        int size = (int) Math.min(pageSize(), length - start);
        byte[] page = cache.get(identity, number);
        if (page == null || page.length < size) {
            page = new byte[size];
            readUncached(start, page, 0, size);
            cache.put(identity, number, page);
        }
        return page;
    }

    /** Reads past the cache, so that a scan does not push out the pages on screen. */
    public abstract void readUncached(long position, byte[] into, int at, int count);

    /** Adds the stretches of users' files that reading a range may need. */
    public void addTo(BackingFiles backing, long from, long to) {}

    /** The start of the page that holds a position. */
    protected final long pageStart(long position) {
        return position / pageSize() * pageSize();
    }

    /** The end of the page that holds the byte before a position. */
    protected final long pageEnd(long position) {
        return Math.min(length, pageStart(position + pageSize() - 1));
    }

    /** Copies a range to {@code out}, and tells {@code written} of each piece. */
    public void transfer(long position, long count, WritableByteChannel out, LongConsumer written) throws IOException {
        byte[] block = new byte[(int) Math.min(COPY_BLOCK, count)];
        for (long done = 0; done < count; done += block.length) {
            ByteBuffer piece = ByteBuffer.wrap(block, 0, (int) Math.min(block.length, count - done));
            readUncached(position + done, block, 0, piece.limit());
            while (piece.hasRemaining()) {
                written.accept(out.write(piece));
            }
        }
        BackingFiles backing = new BackingFiles();
        addTo(backing, position, position + count);
        backing.verify();
    }
}
