package stet.app;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/**
 * Cuts a run short once its live memory has stopped growing, since reading the rest of the input would show nothing
 * more. A run that gathers memory is left to finish or to fill the heap. It is to be run at short intervals.
 */
final class GrowthWatch implements Runnable {
    private static final long LEAST_GROWTH = 256 << 10;

    /** Time is the processor time of the run's thread, so that a busy machine does not weaken the check. */
    private static final long FIRST_LOOK_NANOS = 15_000_000;

    /** About what starting another process costs. */
    private static final long ABANDON_NANOS = 2_000_000_000;

    /** What each call counts for at least, in case the run's thread only waits for others. */
    private static final long NANOS_PER_CALL = 200_000;

    private final Runnable cancel;
    private final Runnable abandon;
    private final long thread = Thread.currentThread().getId();
    private final long start = processorTime();
    private long calls;
    private long nextLook = FIRST_LOOK_NANOS;
    private long mostLive;
    private boolean cancelled;

    /** Watches the calling thread. {@code abandon} is for a run that goes on long after it was cancelled. */
    GrowthWatch(Runnable cancel, Runnable abandon) {
        this.cancel = cancel;
        this.abandon = abandon;
    }

    @Override
    public void run() {
        long elapsed = Math.max(processorTime() - start, ++calls * NANOS_PER_CALL);
        if (elapsed < nextLook) {
            return;
        }
        if (cancelled) {
            abandon.run();
        } else if (isGrowing()) {
            // A buffer that doubles grows ever more seldom, so the time between looks doubles too.
            nextLook = 2 * elapsed;
        } else {
            cancelled = true;
            nextLook = elapsed + ABANDON_NANOS;
            cancel.run();
        }
    }

    private long processorTime() {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread);
    }

    private boolean isGrowing() {
        System.gc();
        long live = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
        boolean growing = live >= mostLive + LEAST_GROWTH;
        mostLive = Math.max(mostLive, live);
        return growing;
    }
}
