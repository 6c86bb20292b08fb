package stet.text.store;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayDeque;
import java.util.Queue;
import stet.text.work.Daemon;

/**
 * Decides when stretches of users' files are copied to spill files, and copies the large ones in the background, one
 * at a time. It does nothing until it is enabled, since a batch run is over before a copy would be.
 */
public final class Snapshots {
    /** Where the copies go. */
    public interface Space {
        /** A new, private file that vanishes when it is closed. */
        FileChannel create() throws IOException;

        /** The bytes that are free there. */
        long usable();
    }

    private final Space space;
    private final long copiedAtOnce;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private volatile boolean enabled;
    private volatile long limit;
    private boolean copying;

    public Snapshots(Space space, long copiedAtOnce) {
        this.space = space;
        this.copiedAtOnce = copiedAtOnce;
    }

    /** Turns snapshots on, for documents whose own files have at most {@code largest} bytes. */
    public void enable(long largest) {
        limit = largest;
        enabled = true;
    }

    public boolean isEnabled() {
        return enabled;
    }

    /** The most bytes that are copied of a document's own file. */
    public long limit() {
        return limit;
    }

    FileChannel createFile() throws IOException {
        return space.create();
    }

    /** Runs the copying of so many bytes: now if they are few, and not at all if they would take half the free space. */
    void copy(long bytes, Runnable copier) {
        if (bytes <= copiedAtOnce) {
            copier.run();
            return;
        }
        synchronized (this) {
            waiting.add(() -> {
                if (bytes <= space.usable() / 2) {
                    copier.run();
                }
            });
            if (!copying) {
                copying = true;
                Daemon.start("snapshot", this::drain);
            }
        }
    }

    private void drain() {
        while (true) {
            Runnable next;
            synchronized (this) {
                next = waiting.poll();
                if (next == null) {
                    copying = false;
                    notifyAll();
                    return;
                }
            }
            try {
                next.run();
            } catch (RuntimeException | Error e) {
                // That text stays unprotected, and the others must still be copied.
            }
        }
    }

    /** Waits until all that was asked for has been copied, or found impossible to. */
    public synchronized void await() throws InterruptedException {
        while (copying) {
            wait();
        }
    }
}
