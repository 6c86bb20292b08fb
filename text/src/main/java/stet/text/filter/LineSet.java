package stet.text.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import stet.text.lines.Pieces;
import stet.text.message.Messages;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.LineMatcher;
import stet.text.search.Search;
import stet.text.work.Heap;
import stet.text.work.Progress;

/** The starts of some lines, in order. Immutable, and held in blocks so that an edit rewrites only those that it touches. */
public final class LineSet {
    public static final LineSet EMPTY = new LineSet(List.of());
    private static final int BLOCK = 2048;
    private static final long MOST = Math.min(100_000_000, Heap.part(4) / 1_000_000 * 1_000_000L);

    /** A block that has been unpacked. */
    private record Unpacked(int index, long[] offsets) {}

    /** Drawing and commands ask for one line after another, so most questions are about the block of the last. */
    private volatile Unpacked unpacked = new Unpacked(-1, new long[0]);

    private final List<OffsetBlock> blocks;
    private final long size;

    private LineSet(List<OffsetBlock> blocks) {
        this.blocks = blocks;
        this.size = blocks.stream().mapToLong(block -> block.count()).sum();
    }

    /** The whole lines of a range that have a match, or with {@code inverted}, have none. */
    public static LineSet matching(Text text, Range range, Search search, boolean inverted, Progress progress) {
        List<OffsetBlock> blocks = new ArrayList<>();
        long[] total = {0};
        Consumer<long[]> saveHandler = found -> {
            total[0] += found.length;
            if (total[0] > MOST) {
                throw Messages.TEXT.failure("filter.too-many", Messages.number(MOST));
            }
            add(found, blocks);
        };
        Pieces.of(text, range, null, progress)
                .<long[]>run(
                        progress,
                        own -> {
                            LineMatcher matcher = search.lines(own);
                            return piece -> {
                                LongStream.Builder found = LongStream.builder();
                                matcher.load(piece.bytes(), piece.length());
                                for (boolean more = true; more; ) {
                                    more = matcher.advance();
                                    while (inverted && piece.advance() && (!more || piece.start() < matcher.start())) {
                                        found.add(piece.origin() + piece.start());
                                    }
                                    if (more && !inverted) {
                                        found.add(piece.origin() + matcher.start());
                                    }
                                }
                                return found.build().toArray();
                            };
                        },
                        saveHandler,
                        line -> {
                            if (search.firstIn(line, line.content()).isPresent() != inverted) {
                                saveHandler.accept(new long[] {line.start()});
                            }
                        });
        return new LineSet(blocks);
    }

    private static void add(long[] offsets, List<OffsetBlock> blocks) {
        long[] all = offsets;
        if (!blocks.isEmpty()
                && offsets.length > 0
                && blocks.get(blocks.size() - 1).count() < BLOCK / 4) {
            all = LongStream.concat(blocks.remove(blocks.size() - 1).stream(), LongStream.of(offsets))
                    .toArray();
        }
        for (int at = 0; at < all.length; at += BLOCK) {
            blocks.add(OffsetBlock.of(all, at, Math.min(all.length, at + BLOCK)));
        }
    }

    public long size() {
        return size;
    }

    /** The index of the first block that reaches an offset. */
    private int blockReaching(long offset) {
        int low = 0;
        int high = blocks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (blocks.get(middle).last() < offset) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private long[] offsetsOf(int block) {
        Unpacked known = unpacked;
        if (known.index() != block) {
            known = new Unpacked(block, blocks.get(block).offsets());
            unpacked = known;
        }
        return known.offsets();
    }

    private int indexIn(int block, long offset) {
        int index = Arrays.binarySearch(offsetsOf(block), offset);
        return index >= 0 ? index : -index - 1;
    }

    /** The first at or after an offset, or -1. */
    public long ceiling(long offset) {
        int index = blockReaching(offset);
        return index == blocks.size() ? -1 : offsetsOf(index)[indexIn(index, offset)];
    }

    /** The last before an offset, or -1. */
    public long lower(long offset) {
        int index = blockReaching(offset);
        int within = index == blocks.size() ? 0 : indexIn(index, offset);
        return within > 0
                ? offsetsOf(index)[within - 1]
                : index == 0 ? -1 : blocks.get(index - 1).last();
    }

    /** How many lie before an offset. */
    public long rank(long offset) {
        int index = blockReaching(offset);
        return blocks.stream().limit(index).mapToLong(block -> block.count()).sum()
                + (index == blocks.size() ? 0 : indexIn(index, offset));
    }

    /** The one that has so many before it, or the last, or 0 if there is none. */
    public long at(long rank) {
        long left = Math.max(0, Math.min(rank, size - 1));
        for (OffsetBlock block : blocks) {
            if (left < block.count()) {
                return block.offsets()[(int) left];
            }
            left -= block.count();
        }
        return 0;
    }

    /** These offsets after a change. Those within or at the edge of what was replaced are dropped. */
    public LineSet map(OffsetMap change) {
        List<OffsetBlock> moved = new ArrayList<>();
        for (OffsetBlock block : blocks) {
            if (change.firstChangeFrom(block.first()) > block.last()) {
                moved.add(block.shifted(change.map(block.first(), OffsetMap.Side.BEFORE) - block.first()));
            } else {
                add(
                        block.stream()
                                .filter(offset -> change.firstChangeFrom(offset) > offset)
                                .map(offset -> change.map(offset, OffsetMap.Side.BEFORE))
                                .toArray(),
                        moved);
            }
        }
        return new LineSet(moved);
    }

    /** This set, with others in place of those from {@code from} up to {@code to}. */
    public LineSet replacing(long from, long to, LineSet others) {
        int first = blockReaching(from);
        int last = blockReaching(to);
        List<OffsetBlock> all = new ArrayList<>(blocks.subList(0, first));
        if (first < blocks.size()) {
            add(blocks.get(first).stream().filter(offset -> offset < from).toArray(), all);
        }
        others.blocks.stream().limit(1).forEach(block -> add(block.stream().toArray(), all));
        others.blocks.stream().skip(1).forEach(all::add);
        if (last < blocks.size()) {
            add(blocks.get(last).stream().filter(offset -> offset >= to).toArray(), all);
            all.addAll(blocks.subList(last + 1, blocks.size()));
        }
        return new LineSet(all);
    }
}
