package stet.editor.journal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import stet.editor.document.Document;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.store.FileSource;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/**
 * The journals of this Stet's modified documents, and those that others have left behind. A journal is locked for as
 * long as its Stet lives, so any number may share the folder.
 */
public final class Journals {
    static final String SUFFIX = ".journal";

    /** The journal of a document that was restored moments ago. If Stet dies then, the document may be the cause. */
    static final String ON_TRIAL = ".trial";

    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long TRIAL_NANOS = TimeUnit.SECONDS.toNanos(3);

    /** A journal whose Stet is gone. It is locked against others until it is closed. */
    public static final class Abandoned implements AutoCloseable {
        private final FileChannel channel;
        private final Text contents;
        private Path file;

        private Abandoned(Path file, FileChannel channel, Storage storage) throws IOException {
            this.file = file;
            this.channel = channel;
            this.contents =
                    Text.of(new FileSource(channel, channel.size(), file, null, storage.pages()), storage.shape());
        }

        public Path file() {
            return file;
        }

        /** Whether Stet died while, or just after, restoring it. */
        public boolean isSuspect() {
            return file.toString().endsWith(ON_TRIAL);
        }

        public Optional<Path> documentPath() {
            return JournalFormat.pathIn(contents);
        }

        public boolean isEmpty() {
            return contents.isEmpty();
        }

        /** Reads it, from a copy, having first marked it as suspect. */
        public Optional<Journalled> read(Storage storage, Progress progress) {
            try {
                Path marked =
                        file.resolveSibling(String.valueOf(file.getFileName()).replace(SUFFIX, ON_TRIAL));
                file = Files.move(file, marked, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw Failure.ofFile("file.cannot-read", file, e);
            }
            return JournalFormat.read(storage.hold(contents, progress));
        }

        public void delete() {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                throw Failure.ofFile("file.cannot-write", file, e);
            }
        }

        @Override
        public void close() {
            try {
                channel.close();
            } catch (IOException e) {
                // Nothing was written to it.
            }
        }
    }

    private final Path folder;
    private final Map<Document, Journal> journals = new ConcurrentHashMap<>();
    private final Queue<Journal> closed = new ConcurrentLinkedQueue<>();
    private volatile long restoredAt;
    private volatile boolean stopped;

    public Journals(Path folder) {
        this.folder = folder;
    }

    /** Starts writing twice a second. {@code failed} is told of the first failure in each run of them. */
    public void start(Consumer<Failure> failed) {
        Daemon.start("journal", () -> {
            boolean failing = false;
            while (!stopped) {
                LockSupport.parkNanos(PAUSE_NANOS);
                try {
                    flush();
                    failing = false;
                } catch (Failure e) {
                    if (!failing) {
                        failed.accept(e);
                    }
                    failing = true;
                }
            }
        });
    }

    /** Notes the open documents as they are between commands. Called on the editor's thread. */
    public void note(List<Document> documents, boolean wanted) {
        for (Document document : documents) {
            journals.computeIfAbsent(document, key -> new Journal(key, folder, false))
                    .note(wanted && document.secret().isEmpty());
        }
        if (journals.size() > documents.size()) {
            for (Document gone : List.copyOf(journals.keySet())) {
                if (!documents.contains(gone)) {
                    Journal journal = requireNonNull(journals.remove(gone));
                    journal.note(false);
                    closed.add(journal);
                }
            }
        }
    }

    /** Starts the journal of a document that is about to be restored. */
    public void restoring(Document document) {
        restoredAt = System.nanoTime();
        Journal old = journals.put(document, new Journal(document, folder, true));
        if (old != null) {
            document.unwatch(old);
            old.note(false);
            closed.add(old);
        }
    }

    /** Writes and syncs all that has been noted. */
    public synchronized void flush() {
        Failure first = null;
        List<Journal> all = new ArrayList<>(journals.values());
        for (Journal gone = closed.poll(); gone != null; gone = closed.poll()) {
            all.add(gone);
        }
        for (Journal journal : all) {
            try {
                journal.flush();
                if (stopped || System.nanoTime() - restoredAt > TRIAL_NANOS) {
                    journal.passTrial();
                }
            } catch (IOException e) {
                first = Failure.ofFile("file.cannot-journal", folder, e);
            } catch (Failure e) {
                first = e;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    /** Writes for the last time, and leaves the journals of documents that are still modified. */
    public synchronized void close() {
        if (stopped) {
            return;
        }
        stopped = true;
        try {
            flush();
            for (Journal journal : journals.values()) {
                journal.release();
            }
        } catch (IOException | Failure e) {
            // Stet is ending, and what was written before stands.
        }
        journals.clear();
    }

    /** Takes hold of the journals that no running Stet has. */
    public synchronized List<Abandoned> abandoned(Storage storage) {
        List<Abandoned> found = new ArrayList<>();
        // Closing any channel to a file drops the process's lock on it, so its own are not even opened.
        Set<Path> own = new HashSet<>();
        journals.values().forEach(journal -> journal.path().ifPresent(own::add));
        closed.forEach(journal -> journal.path().ifPresent(own::add));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                if ((file.toString().endsWith(SUFFIX) || file.toString().endsWith(ON_TRIAL)) && !own.contains(file)) {
                    claim(file, storage).ifPresent(found::add);
                }
            }
        } catch (IOException e) {
            // There is no folder until something has been journalled.
        }
        return found;
    }

    private static Optional<Abandoned> claim(Path file, Storage storage) {
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE);
            // Another Stet may have restored and deleted it between the opening and the locking.
            if (channel.tryLock() != null && Files.exists(file)) {
                return Optional.of(new Abandoned(file, channel, storage));
            }
            channel.close();
        } catch (IOException | OverlappingFileLockException e) {
            // It is someone else's.
        }
        return Optional.empty();
    }
}
