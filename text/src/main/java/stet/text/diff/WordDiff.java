package stet.text.diff;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import stet.text.bytes.Utf8;
import stet.text.rope.Range;
import stet.text.work.Progress;

/** Compares lines word by word. */
public final class WordDiff {
    private static final java.util.regex.Pattern WORD = java.util.regex.Pattern.compile("(?s)\\p{L}+|\\d+|\\s+|.");

    private WordDiff() {}

    private static List<String> wordsOf(String line) {
        return WORD.matcher(line).results().map(MatchResult::group).toList();
    }

    /** The line that shares most words with another, if that is at least half of them. */
    public static Optional<String> nearest(String line, List<String> others) {
        Set<String> own = new HashSet<>(wordsOf(line));
        own.removeIf(String::isBlank);
        Optional<String> best = Optional.empty();
        double most = 0;
        for (String other : others) {
            Set<String> theirs = new HashSet<>(wordsOf(other));
            theirs.removeIf(String::isBlank);
            double shared = 2.0 * theirs.stream().filter(own::contains).count() / (own.size() + theirs.size());
            if (shared >= 0.5 && shared > most) {
                best = Optional.of(other);
                most = shared;
            }
        }
        return best;
    }

    /** The words of one line that another lacks, as offsets from the line's start. */
    public static List<Range> changed(String line, String other, DiffOptions diffOptions) {
        List<String> own = wordsOf(line);
        UnaryOperator<String> essence = one -> diffOptions.ignoreCase() ? one.toUpperCase(Locale.ROOT) : one;
        long[] offsets = new long[own.size() + 1];
        for (int i = 0; i < own.size(); i++) {
            offsets[i + 1] = offsets[i] + Utf8.encode(own.get(i)).length;
        }
        return TokenSequence.diff(
                        own.stream().map(essence).toList(),
                        wordsOf(other).stream().map(essence).toList(),
                        new Progress())
                .stream()
                .map(edit -> new Range(offsets[edit.getBeginA()], offsets[edit.getEndA()]))
                .toList();
    }
}
