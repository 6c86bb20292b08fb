package stet.text.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** The steps of a save that change the disk. Tests stand in for it, to fail or crash at each. */
public interface Disk {
    Disk REAL = new Disk() {};

    /** Writes at the channel's position. {@code file} is the name that the channel is open on. */
    default void write(Contents contents, FileChannel out, Path file, Progress progress) throws IOException {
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
    }

    default void truncate(FileChannel out, Path file, long size) throws IOException {
        out.truncate(size);
    }

    default void sync(FileChannel out, Path file) throws IOException {
        out.force(true);
    }

    /** Makes a folder's entries last through a power cut. */
    default void syncFolder(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some file systems cannot, and keep their entries in a log instead.
        }
    }

    /** The bytes that are free for a folder, which need not exist yet. */
    default long usableSpace(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (existing != null && !Files.exists(existing)) {
            existing = existing.getParent();
        }
        return existing == null ? 0 : existing.toFile().getUsableSpace();
    }

    default void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    }

    default void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
    }
}
