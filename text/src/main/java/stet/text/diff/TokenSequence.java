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
final class TokenSequence extends Sequence {
    private final int[] ids;

    private TokenSequence(List<String> strings, Map<String, Integer> known) {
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
                        new SequenceComparator<TokenSequence>() {
                            @Override
                            public boolean equals(TokenSequence a, int ai, TokenSequence b, int bi) {
                                progress.check();
                                return a.ids[ai] == b.ids[bi];
                            }

                            @Override
                            public int hash(TokenSequence tokens, int index) {
                                return tokens.ids[index];
                            }
                        },
                        new TokenSequence(left, known),
                        new TokenSequence(right, known));
    }
}
