package stet.text.search;

import java.util.function.Function;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/**
 * Scans a stretch of text in pieces on all cores, with the result of one scan from start to end.
 *
 * <p>Each piece is scanned as if no match ran into it. When one did, the piece is scanned again in its turn.
 */
final class ParallelScan<C extends Scanner.Sink> {
    /** What one piece's matches are collected into, and what becomes of them. */
    interface Job<C> {
        /** A collector for one piece. Any thread may ask. */
        C collector();

        /** Takes the pieces' collectors in order. Returns false to stop. */
        boolean accept(C collector);
    }

    /** Its scan's sink as well, to note whether the piece starts with an empty match. */
    private final class Piece implements Scanner.Sink {
        final C collector = job.collector();
        final long start;
        long end;
        boolean emptyAtStart;

        Piece(long start) {
            this.start = start;
        }

        @Override
        public boolean match(WindowMatcher match, long origin) {
            emptyAtStart |= origin + match.end == start;
            return collector.match(match, origin);
        }
    }

    private final long from;
    private final long limit;
    private final int pieceSize;
    private final Job<C> job;
    private long lastEnd;

    /** Takes {@code from}, {@code limit} and {@code lastEnd} as {@link Scanner#scan} does. */
    ParallelScan(long from, long limit, long lastEnd, int pieceSize, Job<C> job) {
        this.from = from;
        this.limit = limit;
        this.lastEnd = lastEnd;
        this.pieceSize = pieceSize;
        this.job = job;
    }

    void run(Function<Progress, Scanner> scanners, Progress progress) {
        InOrder.run((limit - from + pieceSize - 1) / pieceSize, progress, own -> new Worker(scanners.apply(own)));
    }

    private final class Worker implements InOrder.Worker<Piece> {
        private final Scanner scanner;

        Worker(Scanner scanner) {
            this.scanner = scanner;
        }

        @Override
        public Piece produce(long index) {
            // A guess gets little memory: the match before may well cover this piece.
            return scan(index, from + index * pieceSize, Scanner.NO_MATCH, 2 * pieceSize);
        }

        @Override
        public boolean consume(long index, Piece guess) {
            Piece piece = guess;
            if (piece.end == Scanner.TOO_WIDE
                    || lastEnd > piece.start
                    || (lastEnd == piece.start && piece.emptyAtStart)) {
                piece = scan(index, Math.max(piece.start, lastEnd), lastEnd, Scanner.WIDEST);
            }
            if (piece.end == Scanner.TOO_WIDE) {
                throw scanner.tooWide();
            }
            lastEnd = Math.max(lastEnd, piece.end);
            return job.accept(piece.collector);
        }

        private Piece scan(long index, long start, long endBefore, int widest) {
            Piece piece = new Piece(start);
            piece.end = scanner.scan(start, Math.min(limit, from + (index + 1) * pieceSize), endBefore, widest, piece);
            return piece;
        }
    }
}
