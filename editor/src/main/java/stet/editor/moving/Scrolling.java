package stet.editor.moving;

import java.util.List;
import stet.editor.command.Command;
import stet.editor.settings.Setting;
import stet.editor.view.Geometry;
import stet.editor.view.View;
import stet.editor.view.Viewport;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** Commands that move the view instead of the caret. */
public final class Scrolling {
    public static final List<Command> ALL = List.of(
            scrolling("scroll-up", -1, 0),
            scrolling("scroll-down", 1, 0),
            scrolling("scroll-left", 0, -1),
            scrolling("scroll-right", 0, 1));

    private Scrolling() {}

    private static Command scrolling(String name, int down, int right) {
        return Command.named(name).does((session, arguments) -> {
            View view = session.view();
            Geometry geometry = session.geometry();
            Viewport viewport = view.viewport(geometry);
            viewport.scrollLines(geometry, down);
            if (right != 0) {
                viewport.scrollColumns(geometry, right * session.settings().get(Setting.SCROLL_COLUMNS));
            }
            Range range = view.selection().primary();
            if (session.settings().get(Setting.SCROLL_MOVES_CARET) && range.isEmpty()) {
                long line =
                        Math.max(viewport.top(), Math.min(geometry.lineStart(range.head()), viewport.bottom(geometry)));
                long column = Math.min(geometry.columnOf(range.head()), viewport.left() + viewport.columns() - 1);
                view.selectQuietly(Selection.caret(geometry.offsetAt(line, Math.max(viewport.left(), column))));
            }
        });
    }
}
