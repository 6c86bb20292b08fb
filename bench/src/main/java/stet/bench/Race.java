package stet.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Times Stet and a peer in turn, after one run of each to fill the system's file cache. Their outputs are left in the files "ours" and "theirs". */
record Race(BenchFolder lab, ResultTable table, int runs) {
    /** A peer that takes longer is run only once. */
    private static final int PATIENCE_MILLIS = 30_000;

    /** Reports the medians, and returns the peer's peak memory in kilobytes. */
    long run(String work, List<String> stet, List<String> peer, String peerName, double target)
            throws IOException, InterruptedException {
        List<BenchFolder.Run> ours = new ArrayList<>();
        List<BenchFolder.Run> theirs = new ArrayList<>();
        for (int i = 0; i <= runs && (i == 0 || theirs.get(0).millis() < PATIENCE_MILLIS); i++) {
            ours.add(lab.run(stet, "ours"));
            theirs.add(lab.run(peer, "theirs"));
        }
        table.compare(work, median(ours), peerName, median(theirs), target, peak(ours));
        return peak(theirs);
    }

    private static double median(List<BenchFolder.Run> all) {
        return BenchFolder.median(all.stream()
                .skip(all.size() > 1 ? 1 : 0)
                .map(BenchFolder.Run::millis)
                .toList());
    }

    private static long peak(List<BenchFolder.Run> all) {
        return all.stream().mapToLong(BenchFolder.Run::peakKilobytes).max().orElse(0);
    }
}
