package stet.text.store;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * The first bytes of an open file. The channel closes when no text refers to it any more.
 *
 * <p>Reads are positional. A mapped file would crash the process when truncated, and could not be replaced on Windows.
 * As it is read the file is checked, so that a rewrite by another program gives a failure and never wrong text.
 */
public final class FileSource extends Source {
    /** The runtime copies each read through a native buffer of the same size, which should fit the CPU's cache. */
    private static final int LONGEST_READ = 128 << 10;

    private static final int LONGEST_TRANSFER = 16 << 20;
    private static final long SCAN_CHECK_NANOS = 5_000_000;
    private static final int SPOTS = 4;
    private static final int SPOT = 4096;

    private final Path path;
    private final long fingerprint;
    private volatile FileChannel channel;
    private volatile long checkedAt;

    /** The state in which the file last held these bytes; null for a file that nothing else can write. */
    private volatile @Nullable Stamp stamp;

    /** {@code stamp} is null for a private file, and {@code path} is then only for messages. */
    public FileSource(FileChannel channel, long length, Path path, @Nullable Stamp stamp, PageCache cache) {
        super(length, cache);
        this.channel = channel;
        this.path = path;
        this.stamp = stamp;
        this.fingerprint = stamp == null ? 0 : fingerprint();
    }

    /** Whether this reads the file that is now at {@code file}, which has the given stamp. */
    public boolean reads(Path file, Stamp now) {
        Stamp known = stamp;
        return known != null
                && (now.key().isEmpty()
                        ? path.toAbsolutePath().equals(file.toAbsolutePath())
                        : now.key().equals(known.key()));
    }

    /** Reads from a private copy from now on, because the file is about to be overwritten. */
    public void moveTo(FileChannel copy) {
        channel = copy;
        stamp = null;
    }

    @Override
    public void readUncached(long position, byte[] into, int at, int count) {
        readUnchecked(position, into, at, count);
        // Checking after every read of a scan made counting half as slow again. A scan that keeps text verifies at its
        // end.
        if (count <= pageSize() || System.nanoTime() - checkedAt > SCAN_CHECK_NANOS) {
            verify();
            checkedAt = System.nanoTime();
        }
    }

    private void readUnchecked(long position, byte[] into, int at, int count) {
        try {
            int done = 0;
            while (done < count) {
                ByteBuffer buffer = ByteBuffer.wrap(into, at + done, Math.min(LONGEST_READ, count - done));
                int read = channel.read(buffer, position + done);
                if (read < 0) {
                    throw Messages.TEXT.failure("file.shrunk", path);
                }
                done += read;
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", path, e);
        }
    }

    /** Copies inside the kernel where it can. */
    @Override
    public void transfer(long position, long count, WritableByteChannel out, LongConsumer written) throws IOException {
        long done = 0;
        while (done < count) {
            long sent = channel.transferTo(position + done, Math.min(LONGEST_TRANSFER, count - done), out);
            if (sent == 0 && channel.size() <= position + done) {
                throw Messages.TEXT.failure("file.shrunk", path);
            }
            verify();
            done += sent;
            written.accept(sent);
        }
    }

    @Override
    public void verify() {
        Stamp known = stamp;
        Stamp now = known == null ? null : Stamp.of(path).orElse(null);
        // If the name has gone to another file, the one that is open here is as it was.
        if (known == null || now == null || now.equals(known) || !now.key().equals(known.key())) {
            return;
        }
        if (now.size() < length() && !now.key().isEmpty()) {
            throw Messages.TEXT.failure("file.shrunk", path);
        }
        // A log that has grown still starts with the same bytes. A new time with the same size could hide any change.
        boolean mayBeSame = now.size() > length() || now.key().isEmpty();
        if (!mayBeSame || fingerprint() != fingerprint) {
            throw Messages.TEXT.failure("file.rewritten", path);
        }
        synchronized (this) {
            stamp = stamp == null ? null : now;
        }
    }

    /** A checksum of a few spots from the first byte to the last. */
    private long fingerprint() {
        CRC32 sum = new CRC32();
        byte[] spot = new byte[(int) Math.min(SPOT, length())];
        for (int i = 0; i < SPOTS; i++) {
            readUnchecked((length() - spot.length) * i / (SPOTS - 1), spot, 0, spot.length);
            sum.update(spot);
        }
        return sum.getValue();
    }
}
