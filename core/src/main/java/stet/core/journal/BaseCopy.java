package stet.core.journal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.TimeUnit;
import stet.core.document.Origin;
import stet.text.file.NewFile;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.store.FileSource;
import stet.text.store.FileStamp;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/**
 * A copy, beside a journal, of the text that its steps start from. With it the work comes back whole whatever has
 * become of the file. It is a file of its own so that writing it never holds up the steps.
 */
final class BaseCopy {
    static final String SUFFIX = ".base";

    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final Path file;
    private final Text text;
    private final Storage storage;
    private volatile DocumentState state;
    private volatile Progress writing = new Progress();
    private volatile boolean deleted;
    private boolean done;
    private long failedAt;

    BaseCopy(Path file, DocumentState state, Storage storage) {
        this.file = file;
        this.text = state.base();
        this.state = state;
        this.storage = storage;
    }

    String name() {
        return String.valueOf(file.getFileName());
    }

    /** Goes on serving a later state, if that has the same base. */
    boolean serves(DocumentState later) {
        if (later.base() == text) {
            state = later;
        }
        return later.base() == text;
    }

    /** Whether the document's file could not give the base again. A file that has only grown could. */
    private boolean isIndispensable() {
        Origin origin = state.origin();
        FileStamp then = origin.stamp();
        FileStamp now = state.path().flatMap(FileStamp::of).orElse(null);
        if (then == null || now == null || origin.kind() != Origin.Kind.READ) {
            return true;
        }
        return !now.equals(then) && !(now.size() > then.size() && startsAsBefore(origin, then.size()));
    }

    private boolean startsAsBefore(Origin origin, long size) {
        Path path = state.path().orElseThrow();
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            FileSource source = new FileSource(channel, size, path, storage.pages());
            Text start = Text.of(source, origin.format().markLength(), size, storage.shape());
            return origin.format().isDirect() && TextCheck.Sum.ofSpots(start) == TextCheck.Sum.ofSpots(text);
        } catch (IOException | Failure e) {
            return false;
        }
    }

    /** Writes it if it is cheap, or if it is indispensable and within the limit for snapshots. Never fails. */
    synchronized void writeIfDue(long cheap) {
        if (done || (failedAt != 0 && System.nanoTime() - failedAt < RETRY_NANOS)) {
            return;
        }
        if (text.length() <= cheap || (text.length() <= storage.snapshots().limit() && isIndispensable())) {
            try {
                write(new Progress());
            } catch (IOException | Failure | Cancelled e) {
                failedAt = System.nanoTime();
            }
        }
    }

    /** Writes it because Stet is about to let go of the text. Fails only if it is indispensable. */
    synchronized void writeForKeeping(Progress progress) throws IOException {
        boolean indispensable = isIndispensable();
        if (!done && (indispensable || text.length() <= storage.snapshots().limit())) {
            try {
                write(progress);
            } catch (IOException | Failure e) {
                if (indispensable) {
                    throw e;
                }
            }
        }
    }

    private void write(Progress progress) throws IOException {
        Path folder = file.resolveSibling("");
        // The journals themselves must not be left without room.
        if (text.length() > storage.disk().usableSpace(folder) / 2) {
            throw new IOException(Messages.TEXT.get("reason.no-room"));
        }
        writing = progress;
        NewFile created = NewFile.createPrivate(folder);
        try {
            try (FileChannel out = created.channel()) {
                storage.disk().write(text, out, created.path(), progress);
                storage.disk().sync(out, created.path());
            }
            storage.disk().rename(created.path(), file);
            storage.disk().syncFolder(folder);
            done = true;
        } finally {
            writing = new Progress();
            Files.deleteIfExists(created.path());
            if (deleted) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Does not wait for a copy that is under way, which stops and removes itself. */
    void delete() throws IOException {
        deleted = true;
        writing.cancel();
        Files.deleteIfExists(file);
    }
}
