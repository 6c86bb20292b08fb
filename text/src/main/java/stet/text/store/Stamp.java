package stet.text.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What tells one state of a file from another.
 *
 * @param key identifies the file itself under any name, where the system can; otherwise empty
 */
public record Stamp(long size, Instant modified, String key) {
    /** The stamp of an ordinary file, if there is one. */
    public static Optional<Stamp> of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            String key = Objects.toString(attributes.fileKey(), "");
            return attributes.isRegularFile()
                    ? Optional.of(new Stamp(
                            attributes.size(), attributes.lastModifiedTime().toInstant(), key))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    // Written out because the generated ones take tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stamp stamp
                && stamp.size == size
                && stamp.modified.equals(modified)
                && stamp.key.equals(key);
    }

    @Override
    public int hashCode() {
        return modified.hashCode();
    }
}
