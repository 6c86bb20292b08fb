package stet.text.sort;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import stet.text.bytes.ByteSink;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/** Cuts runs that are in memory into bands of keys, so that each core can merge a band of its own. */
final class Bands {
    /** A record of a run. Equal keys are in the order of their runs and places, so any number of them still make even bands. */
    private record Post(int index, Run at, int offset) {}

    private static final Comparator<Post> ORDER = Comparator.<Post, Run>comparing(Post::at, Run::compareTo)
            .thenComparingInt(Post::index)
            .thenComparingInt(Post::offset);

    private final List<Run> runs;
    private final List<Post> edges = new ArrayList<>();

    Bands(List<Run> runs) {
        this.runs = runs;
        List<Post> posts = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            for (int mark = Run.MARKS_PER_POST; mark < runs.get(i).marks.length; mark += Run.MARKS_PER_POST) {
                posts.add(postAt(i, runs.get(i).marks[mark]));
            }
        }
        posts.sort(ORDER);
        for (int i = 0; i < posts.size(); i += Math.max(8, runs.size() / 4)) {
            edges.add(posts.get(i));
        }
    }

    private Post postAt(int index, int offset) {
        Run at = runs.get(index).part(offset, runs.get(index).bytes.length);
        at.advance();
        return new Post(index, at, offset);
    }

    /** Gives each band in turn, as one run. */
    void merge(Progress progress, Consumer<Run> out) {
        Queue<ByteSink> spare = new ConcurrentLinkedQueue<>();
        InOrder.run(edges.size() + 1L, progress, own -> new InOrder.Worker<ByteSink>() {
            @Override
            public ByteSink produce(long band) {
                ByteSink merged = Objects.requireNonNullElseGet(spare.poll(), () -> new ByteSink(0));
                Tournament tournament = tournamentFor((int) band);
                for (Run run = tournament.next(); run != null; run = tournament.next()) {
                    run.copyTo(merged);
                }
                return merged;
            }

            @Override
            public boolean consume(long band, ByteSink merged) {
                out.accept(runs.get(0).like(merged.array(), merged.size()));
                merged.clear();
                spare.add(merged);
                return true;
            }
        });
    }

    private Tournament tournamentFor(int band) {
        List<Run> parts = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            parts.add(run.part(
                    band == 0 ? 0 : cut(i, edges.get(band - 1)),
                    band == edges.size() ? run.bytes.length : cut(i, edges.get(band))));
        }
        return new Tournament(
                parts,
                band == 0 || band == edges.size()
                        ? 0
                        : edges.get(band - 1).at().sharedWith(edges.get(band).at()));
    }

    /** The offset of a run's first record that is not before an edge. */
    private int cut(int index, Post edge) {
        Run run = runs.get(index);
        int low = 0;
        int high = run.marks.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (ORDER.compare(postAt(index, run.marks[middle]), edge) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        int offset = run.marks[low];
        Run at = run.part(offset, run.bytes.length);
        while (at.advance() && ORDER.compare(new Post(index, at, offset), edge) < 0) {
            offset = at.past;
        }
        return offset;
    }
}
