package stet.text.diff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import stet.text.work.Progress;

/** Lines or words as numbers, so that JGit's histogram diff can compare them. Equal strings have equal numbers. */
final class Tokens extends Sequence {
    private final int[] ids;

    private Tokens(List<String> strings, Map<String, Integer> known) {
        ids = new int[strings.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = known.computeIfAbsent(strings.get(i), unused -> known.size());
        }
    }

    @Override
    public int size() {
        return ids.length;
    }

    static List<Edit> diff(List<String> left, List<String> right, Progress progress) {
        Map<String, Integer> known = new HashMap<>();
        return new HistogramDiff()
                .diff(
                        new SequenceComparator<Tokens>() {
                            @Override
                            public boolean equals(Tokens a, int ai, Tokens b, int bi) {
                                progress.check();
                                return a.ids[ai] == b.ids[bi];
                            }

                            @Override
                            public int hash(Tokens tokens, int index) {
                                return tokens.ids[index];
                            }
                        },
                        new Tokens(left, known),
                        new Tokens(right, known));
    }
}
