package stet.text.rope;

import java.util.ArrayList;
import java.util.List;
import stet.text.bytes.LineEndTally;
import stet.text.bytes.LineEnds;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/** Counts the line ends of a rope's extents on all cores. What it has counted stays counted if it is stopped. */
final class LineCounter {
    /** Leaves to a task: enough that handing tasks over costs nothing. */
    private static final int BATCH = 8;

    private final List<Leaf> leaves = new ArrayList<>();
    private final long enough;
    private long sum = LineEnds.EMPTY;

    private LineCounter(long enough) {
        this.enough = enough;
    }

    /** Counts from the start, until it has seen {@code enough} line ends. */
    static void count(Node root, long enough, Progress progress) {
        if (root.lineEnds == Node.UNKNOWN) {
            LineCounter counter = new LineCounter(enough);
            root.visit(0, 0, root.length, (leaf, from, to) -> counter.leaves.add(leaf));
            InOrder.run((counter.leaves.size() + BATCH - 1) / BATCH, progress, unused -> counter.new Reader());
        }
    }

    private final class Reader implements InOrder.Worker<Long> {
        private final byte[] buffer = new byte[128 << 10];
        private final LineEndTally tally = new LineEndTally();

        @Override
        public Long produce(long index) {
            long batch = LineEnds.EMPTY;
            int first = (int) index * BATCH;
            for (Leaf leaf : leaves.subList(first, Math.min(leaves.size(), first + BATCH))) {
                if (leaf.lineEnds == Node.UNKNOWN) {
                    leaf.lineEnds = sumOf(leaf);
                }
                batch = LineEnds.join(batch, leaf.lineEnds);
            }
            return batch;
        }

        private long sumOf(Leaf leaf) {
            long whole = LineEnds.EMPTY;
            for (int at = 0; at < leaf.size(); at += buffer.length) {
                int count = Math.min(buffer.length, leaf.size() - at);
                leaf.read(at, buffer, 0, count);
                whole = LineEnds.join(whole, tally.sum(buffer, count));
            }
            return whole;
        }

        @Override
        public boolean consume(long index, Long batch) {
            sum = LineEnds.join(sum, batch);
            return LineEnds.count(sum) < enough;
        }
    }
}
