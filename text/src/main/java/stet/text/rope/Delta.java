package stet.text.rope;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import stet.text.store.Source;

/**
 * A text, told as pieces of an earlier text and pieces that are new. It is found from the leaves that the two share,
 * without reading any file, so it is exact whatever edits led from the one to the other.
 */
public record Delta(List<Piece> pieces) {
    /** Takes the place of a new piece's start. */
    public static final long NEW = -1;

    /** A stretch of the later text, and where it starts in the earlier one. */
    public record Piece(long earlierStart, Text text) {
        public boolean isNew() {
            return earlierStart == NEW;
        }

        public long earlierEnd() {
            return earlierStart + text.length();
        }
    }

    public static Delta between(Text earlier, Text later) {
        return new Delta(new Matcher(earlier, later).pieces());
    }

    /** The same as replacements in the earlier text. Of pieces that have changed places, the most bytes stay put. */
    public Change toChange(long earlierLength) {
        List<Change.Part> parts = new ArrayList<>();
        long done = 0;
        int next = 0;
        for (int kept : heaviestOrderedPieces()) {
            parts.add(new Change.Part(done, pieces.get(kept).earlierStart(), join(next, kept)));
            done = pieces.get(kept).earlierEnd();
            next = kept + 1;
        }
        parts.add(new Change.Part(done, earlierLength, join(next, pieces.size())));
        return new Change(parts);
    }

    private Text join(int from, int to) {
        return Text.join(pieces.subList(from, to).stream().map(Piece::text).toList());
    }

    /** Old pieces in their old order, as a list linked from its end, and the bytes in them. */
    private record Chain(@Nullable Chain before, int piece, long bytes) {}

    private List<Integer> heaviestOrderedPieces() {
        // The heaviest chain that ends at each offset of the earlier text. A later end is kept only if it is heavier.
        NavigableMap<Long, Chain> best = new TreeMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            Piece piece = pieces.get(i);
            if (piece.isNew()) {
                continue;
            }
            Chain before = valueOf(best.floorEntry(piece.earlierStart()));
            Chain chain = new Chain(before, i, bytesIn(before) + piece.text().length());
            if (bytesIn(valueOf(best.floorEntry(piece.earlierEnd()))) < chain.bytes()) {
                best.put(piece.earlierEnd(), chain);
                for (Map.Entry<Long, Chain> later = best.higherEntry(piece.earlierEnd());
                        later != null && later.getValue().bytes() <= chain.bytes();
                        later = best.higherEntry(piece.earlierEnd())) {
                    best.remove(later.getKey());
                }
            }
        }
        List<Integer> kept = new ArrayList<>();
        for (Chain link = valueOf(best.lastEntry()); link != null; link = link.before()) {
            kept.add(link.piece());
        }
        Collections.reverse(kept);
        return kept;
    }

    private static @Nullable Chain valueOf(Map.@Nullable Entry<Long, Chain> entry) {
        return entry == null ? null : entry.getValue();
    }

    private static long bytesIn(@Nullable Chain chain) {
        return chain == null ? 0 : chain.bytes();
    }

    private static final class Matcher {
        /** A stretch of a source that ends at {@code to}, and starts at {@code offset} of the earlier text. */
        private record Run(long to, long offset) {}

        private final Text earlier;
        private final Text later;
        private final IdentityHashMap<Leaf, Long> arrays = new IdentityHashMap<>();
        private final IdentityHashMap<Source, NavigableMap<Long, Run>> runs = new IdentityHashMap<>();

        /** For each piece, its start in the earlier text or {@link #NEW}, and its length. */
        private final List<long[]> spans = new ArrayList<>();

        Matcher(Text earlier, Text later) {
            this.earlier = earlier;
            this.later = later;
        }

        List<Piece> pieces() {
            index();
            for (Leaf leaf : later.leaves()) {
                if (leaf instanceof Extent extent) {
                    match(extent);
                } else {
                    add(spans, arrays.getOrDefault(leaf, NEW), leaf.length);
                }
            }
            List<Piece> pieces = new ArrayList<>();
            long at = 0;
            for (long[] span : narrowed()) {
                pieces.add(new Piece(span[0], later.slice(at, at + span[1])));
                at += span[1];
            }
            return pieces;
        }

        private void index() {
            long offset = 0;
            for (Leaf leaf : earlier.leaves()) {
                if (leaf instanceof Extent extent) {
                    NavigableMap<Long, Run> known = runs.computeIfAbsent(extent.source, source -> new TreeMap<>());
                    Map.Entry<Long, Run> before = known.floorEntry(extent.position);
                    long end = extent.position + extent.length;
                    if (before != null
                            && before.getValue().to() == extent.position
                            && before.getValue().offset() + extent.position - before.getKey() == offset) {
                        known.put(
                                before.getKey(), new Run(end, before.getValue().offset()));
                    } else if (before == null || before.getValue().to() < end) {
                        known.put(extent.position, new Run(end, offset));
                    }
                } else {
                    arrays.putIfAbsent(leaf, offset);
                }
                offset += leaf.length;
            }
        }

        private void match(Extent extent) {
            NavigableMap<Long, Run> known = runs.getOrDefault(extent.source, Collections.emptyNavigableMap());
            long end = extent.position + extent.length;
            long at = extent.position;
            while (at < end) {
                Map.Entry<Long, Run> run = known.floorEntry(at);
                long stop;
                if (run != null && at < run.getValue().to()) {
                    stop = Math.min(end, run.getValue().to());
                    add(spans, run.getValue().offset() + at - run.getKey(), stop - at);
                } else {
                    Long next = known.higherKey(at);
                    stop = next == null ? end : Math.min(end, next);
                    add(spans, NEW, stop - at);
                }
                at = stop;
            }
        }

        private static void add(List<long[]> spans, long start, long length) {
            long[] last = spans.isEmpty() ? null : spans.get(spans.size() - 1);
            if (last != null && (start == NEW ? last[0] == NEW : last[0] != NEW && last[0] + last[1] == start)) {
                last[1] += length;
            } else if (length > 0) {
                spans.add(new long[] {start, length});
            }
        }

        /** An edit copies the whole leaf that it falls in, so the ends of a new piece often continue its neighbours. */
        private List<long[]> narrowed() {
            List<long[]> narrowed = new ArrayList<>();
            long at = 0;
            for (int i = 0; i < spans.size(); at += spans.get(i++)[1]) {
                long length = spans.get(i)[1];
                if (spans.get(i)[0] != NEW) {
                    add(narrowed, spans.get(i)[0], length);
                    continue;
                }
                long from = i == 0 ? 0 : spans.get(i - 1)[0] + spans.get(i - 1)[1];
                long to = i == spans.size() - 1 ? earlier.length() : spans.get(i + 1)[0];
                long most = Math.min(length, Math.max(0, to - from));
                long head = alike(from, at, most, true);
                while (head > 0 && head < length && maySplitCharacter(at + head)) {
                    head--;
                }
                long tail = alike(to, at + length, most - head, false);
                // A line that was added among similar ones could start in several places. Its own start reads best.
                long toLineStart = head;
                while (toLineStart > 0 && byteAt(at + toLineStart - 1) != '\n') {
                    toLineStart--;
                }
                long longerTail = alike(to, at + length, most - toLineStart, false);
                if (toLineStart + longerTail >= head + tail) {
                    head = toLineStart;
                    tail = longerTail;
                }
                while (tail > 0 && maySplitCharacter(at + length - tail)) {
                    tail--;
                }
                add(narrowed, from, head);
                add(narrowed, NEW, length - head - tail);
                add(narrowed, to - tail, tail);
            }
            return narrowed;
        }

        /** A listing of the pieces should show whole characters, even those that are several carried bytes. */
        private boolean maySplitCharacter(long laterOffset) {
            return laterOffset > 0 && byteAt(laterOffset - 1) < 0 && byteAt(laterOffset) < 0;
        }

        /** A byte of the later text, or 0 if it lies in a file. */
        private byte byteAt(long laterOffset) {
            Chunk chunk = later.chunkInMemoryAt(laterOffset);
            return chunk == null ? 0 : chunk.bytes()[chunk.index(laterOffset)];
        }

        /** How many bytes are the same after, or before, an offset of each text. Only bytes in memory are compared. */
        private long alike(long earlierOffset, long laterOffset, long most, boolean forward) {
            long count = 0;
            while (count < most) {
                long a = forward ? earlierOffset + count : earlierOffset - count - 1;
                long b = forward ? laterOffset + count : laterOffset - count - 1;
                Chunk old = earlier.chunkInMemoryAt(a);
                Chunk next = later.chunkInMemoryAt(b);
                if (old == null || next == null) {
                    return count;
                }
                long room = forward
                        ? Math.min(old.end() - a, next.end() - b)
                        : Math.min(a - old.start(), b - next.start()) + 1;
                int span = (int) Math.min(room, most - count);
                int same = alike(old.bytes(), old.index(a), next.bytes(), next.index(b), span, forward);
                count += same;
                if (same < span) {
                    return count;
                }
            }
            return count;
        }

        private static int alike(byte[] a, int i, byte[] b, int j, int span, boolean forward) {
            if (forward) {
                int differs = Arrays.mismatch(a, i, i + span, b, j, j + span);
                return differs < 0 ? span : differs;
            }
            int same = 0;
            while (same < span && a[i - same] == b[j - same]) {
                same++;
            }
            return same;
        }
    }
}
