package stet.commands.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;

/** Changes files as other programs do. Each change gets a time of its own, however coarse the clock is. */
final class OtherProgram {
    private final AtomicLong seconds = new AtomicLong(1_000_000_000);

    Path touch(Path file) throws IOException {
        return Files.setLastModifiedTime(file, FileTime.from(Instant.ofEpochSecond(seconds.incrementAndGet())));
    }

    /** As {@code >} does. */
    Path rewrite(Path file, byte[] bytes, OpenOption... options) throws IOException {
        return touch(Files.write(file, bytes, options));
    }

    Path append(Path file, byte[] bytes) throws IOException {
        return rewrite(file, bytes, StandardOpenOption.APPEND);
    }

    /** As {@code sed -i} does. */
    Path replace(Path file, byte[] bytes) throws IOException {
        return Files.move(
                rewrite(file.resolveSibling("replacement"), bytes), file, StandardCopyOption.REPLACE_EXISTING);
    }

    /** As logrotate's {@code copytruncate} does. */
    Path copyAndTruncate(Path file) throws IOException {
        Files.copy(file, rotated(file), StandardCopyOption.REPLACE_EXISTING);
        return rewrite(file, new byte[0]);
    }

    /** Returns the new name. */
    Path moveAway(Path file) throws IOException {
        return Files.move(file, rotated(file), StandardCopyOption.REPLACE_EXISTING);
    }

    private static Path rotated(Path file) {
        return file.resolveSibling(file.getFileName() + ".1");
    }
}
