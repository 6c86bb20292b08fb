package stet.core.render;

import java.util.ArrayList;
import java.util.List;
import stet.core.settings.ColorRole;
import stet.core.settings.ToolSetting;
import stet.core.view.TextGeometry;
import stet.core.view.Viewport;

/** The row that stays above a table: its header once that has scrolled away, and until then the numbers of its fields. */
final class TableHeader {
    private TableHeader() {}

    static Row of(TextGeometry geometry, Viewport viewport) {
        long line = geometry.settings().get(ToolSetting.TABLE_HEADER) - 1;
        long start = geometry.lineAway(0, Math.max(0, line));
        int width = viewport.columns() + 1;
        if (line >= 0 && start < viewport.top()) {
            RowLayout layout = new RowLayout(geometry, start, -1, viewport.left(), width);
            layout.tint(0, width, ColorRole.RULER);
            return layout.toRow("", "", false);
        }
        List<Row.Span> spans = new ArrayList<>();
        long[] stops = geometry.columns().stops().listed();
        for (int i = 0; i <= stops.length; i++) {
            long column = (i == 0 ? 0 : stops[i - 1]) - viewport.left();
            String number = Integer.toString(i + 1);
            if (column >= 0 && column < width) {
                spans.add(new Row.Span((int) column, number.length(), number, Row.Kind.NOTE));
            }
        }
        return new Row("", "", false, spans, List.of(new Row.Mark(0, width, ColorRole.RULER)), List.of());
    }
}
