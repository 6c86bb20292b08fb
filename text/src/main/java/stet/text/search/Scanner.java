package stet.text.search;

import java.util.Arrays;
import stet.text.bytes.Utf8;
import stet.text.lines.Pieces;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Heap;
import stet.text.work.Progress;

/** Feeds a matcher windows of a text, widening them when a match needs more. For one thread. */
final class Scanner {
    /** Takes each match while it is still in the matcher's window. */
    interface Sink {
        /** {@code origin} is the offset of the window's first byte. Returns false to stop the scan. */
        boolean match(WindowMatcher match, long origin);
    }

    /** The longest stretch that one attempt may look at. */
    static final int WIDEST = Heap.part(8);

    /** A scan's result when an attempt needed a wider window than it was allowed. */
    static final long TOO_WIDE = -2;

    /** Stands for the end of the match before, when there was none. */
    static final long NO_MATCH = -1;

    private final Text text;
    private final Text whole;
    private final long start;
    private final WindowMatcher matcher;
    private final Progress progress;
    private final int margin;
    private byte[] buffer = new byte[0];

    /** The offset of the window's first byte. */
    private long origin;

    /** The window of the attempt that was last given up. It is empty if that ran out of room for backtracking. */
    private Range refused = Range.caret(0);

    Scanner(Text text, WindowMatcher matcher, int margin, Progress progress) {
        this(text, text, 0, matcher, margin, progress);
    }

    /** For a text that is taken from another, {@code whole}, at {@code start}. A failure names a line of that one. */
    Scanner(Text text, Text whole, long start, WindowMatcher matcher, int margin, Progress progress) {
        this.text = text;
        this.whole = whole;
        this.start = start;
        this.matcher = matcher;
        this.progress = progress;
        this.margin = margin + matcher.ahead();
    }

    /**
     * Reports the matches whose attempts start from {@code from} up to, not at, {@code limit}. As in sed, an empty
     * match right after another match does not count.
     *
     * @param lastEnd where the match before ended, or {@link #NO_MATCH}
     * @return where the last match ended, which is {@code lastEnd} if there was none; or {@link #TOO_WIDE}
     */
    long scan(long from, long limit, long lastEnd, int widest, Sink sink) {
        try {
            return scanWindows(from, limit, lastEnd, widest, sink);
        } catch (EngineMatcher.StackFull e) {
            refused = Range.caret(origin + matcher.attempt);
            return TOO_WIDE;
        }
    }

    /** What to tell the user after a scan that was {@link #TOO_WIDE}. */
    Failure tooWide() {
        String line = Pieces.lineAt(whole, Math.min(whole.length(), start + refused.from()));
        return refused.isEmpty()
                ? Messages.TEXT.failure("search.too-deep-at", line)
                : Messages.TEXT.failure("search.too-wide", line, Messages.size(refused.length()));
    }

    private long scanWindows(long from, long limit, long lastEnd, int widest, Sink sink) {
        long at = from;
        long last = lastEnd;
        long wanted = limit + margin;
        while (at < limit) {
            progress.check();
            origin = Math.max(0, at - matcher.behind());
            load(wanted);
            int stop = (int) (limit - origin);
            WindowMatcher.Outcome outcome = matcher.find((int) (at - origin), stop);
            while (outcome == WindowMatcher.Outcome.FOUND) {
                if (matcher.start < matcher.end || origin + matcher.end != last) {
                    last = origin + matcher.end;
                    if (!sink.match(matcher, origin)) {
                        return last;
                    }
                }
                outcome = matcher.find(Math.max(matcher.end, matcher.attempt + 1), stop);
            }
            if (outcome == WindowMatcher.Outcome.NONE) {
                break;
            }
            at = origin + matcher.attempt;
            if (wanted - at >= widest) {
                refused = new Range(at, at + widest);
                return TOO_WIDE;
            }
            wanted = Math.max(wanted, at + Math.min(widest, 2 * (wanted - at)));
        }
        return last;
    }

    /** Loads the bytes from {@code origin} to {@code wanted}, and the rest of a character or CRLF cut there. */
    private void load(long wanted) {
        int read = (int) (Math.min(text.length(), wanted + 2 * Utf8.LONGEST) - origin);
        if (buffer.length < read + Utf8.LONGEST) {
            buffer = new byte[read + 64];
        }
        for (int done = 0; done < read; done += 4 << 20) {
            progress.check();
            text.read(origin + done, buffer, done, Math.min(4 << 20, read - done));
        }
        // The engine's encoding may look just past the window, where old bytes could complete a cut character.
        Arrays.fill(buffer, read, read + Utf8.LONGEST, (byte) 0);
        int length = read;
        if (origin + read < text.length()) {
            length = Utf8.startOf(buffer, 0, read - Utf8.LONGEST, read);
            length += buffer[length] == '\n' && buffer[length - 1] == '\r' ? 1 : 0;
        }
        matcher.load(buffer, length, origin + length == text.length());
    }
}
