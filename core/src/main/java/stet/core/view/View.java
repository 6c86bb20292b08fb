package stet.core.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.core.document.Mark;
import stet.text.filter.LineFilter;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** A document as one pane shows it: a selection and a viewport, which follow edits made anywhere. */
public final class View implements Document.Watcher {
    private final Document document;
    private final Viewport viewport = new Viewport();
    private Selection selection = Selection.caret(0);

    /** The column that each caret returns to while it moves up and down through shorter lines. */
    private long @Nullable [] goals;

    /** Scrolling to the caret waits until the viewport is asked for, so that a script never measures a line for nothing. */
    private boolean revealPending;

    private boolean selecting;
    private boolean disposed;
    private long dropAt = -1;
    private @Nullable DiffSide diffSide;
    private @Nullable Popup popup;
    private @Nullable ViewFilter filter;
    private final Map<Class<?>, Object> parts = new HashMap<>();

    public View(Document document) {
        this.document = document;
        document.watch(this);
    }

    /** Another view of the same place in the same document. */
    public View copy() {
        View copy = new View(document);
        copy.selection = selection;
        copy.viewport.copyFrom(viewport);
        copy.revealPending = revealPending;
        copy.filter = filter == null ? null : filter.copyFor(copy);
        return copy;
    }

    public boolean isDisposed() {
        return disposed;
    }

    public void dispose() {
        disposed = true;
        document.unwatch(this);
    }

    public Document document() {
        return document;
    }

    public Text text() {
        return document.text();
    }

    public Selection selection() {
        return selection.isBlock() && document.holdsBytes() ? Selection.of(selection.primary()) : selection;
    }

    /** Whether every move extends the selection, as if Shift were held. An edit ends that. */
    public boolean isSelecting() {
        return selecting;
    }

    public void setSelecting(boolean on) {
        selecting = on;
    }

    /** What decides which lines are shown, unless all are. It does not apply while the document is shown as hex. */
    public Optional<ViewFilter> filter() {
        return document.holdsBytes() ? Optional.empty() : Optional.ofNullable(filter);
    }

    public void setFilter(@Nullable LineFilter next) {
        filter = next == null ? null : new ViewFilter(this, next);
    }

    /** State that a feature keeps for this view, made when it is first asked for. */
    public <T> T part(Class<T> kind, Supplier<T> maker) {
        return kind.cast(parts.computeIfAbsent(kind, unused -> maker.get()));
    }

    public Optional<DiffSide> diffSide() {
        return Optional.ofNullable(diffSide);
    }

    public void setDiffSide(@Nullable DiffSide side) {
        diffSide = side;
        viewport.setCompared(side != null);
    }

    public Optional<Popup> popup() {
        return Optional.ofNullable(popup);
    }

    public void setPopup(@Nullable Popup shown) {
        popup = shown == null || shown.entries().isEmpty() ? null : shown;
    }

    /** Where dragged text would land, or -1. */
    public long dropAt() {
        return dropAt;
    }

    void setDropAt(long offset) {
        dropAt = offset;
    }

    /** Selects, and brings the primary caret into sight. */
    public void select(Selection wanted) {
        selectQuietly(wanted);
        revealPending = true;
        long caret = selection.primary().head();
        document.setMarks(document.marks()
                .without(mark -> mark.kind() == Mark.Kind.FOLD
                        && mark.offset() <= caret
                        && caret <= mark.range().to()));
    }

    public void select(Range range) {
        select(Selection.of(range));
    }

    /** Selects without scrolling. */
    public void selectQuietly(Selection wanted) {
        TextCursor cursor = new TextCursor(text());
        selection = wanted.isBlock()
                ? wanted
                : wanted.transform(range ->
                        range.isEmpty() && !document.holdsBytes() ? Range.caret(cursor.boundary(range.head())) : range);
        goals = null;
        viewport.caretMoved();
        popup = null;
        revealPending = false;
    }

    /** Moves every caret up or down by lines, keeping to its column where the line is long enough. */
    public void moveLines(Geometry lines, long count, boolean extend) {
        Geometry geometry = lines.rows();
        List<Range> ranges = selection.ranges();
        long[] columns = goals != null && goals.length == ranges.size() ? goals : null;
        if (columns == null) {
            columns = new long[ranges.size()];
            Arrays.setAll(columns, i -> geometry.columnOf(ranges.get(i).head()));
        }
        List<Range> moved = new ArrayList<>();
        for (Range range : ranges) {
            long line = geometry.lineAway(range.head(), count);
            boolean stuck = line == geometry.lineStart(range.head());
            long head = !stuck ? geometry.offsetAt(line, columns[moved.size()]) : count < 0 ? 0 : text().length();
            moved.add(new Range(extend ? range.anchor() : head, head));
        }
        select(Selection.of(moved, selection.primaryIndex()));
        goals = columns;
    }

    public void edit(Change change, Selection after) {
        Selection before = selection;
        // The document would carry every caret through the change, only for them to be replaced.
        selection = Selection.caret(0);
        try {
            document.apply(change, before, after);
        } catch (RuntimeException | Error e) {
            selection = before;
            throw e;
        }
        selecting = false;
        select(after);
    }

    /** Selects as the outcome of an edit that has just been made. */
    public void land(Selection after) {
        select(after);
        document.noteSelection(selection);
    }

    /** Applies a change, and carries the selection through it. */
    public void edit(Change change) {
        edit(change, selection.map(change.offsets()));
    }

    /** The viewport, brought up to date with the caret and with edits. */
    public Viewport viewport(Geometry geometry) {
        geometry.fit(viewport);
        viewport.mend(geometry);
        if (revealPending) {
            revealPending = false;
            viewport.reveal(geometry, selection());
            if (diffSide != null) {
                makeRoomForFillers(geometry, diffSide);
            }
        }
        return viewport;
    }

    private void makeRoomForFillers(Geometry geometry, DiffSide side) {
        long line = geometry.lineStart(selection.primary().head());
        while (viewport.top() < line
                && geometry.lineAway(
                                viewport.top(),
                                Math.max(
                                        0,
                                        viewport.rows()
                                                - 1
                                                - side.fillersBetween(
                                                        viewport.top() - (viewport.top() == 0 ? 1 : 0), line)))
                        < line) {
            long top = viewport.top();
            viewport.scrollLines(geometry, 1);
            if (viewport.top() == top) {
                return;
            }
        }
    }

    /** Sets the size in cells, line numbers included. If the view was last scrolled to show the caret, it still does. */
    public void resize(int rows, int columns) {
        revealPending |= viewport.isAtCaret() && !viewport.hasSize(rows, columns);
        viewport.resize(rows, columns);
    }

    /** Prepares for a change of size, so that a caret which is in sight now is also in sight then. */
    public void keepCaretInSight(Geometry geometry) {
        Viewport settled = viewport(geometry);
        revealPending = settled.isAtCaret()
                || settled.shows(geometry, selection.primary().head());
    }

    /**
     * The row of text, counted from the top of the viewport, for a row of the pane. A ruler's is negative. A comparison's
     * blank row counts as the row of text above it.
     */
    public int textRow(Geometry geometry, int row) {
        int wanted = row - viewport(geometry).header();
        if (wanted < 0 || diffSide == null) {
            return wanted;
        }
        long line = viewport.top();
        long paneRow = diffSide.leading();
        for (int index = 0; ; index++) {
            long next = geometry.rows().lineAway(line, 1);
            paneRow += 1 + diffSide.fillersBetween(line, next == line ? text().length() : next);
            if (wanted < paneRow) {
                return index;
            }
            if (next == line) {
                return (int) (index + 1 + wanted - paneRow);
            }
            line = next;
        }
    }

    /** The viewport as it stands, perhaps behind the caret. */
    public Viewport unsettledViewport() {
        return viewport;
    }

    @Override
    public void changed(DocumentChange change) {
        OffsetMap offsets = change.offsets();
        selection = selection.map(offsets);
        viewport.moved(offsets);
        popup = null;
        goals = null;
        if (filter != null) {
            filter.changed(change);
        }
    }

    @Override
    public long[] offsets() {
        long[] offsets = new long[2 * selection.ranges().size() + 1];
        int i = 0;
        for (Range range : selection.ranges()) {
            offsets[i++] = range.anchor();
            offsets[i++] = range.head();
        }
        offsets[i] = viewport.top();
        return offsets;
    }
}
