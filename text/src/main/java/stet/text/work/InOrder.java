package stet.text.work;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Produces numbered results on all cores and consumes them one at a time, in order.
 *
 * <p>Whichever thread completes the next result consumes it, so there is no idle collector thread. Only a few results
 * wait at once, so memory stays flat. A failure counts only when its turn comes.
 */
public final class InOrder<R> {
    /** One thread's share of the work. It may keep buffers, since no other thread calls it. */
    public interface Worker<R> {
        R produce(long index);

        /** Takes a result, which any worker may have produced. Returns false to stop early. */
        boolean consume(long index, R result);
    }

    private record Outcome<R>(@Nullable R result, @Nullable Throwable fault) {}

    /** More threads than this gain nothing on memory bandwidth, and each holds buffers. */
    private static final int MOST_THREADS = 32;

    private final int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    private final long count;
    private final Progress progress;
    private final Progress workers = new Progress();
    private final Map<Long, Outcome<R>> waiting = new HashMap<>();
    private long produced;
    private long consumed;
    private boolean stopped;
    private @Nullable Throwable fault;

    private InOrder(long count, Progress progress) {
        this.count = count;
        this.progress = progress;
    }

    /**
     * Runs indexes 0 to {@code count - 1}. Each worker is made with a progress that is cancelled as soon as its
     * result can no longer matter. No worker is still running when this returns.
     */
    public static <R> void run(long count, Progress progress, Function<Progress, Worker<R>> factory) {
        InOrder<R> run = new InOrder<>(count, progress);
        Runnable unhook = progress.onCancel(run.workers::cancel);
        try {
            run.all(factory);
        } finally {
            unhook.run();
        }
    }

    private void all(Function<Progress, Worker<R>> factory) {
        Worker<R> own = factory.apply(workers);
        // Most searches end in their first piece, and need no threads.
        if (step(own)) {
            List<CompletableFuture<Void>> helpers = new ArrayList<>();
            for (int i = 1; i < Math.min(threads, count - 1); i++) {
                Worker<R> worker = factory.apply(workers);
                helpers.add(CompletableFuture.runAsync(() -> drain(worker), task -> Daemon.start("worker", task)));
            }
            drain(own);
            helpers.forEach(CompletableFuture::join);
        }
        if (fault instanceof Error error) {
            throw error;
        }
        if (fault instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private void drain(Worker<R> worker) {
        boolean more = true;
        while (more) {
            more = step(worker);
        }
    }

    private boolean step(Worker<R> worker) {
        long index = claim();
        if (index < 0) {
            return false;
        }
        Outcome<R> outcome;
        try {
            outcome = new Outcome<>(worker.produce(index), null);
        } catch (RuntimeException | Error e) {
            outcome = new Outcome<>(null, e);
        }
        outcome = offer(index, outcome);
        while (outcome != null) {
            outcome = consume(worker, index++, outcome) ? next() : null;
        }
        return hasMore();
    }

    private boolean consume(Worker<R> worker, long index, Outcome<R> outcome) {
        Throwable thrown = outcome.fault();
        try {
            progress.advance(index, count);
            if (thrown == null && worker.consume(index, requireNonNull(outcome.result()))) {
                return true;
            }
        } catch (RuntimeException | Error e) {
            thrown = e;
        }
        stop(thrown);
        return false;
    }

    private synchronized long claim() {
        while (!stopped && produced < count && produced - consumed >= 4L * threads) {
            try {
                wait();
            } catch (InterruptedException e) {
                stop(new Cancelled());
            }
        }
        return hasMore() ? produced++ : -1;
    }

    private synchronized boolean hasMore() {
        return !stopped && produced < count;
    }

    /** Returns the outcome if its turn has come; otherwise leaves it for the thread that gets there. */
    private synchronized @Nullable Outcome<R> offer(long index, Outcome<R> outcome) {
        if (index == consumed) {
            return outcome;
        }
        waiting.put(index, outcome);
        return null;
    }

    private synchronized @Nullable Outcome<R> next() {
        consumed++;
        notifyAll();
        return waiting.remove(consumed);
    }

    private synchronized void stop(@Nullable Throwable cause) {
        if (!stopped) {
            stopped = true;
            fault = cause;
        }
        workers.cancel();
        notifyAll();
    }
}
