package stet.text.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * The first bytes of a file that only Stet writes, such as a spill file. The channel closes when no text refers to it
 * any more.
 *
 * <p>Reads are positional. A mapped file would crash the process when truncated, and could not be replaced on Windows.
 */
public final class FileSource extends Source {
    /** The runtime copies each read through a native buffer of the same size, which should fit the CPU's cache. */
    private static final int LONGEST_READ = 128 << 10;

    static final int LONGEST_TRANSFER = 16 << 20;

    private final FileChannel channel;
    private final Path name;

    /** {@code name} is only for messages. */
    public FileSource(FileChannel channel, long length, Path name, PageCache cache) {
        super(length, cache);
        this.channel = channel;
        this.name = name;
    }

    @Override
    public void readUncached(long position, byte[] into, int at, int count) {
        if (!read(channel, name, position, into, at, count)) {
            throw Messages.TEXT.failure("file.shrunk", name);
        }
    }

    @Override
    public void transfer(long position, long count, WritableByteChannel out, LongConsumer written) throws IOException {
        for (long done = 0; done < count; done += LONGEST_TRANSFER) {
            long piece = Math.min(LONGEST_TRANSFER, count - done);
            if (!transfer(channel, position + done, piece, out)) {
                throw Messages.TEXT.failure("file.shrunk", name);
            }
            written.accept(piece);
        }
    }

    /** Returns false if the file ends too soon. */
    static boolean read(FileChannel channel, Path name, long position, byte[] into, int at, int count) {
        try {
            int done = 0;
            while (done < count) {
                ByteBuffer buffer = ByteBuffer.wrap(into, at + done, Math.min(LONGEST_READ, count - done));
                int read = channel.read(buffer, position + done);
                if (read < 0) {
                    return false;
                }
                done += read;
            }
            return true;
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", name, e);
        }
    }

    /** Copies inside the kernel where it can. Returns false if the file ends too soon. */
    static boolean transfer(FileChannel channel, long position, long count, WritableByteChannel out)
            throws IOException {
        long done = 0;
        while (done < count) {
            long sent = channel.transferTo(position + done, count - done, out);
            if (sent == 0 && channel.size() <= position + done) {
                return false;
            }
            done += sent;
        }
        return true;
    }
}
