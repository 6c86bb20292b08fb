package stet.text.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the system says of a file's state. A new stamp means that the contents may have changed, not that they have.
 *
 * @param key identifies the file itself under any name, where the system can; otherwise empty
 * @param statusChanged when anything about it last changed, even its name. Unlike {@code modified}, no program can
 *     set it back. {@link #equals} leaves it out, and {@link #isIdentical} does not.
 */
public record FileStamp(long size, Instant modified, String key, Instant statusChanged) {
    private static final String BASIC = "isRegularFile,size,lastModifiedTime,fileKey";

    /** The stamp of an ordinary file, if there is one. */
    public static Optional<FileStamp> of(Path file) {
        try {
            boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
            Map<String, Object> facts = Files.readAttributes(file, unix ? "unix:ctime," + BASIC : BASIC);
            if (!Boolean.TRUE.equals(facts.get("isRegularFile"))) {
                return Optional.empty();
            }
            FileTime modified = (FileTime) requireNonNull(facts.get("lastModifiedTime"));
            return Optional.of(new FileStamp(
                    (Long) requireNonNull(facts.get("size")),
                    modified.toInstant(),
                    Objects.toString(facts.get("fileKey"), ""),
                    ((FileTime) facts.getOrDefault("ctime", modified)).toInstant()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Whether nothing at all has happened to a file between two stamps. Null stands for no file. */
    public static boolean isIdentical(@Nullable FileStamp a, @Nullable FileStamp b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        return a.equals(b) && a.statusChanged.equals(b.statusChanged);
    }

    /** This stamp as it would be for only the first bytes of the file. */
    public FileStamp withSize(long first) {
        return new FileStamp(first, modified, key, statusChanged);
    }

    // Written out because the generated ones take tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FileStamp stamp
                && stamp.size == size
                && stamp.modified.equals(modified)
                && stamp.key.equals(key);
    }

    @Override
    public int hashCode() {
        return modified.hashCode();
    }
}
