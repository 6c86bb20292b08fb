package stet.text.sort;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Lanes;
import stet.text.lines.Piece;
import stet.text.work.Progress;

/** Sorts the records of a piece into runs. For one thread, which keeps its buffers. */
final class RunSorter {
    /** A word that is sorted holds five bytes of key, how many of them are real, and the record's index. */
    private static final int STEP = 5;

    private static final int INDEX_BITS = 21;
    private static final int MOST = 1 << INDEX_BITS;
    private static final int FEW = 6;

    private final Sorter.@Nullable Key key;
    private final boolean numbered;
    private final ByteSink made = new ByteSink(0);

    /** Four values for each record: its start, its end, the start of its key and the end of its key. */
    private int[] edges = new int[1024];

    private long[] words = new long[0];
    private byte[] keys = new byte[0];

    RunSorter(Sorter.@Nullable Key key, boolean numbered) {
        this.key = key;
        this.numbered = numbered;
    }

    /** Nearly always one run. */
    List<Run> sort(Piece piece, Progress progress) {
        List<Run> runs = new ArrayList<>();
        for (int count = collect(piece); count > 0; count = collect(piece)) {
            order(count, progress);
            runs.add(pack(piece, count));
        }
        return runs;
    }

    private int collect(Piece piece) {
        made.clear();
        int count = 0;
        while (count < MOST && made.size() < 1 << 28 && piece.advance()) {
            edges = 4 * count == edges.length ? Arrays.copyOf(edges, 2 * edges.length) : edges;
            int at = 4 * count++;
            edges[at] = piece.start();
            edges[at + 1] = piece.end();
            edges[at + 2] = key == null ? piece.start() : made.size();
            if (key != null) {
                key.write(piece, made);
            }
            edges[at + 3] = key == null ? piece.end() : made.size();
        }
        keys = key == null ? piece.bytes() : made.reserve(Long.BYTES);
        return count;
    }

    /** Sorts by five bytes at a time, and then each group that those leave equal by the next five. */
    private void order(int count, Progress progress) {
        words = words.length < count ? new long[count + count / 8] : words;
        for (int i = 0; i < count; i++) {
            words[i] = i;
        }
        Deque<int[]> groups = new ArrayDeque<>(List.of(new int[] {0, count, 0}));
        while (!groups.isEmpty()) {
            progress.check();
            int[] group = groups.pop();
            fill(group[0], group[1], group[2]);
            Arrays.sort(words, group[0], group[1]);
            split(group[0], group[1], group[2], groups);
        }
    }

    private void fill(int from, int to, int depth) {
        for (int i = from; i < to; i++) {
            int index = (int) words[i] & (MOST - 1);
            int at = edges[4 * index + 2] + depth;
            int real = Math.min(STEP, edges[4 * index + 3] - at);
            long bytes = Long.reverseBytes(Lanes.read(keys, at)) & ~(-1L >>> (8 * real));
            words[i] = (bytes | ((long) real << INDEX_BITS) | index) ^ Long.MIN_VALUE;
        }
    }

    private void split(int from, int to, int depth, Deque<int[]> groups) {
        int start = from;
        for (int i = from + 1; i <= to; i++) {
            if (i == to || (words[i] ^ words[start]) >>> INDEX_BITS != 0) {
                boolean goesOn = i - start > 1 && ((words[start] >>> INDEX_BITS) & 7) == STEP;
                if (goesOn && i - start > FEW) {
                    groups.push(new int[] {start, i, depth + STEP});
                } else if (goesOn) {
                    insert(start, i, depth + STEP);
                }
                start = i;
            }
        }
    }

    private void insert(int from, int to, int depth) {
        for (int i = from + 1; i < to; i++) {
            long word = words[i];
            int b = 4 * ((int) word & (MOST - 1));
            int at = i;
            while (at > from) {
                int a = 4 * ((int) words[at - 1] & (MOST - 1));
                if (Arrays.compareUnsigned(
                                keys, edges[a + 2] + depth, edges[a + 3], keys, edges[b + 2] + depth, edges[b + 3])
                        <= 0) {
                    break;
                }
                words[at] = words[at - 1];
                at--;
            }
            words[at] = word;
        }
    }

    private Run pack(Piece piece, int count) {
        byte[] bytes = piece.bytes();
        long size = (long) piece.past() - edges[0] + made.size() + (long) count * (numbered ? 2 : 1) * Long.BYTES;
        byte[] packed = new byte[Math.toIntExact(size)];
        int[] marks = new int[(count - 1) / Run.RECORDS_PER_MARK + 1];
        int at = 0;
        int widest = 0;
        for (int i = 0; i < count; i++) {
            if (i % Run.RECORDS_PER_MARK == 0) {
                marks[i / Run.RECORDS_PER_MARK] = at;
            }
            int index = (int) words[i] & (MOST - 1);
            int start = edges[4 * index];
            int end = edges[4 * index + 1];
            int past = index + 1 < count ? edges[4 * index + 4] : piece.past();
            int keyLength = key == null ? 0 : edges[4 * index + 3] - edges[4 * index + 2];
            Lanes.write(packed, at, Run.header(keyLength, end - start, past - end));
            at += Long.BYTES;
            if (numbered) {
                Lanes.write(packed, at, index);
                at += Long.BYTES;
            }
            System.arraycopy(keys, edges[4 * index + 2], packed, at, keyLength);
            System.arraycopy(bytes, start, packed, at + keyLength, past - start);
            at += keyLength + past - start;
            widest = Math.max(widest, keyLength + past - start);
        }
        Run run = new Run(packed, count, key == null, numbered);
        run.marks = marks;
        run.widest = widest;
        return run;
    }
}
