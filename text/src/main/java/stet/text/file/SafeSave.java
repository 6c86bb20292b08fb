package stet.text.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/**
 * Replaces a file so that it is wholly old or wholly new at every moment.
 *
 * <p>{@link #prepare} writes and syncs a file beside the target, and can fail with nothing lost. {@link #commit}
 * renames it. Text that is still read from the old file stays valid, since its channel holds the old contents.
 */
public final class SafeSave implements AutoCloseable {
    private static final int MOST_LINKS = 40;

    private final Path name;
    private final Path target;
    private @Nullable Path temporary;

    private SafeSave(Path name, Path target) {
        this.name = name;
        this.target = target;
    }

    public static void save(Contents contents, Path file, Progress progress) {
        try (SafeSave save = prepare(contents, file, progress)) {
            save.commit();
        }
    }

    public static SafeSave prepare(Contents contents, Path file, Progress progress) {
        if (Files.isDirectory(file)) {
            throw Messages.TEXT.failure("file.save-is-folder", file);
        }
        try {
            if (Files.exists(file) && (!Files.isRegularFile(file) || isDescriptor(file))) {
                // Renaming over a pipe, a device or someone's open stream would destroy it.
                try (FileChannel out = FileChannel.open(file, StandardOpenOption.APPEND)) {
                    contents.writeTo(out, progress);
                }
                return new SafeSave(file, file);
            }
            SafeSave save = new SafeSave(file, followLinks(file));
            try {
                save.write(contents, progress);
            } catch (IOException | RuntimeException | Error e) {
                save.close();
                throw e;
            }
            return save;
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-save", file, e);
        }
    }

    private static boolean isDescriptor(Path file) {
        String name = file.toString();
        return name.startsWith("/dev/fd/") || name.startsWith("/dev/std") || name.startsWith("/proc/self/fd/");
    }

    /** The superuser may write to anything, but a file that nobody else may write to was made so on purpose. */
    private static boolean isReadOnly(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        Set<PosixFilePermission> writing = EnumSet.of(
                PosixFilePermission.OWNER_WRITE, PosixFilePermission.GROUP_WRITE, PosixFilePermission.OTHERS_WRITE);
        return !Files.isWritable(file)
                || (view != null && Collections.disjoint(view.readAttributes().permissions(), writing));
    }

    /** Renaming over a link would replace the link itself. Its target need not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, Messages.TEXT.get("reason.link-loop"));
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private void write(Contents contents, Progress progress) throws IOException {
        boolean replaces = Files.exists(target);
        // A rename needs no right to the file itself, so it would ignore a file's being read-only.
        if (replaces && isReadOnly(target)) {
            throw Messages.TEXT.failure("file.read-only", name);
        }
        Path folder = requireNonNull(target.getParent());
        if (!Files.isDirectory(folder)) {
            throw Messages.TEXT.failure("file.no-folder", name, folder);
        }
        NewFile created = replaces ? NewFile.createPrivate(folder) : NewFile.createPlain(folder);
        temporary = created.path();
        try (FileChannel out = created.channel()) {
            EarlySync early = new EarlySync(out);
            Optional<IOException> lost;
            try {
                contents.writeTo(out, progress);
            } finally {
                lost = early.stop();
            }
            if (lost.isPresent()) {
                throw lost.get();
            }
            if (replaces) {
                copyOwnership(created.path());
            }
            // Without this, a power cut after the rename could leave the name on a file that is not all there.
            out.force(true);
        }
        progress.check();
    }

    private void copyOwnership(Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null) {
            return;
        }
        PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
        try {
            view.setGroup(old.group());
            view.setOwner(old.owner());
        } catch (FileSystemException e) {
            // Only the superuser may give a file away. The contents matter more than the owner.
        }
        if (!view.readAttributes().permissions().equals(old.permissions())) {
            view.setPermissions(old.permissions());
        }
    }

    public void commit() {
        if (temporary == null) {
            return;
        }
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            temporary = null;
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-save", name, e);
        }
        try (FileChannel folder = FileChannel.open(requireNonNull(target.getParent()), StandardOpenOption.READ)) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot sync a folder. At worst a power cut brings back the old file, whole.
        }
    }

    /** Removes what was prepared and not committed. */
    @Override
    public void close() {
        try {
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            // The failure that led here is the one to report.
        }
    }
}
