package stet.text.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/**
 * Replaces a file so that it is wholly old or wholly new.
 *
 * <p>{@link #prepare} writes and syncs a file beside the target, and can fail with nothing lost. {@link #commit}
 * renames it. Text that is still read from the old file stays valid, since its channel holds the old contents. Where
 * a rename would lose something, the commit is an {@link Overwrite} instead.
 */
public final class SafeSave implements AutoCloseable {
    private final Path name;
    private final Storage storage;
    private Path target;
    private @Nullable Path temporary;
    private @Nullable Overwrite overwrite;
    private @Nullable FileStamp written;

    private SafeSave(Path name, Storage storage) {
        this.name = name;
        this.target = name;
        this.storage = storage;
    }

    public static void save(Contents contents, Path file, Storage storage, Progress progress) {
        try (SafeSave save = prepare(contents, file, storage, progress)) {
            save.commit();
        }
    }

    public static SafeSave prepare(Contents contents, Path file, Storage storage, Progress progress) {
        SafeSave save = new SafeSave(file, storage);
        try {
            save.stage(contents, progress);
            return save;
        } catch (IOException e) {
            save.close();
            throw Failure.ofFile("file.cannot-save", file, e);
        } catch (RuntimeException | Error e) {
            save.close();
            throw e;
        }
    }

    /** Whether a save would be refused because the file is marked read-only. */
    public static boolean isReadOnly(Path file) {
        try {
            return Files.isRegularFile(file) && FileTraits.isReadOnly(file);
        } catch (IOException e) {
            return false;
        }
    }

    /** Copies a file, with its traits, over any earlier backup. */
    public static void backUp(Path file, Path backup, Storage storage, Progress progress) {
        try (SafeSave save = new SafeSave(backup, storage)) {
            Files.createDirectories(requireNonNull(backup.getParent()));
            storage.leftovers().clear(backup.getParent());
            NewFile created = NewFile.createPrivate(backup.getParent());
            save.temporary = created.path();
            try (FileChannel out = created.channel()) {
                save.fill(out, created.path(), storage.open(file, progress), progress);
            }
            FileTraits.copy(file, created.path());
            save.commit();
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-back-up", backup, e);
        }
    }

    private void stage(Contents contents, Progress progress) throws IOException {
        if (Files.isDirectory(name)) {
            throw Messages.TEXT.failure("file.save-is-folder", name);
        }
        if (FileTraits.isStream(name)) {
            try (FileChannel out = FileChannel.open(name, StandardOpenOption.APPEND)) {
                contents.writeTo(out, progress);
            }
            return;
        }
        target = FileTraits.followLinks(name);
        Path folder = requireNonNull(target.getParent());
        boolean replaces = Files.exists(target);
        // A rename needs no right to the file itself, so it would ignore a file's being read-only.
        if (replaces && FileTraits.isReadOnly(target)) {
            throw Messages.TEXT.failure("file.read-only", name);
        }
        if (!Files.isDirectory(folder)) {
            throw Messages.TEXT.failure("file.no-folder", name, folder);
        }
        storage.leftovers().clear(folder);
        // Renaming over a hard link would detach it from its other names.
        boolean mayRename = !replaces || (!FileTraits.hasOtherNames(target) && Files.isWritable(folder));
        if (!mayRename || !stageBeside(contents, replaces, progress)) {
            overwrite = Overwrite.prepare(contents, name, target, storage, progress);
        }
        progress.check();
    }

    /** Returns false, having written nothing, if the new file could not be given the old one's owner or attributes. */
    private boolean stageBeside(Contents contents, boolean replaces, Progress progress) throws IOException {
        NewFile created = replaces
                ? NewFile.createLike(target, storage.memoryLimit())
                : NewFile.createPlain(requireNonNull(target.getParent()));
        temporary = created.path();
        try (FileChannel out = created.channel()) {
            if (replaces && !FileTraits.copy(target, created.path())) {
                close();
                return false;
            }
            fill(out, created.path(), contents, progress);
        }
        if (replaces) {
            // Writing has cleared any set-user-ID bit again.
            FileTraits.copy(target, created.path());
        }
        written = FileStamp.of(created.path()).orElse(null);
        return true;
    }

    private void fill(FileChannel out, Path file, Contents contents, Progress progress) throws IOException {
        Leftovers.claim(out);
        storage.disk().write(contents, out, file, progress);
        // Without this, a power cut after the rename could leave the name on a file that is not all there.
        storage.disk().sync(out, file);
    }

    public void commit() {
        try {
            if (overwrite != null) {
                overwrite.commit();
                written = FileStamp.of(target).orElse(null);
            } else if (temporary != null) {
                storage.disk().rename(temporary, target);
                temporary = null;
                syncFolder();
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-save", name, e);
        }
    }

    /** Commits unless the file has changed in a way that its guard does not allow. Returns whether it has committed. */
    public boolean commit(FileGuard guard) {
        Path staged = temporary;
        if (staged == null || !guard.keepsAppended()) {
            boolean unchanged = guard.isUnchanged();
            if (unchanged) {
                commit();
            }
            return unchanged;
        }
        try (FileChannel out = FileChannel.open(staged, StandardOpenOption.APPEND)) {
            long size = out.size();
            if (!guard.passAppended(out)) {
                return false;
            }
            if (out.size() > size) {
                storage.disk().sync(out, staged);
                // A busy log has grown again during that.
                if (!guard.passAppended(out)) {
                    return false;
                }
            }
            storage.disk().rename(staged, target);
            temporary = null;
            finishAppended(guard, out, size);
            return true;
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-save", name, e);
        }
    }

    private void finishAppended(FileGuard guard, FileChannel out, long ownSize) {
        try {
            if (guard.passLast(out) || out.size() > ownSize) {
                storage.disk().sync(out, target);
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.appended-lost", name, e);
        }
        syncFolder();
    }

    /**
     * After a commit, the stamp of the file as it was written; nothing for a pipe or a device. Anything that has been
     * written to it since, appended text that was kept too, shows as a later change.
     */
    public Optional<FileStamp> stamp() {
        // Renaming has changed the status time.
        return FileStamp.of(target).filter(now -> now.equals(written)).or(() -> Optional.ofNullable(written));
    }

    Path file() {
        return name;
    }

    boolean isInPlace() {
        return overwrite != null;
    }

    /** For a save in place, how many bytes longer it makes the file. */
    long growth() {
        return requireNonNull(overwrite).growth();
    }

    /** Takes back a save in place. Returns false if that fails. */
    boolean putBack() {
        try {
            requireNonNull(overwrite).undo();
            return true;
        } catch (IOException | Failure e) {
            return false;
        }
    }

    private void syncFolder() {
        try {
            storage.disk().syncFolder(requireNonNull(target.toAbsolutePath().getParent()));
        } catch (IOException e) {
            // The file is saved. At worst a power cut brings back the old one, whole.
        }
    }

    /** Removes what was prepared and not committed. */
    @Override
    public void close() {
        try {
            if (temporary != null) {
                storage.disk().delete(temporary);
                temporary = null;
            }
            if (overwrite != null) {
                overwrite.abandon();
            }
        } catch (IOException e) {
            // The failure that led here is the one to report.
        }
    }
}
