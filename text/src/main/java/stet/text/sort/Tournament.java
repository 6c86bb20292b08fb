package stet.text.sort;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Merges runs. Each node holds the loser of the match below it, so a record costs one path. Ties go to the earlier run. */
final class Tournament {
    private final Run[] runs;
    private final int[] losers;

    /** Eight bytes of each run's key, which decide most matches without a look at the record. */
    private final long[] heads;

    private final boolean[] ended;
    private final int shared;
    private int winner;
    private boolean started;

    /** All keys are alike in their first {@code shared} bytes. */
    Tournament(List<Run> all, int shared) {
        this.runs = all.toArray(new Run[0]);
        this.shared = shared;
        losers = new int[runs.length];
        heads = new long[runs.length];
        ended = new boolean[runs.length];
        for (int i = 0; i < runs.length; i++) {
            load(i);
        }
        winner = runs.length == 0 ? -1 : play(1);
    }

    private int play(int node) {
        if (node >= runs.length) {
            return node - runs.length;
        }
        int left = play(2 * node);
        int right = play(2 * node + 1);
        boolean leftWins = beats(left, right);
        losers[node] = leftWins ? right : left;
        return leftWins ? left : right;
    }

    private void load(int index) {
        ended[index] = !runs[index].advance();
        heads[index] = ended[index] ? Long.MAX_VALUE : runs[index].head(shared);
    }

    private boolean beats(int a, int b) {
        if (heads[a] != heads[b]) {
            return heads[a] < heads[b];
        }
        int order = ended[a] || ended[b] ? Boolean.compare(ended[a], ended[b]) : runs[a].compareTo(runs[b]);
        return order < 0 || (order == 0 && a < b);
    }

    /** The run that is on the next record, or null when there is none. */
    @Nullable
    Run next() {
        if (started) {
            int best = winner;
            load(best);
            for (int node = (runs.length + best) / 2; node > 0; node /= 2) {
                int rival = losers[node];
                if (beats(rival, best)) {
                    losers[node] = best;
                    best = rival;
                }
            }
            winner = best;
        }
        started = winner >= 0;
        return winner < 0 || ended[winner] ? null : runs[winner];
    }
}
