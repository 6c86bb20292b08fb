package stet.text.search;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.message.Messages;

/** Finds the lines of an array that have a match, each judged by itself. For one thread. */
public final class LineMatcher {
    private final WindowMatcher all;
    private final Supplier<WindowMatcher> spare;
    private @Nullable WindowMatcher alone;
    private byte[] copy = new byte[0];
    private byte[] bytes = new byte[0];
    private int length;
    private int start;
    private int end;
    private int past;
    private int matchStart;
    private int matchEnd;

    private final boolean onlyFirst;

    LineMatcher(Supplier<WindowMatcher> matchers, boolean onlyFirst) {
        this.onlyFirst = onlyFirst;
        this.all = matchers.get();
        this.spare = matchers;
    }

    /** Takes whole lines. The array has four zero bytes after them. */
    public void load(byte[] lines, int count) {
        bytes = lines;
        length = count;
        past = 0;
        all.load(lines, count, true);
    }

    /** Moves to the next line that has a match, or returns false if there is none. */
    public boolean advance() {
        while (past < length && find(all, past, length + 1) == WindowMatcher.Outcome.FOUND) {
            int at = all.attempt > 0
                            && all.attempt < length
                            && bytes[all.attempt] == '\n'
                            && bytes[all.attempt - 1] == '\r'
                    ? all.attempt - 1
                    : all.attempt;
            start = Math.max(past, LineEnds.last(bytes, past, at) + 1);
            end = LineEnds.first(bytes, at, length);
            end = end < 0 ? length : end;
            past = LineEnds.past(bytes, end, length);
            matchStart = all.start;
            matchEnd = all.end;
            if (start < length && (all.end <= end || matches(bytes, start, end))) {
                return true;
            }
        }
        return false;
    }

    /** Whether some bytes have a match when they are all that there is. */
    public boolean matches(byte[] from, int first, int last) {
        int count = last - first;
        copy = copy.length < count + 8 ? new byte[2 * count + 64] : copy;
        System.arraycopy(from, first, copy, 0, count);
        Arrays.fill(copy, count, count + 8, (byte) 0);
        // An empty match counts only in a line, so an empty text is given a line end.
        copy[0] = count == 0 ? (byte) '\n' : copy[0];
        alone = alone != null ? alone : spare.get();
        alone.load(copy, Math.max(1, count), true);
        boolean found = find(alone, 0, count + 1) == WindowMatcher.Outcome.FOUND && alone.end <= count;
        matchStart = first + alone.start;
        matchEnd = first + alone.end;
        return found;
    }

    /** Appends the line, without its line end, with its matches replaced. Returns how many there were. */
    public int replace(ReplacementTemplate template, ByteSink out) {
        int count = 0;
        int done = 0;
        int width = end - start;
        for (boolean found = matches(bytes, start, end); found; ) {
            WindowMatcher match = requireNonNull(alone);
            if (match.start < match.end || count == 0 || match.end > done) {
                out.write(copy, done, match.start - done);
                template.expand(match, out);
                done = match.end;
                count++;
            }
            found = !onlyFirst
                    && find(match, Math.max(match.end, match.attempt + 1), width + 1) == WindowMatcher.Outcome.FOUND
                    && match.end <= width;
        }
        out.write(bytes, start + done, width - done);
        return count;
    }

    public int start() {
        return start;
    }

    /** Where the line stops, before its line end. */
    public int end() {
        return end;
    }

    public int past() {
        return past;
    }

    /** The line's first match. */
    public int matchStart() {
        return matchStart;
    }

    public int matchEnd() {
        return matchEnd;
    }

    private static WindowMatcher.Outcome find(WindowMatcher matcher, int from, int limit) {
        try {
            return matcher.find(from, limit);
        } catch (EngineMatcher.StackFull e) {
            throw Messages.TEXT.failure("search.too-deep");
        }
    }
}
