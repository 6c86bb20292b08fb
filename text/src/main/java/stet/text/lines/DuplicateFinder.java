package stet.text.lines;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Lanes;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * Tells which records repeat others. Records are compared by a 128-bit hash with fresh random keys, so that no text is
 * held. If the hashes do not fit in memory, the text is read several times, for a share of them each time.
 */
public final class DuplicateFinder {
    public enum Keep {
        FIRST,
        UNIQUE,
        REPEATED
    }

    /** Puts what counts of a record into a sink. */
    public interface Essence {
        void copy(Piece record, ByteSink out);

        /** The same of a long record. */
        Text of(LongRecord record);
    }

    private record Hashes(int piece, long[] pairs, int count) {}

    private final long[] keys = new SplittableRandom().longs(4).toArray();
    private final Keep keep;

    /** For each piece, its records that come after a like one, and those that are the first of several. */
    private final BitSet[] later;

    private final BitSet[] firsts;

    private long[] table = new long[0];
    private long[] places = new long[0];

    private DuplicateFinder(Keep keep, int pieces) {
        this.keep = keep;
        later = Stream.generate(BitSet::new).limit(pieces).toArray(BitSet[]::new);
        firsts = Stream.generate(BitSet::new).limit(pieces).toArray(BitSet[]::new);
    }

    /**
     * Writes the records that are kept, and returns how many are not.
     *
     * @param essences null to compare whole records
     * @param memory about how many bytes it may use
     */
    public static long sift(
            Pieces pieces,
            Keep keep,
            @Nullable Supplier<? extends Essence> essences,
            long memory,
            Progress progress,
            LineJoiner out) {
        DuplicateFinder repeats = new DuplicateFinder(keep, pieces.count());
        long records =
                pieces.text().slice(pieces.range().from(), pieces.range().to()).countLineEnds(progress) + 1;
        long fitting = Math.max(1, Math.min(1 << 28, memory / 36));
        int shares = (int) ((records + fitting - 1) / fitting);
        for (int share = 0; share < shares; share++) {
            int slots = (int) (records / shares * 3 / 2 + 1024);
            repeats.clear(slots);
            int wanted = share;
            pieces.run(
                    progress,
                    own -> {
                        Essence essence = essences == null ? null : essences.get();
                        return piece -> repeats.hash(piece, essence);
                    },
                    (Hashes hashes) -> repeats.note(hashes, wanted, shares),
                    record -> repeats.note(
                            repeats.hash(
                                    record,
                                    essences == null
                                            ? record.content()
                                            : essences.get().of(record)),
                            wanted,
                            shares));
        }
        repeats.clear(0);
        LongAdder dropped = new LongAdder();
        pieces.rewrite(
                progress,
                own -> (piece, made) -> {
                    for (int i = 0; piece.advance(); i++) {
                        if (repeats.keeps(piece.index(), i)) {
                            piece.joinTo(made);
                        } else {
                            dropped.increment();
                        }
                    }
                },
                record -> {
                    if (repeats.keeps(record.piece(), 0)) {
                        record.copyTo(out);
                    } else {
                        dropped.increment();
                    }
                },
                out::takeLines);
        return dropped.sum();
    }

    private void clear(int slots) {
        if (table.length == 2 * slots) {
            Arrays.fill(table, 0);
        } else {
            table = new long[2 * slots];
            places = new long[keep == Keep.FIRST ? 0 : slots];
        }
    }

    private boolean keeps(int piece, int record) {
        return keep == Keep.FIRST
                ? !later[piece].get(record)
                : (later[piece].get(record) || firsts[piece].get(record)) == (keep == Keep.REPEATED);
    }

    private Hashes hash(Piece piece, @Nullable Essence essence) {
        long[] pairs = new long[2 + piece.length() / 32 * 2];
        ByteSink scratch = new ByteSink(64);
        int count = 0;
        while (piece.advance()) {
            pairs = 2 * count == pairs.length ? Arrays.copyOf(pairs, 2 * pairs.length) : pairs;
            if (essence == null) {
                hash(piece.bytes(), piece.start(), piece.end(), pairs, 2 * count++);
            } else {
                scratch.clear();
                essence.copy(piece, scratch);
                hash(scratch.reserve(Long.BYTES), 0, scratch.size(), pairs, 2 * count++);
            }
        }
        return new Hashes(piece.index(), pairs, count);
    }

    private Hashes hash(LongRecord record, Text value) {
        long[] pair = new long[2];
        byte[] block = new byte[(value.shape().extent() / Long.BYTES + 1) * Long.BYTES];
        begin(value.length(), pair, 0);
        for (long at = 0; at < value.length(); at += block.length) {
            record.progress().check();
            int count = (int) Math.min(block.length, value.length() - at);
            value.read(at, block, 0, count);
            mix(block, 0, count, pair, 0);
        }
        end(pair, 0);
        return new Hashes(record.piece(), pair, 1);
    }

    private void hash(byte[] bytes, int from, int to, long[] into, int at) {
        begin(to - from, into, at);
        mix(bytes, from, to, into, at);
        end(into, at);
    }

    private void begin(long length, long[] state, int at) {
        state[at] = fold(keys[0] ^ length, keys[2]);
        state[at + 1] = fold(keys[1] + length, keys[3]);
    }

    /** Two independent lanes, each of which folds a 128-bit product into its state. The last word is read whole. */
    private void mix(byte[] bytes, int from, int to, long[] state, int at) {
        long a = state[at];
        long b = state[at + 1];
        for (int i = from; i < to; i += Long.BYTES) {
            long word = Lanes.read(bytes, i) & (to - i >= Long.BYTES ? -1 : (1L << (8 * (to - i))) - 1);
            a = fold(a ^ word, keys[2]);
            b = fold(b + word, keys[3]);
        }
        state[at] = a;
        state[at + 1] = b;
    }

    private void end(long[] state, int at) {
        state[at] = fold(state[at], keys[1]) | 1;
        state[at + 1] = fold(state[at + 1], keys[0]);
    }

    private static long fold(long value, long key) {
        return value * (key | 1) + Long.rotateLeft(Math.multiplyHigh(value, key | 1), 17);
    }

    private void note(Hashes hashes, int share, int shares) {
        int slots = table.length / 2;
        for (int i = 0; i < hashes.count(); i++) {
            long a = hashes.pairs()[2 * i];
            long b = hashes.pairs()[2 * i + 1];
            if (((b >>> 32) * shares) >>> 32 != share) {
                continue;
            }
            int slot = (int) (((a >>> 32) * slots) >>> 32);
            while (table[2 * slot] != 0 && (table[2 * slot] != a || table[2 * slot + 1] != b)) {
                slot = slot + 1 == slots ? 0 : slot + 1;
            }
            boolean seen = table[2 * slot] != 0;
            table[2 * slot] = a;
            table[2 * slot + 1] = b;
            if (seen) {
                later[hashes.piece()].set(i);
            }
            if (keep != Keep.FIRST && seen) {
                firsts[(int) (places[slot] >>> 32)].set((int) places[slot]);
            } else if (keep != Keep.FIRST) {
                places[slot] = ((long) hashes.piece() << 32) | i;
            }
        }
    }
}
