package stet.commands.file;

import static java.util.Objects.requireNonNull;
import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.param.Param;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;
import stet.core.store.DocumentStore;
import stet.core.store.Location;
import stet.core.store.ReadOptions;
import stet.core.store.StagedFile;
import stet.text.encoding.FileFormat;
import stet.text.encoding.Secret;
import stet.text.file.FileGuard;
import stet.text.file.FileNames;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.store.BackingFiles;
import stet.text.store.FileStamp;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/** Writes a document to a file, which becomes its own: the backup, the save, and the rebasing on what was written. */
final class DocumentWriter {
    /** A backup of the document's file has been made in this run. */
    private static final Document.Flag BACKED_UP = new Document.Flag();

    private record Result(boolean saved, @Nullable FileStamp stamp) {}

    private final Session session;
    private final Document document;
    private final Path file;
    private final Storage storage;
    private final DocumentStore store;
    private boolean guarded;
    private @Nullable FileStamp expected;
    private boolean keepsAppended;

    DocumentWriter(Session session, Document document, Path file) {
        this.session = session;
        this.document = document;
        this.file = file;
        this.storage = session.setup().storage();
        this.store = new DocumentStore(session);
    }

    /**
     * Has the file checked again just before it is replaced.
     *
     * @param stamp the state that it must still be in; null if it must not exist
     * @param mayGrow whether it holds what the document last read, so that text appended meanwhile can be kept
     */
    DocumentWriter expect(@Nullable FileStamp stamp, boolean mayGrow) {
        guarded = true;
        expected = stamp;
        Origin origin = document.origin();
        // Where appended text would join the last line, the save starts again and asks how to merge.
        keepsAppended = mayGrow
                && !wouldJoinLines()
                && document.format().savesLike(origin.format())
                && document.envelope().isPlain()
                && !origin.isWrapped();
        return this;
    }

    private boolean wouldJoinLines() {
        try {
            return AppendedText.wouldJoin(
                    document.origin().text(), document.text(), document.format(), document.holdsBytes());
        } catch (Failure e) {
            // The old text can no longer be read, so nothing can be said to continue it.
            return true;
        }
    }

    /** Returns false, having changed nothing, if the file is not as expected. */
    boolean write() {
        session.restrictedMode().check(file);
        Envelope envelope = store.envelopeFor(document, file);
        Contents contents = envelope.wrap(document.encoded(), document.name());
        backUp();
        // The local copy follows the upload, so that one which fails leaves the edits in their journal.
        store.locate(file).upload(contents);
        Optional<FileStamp> replaced = FileStamp.of(file);
        BackingFiles backing = document.text().backing();
        Result result = session.dialogue()
                .write(
                        MESSAGES.get("save.working", String.valueOf(file.getFileName())),
                        progress -> save(contents, progress));
        if (!result.saved()) {
            return false;
        }
        document.path().filter(old -> !old.equals(file)).map(store::locate).ifPresent(Location::dropCopy);
        document.setEnvelope(envelope);
        document.savedAs(file, result.stamp());
        replaced.ifPresent(old -> backing.noteReplaced(file, old));
        if (backing.isExposedByName()) {
            rebase();
        }
        if (keepsAppended && !OutsideChange.takeAppended(session, document, file)) {
            OutsideChange.notice(session, document);
        }
        return true;
    }

    private Result save(Contents contents, Progress progress) {
        try (FileGuard guard = new FileGuard(file, expected)) {
            if (keepsAppended) {
                guard.keepAppended(storage);
            }
            try (StagedFile save = store.bytes().stage(contents, file, progress)) {
                if (!guarded) {
                    save.commit();
                } else if (!save.commit(guard)) {
                    return new Result(false, null);
                }
                return new Result(true, save.stamp().orElse(null));
            }
        }
    }

    /** Makes the text read from the file just written, so that it no longer depends on files that others could change. */
    private void rebase() {
        Origin saved = document.origin();
        FileFormat format = saved.format();
        FileStamp stamp = saved.stamp();
        boolean readable =
                stamp != null && !saved.isWrapped() && format.encoding().equals(format.origin());
        try {
            if (readable) {
                session.dialogue()
                        .work(
                                MESSAGES.get("open.working", document.name()),
                                progress -> ReadOptions.of(format)
                                        .examine(store.bytes().open(file, progress), stamp, progress)
                                        .decodeAs(format, storage, progress))
                        .filter(read -> saved.text().length() == read.text().length())
                        .filter(read -> FileStamp.of(file).equals(Optional.ofNullable(stamp)))
                        .ifPresent(read -> document.rebase(read.text()));
            }
        } catch (Failure | Cancelled e) {
            // The save itself is done.
        }
        if (document.origin() == saved) {
            document.text().backing().protectApartFrom(new BackingFiles());
        }
    }

    private void backUp() {
        Settings settings = session.settingsOf(document);
        StorageSetting.Backup backup = settings.get(StorageSetting.BACKUP);
        boolean due = backup == StorageSetting.Backup.EVERY
                || (backup == StorageSetting.Backup.FIRST && !document.is(BACKED_UP));
        // A file that is being encrypted for the first time must not leave its plain text in a backup.
        if (due
                && Files.isRegularFile(file)
                && (document.secret().isEmpty() || Secret.marks(store.bytes().open(file, new Progress())))
                && (!store.locate(file).isRemote()
                        || !settings.get(StorageSetting.BACKUP_FOLDER).isEmpty())) {
            Path copy = backupOf(file, settings);
            session.dialogue().write(MESSAGES.get("save.backing-up", document.name()), progress -> {
                store.bytes().backUp(file, copy, progress);
                return copy;
            });
            document.set(BACKED_UP, true);
        }
    }

    /** In a folder of backups the file's own folders are repeated, so that files of one name do not collide. */
    private static Path backupOf(Path file, Settings settings) {
        String folder = settings.get(StorageSetting.BACKUP_FOLDER);
        String suffix = settings.get(StorageSetting.BACKUP_SUFFIX);
        String whole = FileNames.written(file);
        if (folder.isEmpty()) {
            return FileNames.parse(whole + (suffix.isEmpty() ? "~" : suffix));
        }
        Path plain = file.normalize();
        Path below = requireNonNull(plain.getRoot()).relativize(plain);
        Path copy = Param.toPath(folder).toAbsolutePath().resolve(FileNames.parse(FileNames.written(below) + suffix));
        return copy.normalize().equals(plain) ? FileNames.parse(whole + "~") : copy;
    }
}
