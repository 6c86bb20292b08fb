package stet.text.rope;

import stet.text.bytes.LineEnds;

/** A node that holds bytes. Offsets count from the leaf's own start. */
abstract sealed class Leaf extends Node permits ArrayLeaf, Extent {
    Leaf(int length) {
        super(length);
    }

    final int size() {
        return (int) length;
    }

    abstract Leaf slice(int from, int to);

    abstract void read(int from, byte[] into, int at, int count);

    /** The bytes around {@code offset} that lie in one array. */
    abstract Chunk chunkAt(int offset);

    /** The sum of the line ends before {@code end}. */
    final long sumTo(int end) {
        long sum = LineEnds.EMPTY;
        int at = 0;
        while (at < end) {
            Chunk chunk = chunkAt(at);
            int stop = (int) Math.min(end, chunk.end());
            sum = LineEnds.join(sum, LineEnds.sum(chunk.bytes(), chunk.index(at), chunk.index(stop)));
            at = stop;
        }
        return sum;
    }

    @Override
    final void visit(long start, long from, long to, Visitor visitor) {
        visitor.leaf(this, (int) Math.max(0, from - start), (int) Math.min(length, to - start));
    }
}
