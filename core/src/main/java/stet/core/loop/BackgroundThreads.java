package stet.core.loop;

import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import stet.core.command.Background;
import stet.text.message.Failure;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;
import stet.text.work.Progress;

/** Runs background work on threads of its own, and timers by the clock. */
final class BackgroundThreads implements Background {
    private final Consumer<Runnable> editorThread;
    private final ScheduledThreadPoolExecutor timer =
            new ScheduledThreadPoolExecutor(1, task -> Daemon.of("timer", task));

    private final Consumer<Runnable> idleQueue;

    /**
     * Takes the two ways to the editor's thread.
     *
     * @param editorThread runs an action soon, even while a command waits
     * @param idleQueue runs an action between commands
     */
    BackgroundThreads(Consumer<Runnable> editorThread, Consumer<Runnable> idleQueue) {
        this.idleQueue = idleQueue;
        this.editorThread = editorThread;
        timer.setRemoveOnCancelPolicy(true);
    }

    @Override
    public <T> Progress start(
            long delayMillis, Function<Progress, T> work, Consumer<T> done, Consumer<Throwable> failed) {
        Progress progress = new Progress();
        Runnable task = () -> {
            Runnable outcome;
            try {
                T result = work.apply(progress);
                outcome = () -> done.accept(result);
            } catch (RuntimeException | Error e) {
                outcome = () -> failed.accept(e);
            }
            deliver(progress, outcome);
        };
        Future<?> waiting = timer.schedule(() -> Daemon.start("background", task), delayMillis, TimeUnit.MILLISECONDS);
        progress.onCancel(() -> waiting.cancel(false));
        return progress;
    }

    private void deliver(Progress progress, Runnable outcome) {
        if (!progress.isCancelled()) {
            editorThread.accept(() -> {
                if (!progress.isCancelled()) {
                    outcome.run();
                }
            });
        }
    }

    @Override
    public Future<?> later(long delayMillis, Runnable action) {
        return timer.schedule(() -> editorThread.accept(action), delayMillis, TimeUnit.MILLISECONDS);
    }

    @Override
    public void postIdle(Runnable action) {
        idleQueue.accept(action);
    }

    @Override
    public Future<?> repeat(long firstMillis, long everyMillis, Runnable action) {
        return timer.scheduleWithFixedDelay(action, firstMillis, everyMillis, TimeUnit.MILLISECONDS);
    }

    @Override
    public <T> Optional<T> within(long millis, Function<Progress, T> work) {
        Progress progress = new Progress();
        Future<?> deadline = timer.schedule(progress::cancel, millis, TimeUnit.MILLISECONDS);
        try {
            return Optional.of(work.apply(progress));
        } catch (Cancelled | Failure e) {
            return Optional.empty();
        } finally {
            deadline.cancel(false);
        }
    }

    @Override
    public boolean isStopped() {
        return timer.isShutdown();
    }

    void stop() {
        timer.shutdownNow();
    }
}
