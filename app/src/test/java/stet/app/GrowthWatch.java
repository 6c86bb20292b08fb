package stet.app;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/**
 * Cuts a run short once its live memory has stopped growing, since reading the rest of the input would show nothing
 * more. A run that gathers memory is left to finish or to fill the heap. It is to be run at short intervals.
 */
final class GrowthWatch implements Runnable {
    private static final long LEAST_GROWTH = 64 << 10;
    private static final int LOOKS_BEFORE_ABANDONING = 20;

    /** Looks are spaced by the processor time of the run's thread, so that a busy machine does not weaken them. */
    private static final long NANOS_BETWEEN_LOOKS = 30_000_000;

    /** The most calls between looks, for a run whose thread only waits for others. */
    private static final int MOST_CALLS = 40;

    private final Runnable cancel;
    private final Runnable abandon;
    private final long thread = Thread.currentThread().getId();
    private long lastLook = processorTime();
    private int calls;
    private long mostLive;
    private int flatLooks;

    /** Watches the calling thread. {@code abandon} is for a run that goes on long after it was cancelled. */
    GrowthWatch(Runnable cancel, Runnable abandon) {
        this.cancel = cancel;
        this.abandon = abandon;
    }

    @Override
    public void run() {
        if (processorTime() - lastLook < NANOS_BETWEEN_LOOKS && ++calls < MOST_CALLS) {
            return;
        }
        lastLook = processorTime();
        calls = 0;
        if (flatLooks == 0 && isGrowing()) {
            return;
        }
        cancel.run();
        if (++flatLooks == LOOKS_BEFORE_ABANDONING) {
            abandon.run();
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
