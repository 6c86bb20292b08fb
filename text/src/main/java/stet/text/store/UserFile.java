package stet.text.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * The first bytes of an open file that other programs may write too.
 *
 * <p>What has been copied to its {@link Snapshot} is read from there, and no longer depends on the file. The rest is
 * checked as it is read, so that a rewrite gives a failure and never wrong text.
 */
public final class UserFile extends Source {
    private static final long SCAN_CHECK_NANOS = 5_000_000;

    /** A paste waits for at most one step of a background copy. */
    private static final int COPY_STEP = 4 << 20;

    private final Path path;
    private final Snapshots snapshots;
    private final FileCheck check;
    private final Snapshot snapshot = new Snapshot();
    private final Lock copying = new ReentrantLock(true);
    private @Nullable FileChannel copy;
    private volatile long checkedAt;
    private volatile boolean replaced;

    public UserFile(FileChannel channel, Path path, FileStamp stamp, PageCache cache, Snapshots snapshots) {
        super(stamp.size(), cache);
        this.path = path;
        this.snapshots = snapshots;
        this.check = new FileCheck(channel, path, stamp, snapshots.isEnabled());
    }

    /** Whether this reads the file that is now at {@code file}, which has the given stamp. */
    public boolean reads(Path file, FileStamp now) {
        return check.isOf(file, now);
    }

    /** Reads from a private copy from now on, because the file is about to be overwritten. */
    public void moveTo(FileChannel whole) {
        check.moveTo(whole);
    }

    /** Takes in what has been appended to the file. Returns false if the file has done more than grow. */
    public boolean grow(long size) {
        long old = length();
        if (size <= old || !check.grow(size)) {
            return false;
        }
        growTo(size);
        // A page is read whole, so one that was safe must stay so.
        if (snapshot.runAt(old - 1) != null) {
            hold(old, pageEnd(old));
        }
        return true;
    }

    @Override
    public void readUncached(long position, byte[] into, int at, int count) {
        long end = position + count;
        long next = position;
        while (next < end) {
            Snapshot.Run run = snapshot.runAt(next);
            int index = at + (int) (next - position);
            int piece = (int) ((run != null ? Math.min(end, run.to()) : snapshot.gapEnd(next, end)) - next);
            if (run == null) {
                next += readFile(next, into, index, piece) ? piece : 0;
            } else if (FileSource.read(run.copy(), path, run.start() + next - run.from(), into, index, piece)) {
                next += piece;
            } else {
                throw Messages.TEXT.failure("file.shrunk", path);
            }
        }
    }

    /** Returns false if the bytes have moved to another file meanwhile, and must be read again. */
    private boolean readFile(long position, byte[] into, int at, int count) {
        FileChannel channel = check.channel();
        boolean whole = FileSource.read(channel, path, position, into, at, count);
        // Checking after every read made a batch count half as slow again. A scan that keeps text verifies at its end.
        if (!whole
                || snapshots.isEnabled()
                || count <= pageSize()
                || System.nanoTime() - checkedAt > SCAN_CHECK_NANOS) {
            check.verify();
            checkedAt = System.nanoTime();
        }
        if (!whole && channel == check.channel()) {
            throw Messages.TEXT.failure("file.shrunk", path);
        }
        return channel == check.channel();
    }

    @Override
    public void transfer(long position, long count, WritableByteChannel out, LongConsumer written) throws IOException {
        long end = position + count;
        long next = position;
        while (next < end) {
            Snapshot.Run run = snapshot.runAt(next);
            long limit = Math.min(end, next + FileSource.LONGEST_TRANSFER);
            long piece = (run != null ? Math.min(limit, run.to()) : snapshot.gapEnd(next, limit)) - next;
            if (run == null) {
                transferFile(next, piece, out);
            } else if (!FileSource.transfer(run.copy(), run.start() + next - run.from(), piece, out)) {
                throw Messages.TEXT.failure("file.shrunk", path);
            }
            next += piece;
            written.accept(piece);
        }
    }

    private void transferFile(long position, long count, WritableByteChannel out) throws IOException {
        // What has been written cannot be taken back, so any move to a rotated copy must come first.
        check.verify();
        FileChannel channel = check.channel();
        boolean whole = FileSource.transfer(channel, position, count, out);
        check.verify();
        if (!whole || channel != check.channel()) {
            throw Messages.TEXT.failure(whole ? "file.rewritten" : "file.shrunk", path);
        }
    }

    @Override
    public void addTo(BackingFiles backing, long from, long to) {
        backing.add(this, pageStart(from), pageEnd(to));
    }

    Snapshots snapshots() {
        return snapshots;
    }

    /** How many bytes of a range another program could still take away. */
    long exposed(long from, long to) {
        return check.isPrivate() ? 0 : snapshot.missing(from, to);
    }

    void noteReplaced() {
        replaced = true;
    }

    boolean isReplaced() {
        return replaced;
    }

    void verify() {
        check.verify();
    }

    boolean isInDoubt(long from, long to) {
        return snapshot.isInDoubt(from, to) || (check.isInDoubt() && snapshot.missing(from, to) > 0);
    }

    void trust() {
        check.trust();
        snapshot.trust();
    }

    /** Copies a range to the snapshot, as far as the disk has room and the file still has the bytes. */
    void hold(long from, long to) {
        long next = from;
        try {
            while (next < to && !check.isPrivate()) {
                next = holdStep(next, to);
            }
        } catch (IOException | Failure e) {
            // The rest goes on being read from the file, where each read is checked.
        }
    }

    private long holdStep(long from, long limit) throws IOException {
        copying.lock();
        try {
            Snapshot.Run run = snapshot.runAt(from);
            if (run != null) {
                return run.to();
            }
            long to = snapshot.gapEnd(from, Math.min(limit, from + COPY_STEP));
            if (copy == null) {
                copy = snapshots.createFile();
            }
            long start = copy.position();
            transferFile(from, to - from, copy);
            snapshot.add(new Snapshot.Run(from, to, copy, start, check.isInDoubt()));
            return to;
        } finally {
            copying.unlock();
        }
    }
}
