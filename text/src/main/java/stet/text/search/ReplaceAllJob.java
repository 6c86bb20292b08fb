package stet.text.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.file.Replacements;

/** The job that replaces every match: each piece is rewritten on its own core, and written out in its turn. */
final class ReplaceAllJob implements ParallelScan.Job<ReplaceAllJob.Piece> {
    /** Matches that lie close together, whose new bytes and the text between them start at {@code start}. */
    private static final class Run {
        final long from;
        final int start;
        /** Where the last match starts and ends. */
        long last;

        long to;

        Run(long from, int start) {
            this.from = from;
            this.start = start;
        }
    }

    final class Piece implements Scanner.Sink {
        private final List<Run> runs = new ArrayList<>();
        private final ByteSink out;
        private @Nullable Run run;
        private int matches;

        private Piece(ByteSink out) {
            this.out = out;
        }

        @Override
        public boolean match(WindowMatcher match, long origin) {
            long from = origin + match.start;
            if (run != null && run.to >= origin && writer.bridges(run.last, origin + match.end)) {
                out.write(match.bytes, (int) (run.to - origin), (int) (from - run.to));
            } else {
                run = new Run(from, out.size());
                runs.add(run);
            }
            template.expand(match, out);
            run.last = from;
            run.to = origin + match.end;
            matches++;
            return true;
        }
    }

    private final ReplacementTemplate template;
    private final Replacements writer;

    /** Buffers go round, since a new one for each piece would be most of the garbage and a tenth of the time. */
    private final Queue<ByteSink> spare = new ConcurrentLinkedQueue<>();

    private long count;

    ReplaceAllJob(ReplacementTemplate template, Replacements writer) {
        this.template = template;
        this.writer = writer;
    }

    long count() {
        return count;
    }

    @Override
    public Piece collector() {
        ByteSink out = spare.poll();
        return new Piece(out != null ? out : new ByteSink(1024));
    }

    @Override
    public boolean accept(Piece piece) {
        for (int i = 0; i < piece.runs.size(); i++) {
            Run run = piece.runs.get(i);
            int end = i + 1 < piece.runs.size() ? piece.runs.get(i + 1).start : piece.out.size();
            writer.replace(run.from, run.to, piece.out.array(), run.start, end - run.start);
        }
        count += piece.matches;
        piece.out.clear();
        spare.add(piece.out);
        return true;
    }
}
