package stet.text.rope;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.store.BackingFiles;
import stet.text.store.PageCache;
import stet.text.store.Source;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/**
 * An immutable string of bytes, read as UTF-8, of any length. Any thread may read it, and an edit shares almost all of
 * it with the result.
 *
 * <p>Offsets count bytes from 0, and lines count from 0. LF, CRLF and lone CR each end a line. Two texts are equal
 * only if they are the same object.
 */
public final class Text implements Contents {
    /** The answer to a question about lines that would take more than the {@link ReadBudget} allowed. */
    public static final long UNKNOWN = Node.UNKNOWN;

    public static final Text EMPTY = of("");

    /** Past this many, extents grow instead, so that the tree of any file fits in a few megabytes. */
    private static final int MOST_EXTENTS = 1 << 18;

    /** Reads this short go through the page cache. Longer ones belong to scans, and would only flush it. */
    private static final int SHORT_READ = 64;

    private static final int COMPARED = 128 << 10;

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
        return of(source, 0, source.length(), shape);
    }

    /** A stretch of a file, none of which is read yet. */
    public static Text of(Source source, long from, long to, Shape shape) {
        long size = shape.extent() * (1 + (to - from) / shape.extent() / MOST_EXTENTS);
        List<Node> leaves = new ArrayList<>();
        for (long at = from; at < to; at += size) {
            leaves.add(new Extent(source, at, (int) Math.min(size, to - at)));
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

    /** Several texts, one after another. */
    public static Text join(List<Text> texts) {
        if (texts.size() <= 1) {
            return texts.isEmpty() ? EMPTY : texts.get(0);
        }
        Text first = texts.get(0);
        List<Change.Part> rest = new ArrayList<>();
        texts.subList(1, texts.size()).forEach(text -> rest.add(new Change.Part(first.length(), first.length(), text)));
        return first.apply(new Change(rest));
    }

    /** A change that makes this text of one that it was edited from, found without reading any file. */
    public Change changeFrom(Text earlier) {
        return Delta.between(earlier, this).toChange(earlier.length());
    }

    /** The stretches of users' files that this text is read from. */
    public BackingFiles backing() {
        BackingFiles backing = new BackingFiles();
        addTo(backing, 0, length());
        return backing;
    }

    /** Adds the stretches of users' files that a range is read from. */
    public void addTo(BackingFiles backing, long from, long to) {
        root.visit(0, from, to, (leaf, start, end) -> {
            if (leaf instanceof Extent extent) {
                extent.source.addTo(backing, extent.position + start, extent.position + end);
            }
        });
    }

    /** Fails if a file that this reads has been rewritten. Whoever keeps the result of a scan asks this afterwards. */
    public void verify() {
        backing().verify();
    }

    List<Leaf> leaves() {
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
        return length() == other.length() && sharedStart(other, progress) == length();
    }

    /** How many bytes at its start are the same as another text's. */
    public long sharedStart(Text other, Progress progress) {
        long most = Math.min(length(), other.length());
        byte[] mine = new byte[(int) Math.min(most, COMPARED)];
        byte[] theirs = new byte[mine.length];
        for (long at = 0; at < most; at += mine.length) {
            progress.advance(at, most);
            int count = (int) Math.min(mine.length, most - at);
            read(at, mine, 0, count);
            other.read(at, theirs, 0, count);
            int differs = Arrays.mismatch(mine, 0, count, theirs, 0, count);
            if (differs >= 0) {
                return at + differs;
            }
        }
        return most;
    }

    /** One replacement, as short as can be, that turns this text into another. It reads both. */
    public Change changeTo(Text other, Progress progress) {
        long start = sharedStart(other, progress);
        long most = Math.min(length(), other.length()) - start;
        long end = 0;
        boolean alike = true;
        while (alike && end < most) {
            progress.check();
            int count = (int) Math.min(COMPARED, most - end);
            byte[] mine = bytes(length() - end - count, length() - end);
            byte[] theirs = other.bytes(other.length() - end - count, other.length() - end);
            for (int i = count - 1; alike && i >= 0; i--) {
                alike = mine[i] == theirs[i];
                end += alike ? 1 : 0;
            }
        }
        return Change.of(start, length() - end, other.slice(start, other.length() - end));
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
        return requireNonNull(chunkAt(offset, true));
    }

    /** The same, or null if they lie in a file. */
    @Nullable
    Chunk chunkInMemoryAt(long offset) {
        return chunkAt(offset, false);
    }

    private @Nullable Chunk chunkAt(long offset, boolean mayRead) {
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
        return mayRead || node instanceof ArrayLeaf
                ? ((Leaf) node).chunkAt((int) (offset - start)).shifted(start)
                : null;
    }

    @Override
    public void writeTo(WritableByteChannel out, Progress progress) throws IOException {
        RopeWriter.write(root, out, progress);
    }

    /** The line that holds {@code offset}, or {@link #UNKNOWN}. */
    public long lineOf(long offset, ReadBudget budget) {
        checkRange(0, offset);
        long sum = new LineWalk(budget).sum(root, offset);
        return sum == UNKNOWN ? UNKNOWN : LineEnds.count(sum);
    }

    /** The start of the line that holds {@code offset}, or {@link #UNKNOWN}. Needs no count of the lines before. */
    public long lineStart(long offset, ReadBudget budget) {
        checkRange(0, offset);
        long found = new LineWalk(budget).previous(root, offset);
        return found == LineWalk.NONE ? 0 : found == UNKNOWN ? UNKNOWN : found + 1;
    }

    /** Where the line that holds {@code offset} stops, before its line end, or {@link #UNKNOWN}. */
    public long lineEnd(long offset, ReadBudget budget) {
        checkRange(0, offset);
        long found = new LineWalk(budget).next(root, offset);
        return found == LineWalk.NONE ? length() : found;
    }

    /** The start of a line, or nothing if the text has too few. Counts no further than it must. */
    public OptionalLong startOfLine(long line, Progress progress) {
        if (line <= 0) {
            return OptionalLong.of(0);
        }
        LineCounter.count(root, line, progress);
        long found = new LineWalk(ReadBudget.unlimited(progress)).nth(root, line);
        return found == LineWalk.NONE
                ? OptionalLong.empty()
                : OptionalLong.of(found + new TextCursor(this).lineEndLength(found));
    }

    /** The number of line ends, counted on all cores. Afterwards every question about lines is cheap. */
    public long countLineEnds(Progress progress) {
        LineCounter.count(root, Long.MAX_VALUE, progress);
        return lineOf(length(), ReadBudget.unlimited(progress));
    }

    private void checkRange(long from, long to) {
        Objects.checkFromToIndex(from, to, length());
    }
}
