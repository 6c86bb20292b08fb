package stet.window.area;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stet.core.render.PaneFrame;
import stet.core.render.Row;
import stet.core.settings.ColorRole;

/** The rows of a frame as text for a screen reader. The document's own offsets would not fit the interface's {@code int}s. */
final class TextInSight implements javax.accessibility.AccessibleText {
    private final TextArea area;
    private final StringBuilder text = new StringBuilder();
    private final List<PaneFrame.Cell> cells = new ArrayList<>();
    private final int caret;
    private int selectionStart = -1;
    private int selectionEnd = -1;

    TextInSight(TextArea area, PaneFrame frame) {
        this.area = area;
        for (int row = 0; row < frame.rows().size(); row++) {
            int column = 0;
            for (Row.Span span : frame.rows().get(row).spans()) {
                for (; column < span.column(); column++) {
                    add(' ', row, column);
                }
                for (int i = 0; i < span.text().length(); i++) {
                    add(span.text().charAt(i), row, span.column() + (span.kind() == Row.Kind.GLYPH ? 0 : i));
                }
                column = span.column() + span.width();
            }
            add('\n', row, column);
            for (Row.Mark mark : frame.rows().get(row).marks()) {
                if (mark.tint() == ColorRole.SELECTION) {
                    selectionStart =
                            selectionStart < 0 ? indexOf(new PaneFrame.Cell(row, mark.from())) : selectionStart;
                    selectionEnd = indexOf(new PaneFrame.Cell(row, mark.to())) + (mark.to() > column ? 1 : 0);
                }
            }
        }
        caret = frame.caret().map(this::indexOf).orElse(0);
    }

    private void add(char c, int row, int column) {
        text.append(c);
        cells.add(new PaneFrame.Cell(row, column));
    }

    private int indexOf(PaneFrame.Cell cell) {
        return IntStream.range(0, cells.size())
                .filter(i -> cells.get(i).row() == cell.row()
                        && (cells.get(i).column() >= cell.column() || text.charAt(i) == '\n'))
                .findFirst()
                .orElse(-1);
    }

    String text() {
        return text.toString();
    }

    /** The character, word or line that is {@code step} away from the one at an index. */
    private @Nullable String part(int kind, int index, int step) {
        List<MatchResult> parts = java.util.regex.Pattern.compile(
                        kind == CHARACTER ? "\\X" : kind == WORD ? "(?U)\\w+|\\W+" : ".*\n")
                .matcher(text)
                .results()
                .toList();
        int wanted = IntStream.range(0, parts.size())
                        .filter(i -> parts.get(i).start() <= index
                                && index < parts.get(i).end())
                        .findFirst()
                        .orElse(-2)
                + step;
        return wanted < 0 || wanted >= parts.size() ? null : parts.get(wanted).group();
    }

    @Override
    public int getIndexAtPoint(Point point) {
        return indexOf(new PaneFrame.Cell(area.rowAt(point.y), (int) area.columnAt(point.x)));
    }

    @Override
    public @Nullable Rectangle getCharacterBounds(int index) {
        return index < 0 || index >= cells.size()
                ? null
                : area.boundsOf(cells.get(index).row(), cells.get(index).column());
    }

    @Override
    public int getCharCount() {
        return text.length();
    }

    @Override
    public int getCaretPosition() {
        return caret;
    }

    @Override
    public @Nullable String getAtIndex(int kind, int index) {
        return part(kind, index, 0);
    }

    @Override
    public @Nullable String getAfterIndex(int kind, int index) {
        return part(kind, index, 1);
    }

    @Override
    public @Nullable String getBeforeIndex(int kind, int index) {
        return part(kind, index, -1);
    }

    @Override
    public javax.swing.text.AttributeSet getCharacterAttribute(int index) {
        return javax.swing.text.SimpleAttributeSet.EMPTY;
    }

    @Override
    public int getSelectionStart() {
        return selectionStart < 0 ? caret : selectionStart;
    }

    @Override
    public int getSelectionEnd() {
        return selectionStart < 0 ? caret : selectionEnd;
    }

    @Override
    public String getSelectedText() {
        return text.substring(getSelectionStart(), getSelectionEnd());
    }
}
