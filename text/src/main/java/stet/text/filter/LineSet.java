package stet.text.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import stet.text.lines.Pieces;
import stet.text.message.Messages;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.LineMatcher;
import stet.text.search.Search;
import stet.text.work.Progress;

/** The starts of some lines, in order. Immutable, and held in blocks so that an edit rewrites only those that it touches. */
public final class LineSet {
    public static final LineSet EMPTY = new LineSet(List.of());
    private static final int BLOCK = 2048;
    private static final long MOST = 100_000_000;

    /** Offsets, each less {@code shift}. It is never empty. */
    private record Block(long[] offsets, long shift) {
        long first() {
            return offsets[0] + shift;
        }

        long last() {
            return offsets[offsets.length - 1] + shift;
        }

        LongStream stream() {
            return LongStream.of(offsets).map(offset -> offset + shift);
        }
    }

    private final List<Block> blocks;
    private final long size;

    private LineSet(List<Block> blocks) {
        this.blocks = blocks;
        this.size = blocks.stream().mapToLong(block -> block.offsets().length).sum();
    }

    /** The whole lines of a range that have a match, or with {@code inverted}, have none. */
    public static LineSet matching(Text text, Range range, Search search, boolean inverted, Progress progress) {
        List<Block> blocks = new ArrayList<>();
        long[] total = {0};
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
                        found -> {
                            total[0] += found.length;
                            if (total[0] > MOST) {
                                throw Messages.TEXT.failure("filter.too-many", Messages.number(MOST));
                            }
                            add(found, blocks);
                        });
        return new LineSet(blocks);
    }

    private static void add(long[] offsets, List<Block> blocks) {
        long[] all = offsets;
        if (!blocks.isEmpty()
                && offsets.length > 0
                && blocks.get(blocks.size() - 1).offsets().length < BLOCK / 4) {
            all = LongStream.concat(blocks.remove(blocks.size() - 1).stream(), LongStream.of(offsets))
                    .toArray();
        }
        for (int at = 0; at < all.length; at += BLOCK) {
            blocks.add(new Block(Arrays.copyOfRange(all, at, Math.min(all.length, at + BLOCK)), 0));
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

    private static int indexIn(Block block, long offset) {
        int index = Arrays.binarySearch(block.offsets(), offset - block.shift());
        return index >= 0 ? index : -index - 1;
    }

    /** The first at or after an offset, or -1. */
    public long ceiling(long offset) {
        int index = blockReaching(offset);
        return index == blocks.size()
                ? -1
                : blocks.get(index).offsets()[indexIn(blocks.get(index), offset)]
                        + blocks.get(index).shift();
    }

    /** The last before an offset, or -1. */
    public long lower(long offset) {
        int index = blockReaching(offset);
        int within = index == blocks.size() ? 0 : indexIn(blocks.get(index), offset);
        return within > 0
                ? blocks.get(index).offsets()[within - 1] + blocks.get(index).shift()
                : index == 0 ? -1 : blocks.get(index - 1).last();
    }

    /** How many lie before an offset. */
    public long rank(long offset) {
        int index = blockReaching(offset);
        return blocks.stream()
                        .limit(index)
                        .mapToLong(block -> block.offsets().length)
                        .sum()
                + (index == blocks.size() ? 0 : indexIn(blocks.get(index), offset));
    }

    /** The one that has so many before it, or the last, or 0 if there is none. */
    public long at(long rank) {
        long left = Math.max(0, Math.min(rank, size - 1));
        for (Block block : blocks) {
            if (left < block.offsets().length) {
                return block.offsets()[(int) left] + block.shift();
            }
            left -= block.offsets().length;
        }
        return 0;
    }

    /** These offsets after a change. Those within or at the edge of what was replaced are dropped. */
    public LineSet map(OffsetMap change) {
        List<Block> moved = new ArrayList<>();
        for (Block block : blocks) {
            if (change.firstChangeFrom(block.first()) > block.last()) {
                moved.add(new Block(
                        block.offsets(),
                        block.shift() + change.map(block.first(), OffsetMap.Side.BEFORE) - block.first()));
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
        List<Block> all = new ArrayList<>(blocks.subList(0, first));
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
