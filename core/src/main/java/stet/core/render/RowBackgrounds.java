package stet.core.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.settings.ColorRole;
import stet.core.settings.DisplaySetting;
import stet.core.view.DiffSide;
import stet.core.view.TextGeometry;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.text.column.TabStops;
import stet.text.diff.Hunk;
import stet.text.diff.WordDiff;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.work.ReadBudget;

/** Lays backgrounds and carets on the rows of one frame: tab zones, marks, matches and the selection. */
final class RowBackgrounds {
    /** Words are compared only this far into a difference, and this far along a line. */
    private static final int PAIRED_BYTES = 256 << 10;

    private static final int PAIRED_LINE = 4096;
    private static final int MOST_SLACK = 12;

    private final View view;
    private final TextGeometry geometry;
    private final long left;
    private final int width;
    private final List<Range> matches;
    private final List<Mark> bookmarks;
    private final List<Range> textMarks = new ArrayList<>();

    RowBackgrounds(View view, TextGeometry geometry, Viewport viewport, List<Range> matches) {
        this.view = view;
        this.geometry = geometry;
        this.left = viewport.left();
        this.width = viewport.columns() + 1;
        this.matches = matches;
        Marks marks = view.document().marks();
        this.bookmarks =
                geometry.settings().get(DisplaySetting.SHOW_BOOKMARKS) ? marks.ofKind(Mark.Kind.BOOKMARK) : List.of();
        marks.ofKind(Mark.Kind.TEXT).forEach(mark -> textMarks.add(mark.range()));
    }

    /** Tints a row, and returns the label of its line's bookmark, or nothing. */
    String apply(RowLayout row, List<Decoration> ofLanguage) {
        if (geometry.settings().get(DisplaySetting.TAB_ZONES)) {
            shadeZones(row);
        }
        String badge = bookmarks.isEmpty() ? "" : badgeOf(row);
        row.tint(0, badge.isEmpty() ? 0 : width, ColorRole.BOOKMARK);
        view.diffSide().ifPresent(side -> markDifference(row, side));
        ofLanguage.forEach(row::apply);
        row.mark(textMarks, ColorRole.TEXT_MARK);
        row.mark(matches, ColorRole.MATCH);
        Selection selection = view.selection();
        if (selection.isBlock()) {
            markBlock(row, selection.primary(), selection.block().orElseThrow());
        } else {
            row.mark(selection.ranges(), ColorRole.SELECTION);
            row.addCarets(
                    view.dropAt() < 0 ? selection.ranges() : List.of(Range.caret(view.dropAt())),
                    selection.primary().head());
        }
        return badge;
    }

    /** Tints a line that differs, and within it the words that the line across from it lacks. */
    private void markDifference(RowLayout row, DiffSide side) {
        int index = side.floor(row.start());
        if (index < 0 || row.start() >= side.own(index).to()) {
            return;
        }
        row.tint(0, width, side.onLeft() ? ColorRole.REMOVED : ColorRole.ADDED);
        Hunk.Side theirs = side.theirs(index);
        if (row.start() - side.own(index).from() > PAIRED_BYTES
                || theirs.to() > side.other().length()) {
            return;
        }
        Text across = side.other().slice(theirs.from(), Math.min(theirs.to(), theirs.from() + 2 * PAIRED_BYTES));
        LineCursor twin = LineCursor.over(across);
        LineCursor own = LineCursor.over(geometry.text()
                .slice(side.own(index).from(), Math.min(side.own(index).to(), row.start() + PAIRED_LINE + 1)));
        long number = -1;
        while (own.advance() && own.start() + side.own(index).from() <= row.start()) {
            number++;
        }
        // Where one side has more lines, the line that this one became may lie that many from its own place.
        long slack = Math.max(
                -MOST_SLACK,
                Math.min(MOST_SLACK, theirs.lines() - side.own(index).lines()));
        List<String> twins = new ArrayList<>();
        for (long i = 0; i <= number + Math.max(0, slack) && twin.advance(); i++) {
            if (i >= number + Math.min(0, slack)) {
                twins.add(across.string(twin.start(), Math.min(twin.end(), twin.start() + PAIRED_LINE)));
            }
        }
        long end = geometry.cursor()
                .nextLineEnd(row.start(), Math.min(geometry.text().length(), row.start() + PAIRED_LINE));
        String line = geometry.text().string(row.start(), end);
        Optional<String> paired = slack == 0 ? twins.stream().findFirst() : WordDiff.nearest(line, twins);
        if (paired.isPresent()) {
            List<Range> words = WordDiff.changed(line, paired.get(), side.diffOptions());
            row.mark(
                    words.stream()
                            .map(word -> new Range(row.start() + word.from(), row.start() + word.to()))
                            .toList(),
                    side.onLeft() ? ColorRole.REMOVED_WORD : ColorRole.ADDED_WORD);
        }
    }

    private void shadeZones(RowLayout row) {
        TabStops stops = geometry.columns().stops();
        for (long column = left; column < left + width; column = stops.after(column)) {
            if (stops.zoneOf(column) % 2 == 1) {
                row.tint(cell(column), cell(stops.after(column)), ColorRole.TAB_ZONE);
            }
        }
    }

    private String badgeOf(RowLayout row) {
        // Of a wrapped line, only the row that holds the mark shows it.
        long start = row.start();
        long end = row.wraps()
                ? row.range().to() - 1
                : geometry.text().lineEnd(row.range().to(), ReadBudget.brief());
        int low = 0;
        int high = bookmarks.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (bookmarks.get(middle).offset() < start) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low == bookmarks.size()
                || bookmarks.get(low).offset()
                        > (end == Text.UNKNOWN ? row.range().to() : end)) {
            return "";
        }
        return bookmarks.get(low).label().isEmpty() ? "•" : bookmarks.get(low).label();
    }

    private void markBlock(RowLayout row, Range corners, Selection.Block block) {
        long line = geometry.lineStart(row.start());
        if (line < geometry.lineStart(corners.from()) || line > corners.to()) {
            return;
        }
        boolean hasCaret = block.left() == block.right() || line == geometry.lineStart(corners.head());
        if (line == row.start() && !row.wraps()) {
            row.tint(cell(block.left()), cell(block.right()), ColorRole.SELECTION);
            if (hasCaret && block.headColumn() < left + width) {
                row.addCaret(cell(block.headColumn()), true);
            }
            return;
        }
        row.mark(
                List.of(new Range(geometry.offsetAt(line, block.left()), geometry.offsetAt(line, block.right()))),
                ColorRole.SELECTION);
        row.addCarets(
                hasCaret ? List.of(Range.caret(geometry.offsetAt(line, block.headColumn()))) : List.of(),
                corners.head());
    }

    private int cell(long column) {
        return (int) Math.max(-1, Math.min(width, column - left));
    }
}
