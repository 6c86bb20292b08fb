package stet.editor.view;

import stet.editor.document.Document;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.column.Place;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Effort;
import stet.text.work.Progress;

/** Lines, columns and characters of one version of a document. Slow answers stop when the progress is cancelled. */
public final class Geometry {
    private final Text text;
    private final TextCursor cursor;
    private final Graphemes graphemes;
    private final Columns columns;
    private final Settings settings;
    private final Progress progress;
    private final Effort effort;

    public Geometry(Document document, Settings settings, Progress progress) {
        this.text = document.text();
        this.cursor = new TextCursor(text);
        this.graphemes = new Graphemes(cursor);
        this.columns = new Columns(cursor, settings.number(Setting.TAB_WIDTH), document.checkpoints(), progress);
        this.settings = settings;
        this.progress = progress;
        this.effort = Effort.unlimited(progress);
    }

    public Text text() {
        return text;
    }

    public TextCursor cursor() {
        return cursor;
    }

    public Columns columns() {
        return columns;
    }

    public Settings settings() {
        return settings;
    }

    public Words words() {
        return new Words(cursor, settings.get(Setting.WORD_CHARACTERS), progress);
    }

    public long before(long offset) {
        return graphemes.previous(offset);
    }

    public long after(long offset) {
        return graphemes.next(offset);
    }

    public long lineStart(long offset) {
        return text.lineStart(cursor.boundary(offset), effort);
    }

    /** Where the line stops, before its line end. */
    public long lineEnd(long offset) {
        return text.lineEnd(cursor.boundary(offset), effort);
    }

    /** Just past the line end: the start of the next line, or the end of the text. */
    public long pastLine(long offset) {
        long end = lineEnd(offset);
        return end + cursor.lineEndLength(end);
    }

    /** The line with its line end. */
    public Range line(long offset) {
        return new Range(lineStart(offset), pastLine(offset));
    }

    /** The lines that a range touches. One that stops at the start of a line does not touch that line. */
    public Range lines(Range range) {
        return new Range(lineStart(range.from()), pastLine(range.isEmpty() ? range.to() : range.to() - 1));
    }

    /** The start of the line {@code count} lines down, or up if negative. Stops at the first and last. */
    public long lineAway(long offset, long count) {
        long start = lineStart(offset);
        for (long i = 0; i > count && start > 0; i--) {
            start = lineStart(start - 1);
        }
        for (long i = 0; i < count; i++) {
            long end = lineEnd(start);
            if (end == text.length()) {
                break;
            }
            start = end + cursor.lineEndLength(end);
        }
        return start;
    }

    /** The end of the spaces and tabs that the line starts with. */
    public long indentEnd(long offset) {
        long at = lineStart(offset);
        while (cursor.byteAt(at) == ' ' || cursor.byteAt(at) == '\t') {
            progress.check();
            at++;
        }
        return at;
    }

    public long columnOf(long offset) {
        return columns.columnOf(lineStart(offset), offset);
    }

    /** The start of the character that covers a column, or the end of a shorter line. */
    public long offsetAt(long lineStart, long column) {
        return columns.placeAt(lineStart, Math.max(0, column)).offset();
    }

    /** The edge between characters that is nearest to a point along a line. */
    public long offsetNear(long lineStart, double column) {
        Place place = columns.placeAt(lineStart, (long) Math.max(0, column));
        if (cursor.lineEndLength(place.offset()) > 0) {
            return place.offset();
        }
        long next = graphemes.next(place.offset());
        int width = graphemes.width(place.column(), settings.number(Setting.TAB_WIDTH));
        return column - place.column() > width / 2.0 ? next : place.offset();
    }
}
