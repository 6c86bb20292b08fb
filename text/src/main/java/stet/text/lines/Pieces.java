package stet.text.lines;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.csv.CsvFormat;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Effort;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/** A stretch of text, cut between records into pieces that the cores work on. A record is a line, or a row of CSV. */
public final class Pieces {
    private static final int LARGEST = 1 << 30;

    private final Text text;
    private final @Nullable CsvFormat csv;
    private final long[] cuts;

    private Pieces(Text text, @Nullable CsvFormat csv, long[] cuts) {
        this.text = text;
        this.csv = csv;
        this.cuts = cuts;
    }

    public static Pieces of(Text text, Range range, @Nullable CsvFormat csv, Progress progress) {
        return of(text, range, csv, 2 * text.shape().extent(), progress);
    }

    /** Pieces are about {@code size} bytes, or one record if that is longer. */
    public static Pieces of(Text text, Range range, @Nullable CsvFormat csv, int size, Progress progress) {
        long[] cuts = {range.from()};
        int count = 1;
        ByteSink buffer = new ByteSink(0);
        for (long at = range.from(); at < range.to(); cuts[count++] = at) {
            progress.check();
            long next = csv == null || csv.quote() < 0
                    ? afterLine(text, Math.min(at + size, range.to()), range.to(), progress)
                    : afterRecords(text, at, size, range.to(), csv, buffer, progress);
            if (next - at > LARGEST) {
                throw Messages.TEXT.failure("lines.too-long", lineAt(text, next - 1));
            }
            at = next;
            cuts = count == cuts.length ? Arrays.copyOf(cuts, 2 * count) : cuts;
        }
        return new Pieces(text, csv, Arrays.copyOf(cuts, count));
    }

    /** The number of the line at an offset, for a message. */
    public static String lineAt(Text text, long offset) {
        return Long.toString(text.lineOf(offset, Effort.unlimited(new Progress())) + 1);
    }

    private static long afterLine(Text text, long offset, long limit, Progress progress) {
        byte[] near = text.bytes(offset, Math.min(limit, offset + 512));
        int end = LineEnds.first(near, 0, near.length - 1);
        if (end >= 0) {
            return offset + LineEnds.past(near, end, near.length);
        }
        long far = text.lineEnd(offset, Effort.unlimited(progress));
        return Math.min(limit, far + new TextCursor(text).lineEndLength(far));
    }

    /** Whether a line end is inside quotes can be told only by reading from the start. */
    private static long afterRecords(
            Text text, long from, int size, long limit, CsvFormat csv, ByteSink buffer, Progress progress) {
        for (long wanted = size; ; wanted *= 2) {
            progress.check();
            int length = (int) Math.min(wanted, limit - from);
            boolean last = from + length == limit;
            byte[] bytes = buffer.reserve(length);
            text.read(from, bytes, 0, length);
            int at = 0;
            for (int end = csv.recordEnd(bytes, 0, length);
                    end >= 0 && at < length && (last || end + 1 < length);
                    end = csv.recordEnd(bytes, at, length)) {
                at = LineEnds.past(bytes, end, length);
            }
            if (at > 0) {
                return from + at;
            }
            if (last || wanted > LARGEST / 8) {
                throw Messages.TEXT.failure("csv.unclosed", lineAt(text, from));
            }
        }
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

    /** Gives each piece to one of the workers, of which each thread makes its own, and their results to {@code inOrder}. */
    public <R> void run(Progress progress, Function<Progress, Function<Piece, R>> workers, Consumer<R> inOrder) {
        InOrder.run(count(), progress, own -> new InOrder.Worker<R>() {
            private final Piece piece = new Piece(csv);
            private final Function<Piece, R> worker = workers.apply(own);

            @Override
            public R produce(long index) {
                piece.load(text, cuts[(int) index], cuts[(int) index + 1], (int) index);
                return worker.apply(piece);
            }

            @Override
            public boolean consume(long index, R result) {
                inOrder.accept(result);
                return true;
            }
        });
    }

    /** Writes what the workers make of the pieces, in order. */
    public void rewrite(
            Progress progress, Function<Progress, BiConsumer<Piece, ByteSink>> workers, TextCursor.Taker out) {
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
                });
    }

    /** Gives each record to a worker, in any order. */
    public void rewriteEach(Progress progress, Supplier<BiConsumer<Piece, ByteSink>> workers, TextCursor.Taker out) {
        rewrite(
                progress,
                own -> {
                    BiConsumer<Piece, ByteSink> worker = workers.get();
                    return (piece, made) -> {
                        while (piece.advance()) {
                            worker.accept(piece, made);
                        }
                    };
                },
                out);
    }

    /** Gives each record in turn to one worker, for work that depends on the records before. */
    public void rewriteInTurn(Progress progress, BiConsumer<Piece, ByteSink> worker, TextCursor.Taker out) {
        Piece piece = new Piece(csv);
        ByteSink made = new ByteSink(1024);
        for (int i = 0; i < count(); i++) {
            progress.advance(i, count());
            piece.load(text, cuts[i], cuts[i + 1], i);
            while (piece.advance()) {
                worker.accept(piece, made);
            }
            out.take(made.array(), 0, made.size());
            made.clear();
        }
    }
}
