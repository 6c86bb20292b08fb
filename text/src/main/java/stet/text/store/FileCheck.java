package stet.text.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * Tells whether an open file still starts with the bytes that it was opened with.
 *
 * <p>While its stamp is the same, it does. Otherwise its {@link Fingerprint} decides. A file with the old fingerprint
 * that has grown is a log. One that has not grown was either only touched or changed between the spots, so it is
 * <em>in doubt</em>: it can be read, but nothing is saved from it without a question.
 */
final class FileCheck {
    private static final long SEARCH_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Path path;
    private final boolean lenient;
    private volatile FileChannel channel;
    private volatile boolean inDoubt;

    /** A name that leads to the open file. */
    private Path location;

    /** The state in which the file last held its bytes; null once they come from a copy that only Stet can write. */
    private volatile @Nullable FileStamp stamp;

    private long length;
    private long fingerprint;
    private boolean nameless;
    private @Nullable FileStamp searchedFor;
    private long searchedAt;

    /** @param lenient whether a person can be asked about a file in doubt; otherwise it is not read */
    FileCheck(FileChannel channel, Path path, FileStamp stamp, boolean lenient) {
        this.channel = channel;
        this.path = path;
        this.location = path;
        this.stamp = stamp;
        this.lenient = lenient;
        this.length = stamp.size();
        this.fingerprint = Fingerprint.of(channel, path, length);
    }

    /** Where the bytes are read. If this is another channel after a read, that read is void. */
    FileChannel channel() {
        return channel;
    }

    boolean isInDoubt() {
        return inDoubt;
    }

    void trust() {
        inDoubt = false;
    }

    boolean isPrivate() {
        return stamp == null;
    }

    /** Whether the open file is the one at {@code file}, which has the given stamp. */
    boolean isOf(Path file, FileStamp now) {
        FileStamp known = stamp;
        return known != null
                && (now.key().isEmpty()
                        ? path.toAbsolutePath().equals(file.toAbsolutePath())
                        : now.key().equals(known.key()));
    }

    /** Reads from a private copy from now on, unless the file had already lost its bytes when that was made. */
    synchronized void moveTo(FileChannel copy) {
        FileChannel before = channel;
        if (faultOrNull() == null && channel == before) {
            channel = copy;
            stamp = null;
        }
    }

    /** Takes a longer start of the file as its bytes. Returns false if it has done more than grow. */
    synchronized boolean grow(long longer) {
        FileChannel before = channel;
        // The old spots are compared last, so that they vouch for the new ones.
        long wider = Fingerprint.of(before, path, longer);
        if (wider == Fingerprint.TOO_SHORT || faultOrNull() != null || channel != before || inDoubt) {
            return false;
        }
        length = longer;
        fingerprint = wider;
        return true;
    }

    /** Fails if the bytes are gone. */
    void verify() {
        String fault = faultOrNull();
        if (fault != null) {
            throw Messages.TEXT.failure(fault, path);
        }
    }

    /** The key of a message that says why the bytes are gone. */
    private synchronized @Nullable String faultOrNull() {
        FileStamp known = stamp;
        if (known == null) {
            return null;
        }
        Path wasAt = location;
        FileStamp now = locate(known.key());
        if (FileStamp.isIdentical(now, known)) {
            return null;
        }
        long found = Fingerprint.of(channel, path, length);
        if (found != fingerprint) {
            inDoubt = true;
            boolean replaced = lenient && takeRotatedCopy(now);
            return replaced ? null : found == Fingerprint.TOO_SHORT ? "file.shrunk" : "file.rewritten";
        }
        if (now != null) {
            boolean touched = now.size() <= known.size() && !now.modified().equals(known.modified());
            if (touched && !lenient && !now.key().isEmpty()) {
                return "file.rewritten";
            }
            // With its name, size and time as they were, someone may have written it and set the time back.
            inDoubt |= lenient && (touched || (now.equals(known) && location.equals(wasAt)));
            stamp = now;
        }
        return null;
    }

    /** The stamp of the open file, wherever it is now; null if the system has no name for it. */
    private @Nullable FileStamp locate(String key) {
        FileStamp now = FileStamp.of(location).orElse(null);
        if (key.isEmpty() || (now != null && now.key().equals(key))) {
            return now;
        }
        Path descriptor = nameless ? null : FileLocator.descriptorOf(key).orElse(null);
        nameless = descriptor == null;
        location = descriptor == null ? path : descriptor;
        return FileStamp.of(location).filter(found -> found.key().equals(key)).orElse(null);
    }

    /** Log rotation by "copy and truncate" leaves the old bytes in a file beside this one. */
    private boolean takeRotatedCopy(@Nullable FileStamp now) {
        if (searchedAt != 0
                && FileStamp.isIdentical(now, searchedFor)
                && System.nanoTime() - searchedAt < SEARCH_PAUSE_NANOS) {
            return false;
        }
        searchedFor = now;
        searchedAt = System.nanoTime();
        for (Path copy : FileLocator.rotatedCopiesOf(path, length)) {
            try {
                FileStamp copyStamp = FileStamp.of(copy).orElse(null);
                FileChannel opened = FileChannel.open(copy, StandardOpenOption.READ);
                if (copyStamp != null && Fingerprint.of(opened, copy, length) == fingerprint) {
                    channel = opened;
                    location = copy;
                    stamp = copyStamp;
                    nameless = false;
                    return true;
                }
                opened.close();
            } catch (IOException | Failure e) {
                // Another may serve.
            }
        }
        return false;
    }
}
