package stet.text.sort;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.lines.LongRecord;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * The long records of a sort, which stay in their text while their keys go to a spill. They are sorted among
 * themselves, and then each is given out when the merge of the other records reaches its place.
 */
final class LongRun implements AutoCloseable {
    /** So many bytes of each key stay in memory, and decide most comparisons. */
    private static final int HEAD = 64;

    /** {@code number} is the record's place among all records. */
    record Entry(LongRecord record, long number, Text key, byte[] head) {}

    private record Noted(LongRecord record, long number, Range key) {}

    private final Sorter.@Nullable Key key;
    private final Spill keys;
    private final Progress progress;
    private final List<Noted> noted = new ArrayList<>();
    private final Deque<Entry> sorted = new ArrayDeque<>();

    /** The start of the next entry's key, which grows to the length of the keys that it is compared with. */
    private byte[] start = new byte[0];

    LongRun(Sorter.@Nullable Key key, Storage storage, Progress progress) {
        this.key = key;
        this.keys = new Spill(storage);
        this.progress = progress;
    }

    void add(LongRecord record, long number) {
        long from = keys.size();
        if (key != null) {
            key.write(record, keys::write);
        }
        noted.add(new Noted(record.with(progress), number, new Range(from, keys.size())));
    }

    /** Follows the last {@link #add}. */
    void sort() {
        Text all = keys.finish();
        noted.stream()
                .map(one -> {
                    Text own = key == null
                            ? one.record().content()
                            : all.slice(one.key().from(), one.key().to());
                    return new Entry(one.record(), one.number(), own, own.bytes(0, Math.min(HEAD, own.length())));
                })
                .sorted(this::compare)
                .forEachOrdered(sorted::add);
    }

    private int compare(Entry a, Entry b) {
        int order = Arrays.compareUnsigned(a.head(), b.head());
        if (order != 0 || a.head().length < HEAD) {
            return order;
        }
        long shared = a.key().sharedStart(b.key(), progress);
        return Integer.compare(new TextCursor(a.key()).byteAt(shared), new TextCursor(b.key()).byteAt(shared));
    }

    boolean isEmpty() {
        return sorted.isEmpty();
    }

    /** Whether there is an entry left that sorts before the record that a run is on. */
    boolean precedes(Run run) {
        Entry next = sorted.peek();
        if (next == null) {
            return false;
        }
        long wanted = run.keyEnd - run.keyStart + 1L;
        if (start.length < Math.min(wanted, next.key().length())) {
            start = next.key().bytes(0, Math.min(2 * wanted, next.key().length()));
        }
        int order = Arrays.compareUnsigned(start, 0, start.length, run.bytes, run.keyStart, run.keyEnd);
        return order < 0 || (order == 0 && next.number() < run.number());
    }

    Entry next() {
        start = new byte[0];
        return sorted.remove();
    }

    @Override
    public void close() {
        keys.close();
    }
}
