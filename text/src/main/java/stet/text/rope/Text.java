package stet.text.rope;

import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.store.PageCache;
import stet.text.store.Source;
import stet.text.work.Effort;
import stet.text.work.Progress;

/**
 * An immutable string of bytes, read as UTF-8, of any length. Any thread may read it, and an edit shares almost all of
 * it with the result.
 *
 * <p>Offsets count bytes from 0, and lines count from 0. LF, CRLF and lone CR each end a line. Two texts are equal
 * only if they are the same object.
 */
public final class Text implements Contents {
    /** The answer to a question about lines that would take more than the {@link Effort} allowed. */
    public static final long UNKNOWN = Node.UNKNOWN;

    public static final Text EMPTY = of("");

    /** Past this many, extents grow instead, so that the tree of any file fits in a few megabytes. */
    private static final int MOST_EXTENTS = 1 << 18;

    /** Reads this short go through the page cache. Longer ones belong to scans, and would only flush it. */
    private static final int SHORT_READ = 64;

    final Node root;
    private final Shape shape;

    private Text(Node root, Shape shape) {
        this.root = root;
        this.shape = shape;
    }

    public static Text of(String string) {
        return of(Utf8.encode(string));
    }

    public static Text of(byte[] bytes) {
        return of(bytes, bytes.length, Shape.USUAL);
    }

    /** A copy of the first {@code length} bytes. */
    public static Text of(byte[] bytes, int length, Shape shape) {
        List<Node> leaves = new ArrayList<>();
        for (int at = 0; at < length; at += shape.leaf()) {
            leaves.add(new ArrayLeaf(Arrays.copyOfRange(bytes, at, Math.min(length, at + shape.leaf()))));
        }
        return new Text(Splice.rootOf(leaves, shape), shape);
    }

    /** The contents of a file, none of which is read yet. */
    public static Text of(Source source, Shape shape) {
        long size = shape.extent() * (1 + source.length() / shape.extent() / MOST_EXTENTS);
        List<Node> leaves = new ArrayList<>();
        for (long at = 0; at < source.length(); at += size) {
            leaves.add(new Extent(source, at, (int) Math.min(size, source.length() - at)));
        }
        return new Text(Splice.rootOf(leaves, shape), shape);
    }

    /** A text of zero bytes that takes no memory, to stand in for one of which only the length is known. */
    public static Text blank(long length) {
        Source zeros = new Source(length, new PageCache(4096, 1)) {
            @Override
            public void readUncached(long position, byte[] into, int at, int count) {
                Arrays.fill(into, at, at + count, (byte) 0);
            }
        };
        return of(zeros, Shape.USUAL);
    }

    public long length() {
        return root.length;
    }

    public Shape shape() {
        return shape;
    }

    public boolean isEmpty() {
        return root.length == 0;
    }

    public Text apply(Change change) {
        if (change.isEmpty()) {
            return this;
        }
        checkRange(0, change.parts().get(change.parts().size() - 1).to());
        return new Text(Splice.apply(root, change, shape), shape);
    }

    public Text slice(long from, long to) {
        checkRange(from, to);
        return to - from == length()
                ? this
                : apply(new Change(List.of(new Change.Part(0, from, EMPTY), new Change.Part(to, length(), EMPTY))));
    }

    /**
     * This text, having taken over the line counts of an earlier opening of the same file, to which it has only been
     * appended since.
     */
    public Text countedLike(Text earlier) {
        Map<Long, Extent> old = new HashMap<>();
        earlier.leaves().forEach(leaf -> {
            if (leaf instanceof Extent extent) {
                old.put(extent.position, extent);
            }
        });
        for (Leaf leaf : leaves()) {
            Extent same = leaf instanceof Extent extent ? old.get(extent.position) : null;
            if (same != null && same.length == leaf.length) {
                leaf.lineEnds = same.lineEnds;
            }
        }
        return this;
    }

    /**
     * A change that makes this text of one that it was edited from, found without reading either. What the two share
     * on disk counts as unchanged, and all else as new.
     */
    public Change changeFrom(Text earlier) {
        Set<Source> shared = new HashSet<>();
        NavigableMap<Long, Long> starts = new TreeMap<>();
        long at = 0;
        for (Leaf leaf : earlier.leaves()) {
            if (leaf instanceof Extent extent && (shared.isEmpty() || shared.contains(extent.source))) {
                shared.add(extent.source);
                starts.put(extent.position, at - extent.position);
            }
            at += leaf.length;
        }
        List<Change.Part> parts = new ArrayList<>();
        List<Node> added = new ArrayList<>();
        long done = 0;
        for (Leaf leaf : leaves()) {
            if (leaf instanceof Extent extent && shared.contains(extent.source)) {
                Map.Entry<Long, Long> shift = starts.floorEntry(extent.position);
                long start = shift == null ? -1 : extent.position + shift.getValue();
                if (start >= done && start + extent.length <= earlier.length()) {
                    parts.add(new Change.Part(done, start, new Text(Splice.rootOf(added, shape), shape)));
                    added = new ArrayList<>();
                    done = start + extent.length;
                }
            } else if (leaf.length > 0) {
                added.add(leaf);
            }
        }
        parts.add(new Change.Part(done, earlier.length(), new Text(Splice.rootOf(added, shape), shape)));
        return new Change(parts);
    }

    /** Fails if a file that this reads has been rewritten. Whoever keeps the result of a scan asks this afterwards. */
    public void verify() {
        Set<Source> seen = new HashSet<>();
        root.visit(0, 0, length(), (leaf, from, to) -> {
            if (leaf instanceof Extent extent && seen.add(extent.source)) {
                extent.source.verify();
            }
        });
    }

    private List<Leaf> leaves() {
        List<Leaf> leaves = new ArrayList<>();
        root.visit(0, 0, length(), (leaf, from, to) -> leaves.add(leaf));
        return leaves;
    }

    /** This text over and over. Doubling shares the same memory again and again. */
    public Text repeat(long times) {
        Text repeated = this;
        while (repeated.length() < times * length()) {
            repeated = repeated.concat(repeated);
        }
        return repeated.slice(0, times * length());
    }

    /** Whether another text has the same bytes. */
    public boolean isLike(Text other, Progress progress) {
        for (long at = 0; at < length() && length() == other.length(); at += 128 << 10) {
            progress.check();
            long end = Math.min(length(), at + (128 << 10));
            if (!Arrays.equals(bytes(at, end), other.bytes(at, end))) {
                return false;
            }
        }
        return length() == other.length();
    }

    public Text concat(Text tail) {
        return apply(Change.of(length(), length(), tail));
    }

    /** Copies {@code count} bytes that start at {@code from}. */
    public void read(long from, byte[] into, int at, int count) {
        checkRange(from, from + count);
        if (count <= SHORT_READ) {
            readCached(from, into, at, count);
            return;
        }
        int[] next = {at};
        root.visit(0, from, from + count, (leaf, start, end) -> {
            leaf.read(start, into, next[0], end - start);
            next[0] += end - start;
        });
    }

    private void readCached(long from, byte[] into, int at, int count) {
        int done = 0;
        while (done < count) {
            Chunk chunk = chunkAt(from + done);
            int piece = (int) Math.min(count - done, chunk.end() - from - done);
            System.arraycopy(chunk.bytes(), chunk.index(from + done), into, at + done, piece);
            done += piece;
        }
    }

    public byte[] bytes(long from, long to) {
        byte[] bytes = new byte[Math.toIntExact(to - from)];
        read(from, bytes, 0, bytes.length);
        return bytes;
    }

    /** A range as a string, in which invalid bytes are as {@link Utf8} describes. */
    public String string(long from, long to) {
        return Utf8.decode(bytes(from, to));
    }

    /** The bytes around {@code offset} that lie in one array. */
    public Chunk chunkAt(long offset) {
        checkRange(offset, offset + 1);
        Node node = root;
        long start = 0;
        while (node instanceof Branch branch) {
            int i = 0;
            while (start + branch.children[i].length <= offset) {
                start += branch.children[i++].length;
            }
            node = branch.children[i];
        }
        return ((Leaf) node).chunkAt((int) (offset - start)).shifted(start);
    }

    @Override
    public void writeTo(WritableByteChannel out, Progress progress) throws IOException {
        RopeWriter.write(root, out, progress);
    }

    /** The line that holds {@code offset}, or {@link #UNKNOWN}. */
    public long lineOf(long offset, Effort effort) {
        checkRange(0, offset);
        long sum = new LineWalk(effort).sum(root, offset);
        return sum == UNKNOWN ? UNKNOWN : LineEnds.count(sum);
    }

    /** The start of the line that holds {@code offset}, or {@link #UNKNOWN}. Needs no count of the lines before. */
    public long lineStart(long offset, Effort effort) {
        checkRange(0, offset);
        long found = new LineWalk(effort).previous(root, offset);
        return found == LineWalk.NONE ? 0 : found == UNKNOWN ? UNKNOWN : found + 1;
    }

    /** Where the line that holds {@code offset} stops, before its line end, or {@link #UNKNOWN}. */
    public long lineEnd(long offset, Effort effort) {
        checkRange(0, offset);
        long found = new LineWalk(effort).next(root, offset);
        return found == LineWalk.NONE ? length() : found;
    }

    /** The start of a line, or nothing if the text has too few. Counts no further than it must. */
    public OptionalLong startOfLine(long line, Progress progress) {
        if (line <= 0) {
            return OptionalLong.of(0);
        }
        LineCounter.count(root, line, progress);
        long found = new LineWalk(Effort.unlimited(progress)).nth(root, line);
        return found == LineWalk.NONE
                ? OptionalLong.empty()
                : OptionalLong.of(found + new TextCursor(this).lineEndLength(found));
    }

    /** The number of line ends, counted on all cores. Afterwards every question about lines is cheap. */
    public long countLineEnds(Progress progress) {
        LineCounter.count(root, Long.MAX_VALUE, progress);
        return lineOf(length(), Effort.unlimited(progress));
    }

    private void checkRange(long from, long to) {
        Objects.checkFromToIndex(from, to, length());
    }
}
