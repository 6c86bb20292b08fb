package stet.text.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import stet.text.rope.Range;

/** A count of matches, and the places of the first few. */
public final class Matches {
    private final int kept;
    private final List<Range> places = new ArrayList<>();
    private long count;

    Matches(int kept) {
        this.kept = kept;
    }

    public long count() {
        return count;
    }

    /** The first matches, in order. */
    public List<Range> places() {
        return Collections.unmodifiableList(places);
    }

    /** Collects one piece of a sweep. */
    static final class Piece implements Scanner.Sink {
        private final Matches found;
        private final long enough;

        private Piece(int kept, long enough) {
            this.found = new Matches(kept);
            this.enough = enough;
        }

        @Override
        public boolean match(WindowMatcher match, long origin) {
            if (found.count++ < found.kept) {
                found.places.add(new Range(origin + match.start, origin + match.end));
            }
            return found.count < enough;
        }
    }

    /** The job that fills this in, and stops once it has {@code enough}. */
    ParallelScan.Job<Piece> job(long enough) {
        return new ParallelScan.Job<>() {
            private volatile boolean full;

            @Override
            public Piece collector() {
                return new Piece(full ? 0 : kept, enough);
            }

            @Override
            public boolean accept(Piece piece) {
                List<Range> more = piece.found.places;
                places.addAll(more.subList(0, Math.min(more.size(), kept - places.size())));
                full = places.size() == kept;
                count += piece.found.count;
                return count < enough;
            }
        };
    }
}
