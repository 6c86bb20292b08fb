package stet.text.rope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;

/**
 * Applies a change to a tree in one pass, sharing every node that it does not touch.
 *
 * <p>Each touched node becomes a list of nodes of its own height, so all leaves stay at one depth. Neighbours that fit
 * in one node are merged, which keeps nodes about half full.
 */
final class Splice {
    private final Shape shape;
    private final List<Change.Part> parts;
    private final long total;
    private final ByteSink buffer = new ByteSink(0);

    /** The first part whose text is not yet in the new tree. */
    private int next;

    /** The old bytes before this offset are already copied or dropped. */
    private long done;

    private Splice(Shape shape, List<Change.Part> parts, long total) {
        this.shape = shape;
        this.parts = parts;
        this.total = total;
    }

    static Node apply(Node root, Change change, Shape shape) {
        List<Node> nodes = new ArrayList<>();
        new Splice(shape, change.parts(), root.length).splice(root, 0, nodes);
        return rootOf(nodes, shape);
    }

    /** A tree over nodes of one height. */
    static Node rootOf(List<Node> nodes, Shape shape) {
        List<Node> level = nodes;
        while (level.size() > 1) {
            List<Node> parents = new ArrayList<>();
            group(level, parents, shape);
            level = parents;
        }
        Node root = level.isEmpty() ? new ArrayLeaf(new byte[0]) : level.get(0);
        while (root instanceof Branch branch && branch.children.length == 1) {
            root = branch.children[0];
        }
        return root;
    }

    private static void group(List<Node> nodes, List<Node> parents, Shape shape) {
        long groups = (nodes.size() + shape.branch() - 1L) / shape.branch();
        for (long i = 0; i < groups; i++) {
            int from = (int) (i * nodes.size() / groups);
            append(new Branch(nodes.subList(from, (int) ((i + 1) * nodes.size() / groups))), parents, shape);
        }
    }

    private void splice(Node node, long start, List<Node> out) {
        long end = start + node.length;
        if (!startsBefore(end)) {
            if (done <= start) {
                append(node, out, shape);
                return;
            }
            if (done >= end) {
                return;
            }
        }
        if (node instanceof Branch branch) {
            List<Node> children = new ArrayList<>(branch.children.length + 2);
            long at = start;
            for (Node child : branch.children) {
                splice(child, at, children);
                at += child.length;
            }
            group(children, out, shape);
        } else {
            spliceLeaf((Leaf) node, start, out);
        }
    }

    /** Whether the next part belongs to a node that ends at {@code end}. The last node takes those at the very end. */
    private boolean startsBefore(long end) {
        return next < parts.size() && (parts.get(next).from() < end || end == total);
    }

    private void spliceLeaf(Leaf leaf, long start, List<Node> out) {
        long end = start + leaf.length;
        if (leaf instanceof ArrayLeaf array && startsBefore(end)) {
            gather(array, start, out);
        }
        while (startsBefore(end)) {
            Change.Part part = parts.get(next++);
            keep(leaf, start, part.from(), out);
            part.text().root.visit(0, 0, part.text().length(), (piece, from, to) -> append(piece, out, shape));
            done = part.to();
        }
        keep(leaf, start, end, out);
    }

    /** Applies a run of short parts in one buffer. Merging leaves for each was half the cost of a key with many carets. */
    private void gather(ArrayLeaf leaf, long start, List<Node> out) {
        long end = start + leaf.length;
        buffer.clear();
        while (startsBefore(end)
                && parts.get(next).text().root instanceof ArrayLeaf added
                && buffer.size() < 4 * shape.leaf()) {
            Change.Part part = parts.get(next++);
            long from = Math.max(start, done);
            buffer.write(leaf.bytes, (int) (from - start), (int) (part.from() - from));
            buffer.write(added.bytes);
            done = part.to();
        }
        if (!startsBefore(end) && done < end) {
            long from = Math.max(start, done);
            buffer.write(leaf.bytes, (int) (from - start), (int) (end - from));
            done = end;
        }
        long pieces = (buffer.size() + shape.leaf() - 1L) / shape.leaf();
        for (long i = 0; i < pieces; i++) {
            append(
                    new ArrayLeaf(Arrays.copyOfRange(buffer.array(), (int) (i * buffer.size() / pieces), (int)
                            ((i + 1) * buffer.size() / pieces))),
                    out,
                    shape);
        }
    }

    private void keep(Leaf leaf, long start, long to, List<Node> out) {
        long from = Math.max(start, done);
        if (from < to) {
            append(leaf.slice((int) (from - start), (int) (to - start)), out, shape);
        }
    }

    private static void append(Node node, List<Node> out, Shape shape) {
        if (node.length == 0) {
            return;
        }
        Node merged = out.isEmpty() ? null : merge(out.get(out.size() - 1), node, shape);
        if (merged == null) {
            out.add(node);
        } else {
            out.set(out.size() - 1, merged);
        }
    }

    private static @Nullable Node merge(Node left, Node right, Shape shape) {
        if (left instanceof ArrayLeaf a && right instanceof ArrayLeaf b && a.length + b.length <= shape.leaf()) {
            byte[] bytes = Arrays.copyOf(a.bytes, a.size() + b.size());
            b.read(0, bytes, a.size(), b.size());
            return new ArrayLeaf(bytes);
        }
        // Otherwise a log that is followed would get a leaf for each line.
        if (left instanceof Extent a
                && right instanceof Extent b
                && a.source == b.source
                && a.position + a.length == b.position
                && a.length + b.length <= shape.extent()) {
            Extent both = new Extent(a.source, a.position, a.size() + b.size());
            if (a.lineEnds != Node.UNKNOWN && b.lineEnds != Node.UNKNOWN) {
                both.lineEnds = LineEnds.join(a.lineEnds, b.lineEnds);
            }
            return both;
        }
        if (left instanceof Branch a
                && right instanceof Branch b
                && a.children.length + b.children.length <= shape.branch()) {
            List<Node> children = new ArrayList<>(Arrays.asList(a.children));
            Collections.addAll(children, b.children);
            return new Branch(children);
        }
        return null;
    }
}
