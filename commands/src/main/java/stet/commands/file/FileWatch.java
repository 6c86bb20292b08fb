package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import stet.core.command.Background;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.store.ReadOptions;
import stet.text.encoding.Detector;
import stet.text.encoding.Encoding;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Daemon;

/**
 * Looks at the open files a few times a second, on a thread of its own since a network disk may hang, and queues a job for the
 * editor when one needs it. Polling works on every file system, which the systems' notifications do not.
 */
final class FileWatch {
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

    /** Of the files that are neither in sight, edited nor followed, only so many are looked at in one round. */
    private static final int IDLE_PER_ROUND = 200;

    private record Watched(
            Document document, Path file, @Nullable FileStamp stamp, boolean idle) {}

    private final Consumer<Consumer<Session>> idleQueue;
    private final Background background;
    private final Path copies = Address.copies();
    private final Set<Document> examined = Collections.newSetFromMap(new WeakHashMap<>());
    private final AtomicBoolean waiting = new AtomicBoolean();
    private volatile List<Watched> watched = List.of();

    // The polling thread.
    private final Map<Document, Optional<FileStamp>> seen = new WeakHashMap<>();
    private long rounds;

    FileWatch(Session owner, Background background) {
        this.idleQueue = job -> background.postIdle(() -> job.accept(owner));
        this.background = background;
    }

    void start() {
        Daemon.start("file-watch", this::poll);
    }

    /** Notes what is open now. Called on the editor's thread. */
    void update(Session session) {
        List<Watched> files = new ArrayList<>();

        Set<Document> shown = new HashSet<>();
        session.workspace().panes().forEach(pane -> shown.add(pane.view().document()));
        for (Document document : session.workspace().documents()) {
            Path file = document.path().orElse(null);
            if (file != null && !file.startsWith(copies)) {
                boolean idle =
                        !shown.contains(document) && !document.isEdited() && !document.is(ReloadCommands.FOLLOWING);
                files.add(new Watched(document, file, document.origin().stamp(), idle));
            }

            if (document.is(Document.Flag.ENCODING_UNSURE) && examined.add(document)) {
                examine(document);
            }
        }
        watched = files;
    }

    private void poll() {
        while (!background.isStopped()) {
            LockSupport.parkNanos(PAUSE_NANOS);
            Daemon.succeeds(this::look);
        }
    }

    private void look() {

        if (waiting.get()) {
            return;
        }
        List<Watched> all = watched;
        long turns = 1L + all.size() / IDLE_PER_ROUND;
        rounds++;
        List<Document> changed = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Watched one = all.get(i);
            if (!one.idle() || i % turns == rounds % turns) {
                // The first stamp is the one that it was read with, so a change made since then is not missed.
                Optional<FileStamp> now = FileStamp.of(one.file());
                Optional<FileStamp> last = seen.getOrDefault(one.document(), Optional.ofNullable(one.stamp()));
                if (!FileStamp.isIdentical(now.orElse(null), last.orElse(null))) {
                    seen.put(one.document(), now);
                    changed.add(one.document());
                }
            }
        }
        // A job for each, so that one file's failure does not hide the others' changes.
        changed.forEach(document -> idleQueue.accept(session -> {
            if (session.workspace().documents().contains(document)) {
                OutsideChange.notice(session, document);
            }
        }));
        if (!changed.isEmpty()) {
            waiting.set(true);
            idleQueue.accept(session -> waiting.set(false));
        }
    }

    /** Looks through the rest of a file that starts as ASCII. */
    private void examine(Document document) {
        Text text = document.origin().text();
        background.start(
                0,
                progress -> Detector.detect(text, Long.MAX_VALUE, progress).orElse(Encoding.UTF8),
                found -> idleQueue.accept(session -> settle(session, document, found)),
                // The file has changed, and is examined again when it is reloaded.
                fault -> examined.remove(document));
    }

    private static void settle(Session session, Document document, Encoding found) {
        boolean wrong = document.is(Document.Flag.ENCODING_UNSURE)
                && !document.holdsBytes()
                && !found.isUtf8()
                && session.workspace().documents().contains(document);
        document.set(Document.Flag.ENCODING_UNSURE, false);
        if (wrong && document.isModified()) {
            session.dialogue().warn(MESSAGES.get("encoding.late-modified", document.name(), found.name()));
        } else if (wrong) {
            ReloadCommands.reload(
                    session, document, new ReadOptions(found, document.format().records(), 0));
            document.set(Document.Flag.ENCODING_CHOSEN, true);
            session.dialogue().remark(MESSAGES.get("encoding.late", document.name(), found.name()));
        }
    }
}
