package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Path;
import java.util.Optional;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.store.FileBytes;
import stet.core.workspace.Pane;
import stet.text.encoding.Detector;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** What is done when a document's file has a new stamp. Unsaved edits are never dropped. */
public final class OutsideChange {
    private final Session session;
    private final Document document;
    private final Path file;
    private final Storage storage;

    private OutsideChange(Session session, Document document, Path file) {
        this.session = session;
        this.document = document;
        this.file = file;
        this.storage = session.setup().storage();
    }

    /** Reloads the document, or says that its file has changed, as its own settings ask. */
    public static void notice(Session session, Document document) {
        document.path().ifPresent(file -> new OutsideChange(session, document, file).notice());
    }

    /** Adds to an unedited document what its file has grown by. Returns false if the file has done more than grow. */
    static boolean takeAppended(Session session, Document document, Path file) {
        return FileStamp.of(file)
                .map(new OutsideChange(session, document, file)::append)
                .orElse(false);
    }

    private void notice() {
        FileStamp now = FileStamp.of(file).orElse(null);
        boolean following = document.is(ReloadCommands.FOLLOWING);
        FileSetting.OutsideChanges wanted = following
                ? FileSetting.OutsideChanges.RELOAD
                : session.settingsOf(document).get(FileSetting.OUTSIDE_CHANGES);
        if (FileStamp.isIdentical(now, document.origin().stamp())) {
            document.restamp(now);
        } else if (wanted == FileSetting.OutsideChanges.IGNORE) {
            return;
        } else if (now == null) {
            // A followed log is missing for a moment each time that it is rotated.
            if (!following) {
                document.set(Document.Flag.DELETED, true);
                document.protect();
                tell("outside.deleted");
            }
        } else if (wanted == FileSetting.OutsideChanges.RELOAD && !document.isEdited()) {
            reload(now);
        } else {
            document.set(Document.Flag.DELETED, false);
            tellUnlessSame(now);
        }
    }

    private void tell(String message) {
        OutsideWarnings.of(session).warn(document, MESSAGES.get(message, document.name()));
    }

    /** A file of the old size may only have been touched. It is compared in the background, so typing goes on. */
    private void tellUnlessSame(FileStamp now) {
        Origin origin = document.origin();
        if (origin.stamp() == null || origin.stamp().size() != now.size()) {
            tell("outside.changed");
            return;
        }
        Progress unused = session.dialogue()
                .runInBackground(0, progress -> DiskState.of(origin, file, now, storage, progress), state -> {
                    if (document.origin() != origin
                            || !FileStamp.isIdentical(now, FileStamp.of(file).orElse(null))) {
                        return;
                    }
                    if (state == DiskState.SAME || (origin.isWrapped() && now.equals(origin.stamp()))) {
                        document.restamp(now);
                    } else {
                        tell("outside.changed");
                    }
                });
    }

    private void reload(FileStamp now) {
        long end = document.text().length();
        if (isIntact(now)) {
            document.restamp(now);
        } else if (!append(now)) {
            Text old = document.text();
            boolean sameStamp = now.equals(document.origin().stamp());
            ReloadCommands.reload(session, document);
            boolean compared = old.length() <= storage.memoryLimit();
            boolean followed = document.is(ReloadCommands.FOLLOWING) && compared && hasGrownFrom(old);
            if (document.text() != old && (compared || !sameStamp) && !followed) {
                end = 0;
                session.dialogue().remark(MESSAGES.get("outside.reloaded", document.name()));
            }
        }
        if (document.is(ReloadCommands.FOLLOWING)) {
            follow(end);
        }
    }

    /** Whether a small file that has been read again has only been appended to. */
    private boolean hasGrownFrom(Text old) {
        Text text = document.text();
        return !old.backing().isExposed()
                && text.length() >= old.length()
                && text.slice(0, old.length()).isLike(old, new Progress());
    }

    /** Whether a large file is known to be as it was. A small one is simply read again. */
    private boolean isIntact(FileStamp now) {
        Origin origin = document.origin();
        if (origin.stamp() == null || origin.stamp().size() != now.size() || now.size() <= storage.memoryLimit()) {
            return false;
        }
        return session.dialogue()
                .work(
                        MESSAGES.get("outside.comparing", document.name()),
                        progress -> DiskState.of(origin, file, now, storage, progress) == DiskState.SAME
                                && !origin.text().backing().isInDoubt());
    }

    /** Carets that were at the old end go to the new one. Someone who has moved up to read is left there. */
    private void follow(long oldEnd) {
        for (Pane pane : session.workspace().panes()) {
            pane.viewOf(document)
                    .filter(view -> view.selection().isEmpty()
                            && view.selection().primary().head() >= oldEnd)
                    .ifPresent(view -> view.select(Range.caret(document.text().length())));
        }
    }

    /** Reads only what the file has grown by, and a little before it. Returns false if it has not just grown. */
    private boolean append(FileStamp now) {
        Origin old = document.origin();
        FileStamp before = old.stamp();
        // The encoding and the line ends of a short file are still open to what comes, and it is cheap to read again.
        if (before == null
                || !before.key().equals(now.key())
                || now.size() <= before.size()
                || before.size()
                        <= Math.min(storage.memoryLimit(), storage.shape().extent())
                || old.isWrapped()
                || document.text() != old.text()
                || !old.format().encoding().equals(old.format().origin())) {
            return false;
        }
        boolean detects = !document.is(Document.Flag.ENCODING_CHOSEN) && !document.holdsBytes();
        Optional<FileFormat.Grown> grown;
        try {
            grown = session.dialogue()
                    .work(
                            MESSAGES.get("open.working", document.name()),
                            progress -> grow(old, before, now, detects, progress));
        } catch (Failure e) {
            return false;
        }
        grown.ifPresent(next -> {
            Text added = next.text().slice(next.unchanged(), next.text().length());
            Change change = Change.of(next.unchanged(), old.text().length(), added);
            document.reloaded(old.with(next.text(), now), change.offsets(), true);
        });
        return grown.isPresent();
    }

    private Optional<FileFormat.Grown> grow(
            Origin old, FileStamp before, FileStamp now, boolean detects, Progress progress) {
        FileFormat format = old.format();
        long from = format.resumeOffset(before.size(), storage);
        Optional<Text> rest = new FileBytes(storage).openGrown(file, now, from, old.text(), progress);
        if (rest.isPresent() && detects && format.isDirect() && now.size() <= storage.memoryLimit()) {
            // A file that was all ASCII shows its encoding with its first other character.
            boolean utf8 = Detector.detect(rest.get(), Long.MAX_VALUE, progress)
                    .orElse(format.encoding())
                    .isUtf8();
            if (!utf8) {
                return Optional.empty();
            }
        }
        return rest.flatMap(bytes -> format.grown(old.text(), before.size(), bytes, storage, progress));
    }
}
