package stet.text.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import stet.text.work.Daemon;

/**
 * Syncs a file again and again while it is written. The disk then works alongside the copy instead of after it, and
 * the last sync, which cannot be stopped, is short.
 */
final class EarlySync {
    private static final long PAUSE_NANOS = 20_000_000;

    private final CompletableFuture<Optional<IOException>> outcome = new CompletableFuture<>();
    private final Thread thread;
    private volatile boolean stopped;

    EarlySync(FileChannel channel) {
        thread = Daemon.of("sync", () -> outcome.complete(syncUntilStopped(channel)));
        thread.start();
    }

    private Optional<IOException> syncUntilStopped(FileChannel channel) {
        try {
            for (LockSupport.parkNanos(PAUSE_NANOS); !stopped; LockSupport.parkNanos(PAUSE_NANOS)) {
                channel.force(false);
            }
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of(e);
        }
    }

    /** Stops, and gives any fault that a sync met. The system reports a lost write only once, so it must be heeded. */
    Optional<IOException> stop() {
        stopped = true;
        LockSupport.unpark(thread);
        return outcome.join();
    }
}
