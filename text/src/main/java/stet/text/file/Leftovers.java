package stet.text.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names Stet's temporary files, and clears those that a killed Stet has left. A name holds the id of its process. The
 * file is also locked while it is written, which protects it from a Stet on another machine that shares the folder.
 */
public final class Leftovers {
    private static final String PREFIX = ".stet-";
    private static final String SUFFIX = ".tmp";

    /** No save takes this long, so an older file is left over even if its id has gone to another process, or it has none. */
    private static final Duration LONGEST_SAVE = Duration.ofDays(1);

    private static final Duration CLOCK_SLACK = Duration.ofSeconds(5);

    private final Set<Path> cleared = ConcurrentHashMap.newKeySet();

    static String newName() {
        return PREFIX + ProcessHandle.current().pid() + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + SUFFIX;
    }

    /** Locks a temporary file until its channel is closed. */
    static void claim(FileChannel channel) {
        try {
            FileLock unused = channel.tryLock();
        } catch (IOException e) {
            // Some file systems have no locks.
        }
    }

    /** Clears a folder, the first time that it is asked to. Listing it at every save would make a batch run quadratic. */
    public void clear(Path folder) {
        if (!cleared.add(folder)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                String name = String.valueOf(file.getFileName());
                if (name.startsWith(PREFIX) && name.endsWith(SUFFIX)) {
                    deleteIfAbandoned(file, name);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            // A folder that cannot be listed may still take a save.
        }
    }

    /** In a container the same id comes round at every start, so a process that is younger than the file does not count. */
    private static boolean hasEnded(long id, Instant written) {
        return ProcessHandle.of(id)
                .map(process -> process.info().startInstant().orElse(written).isAfter(written.plus(CLOCK_SLACK)))
                .orElse(true);
    }

    private static void deleteIfAbandoned(Path file, String name) {
        Matcher parts = Pattern.compile("\\.stet-(?:(\\d{1,18})-)?\\p{XDigit}{1,16}\\.tmp")
                .matcher(name);
        try {
            if (!parts.matches() || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || Overwrite.needs(file)) {
                return;
            }
            Instant written = Files.getLastModifiedTime(file).toInstant();
            boolean ended = parts.group(1) != null && hasEnded(Long.parseLong(parts.group(1)), written);
            if (ended || written.isBefore(Instant.now().minus(LONGEST_SAVE))) {
                try (FileChannel channel = FileChannel.open(file, StandardOpenOption.READ)) {
                    if (channel.tryLock(0, Long.MAX_VALUE, true) != null) {
                        Files.delete(file);
                    }
                }
            }
        } catch (IOException | OverlappingFileLockException e) {
            // It is in use, or someone else's.
        }
    }
}
