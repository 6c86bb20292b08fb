package stet.core.view;

import java.util.Optional;
import stet.core.document.Marks;
import stet.core.settings.CaretSetting;
import stet.core.settings.Settings;
import stet.text.filter.LineSet;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Where the places of one version of a document lie on the grid. Slow answers stop when the progress is cancelled. */
public abstract class Geometry {
    private final Text text;
    private final TextCursor cursor;
    private final Settings settings;
    private final Progress progress;

    protected Geometry(Text text, Settings settings, Progress progress) {
        this.text = text;
        this.cursor = new TextCursor(text);
        this.settings = settings;
        this.progress = progress;
    }

    /** Tells a viewport how many of its cells go to the gutter and to the rows above the text. */
    public void fit(Viewport viewport) {}

    /** The geometry whose lines are the rows on screen. It differs only where lines are wrapped or filtered. */
    public Geometry rows() {
        return this;
    }

    public Optional<WrapGeometry> wrapped() {
        return Optional.empty();
    }

    public Folds folds() {
        return new Folds(Marks.NONE);
    }

    /** Whether a filter or a fold leaves lines out. */
    public final boolean hidesLines() {
        return filtered().isPresent() || !folds().isEmpty();
    }

    /** The lines that pass the filter, if there is one. */
    public Optional<LineSet> filtered() {
        return Optional.empty();
    }

    /** The start of the first line that is shown, from the one that starts at {@code line} on; or -1. */
    public long shownFrom(long line) {
        return line;
    }

    public final Progress progress() {
        return progress;
    }

    public final Text text() {
        return text;
    }

    public final TextCursor cursor() {
        return cursor;
    }

    public final Settings settings() {
        return settings;
    }

    public final WordBoundaries words() {
        return new WordBoundaries(cursor, settings.get(CaretSetting.WORD_CHARACTERS), progress);
    }

    public abstract long before(long offset);

    public abstract long after(long offset);

    public abstract long lineStart(long offset);

    /** The last place in the line where a caret can be. */
    public abstract long lineEnd(long offset);

    /** The start of the next line, or the end of the text. */
    public abstract long pastLine(long offset);

    /** The start of the line {@code count} lines down, or up if negative. Stops at the first and last. */
    public abstract long lineAway(long offset, long count);

    /** The end of the spaces and tabs that the line starts with. */
    public abstract long indentEnd(long offset);

    public abstract long columnOf(long offset);

    /** The width of a line: exact where that is cheap, and otherwise near enough for a scroll bar. */
    public abstract long roughWidth(long lineStart);

    /** The start of the character that covers a column, or the end of a shorter line. */
    public abstract long offsetAt(long lineStart, long column);

    /** The place for a caret that is nearest to a point along a line. */
    public abstract long offsetNear(long lineStart, double column);

    /** The start of the last line, which the emptiness after a final line end is not. */
    public final long lastLine() {
        return lineStart(Math.max(0, text.length() - 1));
    }

    /** The line with its line end. */
    public final Range line(long offset) {
        return new Range(lineStart(offset), pastLine(offset));
    }

    /** The lines that a range touches. One that stops at the start of a line does not touch that line. */
    public final Range lines(Range range) {
        return new Range(lineStart(range.from()), pastLine(range.isEmpty() ? range.to() : range.to() - 1));
    }
}
