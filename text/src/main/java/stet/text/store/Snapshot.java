package stet.text.store;

import java.nio.channels.FileChannel;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Which stretches of a user's file have been copied, and where the copies lie. Any thread may ask. */
final class Snapshot {
    /**
     * The file's bytes {@code from} to {@code to}, which start at {@code start} in {@code copy}.
     *
     * @param inDoubt whether the file was in doubt when they were copied
     */
    record Run(long from, long to, FileChannel copy, long start, boolean inDoubt) {}

    private final NavigableMap<Long, Run> runs = new TreeMap<>();

    /** The run that holds a byte. */
    synchronized @Nullable Run runAt(long position) {
        Map.Entry<Long, Run> before = runs.floorEntry(position);
        return before != null && position < before.getValue().to() ? before.getValue() : null;
    }

    /** Where the next run starts after a byte that none holds, or {@code limit} if that is sooner. */
    synchronized long gapEnd(long position, long limit) {
        Long next = runs.higherKey(position);
        return next == null ? limit : Math.min(next, limit);
    }

    /** How many bytes of a range have not been copied. */
    synchronized long missing(long from, long to) {
        long missing = to - from;
        for (Run run : overlapping(from, to)) {
            missing -= Math.min(to, run.to()) - Math.max(from, run.from());
        }
        return missing;
    }

    synchronized boolean isInDoubt(long from, long to) {
        for (Run run : overlapping(from, to)) {
            if (run.inDoubt()) {
                return true;
            }
        }
        return false;
    }

    synchronized void trust() {
        runs.replaceAll((from, run) -> new Run(from, run.to(), run.copy(), run.start(), false));
    }

    synchronized void add(Run run) {
        Run last = runAt(run.from() - 1);
        boolean continues = last != null
                && last.copy() == run.copy()
                && last.start() + last.to() - last.from() == run.start()
                && last.inDoubt() == run.inDoubt();
        Run added = last != null && continues
                ? new Run(last.from(), run.to(), run.copy(), last.start(), run.inDoubt())
                : run;
        runs.put(added.from(), added);
    }

    private Iterable<Run> overlapping(long from, long to) {
        Run first = runAt(from);
        return runs.subMap(first == null ? from : first.from(), to).values();
    }
}
