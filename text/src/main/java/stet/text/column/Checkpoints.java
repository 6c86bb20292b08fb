package stet.text.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stet.text.bytes.Utf8;
import stet.text.rope.OffsetMap;

/** Known columns along a document's long lines, so that no line is measured from its start twice. For one thread. */
public final class Checkpoints {
    /** Offsets and columns along one line, both rising. The first is the line's start. */
    static final class Line {
        private long[] offsets = new long[16];
        private long[] columns = new long[16];
        private int size = 1;

        Line(long start) {
            offsets[0] = start;
        }

        /** The last checkpoint that is past neither {@code offset} nor {@code column}. */
        Place floor(long offset, long column) {
            int index = Math.min(floorIn(offsets, offset), floorIn(columns, column));
            return new Place(offsets[index], columns[index]);
        }

        private int floorIn(long[] values, long value) {
            int index = Arrays.binarySearch(values, 0, size, value);
            return Math.max(0, index >= 0 ? index : -index - 2);
        }

        void add(long offset, long column) {
            if (offset > offsets[size - 1]) {
                if (size == offsets.length) {
                    offsets = Arrays.copyOf(offsets, 2 * size);
                    columns = Arrays.copyOf(columns, 2 * size);
                }
                offsets[size] = offset;
                columns[size++] = column;
            }
        }
    }

    private static final int MOST_LINES = 512;

    /** An edit can join what follows it to a character that starts this far back. */
    private static final int REACH_BACK = 2 * Utf8.LONGEST;

    private final int spacing;
    private final Map<Long, Line> lines = new LinkedHashMap<>(16, 0.75f, true);
    private TabStops stops = TabStops.every(1);

    public Checkpoints() {
        this(4096);
    }

    public Checkpoints(int spacing) {
        this.spacing = spacing;
    }

    /** Forgets what a change made wrong: the rest of each line that it touched. Other lines only move. */
    public void edited(OffsetMap offsets) {
        List<Line> old = new ArrayList<>(lines.values());
        lines.clear();
        for (Line line : old) {
            long start = line.offsets[0];
            long touched = offsets.firstChangeFrom(start);
            line.size = line.floorIn(line.offsets, touched - REACH_BACK) + 1;
            if (line.size > 1) {
                long shift = offsets.map(start, OffsetMap.Side.BEFORE) - start;
                for (int i = 0; shift != 0 && i < line.size; i++) {
                    line.offsets[i] += shift;
                }
                lines.put(start + shift, line);
            }
        }
    }

    public void clear() {
        lines.clear();
    }

    int spacing() {
        return spacing;
    }

    void measureWith(TabStops wanted) {
        if (!stops.isLike(wanted)) {
            stops = wanted;
            lines.clear();
        }
    }

    Place floor(long lineStart, long offset, long column) {
        Line line = lines.get(lineStart);
        return line == null ? new Place(lineStart, 0) : line.floor(offset, column);
    }

    void add(long lineStart, long offset, long column) {
        lines.computeIfAbsent(lineStart, Line::new).add(offset, column);
        if (lines.size() > MOST_LINES) {
            lines.remove(lines.keySet().iterator().next());
        }
    }
}
