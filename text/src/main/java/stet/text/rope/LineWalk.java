package stet.text.rope;

import stet.text.bytes.LineEnds;
import stet.text.work.ReadBudget;

/** Answers questions about lines by walking a tree, reading only the leaves that its sums cannot speak for. */
final class LineWalk {
    static final long NONE = -2;

    private final ReadBudget budget;

    /** The sum of what {@link #nth} has passed. */
    private long passed = LineEnds.EMPTY;

    LineWalk(ReadBudget budget) {
        this.budget = budget;
    }

    /** The sum of a node's first {@code end} bytes, or {@link Node#UNKNOWN}. */
    long sum(Node node, long end) {
        boolean whole = end >= node.length;
        if (whole && node.lineEnds != Node.UNKNOWN) {
            return node.lineEnds;
        }
        long sum = LineEnds.EMPTY;
        if (node instanceof Branch branch) {
            long at = 0;
            for (int i = 0; i < branch.children.length && at < end; i++) {
                long child = sum(branch.children[i], end - at);
                if (child == Node.UNKNOWN) {
                    return Node.UNKNOWN;
                }
                sum = LineEnds.join(sum, child);
                at += branch.children[i].length;
            }
        } else if (whole && node instanceof Extent && !budget.spend()) {
            return Node.UNKNOWN;
        } else if (!isPlain(node)) {
            sum = ((Leaf) node).sumTo((int) Math.min(end, node.length));
        } else if (end > 0) {
            sum = node.lineEnds;
        }
        if (whole) {
            node.lineEnds = sum;
        }
        return sum;
    }

    private static boolean isPlain(Node node) {
        long sum = node.lineEnds;
        return sum != Node.UNKNOWN && LineEnds.count(sum) == 0;
    }

    /** The offset of the first CR or LF at or after {@code from}; {@link #NONE}; or {@link Node#UNKNOWN}. */
    long next(Node node, long from) {
        if (isPlain(node)) {
            return NONE;
        }
        if (node instanceof Branch branch) {
            long at = 0;
            for (Node child : branch.children) {
                long found = at + child.length > from ? next(child, Math.max(0, from - at)) : NONE;
                if (found != NONE) {
                    return found == Node.UNKNOWN ? found : at + found;
                }
                at += child.length;
            }
            return NONE;
        }
        if (from == 0 && isUncountedExtent(node) && !budget.spend()) {
            return Node.UNKNOWN;
        }
        long at = from;
        while (at < node.length) {
            Chunk chunk = ((Leaf) node).chunkAt((int) at);
            int found = LineEnds.first(chunk.bytes(), chunk.index(at), chunk.index(chunk.end()));
            if (found >= 0) {
                return chunk.origin() + found;
            }
            at = chunk.end();
        }
        return none((Leaf) node, from == 0);
    }

    /** The offset of the last CR or LF before {@code end}; {@link #NONE}; or {@link Node#UNKNOWN}. */
    long previous(Node node, long end) {
        if (isPlain(node)) {
            return NONE;
        }
        if (node instanceof Branch branch) {
            long at = node.length;
            for (int i = branch.children.length - 1; i >= 0; i--) {
                Node child = branch.children[i];
                at -= child.length;
                long found = at < end ? previous(child, Math.min(child.length, end - at)) : NONE;
                if (found != NONE) {
                    return found == Node.UNKNOWN ? found : at + found;
                }
            }
            return NONE;
        }
        if (end == node.length && isUncountedExtent(node) && !budget.spend()) {
            return Node.UNKNOWN;
        }
        long at = end;
        while (at > 0) {
            Chunk chunk = ((Leaf) node).chunkAt((int) at - 1);
            int found = LineEnds.last(chunk.bytes(), chunk.index(chunk.start()), chunk.index(at));
            if (found >= 0) {
                return chunk.origin() + found;
            }
            at = chunk.start();
        }
        return none((Leaf) node, end == node.length);
    }

    private static boolean isUncountedExtent(Node node) {
        return node instanceof Extent && node.lineEnds == Node.UNKNOWN;
    }

    /** Remembers a leaf that was read whole and has no line end, so that a long line is read only once. */
    private static long none(Leaf leaf, boolean whole) {
        if (whole && leaf.length > 0) {
            leaf.lineEnds = LineEnds.PLAIN;
        }
        return NONE;
    }

    /** The offset of the first byte of line end number {@code n}, counted from 1, or {@link #NONE}. */
    long nth(Node node, long n) {
        long sum = node instanceof Leaf ? sum(node, node.length) : node.lineEnds;
        if (sum != Node.UNKNOWN && LineEnds.count(LineEnds.join(passed, sum)) < n) {
            passed = LineEnds.join(passed, sum);
            return NONE;
        }
        if (node instanceof Branch branch) {
            long at = 0;
            for (Node child : branch.children) {
                long found = nth(child, n);
                if (found != NONE) {
                    return at + found;
                }
                at += child.length;
            }
            return NONE;
        }
        long at = 0;
        while (LineEnds.count(passed) < n) {
            Chunk chunk = ((Leaf) node).chunkAt((int) at);
            int found = LineEnds.first(chunk.bytes(), chunk.index(at), chunk.index(chunk.end()));
            int stop = found < 0 ? chunk.index(chunk.end()) : found + 1;
            passed = LineEnds.join(passed, LineEnds.sum(chunk.bytes(), chunk.index(at), stop));
            at = chunk.origin() + stop;
        }
        return at - 1;
    }
}
