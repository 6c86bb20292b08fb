package stet.text.work;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * How far a piece of work has come, and the way to stop it from another thread.
 *
 * <p>Work is never stopped with {@link Thread#interrupt}: that would close the channel of the file being read.
 */
public final class Progress {
    private final List<Runnable> hooks = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private volatile double fraction = -1;

    public void cancel() {
        cancelled = true;
        hooks.forEach(Runnable::run);
    }

    public boolean isCancelled() {
        return cancelled;
    }

    /** Throws {@link Cancelled} if the work should stop. */
    public void check() {
        if (cancelled) {
            throw new Cancelled();
        }
    }

    /** Records how much is done, then behaves as {@link #check}. */
    public void advance(long done, long total) {
        fraction = total <= 0 ? 1 : Math.min(1, (double) done / total);
        check();
    }

    /** The share that is done, from 0 to 1, or a negative number when it is not known. */
    public double fraction() {
        return fraction;
    }

    /** Runs {@code hook} on cancelling, for work that cannot poll. Returns the action that removes the hook. */
    public Runnable onCancel(Runnable hook) {
        hooks.add(hook);
        if (cancelled) {
            hook.run();
        }
        return () -> hooks.remove(hook);
    }
}
