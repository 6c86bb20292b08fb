package stet.core.render;

import java.util.ArrayList;
import java.util.List;
import stet.core.settings.ColorRole;

/** The row above the text that numbers its columns. */
public final class Ruler {
    private Ruler() {}

    /** Each tenth column is numbered, with the number ending on it. {@code margin} is the last column of the text width. */
    static Row ofText(long left, int width, long caret, long margin) {
        StringBuilder scale = new StringBuilder();
        int extra = 20;
        for (long column = left + 1; column <= left + width + extra; column++) {
            scale.append(column % 5 == 0 ? '|' : '.');
        }
        for (long column = (left / 10 + 1) * 10; column <= left + width + extra; column += 10) {
            String number = Long.toString(column);
            int end = (int) (column - left);
            int start = Math.max(0, end - number.length());
            scale.replace(start, end, number.substring(number.length() - (end - start)));
        }
        List<Row.Mark> marks = new ArrayList<>();
        if (margin > left && margin <= left + width) {
            marks.add(new Row.Mark((int) (margin - left - 1), (int) (margin - left), ColorRole.MARGIN));
        }
        if (caret >= left && caret < left + width) {
            marks.add(new Row.Mark((int) (caret - left), (int) (caret - left + 1), ColorRole.RULER_CARET));
        }
        return row(0, scale.substring(0, width), width, marks);
    }

    /** A ruler with any scale, which starts at a column. */
    public static Row row(int column, String scale, int width, List<Row.Mark> more) {
        List<Row.Mark> marks = new ArrayList<>(List.of(new Row.Mark(0, width, ColorRole.RULER)));
        marks.addAll(more);
        return new Row(
                "", "", false, List.of(new Row.Span(column, scale.length(), scale, Row.Kind.NOTE)), marks, List.of());
    }
}
