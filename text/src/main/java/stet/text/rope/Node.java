package stet.text.rope;

/** A piece of a rope. Its bytes never change; the sum of its line ends is filled in when someone has counted. */
abstract sealed class Node permits Branch, Leaf {
    static final long UNKNOWN = -1;

    final long length;

    /** A {@link stet.text.bytes.LineEnds} sum. Threads that race to fill it in write the same value. */
    volatile long lineEnds = UNKNOWN;

    /** Its {@link Checksum}, filled in likewise. */
    volatile long checksum = UNKNOWN;

    Node(long length) {
        this.length = length;
    }

    /** Visits the leaves that overlap {@code from} to {@code to}, given that this node starts at {@code start}. */
    abstract void visit(long start, long from, long to, Visitor visitor);

    interface Visitor {
        /** Takes a leaf and the part of it, counted from its own start, that is in the range. */
        void leaf(Leaf leaf, int from, int to);
    }
}
