package stet.text.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stet.text.rope.Change;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/**
 * Builds a change from any number of replacements in flat memory. Replacements that lie close together become one part,
 * with the text between them, and the new bytes go to a {@link Spill}.
 */
public final class ChangeWriter implements Replacements, AutoCloseable {
    /** A longer stretch of unchanged text is shared with the old text instead of copied. */
    private static final int LONGEST_COPIED_GAP = 32 << 10;

    private record Run(long from, long to, long spillStart, long spillEnd) {}

    private final Text text;
    private final long[] kept;
    private final Spill spill;
    private final List<Run> runs = new ArrayList<>();
    private final TextCursor cursor;

    /** Where the last replacement starts. */
    private long last;

    /** Offsets in {@code kept} are never swallowed by merging, so carets and marks there map exactly. */
    public ChangeWriter(Text text, long[] kept, Storage storage) {
        this.text = text;
        this.kept = kept.clone();
        this.spill = new Spill(storage);
        this.cursor = new TextCursor(text);
        Arrays.sort(this.kept);
    }

    @Override
    public boolean bridges(long from, long to) {
        return to - from <= LONGEST_COPIED_GAP && !holdsKept(from, to);
    }

    private boolean holdsKept(long from, long to) {
        int index = Arrays.binarySearch(kept, from);
        return index >= 0 || (-index - 1 < kept.length && kept[-index - 1] <= to);
    }

    @Override
    public void replace(long from, long to, byte[] bytes, int at, int count) {
        Run run = new Run(from, from, spill.size(), spill.size());
        if (!runs.isEmpty() && from - runs.get(runs.size() - 1).to() <= LONGEST_COPIED_GAP && !holdsKept(last, to)) {
            run = runs.remove(runs.size() - 1);
            cursor.copy(run.to(), from, spill::write);
        }
        last = from;
        spill.write(bytes, at, count);
        runs.add(new Run(run.from(), to, run.spillStart(), spill.size()));
    }

    public Change finish() {
        // Shorter reads are verified as they are made.
        if (spill.size() > LONGEST_COPIED_GAP) {
            text.verify();
        }
        Text written = spill.finish();
        List<Change.Part> parts = new ArrayList<>(runs.size());
        for (Run run : runs) {
            parts.add(new Change.Part(run.from(), run.to(), written.slice(run.spillStart(), run.spillEnd())));
        }
        return new Change(parts);
    }

    @Override
    public void close() {
        spill.close();
    }
}
