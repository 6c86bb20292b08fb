package stet.text.search;

import static java.util.Objects.requireNonNull;

import org.joni.Matcher;
import org.joni.Option;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.pattern.NeedleScan;
import stet.text.pattern.Program;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/**
 * Runs Joni at the places where a match could start. Joni's own search is not used: it scans about a hundred
 * megabytes a second, and cannot be stopped while it does.
 */
final class EngineMatcher extends WindowMatcher {
    /** An attempt needed more memory for backtracking than there is. */
    static final class StackFull extends RuntimeException {
        StackFull() {
            super(null, null, false, false);
        }
    }

    private static final int UNSOUGHT = -1;

    private final Program program;
    private final Progress progress;
    private final boolean[] starts;
    private final boolean[] leadingLoop;
    private final boolean[] beforeNeedle;
    private final boolean namesTextEdge;
    private final NeedleScan[] needles;

    /** For each needle, its next place in the window, or {@link #length} if it has none. */
    private final int[] hits;

    private final int longestNeedle;

    private boolean endsText;

    /** Attempts that start before this cannot reach the end of the window. */
    private int decided;

    private volatile @Nullable Matcher plain;
    private volatile @Nullable Matcher partial;

    EngineMatcher(Program program, Progress progress) {
        this.program = program;
        this.progress = progress;
        this.starts = program.starts();
        this.leadingLoop = program.leadingLoop();
        this.beforeNeedle = program.beforeNeedle();
        this.namesTextEdge = program.namesTextEdge();
        this.needles = new NeedleScan[program.needles().size()];
        this.hits = new int[needles.length];
        int longest = 0;
        for (int i = 0; i < needles.length; i++) {
            needles[i] = new NeedleScan(program.needles().get(i));
            longest = Math.max(longest, needles[i].length());
        }
        this.longestNeedle = longest;
        progress.onCancel(this::interrupt);
    }

    private void interrupt() {
        for (Matcher matcher : new Matcher[] {plain, partial}) {
            if (matcher != null) {
                matcher.interrupt();
            }
        }
    }

    @Override
    int behind() {
        return program.behind();
    }

    @Override
    int ahead() {
        return longestNeedle;
    }

    @Override
    void load(byte[] window, int windowLength, boolean last) {
        super.load(window, windowLength, last);
        endsText = last;
        plain = program.plain().matcher(bytes, 0, length);
        partial = null;
        for (int i = 0; i < needles.length; i++) {
            needles[i].load(bytes, length);
            hits[i] = UNSOUGHT;
        }

        int lastLine = program.staysInLine() ? LineEnds.last(bytes, 0, length) + 1 : 0;
        decided = endsText ? length + 1 : (int) Math.max(lastLine, length - program.ahead());
    }

    @Override
    Outcome find(int from, int limit) {
        try {
            return findFrom(from, limit);
        } catch (OutOfMemoryError e) {
            // Joni keeps a way back for each round of a repeat, with no limit. Dropping its matchers frees them.
            plain = null;
            partial = null;
            throw new StackFull();
        }
    }

    private Outcome findFrom(int from, int limit) {
        if (needles.length == 0) {
            return attemptEach(from, limit);
        }
        int at = from;
        while (at < limit) {
            int hit = nextHit(at);
            if (hit == length && endsText) {
                break;
            }
            // A needle may be cut by the end of the window, or lie beyond it.
            boolean atEdge = !endsText && hit > length - longestNeedle;
            int first = atEdge ? Math.max(at, length - longestNeedle) : hit;
            int floor = (int) Math.max(at, first - program.furthestNeedle());
            while (first > floor && beforeNeedle[bytes[first - 1] & 0xFF]) {
                first--;
            }
            at = atEdge ? limit : Math.min(limit, hit + 1);
            Outcome outcome = attemptEach(first, at);
            if (outcome != Outcome.NONE) {
                return outcome;
            }
            at = Math.max(at, attempt);
        }
        return Outcome.NONE;
    }

    private int nextHit(int from) {
        int nearest = length;
        for (int i = 0; i < needles.length; i++) {
            if (hits[i] < from) {
                int hit = needles[i].find(from);
                hits[i] = hit < 0 ? length : hit;
            }
            nearest = Math.min(nearest, hits[i]);
        }
        return nearest;
    }

    /** When there is no match, leaves in {@link #attempt} the first place that is not ruled out. */
    private Outcome attemptEach(int from, int limit) {
        int at = from;
        while (at < limit) {
            if (at < length && (!starts[bytes[at] & 0xFF] || !isBoundary(at))) {
                at++;
                continue;
            }
            Matcher matcher = matcherAt(at);
            attempt = at;
            if (run(matcher, at)) {
                start = matcher.getBegin();
                end = matcher.getEnd();
                if (at >= decided && end == length) {
                    return Outcome.UNDECIDED;
                }
                if (isBoundary(end) && (start < end || mayBeEmptyAt(end))) {
                    return Outcome.FOUND;
                }
            } else {
                while (at < length && leadingLoop[bytes[at] & 0xFF]) {
                    at++;
                }
            }
            at = Math.max(at, attempt + 1);
        }
        attempt = at;
        return Outcome.NONE;
    }

    private boolean isBoundary(int at) {
        return Utf8.startOf(bytes, 0, at, length) == at;
    }

    /** An empty match does not split a CRLF, nor, as in sed, stand after the last line. */
    private boolean mayBeEmptyAt(int at) {
        if (at == length) {
            return namesTextEdge || (at > 0 && !LineEnds.isLineEnd(bytes[at - 1]));
        }
        return at == 0 || bytes[at] != '\n' || bytes[at - 1] != '\r';
    }

    private Matcher matcherAt(int at) {
        if (at >= decided && partial == null) {
            partial = program.partial().matcher(bytes, 0, length);
        }
        return requireNonNull(at < decided ? plain : partial);
    }

    private boolean run(Matcher matcher, int at) {
        progress.check();
        try {
            return matcher.matchInterruptible(at, length, Option.NONE) >= 0;
        } catch (InterruptedException e) {
            throw new Cancelled();
        }
    }

    @Override
    int groupStart(int group) {
        return group == 0 ? start : matcherAt(attempt).getRegion().getBeg(group);
    }

    @Override
    int groupEnd(int group) {
        return group == 0 ? end : matcherAt(attempt).getRegion().getEnd(group);
    }
}
