package stet.text.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.function.LongConsumer;

/** Bytes that stay out of memory until they are asked for, and never change. Any thread may read them. */
public abstract class Source {
    private static final int COPY_BLOCK = 512 << 10;

    private final long length;
    private final PageCache cache;

    /** Stands for this source in the cache, which must not keep its file open. */
    private final Object identity = new Object();

    protected Source(long length, PageCache cache) {
        this.length = length;
        this.cache = cache;
    }

    public final long length() {
        return length;
    }

    public final int pageSize() {
        return cache.pageSize();
    }

    /** The bytes of one page, which the caller must not change. */
    public final byte[] page(long number) {
        byte[] page = cache.get(identity, number);
        if (page == null) {
            long start = number * pageSize();
            page = new byte[(int) Math.min(pageSize(), length - start)];
            readUncached(start, page, 0, page.length);
            cache.put(identity, number, page);
        }
        return page;
    }

    /** Reads past the cache, so that a scan does not push out the pages on screen. */
    public abstract void readUncached(long position, byte[] into, int at, int count);

    /** Fails if what has been read may not be what the source held at first. */
    public void verify() {}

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
        verify();
    }
}
