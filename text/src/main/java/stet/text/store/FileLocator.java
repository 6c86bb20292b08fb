package stet.text.store;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds a file again after it has been renamed, deleted or rotated. */
public final class FileLocator {
    /** Where Linux, and then macOS and the BSDs, list the files that a process has open. */
    private static final List<String> DESCRIPTOR_FOLDERS = List.of("/proc/self/fd", "/dev/fd");

    private FileLocator() {}

    /** A name for a file that this process has open, even if it has no other. Java cannot ask a channel for its stamp. */
    static Optional<Path> descriptorOf(String key) {
        for (String folder : DESCRIPTOR_FOLDERS) {
            for (Path descriptor : entriesOf(Path.of(folder))) {
                if (FileStamp.of(descriptor)
                        .filter(stamp -> stamp.key().equals(key))
                        .isPresent()) {
                    return Optional.of(descriptor);
                }
            }
        }
        return Optional.empty();
    }

    /**
     * The files of at least some size that may be what a log was before it was rotated: for {@code app.log}, those
     * beside it such as {@code app.log.1} and {@code app-2024.log}.
     */
    public static List<Path> rotatedCopiesOf(Path file, long leastSize) {
        String name = String.valueOf(file.getFileName());
        String stem = name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
        List<Path> copies = new ArrayList<>();
        for (Path other : entriesOf(file.toAbsolutePath().resolveSibling(""))) {
            String otherName = String.valueOf(other.getFileName());
            if (otherName.startsWith(stem)
                    && !otherName.equals(name)
                    && FileStamp.of(other)
                            .filter(stamp -> stamp.size() >= leastSize)
                            .isPresent()) {
                copies.add(other);
            }
        }
        return copies;
    }

    private static List<Path> entriesOf(Path folder) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(entries::add);
        } catch (IOException | DirectoryIteratorException e) {
            // What cannot be listed is not found.
        }
        return entries;
    }
}
