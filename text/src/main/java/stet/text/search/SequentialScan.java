package stet.text.search;

import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Scans on one thread, for searches in which a match counts or not by the matches before it. */
final class SequentialScan {
    private final TextCursor cursor;
    private final boolean contiguous;
    private final boolean firstInLine;
    private long expected;
    private long lineEnd = -1;
    private boolean stopped;

    SequentialScan(Text text, boolean contiguous, boolean firstInLine) {
        this.cursor = new TextCursor(text);
        this.contiguous = contiguous;
        this.firstInLine = firstInLine;
    }

    <C extends Scanner.Sink> void run(
            Scanner scanner, Range range, long endBefore, int pieceSize, ParallelScan.Job<C> job, Progress progress) {
        expected = range.from();
        long lastEnd = endBefore;
        for (long at = range.from(); at < range.to() && !stopped; at += pieceSize) {
            progress.advance(at - range.from(), range.length());
            C collector = job.collector();
            lastEnd = scanner.scan(
                    Math.max(at, lastEnd),
                    Math.min(range.to(), at + pieceSize),
                    lastEnd,
                    Scanner.WIDEST,
                    (match, origin) -> take(match, origin, collector));
            if (lastEnd == Scanner.TOO_WIDE) {
                throw scanner.tooWide();
            }
            stopped |= !job.accept(collector) || (contiguous && expected < at + pieceSize);
        }
    }

    private boolean take(WindowMatcher match, long origin, Scanner.Sink collector) {
        stopped = contiguous && origin + match.attempt != expected;
        expected = origin + match.end;
        if (stopped || (firstInLine && origin + match.start <= lineEnd)) {
            return !stopped;
        }
        lineEnd = firstInLine
                ? cursor.nextLineEnd(origin + match.start, cursor.text().length())
                : -1;
        return collector.match(match, origin);
    }
}
