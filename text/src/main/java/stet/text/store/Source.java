package stet.text.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.util.function.LongConsumer;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * The first {@code length} bytes of an open file, readable from any thread. The channel closes when no text refers to
 * it any more.
 *
 * <p>Reads are positional. A mapped file would crash the process when truncated, and could not be replaced on Windows.
 */
public final class Source {
    /** The runtime copies each read through a native buffer of the same size, which should fit the CPU's cache. */
    private static final int LONGEST_READ = 128 << 10;

    private static final int LONGEST_TRANSFER = 16 << 20;

    private final FileChannel channel;
    private final long length;
    private final String name;
    private final PageCache cache;

    /** Stands for this file in the cache, which must not keep the file open. */
    private final Object identity = new Object();

    public Source(FileChannel channel, long length, String name, PageCache cache) {
        this.channel = channel;
        this.length = length;
        this.name = name;
        this.cache = cache;
    }

    public long length() {
        return length;
    }

    public int pageSize() {
        return cache.pageSize();
    }

    /** The bytes of one page, which the caller must not change. */
    public byte[] page(long number) {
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
    public void readUncached(long position, byte[] into, int at, int count) {
        try {
            int done = 0;
            while (done < count) {
                ByteBuffer buffer = ByteBuffer.wrap(into, at + done, Math.min(LONGEST_READ, count - done));
                int read = channel.read(buffer, position + done);
                if (read < 0) {
                    throw shrunk();
                }
                done += read;
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", name, e);
        }
    }

    /** Copies a range to {@code out} inside the kernel where it can, and tells {@code written} of each piece. */
    public void transfer(long position, long count, WritableByteChannel out, LongConsumer written) throws IOException {
        long done = 0;
        while (done < count) {
            long sent = channel.transferTo(position + done, Math.min(LONGEST_TRANSFER, count - done), out);
            if (sent == 0 && channel.size() <= position + done) {
                throw shrunk();
            }
            done += sent;
            written.accept(sent);
        }
    }

    private Failure shrunk() {
        return Messages.TEXT.failure("file.shrunk", name);
    }
}
