package stet.text.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.lines.LineOutput;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Sorts pieces into runs on all cores, keeps as many in memory as fit and the rest on disk, and merges them once. */
public record Sorter(Storage storage, long memory) {
    /** Appends bytes by which a record sorts. For one thread. */
    public interface Key {
        void write(Piece record, ByteSink out);
    }

    /** The record whose turn it is. It is valid only during the call that it is passed to. */
    public static final class Sorted {
        private final ByteSink lastKey = new ByteSink(64);
        private Run run;
        private boolean started;

        private Sorted(Run run) {
            this.run = run;
        }

        public void writeTo(LineOutput out) {
            out.write(run.bytes, run.start, run.end, run.past);
        }

        public String string() {
            return Utf8.decode(run.bytes, run.start, run.end);
        }

        /** Its place in the text, counted from 0. Only a sort that is {@code numbered} knows it. */
        public long number() {
            return run.number();
        }

        /** Whether its key is that of the record for which this was last asked. */
        public boolean repeatsKey() {
            boolean same =
                    started && Arrays.equals(lastKey.array(), 0, lastKey.size(), run.bytes, run.keyStart, run.keyEnd);
            started = true;
            lastKey.clear();
            lastKey.write(run.bytes, run.keyStart, run.keyEnd - run.keyStart);
            return same;
        }
    }

    /** One that uses up to a third of what the heap may grow to, and at most a gigabyte. */
    public static Sorter of(Storage storage) {
        return new Sorter(storage, Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 3));
    }

    /** The size that pieces should have: several wait for each core, and each takes a few times its size. */
    public int pieceSize(Text text) {
        return (int) Math.max(
                1,
                Math.min(
                        16L * text.shape().extent(),
                        memory / 12 / Math.min(32, Runtime.getRuntime().availableProcessors())));
    }

    /** {@code keys} is null to sort by the records themselves. Records with equal keys keep their order. */
    public void sort(
            Pieces pieces, @Nullable Supplier<Key> keys, boolean numbered, Progress progress, Consumer<Sorted> out) {
        List<Run> runs = new ArrayList<>();
        Map<Run, Range> evicted = new HashMap<>();
        long[] heldAndCount = new long[2];
        try (Spill spill = new Spill(storage)) {
            pieces.<List<Run>>run(
                    progress,
                    own -> {
                        RunSorter sorter = new RunSorter(keys == null ? null : keys.get(), numbered);
                        return piece -> sorter.sort(piece, own);
                    },
                    made -> made.forEach(run -> {
                        run.firstNumber = heldAndCount[1];
                        heldAndCount[1] += run.count;
                        heldAndCount[0] += run.bytes.length;
                        runs.add(run);
                        if (heldAndCount[0] > memory * 2 / 3) {
                            evicted.put(run, new Range(spill.size(), spill.size() + run.bytes.length));
                            spill.write(run.bytes, 0, run.bytes.length);
                            run.evict();
                        }
                    }));
            Text stored = spill.finish();
            int bufferSize =
                    (int) Math.max(Math.min(4096, memory), Math.min(256 << 10, memory / 3 / (evicted.size() + 1)));
            evicted.forEach((run, place) -> run.readFrom(stored.slice(place.from(), place.to()), bufferSize));
        }
        Sorted sorted = new Sorted(new Run(new byte[0], 0, true, false));
        if (evicted.isEmpty() && !runs.isEmpty()) {
            new Bands(runs).merge(progress, band -> {
                sorted.run = band;
                while (band.advance()) {
                    out.accept(sorted);
                }
            });
            return;
        }
        Tournament tournament = new Tournament(runs, 0);
        long done = 0;
        for (Run run = tournament.next(); run != null; run = tournament.next()) {
            if ((done++ & 0xFFF) == 0) {
                progress.advance(done, heldAndCount[1]);
            }
            sorted.run = run;
            out.accept(sorted);
        }
    }
}
