package stet.text.rope;

import java.util.List;

/** A node whose children are all of one height. */
final class Branch extends Node {
    final Node[] children;

    Branch(List<Node> children) {
        super(lengthOf(children));
        this.children = children.toArray(new Node[0]);
    }

    private static long lengthOf(List<Node> children) {
        long length = 0;
        for (Node child : children) {
            length += child.length;
        }
        return length;
    }

    @Override
    void visit(long start, long from, long to, Visitor visitor) {
        long at = start;
        for (Node child : children) {
            if (at >= to) {
                return;
            }
            if (at + child.length > from) {
                child.visit(at, from, to, visitor);
            }
            at += child.length;
        }
    }
}
