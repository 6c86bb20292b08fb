package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.prompt.Prompt;
import stet.core.store.FileBytes;

/**
 * Tells other Stets that a file is being edited, by holding a lock on an empty file beside it. The file itself cannot
 * carry the lock, since each save replaces it. The system drops the lock when Stet ends, so none is ever stale.
 */
final class FileLocks {
    /** The file that the lock was last sought for, whether or not it was had. */
    private @Nullable Path sought;

    private Runnable unlock = () -> {};

    private FileLocks() {}

    private static FileLocks of(Document document) {
        return document.part(FileLocks.class, unused -> new FileLocks());
    }

    /** Seeks the lock of a document's file if it has not done so yet, as after opening or Save As. */
    static void follow(Session session, Document document) {
        if (!document.path().equals(Optional.ofNullable(of(document).sought))) {
            take(session, document);
        }
    }

    /** Lets go of any lock that a document holds. */
    static void release(Document document) {
        FileLocks state = of(document);
        state.unlock.run();
        state.unlock = () -> {};
    }

    /** Takes the lock if the settings ask for that. If another Stet has it, the document becomes read-only. */
    private static void take(Session session, Document document) {
        release(document);
        Path file = document.path().orElse(null);
        of(document).sought = file;
        if (file == null
                || !session.generalSettings().get(FileSetting.LOCK_FILES)
                || document.is(Document.Flag.READ_ONLY)) {
            return;
        }
        try {
            Path real = Files.exists(file) ? file.toRealPath() : file;
            Path lock = real.resolveSibling("." + real.getFileName() + ".stet-lock");
            FileChannel channel = FileChannel.open(
                    lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            if (isTaken(channel)) {
                lock.toFile().deleteOnExit();
                of(document).unlock = () -> release(lock, channel);
            } else {
                channel.close();
                document.set(Document.Flag.READ_ONLY, true);
                document.set(Document.Flag.LOCKED_OUT, true);
                session.dialogue().warn(MESSAGES.get("lock.held", document.name()));
            }
        } catch (IOException e) {
            session.dialogue().remark(MESSAGES.get("lock.failed", document.name()));
        }
    }

    /** Refuses edits or allows them. While another Stet has the file, allowing them takes a question. */
    static void toggle(Session session, Document document) {
        boolean contested = document.is(Document.Flag.LOCKED_OUT);
        document.set(Document.Flag.READ_ONLY, !document.is(Document.Flag.READ_ONLY));
        document.set(Document.Flag.LOCKED_OUT, false);
        if (contested) {
            take(session, document);
        }
        document.path()
                .filter(file -> !document.is(Document.Flag.READ_ONLY)
                        && session.dialogue().isInteractive()
                        && FileBytes.isReadOnly(file))
                .filter(file -> session.dialogue()
                                .confirm(
                                        MESSAGES.get("read-only.on-disk", document.name()),
                                        MESSAGES.get("answer.make-writable"))
                        && !file.toFile().setWritable(true))
                .ifPresent(file -> session.dialogue().warn(MESSAGES.get("read-only.stays", file)));
        List<String> answers = List.of(MESSAGES.get("answer.cancel"), MESSAGES.get("answer.edit-anyway"));
        if (document.is(Document.Flag.LOCKED_OUT)
                && session.dialogue()
                        .ask(new Prompt.Question(MESSAGES.get("lock.question", document.name()), answers))
                        .equals(Optional.of(1))) {
            document.set(Document.Flag.READ_ONLY, false);
            document.set(Document.Flag.LOCKED_OUT, false);
            session.dialogue().report(MESSAGES.get("lock.overridden"));
        }
    }

    private static boolean isTaken(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static void release(Path lock, FileChannel channel) {
        try (channel) {
            Files.deleteIfExists(lock);
        } catch (IOException e) {
            // A lock file that nobody holds does no harm.
        }
    }
}
