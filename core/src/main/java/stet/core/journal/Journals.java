package stet.core.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import stet.core.document.Document;
import stet.text.file.Storage;
import stet.text.message.Failure;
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

    private final Path folder;
    private final Storage storage;
    private final Map<Document, Journal> journals = new ConcurrentHashMap<>();
    private final Queue<Journal> closed = new ConcurrentLinkedQueue<>();
    private volatile long restoredAt;
    private volatile boolean stopped;

    public Journals(Path folder, Storage storage) {
        this.folder = folder;
        this.storage = storage;
    }

    /** The most bytes that are copied or summed as a matter of course: 64 MB. */
    static long cheapSize(Storage storage) {
        return 8L * storage.memoryLimit();
    }

    /** Starts writing twice a second. {@code failed} is told of the first fault in each run of them. */
    public void start(Consumer<Throwable> failed) {
        Daemon.start("journal", () -> repeat(this::flush, failed));
        Daemon.start("journal-base", () -> repeat(this::copyBases, failed));
    }

    private void repeat(Runnable round, Consumer<Throwable> failed) {
        boolean failing = false;
        while (!stopped) {
            LockSupport.parkNanos(PAUSE_NANOS);
            try {
                round.run();
                failing = false;
            } catch (RuntimeException | Error e) {
                failing = failing || Daemon.succeeds(() -> failed.accept(e));
            }
        }
    }

    /**
     * Notes the open documents as they are between commands. Called on the editor's thread.
     *
     * @param wanted whether a modified document is to have a journal
     */
    public void note(List<Document> documents, Predicate<Document> wanted) {
        Set<Document> kept = new HashSet<>();
        for (Document document : documents) {
            if (document.isModified() && wanted.test(document)) {
                kept.add(document);
                journals.computeIfAbsent(document, key -> new Journal(folder, storage, false))
                        .note(DocumentState.of(document));
            }
        }
        if (journals.size() > kept.size()) {
            List.copyOf(journals.keySet()).stream()
                    .filter(document -> !kept.contains(document))
                    .forEach(this::drop);
        }
    }

    private void drop(Document document) {
        Journal journal = journals.get(document);
        if (journal != null) {
            journal.note(null);
            closed.add(journal);
            journals.remove(document);
        }
    }

    /** Starts the journal of a document that is about to be restored. */
    public void restoring(Document document) {
        restoredAt = System.nanoTime();
        drop(document);
        journals.put(document, new Journal(folder, storage, true));
    }

    /** Writes and syncs all that has been noted. One journal's fault does not keep the others from being written. */
    public synchronized void flush() {
        Throwable first = null;
        // A document may have both, so its new journal is written before its old one is deleted.
        List<Journal> gone = List.copyOf(closed);
        List<Journal> all = new ArrayList<>(journals.values());
        all.addAll(gone);
        for (Journal journal : all) {
            try {
                journal.flush();
                if (stopped || System.nanoTime() - restoredAt > TRIAL_NANOS) {
                    journal.passTrial();
                }
                if (gone.contains(journal)) {
                    closed.remove(journal);
                }
            } catch (IOException e) {
                first = first == null ? Failure.ofFile("file.cannot-journal", folder, e) : first;
            } catch (RuntimeException | Error e) {
                first = first == null ? e : first;
            }
        }
        if (first instanceof Error error) {
            throw error;
        }
        if (first instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Writes the copies of the texts that were edited, where they are due. */
    public void copyBases() {
        for (Journal journal : journals.values()) {
            journal.baseCopy().ifPresent(copy -> copy.writeIfDue(cheapSize(storage)));
        }
    }

    /** Writes all that has been noted and all that it rests on, or fails if some work could not be brought back. */
    public void keep(Progress progress) {
        flush();
        for (Journal journal : journals.values()) {
            keepBase(journal, progress);
        }
    }

    /** The same for one document, which has been restored from files that are about to be deleted. */
    public void keep(Document document, boolean withBase, Progress progress) {
        flush();
        Journal journal = journals.get(document);
        if (journal != null && withBase) {
            keepBase(journal, progress);
        }
    }

    private void keepBase(Journal journal, Progress progress) {
        try {
            BaseCopy copy = journal.baseCopy().orElse(null);
            if (copy != null) {
                copy.writeForKeeping(progress);
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-journal", folder, e);
        }
    }

    /** Writes for the last time, and leaves the journals of documents that are still modified. */
    public synchronized void close() {
        if (!stopped) {
            stopped = true;
            // Stet is ending, and what was written before stands.
            Daemon.succeeds(this::flush);
            abandon();
        }
    }

    /** Lets go of the journals as they are, as the end of the process would. */
    public synchronized void abandon() {
        stopped = true;
        List<Journal> all = new ArrayList<>(journals.values());
        all.addAll(closed);
        for (Journal journal : all) {
            try {
                journal.release();
            } catch (IOException e) {
                // All of it has been synced.
            }
        }
        journals.clear();
        closed.clear();
    }

    /** Takes hold of the journals that no running Stet has. */
    public synchronized List<AbandonedJournal> abandoned() {
        Set<Path> own = new HashSet<>();
        journals.values().forEach(journal -> journal.path().ifPresent(own::add));
        closed.forEach(journal -> journal.path().ifPresent(own::add));
        return AbandonedJournal.in(folder, own, storage);
    }
}
