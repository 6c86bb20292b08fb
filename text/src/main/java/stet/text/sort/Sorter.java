package stet.text.sort;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.LineOutput;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Sorts pieces into runs on all cores, keeps as many in memory as fit and the rest on disk, and merges them. */
public record Sorter(Storage storage, long memory) {
    /** Appends bytes by which a record sorts. For one thread. */
    public interface Key {
        void write(Piece record, ByteSink out);

        /** Writes the same bytes for a long record. */
        void write(LongRecord record, TextCursor.Taker out);

        /** The key that is a part of each record, as it is. */
        static Key of(KeyPart part) {
            return new Key() {
                @Override
                public void write(Piece record, ByteSink out) {
                    part.copy(record, out);
                }

                @Override
                public void write(LongRecord record, TextCursor.Taker out) {
                    CharacterBlocks.each(part.of(record), record.progress(), out);
                }
            };
        }
    }

    /** The record whose turn it is. It is valid only during the call that it is passed to. */
    public static final class Sorted {
        private final ByteSink lastKey = new ByteSink(64);
        private final Progress progress;
        private Run run = new Run(new byte[0], 0, true, false);

        /** Set in place of the run while the turn is a long record's. */
        private LongRun.@Nullable Entry entry;

        private @Nullable Text lastLongKey;
        private boolean started;

        private Sorted(Progress progress) {
            this.progress = progress;
        }

        public void writeTo(LineOutput out) {
            if (entry == null) {
                out.write(run.bytes, run.start, run.end, run.past);
            } else {
                out.write(entry.record());
            }
        }

        /** The record, if it is a long one. That stays valid. */
        public Optional<LongRecord> longRecord() {
            return entry == null ? Optional.empty() : Optional.of(entry.record());
        }

        /** The record, without its line end. A long one is loaded, up to a limit. */
        public String string() {
            return entry == null
                    ? Utf8.decode(run.bytes, run.start, run.end)
                    : Utf8.decode(entry.record().load(entry.record().content()));
        }

        /** Its place in the text, counted from 0. Only a sort that is {@code numbered} knows it. */
        public long number() {
            return entry == null ? run.number() : entry.number();
        }

        /** Whether its key is that of the record for which this was last asked. */
        public boolean repeatsKey() {
            Text longKey = entry == null ? null : entry.key();
            boolean same = started
                    && ((longKey == null && lastLongKey == null)
                            ? Arrays.equals(lastKey.array(), 0, lastKey.size(), run.bytes, run.keyStart, run.keyEnd)
                            : Objects.requireNonNullElseGet(lastLongKey, () -> Text.of(lastKey.toArray()))
                                    .isLike(Objects.requireNonNullElseGet(longKey, this::keyOfRun), progress));
            started = true;
            lastLongKey = longKey;
            lastKey.clear();
            if (longKey == null) {
                lastKey.write(run.bytes, run.keyStart, run.keyEnd - run.keyStart);
            }
            return same;
        }

        private Text keyOfRun() {
            return Text.of(Arrays.copyOfRange(run.bytes, run.keyStart, run.keyEnd));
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
        try (LongRun longs =
                new LongRun(keys == null || !pieces.hasLongRecords() ? null : keys.get(), storage, progress)) {
            // Numbers settle a tie between a long record and another.
            List<Run> runs = runsOf(pieces, keys, numbered || pieces.hasLongRecords(), longs, progress);
            longs.sort();
            Sorted sorted = new Sorted(progress);
            merge(runs, progress, run -> {
                while (longs.precedes(run)) {
                    sorted.entry = longs.next();
                    out.accept(sorted);
                }
                sorted.entry = null;
                sorted.run = run;
                out.accept(sorted);
            });
            while (!longs.isEmpty()) {
                sorted.entry = longs.next();
                out.accept(sorted);
            }
        }
    }

    private List<Run> runsOf(
            Pieces pieces, @Nullable Supplier<Key> keys, boolean numbered, LongRun longs, Progress progress) {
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
                    }),
                    record -> longs.add(record, heldAndCount[1]++));
            Text stored = spill.finish();
            int bufferSize =
                    (int) Math.max(Math.min(4096, memory), Math.min(256 << 10, memory / 3 / (evicted.size() + 1)));
            evicted.forEach((run, place) -> run.readFrom(stored.slice(place.from(), place.to()), bufferSize));
        }
        return runs;
    }

    /** Gives the run that is on each record in turn. */
    private void merge(List<Run> runs, Progress progress, Consumer<Run> out) {
        if (!runs.isEmpty() && runs.stream().noneMatch(Run::isStored)) {
            new Bands(runs).merge(progress, band -> {
                while (band.advance()) {
                    out.accept(band);
                }
            });
            return;
        }
        long total = runs.stream().mapToLong(run -> run.count).sum();
        Tournament tournament = new Tournament(fewer(runs, progress), 0);
        long done = 0;
        for (Run run = tournament.next(); run != null; run = tournament.next()) {
            if ((done++ & 0xFFF) == 0) {
                progress.advance(done, total);
            }
            out.accept(run);
        }
    }

    /**
     * A merge holds a record of each run. Where records are so wide that those would not fit, neighbouring runs are
     * merged first. The given list is emptied as that goes on, so that their buffers can be freed.
     */
    private List<Run> fewer(List<Run> runs, Progress progress) {
        if (runs.size() <= 2 || runs.stream().mapToLong(run -> run.widest).sum() <= memory / 3) {
            return runs;
        }
        List<Run> merged = new ArrayList<>();
        while (!runs.isEmpty()) {
            int count = 0;
            for (long width = 0; count < runs.size() && (count < 2 || width < memory / 3); count++) {
                width += runs.get(count).widest;
            }
            merged.add(mergedToDisk(runs.subList(0, count), progress));
            runs.subList(0, count).clear();
        }
        return fewer(merged, progress);
    }

    private Run mergedToDisk(List<Run> runs, Progress progress) {
        try (Spill spill = new Spill(storage)) {
            ByteSink record = new ByteSink(0);
            Tournament tournament = new Tournament(runs, 0);
            for (Run run = tournament.next(); run != null; run = tournament.next()) {
                progress.check();
                record.clear();
                run.copyTo(record);
                spill.write(record.array(), 0, record.size());
            }
            Run merged = runs.get(0).like(new byte[0], 0);
            merged.widest = runs.stream().mapToInt(run -> run.widest).max().orElse(0);
            merged.readFrom(spill.finish(), (int) Math.min(256 << 10, memory));
            return merged;
        }
    }
}
