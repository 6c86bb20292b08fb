package stet.text.lines;

import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.csv.CsvFormat;
import stet.text.csv.FieldCursor;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.InOrder;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/**
 * A stretch of text, cut between records into pieces that the cores work on. A record is a line, or a row of CSV.
 *
 * <p>A record that would make its piece far too large is a piece by itself, and is handed over as a {@link LongRecord}.
 * A shorter piece may hold a record that is just as long, so work must give the same result either way.
 */
public final class Pieces {
    private final Text text;
    private final @Nullable CsvFormat csv;
    private final long[] cuts;

    /** The pieces that are one long record. */
    private final BitSet longs;

    private Pieces(Text text, @Nullable CsvFormat csv, long[] cuts, BitSet longs) {
        this.text = text;
        this.csv = csv;
        this.cuts = cuts;
        this.longs = longs;
    }

    public static Pieces of(Text text, Range range, @Nullable CsvFormat csv, Progress progress) {
        return of(text, range, csv, 2 * text.shape().extent(), progress);
    }

    /** Pieces are about {@code size} bytes, or one record if that is longer. */
    public static Pieces of(Text text, Range range, @Nullable CsvFormat csv, int size, Progress progress) {
        LongStream.Builder cuts = LongStream.builder().add(range.from());
        BitSet longs = new BitSet();
        ByteSink buffer = new ByteSink(0);
        int threshold = LongRecord.threshold(text);
        int count = 0;
        long at = range.from();
        while (at < range.to()) {
            progress.check();
            // The piece ends at next. If its last record may be a long one, that starts at last.
            long last;
            long next;
            if (csv == null || csv.quote() < 0) {
                long aim = Math.min(at + size, range.to());
                next = afterLine(text, aim, range.to(), progress);
                last = next - aim > threshold ? new TextCursor(text).pastLastLineEnd(at, aim) : next;
            } else {
                last = afterRecords(text, at, size, range.to(), csv, buffer);
                next = last > at ? last : afterRecord(text, at, range.to(), csv, progress);
            }
            if (next - last > threshold) {
                if (last > at) {
                    cuts.add(last);
                    count++;
                }
                longs.set(count);
            }
            cuts.add(next);
            count++;
            at = next;
        }
        return new Pieces(text, csv, cuts.build().toArray(), longs);
    }

    /** The number of the line at an offset, for a message. */
    public static String lineAt(Text text, long offset) {
        return Long.toString(text.lineOf(offset, ReadBudget.unlimited(new Progress())) + 1);
    }

    private static long afterLine(Text text, long offset, long limit, Progress progress) {
        byte[] near = text.bytes(offset, Math.min(limit, offset + 512));
        int end = LineEnds.first(near, 0, near.length - 1);
        if (end >= 0) {
            return offset + LineEnds.past(near, end, near.length);
        }
        long far = text.lineEnd(offset, ReadBudget.unlimited(progress));
        return Math.min(limit, far + new TextCursor(text).lineEndLength(far));
    }

    /**
     * The end of the last whole record within {@code size} bytes, or {@code from} if there is none. Whether a line end
     * is inside quotes can be told only by reading from the start.
     */
    private static long afterRecords(Text text, long from, int size, long limit, CsvFormat csv, ByteSink buffer) {
        int length = (int) Math.min(size, limit - from);
        boolean last = from + length == limit;
        byte[] bytes = buffer.reserve(length);
        text.read(from, bytes, 0, length);
        int at = 0;
        for (int end = csv.recordEnd(bytes, 0, length);
                end >= 0 && at < length && (last || end + 1 < length);
                end = csv.recordEnd(bytes, at, length)) {
            at = LineEnds.past(bytes, end, length);
        }
        return from + at;
    }

    private static long afterRecord(Text text, long from, long limit, CsvFormat csv, Progress progress) {
        FieldCursor fields = new FieldCursor(csv, text, from, limit, progress);
        fields.moveTo(Long.MAX_VALUE);
        if (!fields.isClosed()) {
            throw Messages.TEXT.failure("csv.unclosed", lineAt(text, from));
        }
        return Math.min(limit, fields.end() + new TextCursor(text).lineEndLength(fields.end()));
    }

    public Text text() {
        return text;
    }

    public Range range() {
        return new Range(cuts[0], cuts[cuts.length - 1]);
    }

    public int count() {
        return cuts.length - 1;
    }

    public boolean hasLongRecords() {
        return !longs.isEmpty();
    }

    private LongRecord longRecord(int index, Progress progress) {
        TextCursor cursor = new TextCursor(text);
        long past = cuts[index + 1];
        long end = LineEnds.isLineEnd(cursor.byteAt(past - 1)) ? cursor.boundary(past - 1) : past;
        return new LongRecord(text, cuts[index], end, past, index, progress);
    }

    /**
     * Gives each piece to one of the workers, of which each thread makes its own, and their results to {@code inOrder}.
     * A long record goes to {@code longRecords} instead, in its turn among those results.
     */
    public <R> void run(
            Progress progress,
            Function<Progress, Function<Piece, R>> workers,
            Consumer<R> inOrder,
            Consumer<LongRecord> longRecords) {
        InOrder.run(count(), progress, own -> new InOrder.Worker<Optional<R>>() {
            private final Piece piece = new Piece(csv);
            private final Function<Piece, R> worker = workers.apply(own);

            @Override
            public Optional<R> produce(long index) {
                if (longs.get((int) index)) {
                    return Optional.empty();
                }
                piece.load(text, cuts[(int) index], cuts[(int) index + 1], (int) index);
                return Optional.of(worker.apply(piece));
            }

            @Override
            public boolean consume(long index, Optional<R> result) {
                result.ifPresentOrElse(inOrder, () -> longRecords.accept(longRecord((int) index, own)));
                return true;
            }
        });
    }

    /** Writes what the workers make of the pieces, in order, each at once. {@code longRecords} writes for itself. */
    public void rewrite(
            Progress progress,
            Function<Progress, BiConsumer<Piece, ByteSink>> workers,
            Consumer<LongRecord> longRecords,
            TextCursor.Taker out) {
        Queue<ByteSink> spare = new ConcurrentLinkedQueue<>();
        this.<ByteSink>run(
                progress,
                own -> {
                    BiConsumer<Piece, ByteSink> worker = workers.apply(own);
                    return piece -> {
                        ByteSink made = Objects.requireNonNullElseGet(spare.poll(), () -> new ByteSink(1024));
                        worker.accept(piece, made);
                        return made;
                    };
                },
                made -> {
                    out.take(made.array(), 0, made.size());
                    made.clear();
                    spare.add(made);
                },
                longRecords);
    }

    /** Gives each record to a worker, in any order. {@code longRecords} writes for itself, in its turn. */
    public void rewriteEach(
            Progress progress,
            Supplier<BiConsumer<Piece, ByteSink>> workers,
            Consumer<LongRecord> longRecords,
            TextCursor.Taker out) {
        rewrite(progress, own -> eachRecord(workers.get()), longRecords, out);
    }

    private static BiConsumer<Piece, ByteSink> eachRecord(BiConsumer<Piece, ByteSink> worker) {
        return (piece, made) -> {
            while (piece.advance()) {
                worker.accept(piece, made);
            }
        };
    }

    /** Gives each record in turn to {@code records}, or if it is a long one, to {@code longRecords}. */
    public void inTurn(Progress progress, Consumer<Piece> records, Consumer<LongRecord> longRecords) {
        Piece piece = new Piece(csv);
        for (int i = 0; i < count(); i++) {
            progress.advance(i, count());
            if (longs.get(i)) {
                longRecords.accept(longRecord(i, progress));
            } else {
                piece.load(text, cuts[i], cuts[i + 1], i);
                while (piece.advance()) {
                    records.accept(piece);
                }
            }
        }
    }
}
