package stet.text.filter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.search.Search;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/**
 * The matching lines of a text that is being edited. An edit leaves a stretch stale, which is searched again: at once if
 * it is short, and otherwise by a {@link Scan} on another thread while edits go on. For one thread.
 */
public final class LineFilter {
    /** A search of the stale stretch of one version of the text. */
    public final class Scan {
        private final Text text;
        private final Range range;
        private final LineSet before = lines;

        private Scan(Text text, Range range) {
            this.text = text;
            this.range = range;
        }

        /** Any thread may run this. */
        public LineSet run(Progress progress) {
            ReadBudget budget = ReadBudget.unlimited(progress);
            TextCursor cursor = new TextCursor(text);
            long from = text.lineStart(cursor.boundary(range.from() - 1), budget);
            long end = text.lineEnd(Math.min(text.length(), range.to() + 1), budget);
            long to = end + cursor.lineEndLength(end);
            return before.replacing(
                    from,
                    to == text.length() ? Long.MAX_VALUE : to,
                    LineSet.matching(text, new Range(from, to), search, inverted, progress));
        }
    }

    private final Search search;
    private final boolean inverted;

    /** The edits since the scan that is under way began. */
    private final List<OffsetMap> since = new ArrayList<>();

    private LineSet lines = LineSet.EMPTY;
    private @Nullable Range stale;
    private @Nullable Scan scan;

    public LineFilter(Search search, boolean inverted, Text text) {
        this.search = search;
        this.inverted = inverted;
        this.stale = new Range(0, text.length());
    }

    public Search search() {
        return search;
    }

    public boolean isInverted() {
        return inverted;
    }

    public LineSet lines() {
        return lines;
    }

    /** How many bytes have yet to be searched, or -1 if it is up to date. */
    public long staleLength() {
        return stale == null ? -1 : stale.length();
    }

    /** A filter with the same lines, which is then edited and scanned by itself. */
    public LineFilter copy() {
        LineFilter copy = new LineFilter(search, inverted, Text.EMPTY);
        copy.lines = lines;
        copy.stale = stale;
        return copy;
    }

    public void edited(OffsetMap change) {
        if (scan != null) {
            since.add(change);
        }
        lines = lines.map(change);
        change.changed()
                .ifPresent(range -> stale = stale == null
                        ? range
                        : new Range(
                                Math.min(range.from(), change.map(stale.from(), OffsetMap.Side.BEFORE)),
                                Math.max(range.to(), change.map(stale.to(), OffsetMap.Side.AFTER))));
    }

    /** Starts to bring it up to date. Any scan that was under way no longer counts. */
    public Scan begin(Text text) {
        since.clear();
        scan = new Scan(text, Objects.requireNonNullElse(stale, Range.caret(0)));
        return scan;
    }

    public void finish(Scan finished, LineSet found) {
        if (finished == scan) {
            scan = null;
            lines = found;
            stale = null;
            since.forEach(this::edited);
            since.clear();
        }
    }
}
