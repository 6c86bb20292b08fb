package stet.commands.motion;

import static stet.commands.motion.MotionFeature.MESSAGES;

import java.util.List;
import java.util.function.IntUnaryOperator;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** Commands that move the view instead of the caret. */
public final class ScrollCommands {
    private static final Param<Boolean> WITH_CARET = Param.flag("with-caret", false);
    private static final Param<Boolean> UP = Param.flag("up", false);

    public static final List<Command> ALL = List.of(
            scrolling(Command.named("scroll-up", Access.TEXT).with(WITH_CARET), -1, 0),
            scrolling(Command.named("scroll-down", Access.TEXT).with(WITH_CARET), 1, 0),
            scrolling(Command.named("scroll-left", Access.TEXT), 0, -1),
            scrolling(Command.named("scroll-right", Access.TEXT), 0, 1),
            placing("line-to-top", rows -> 0),
            placing("line-to-center", rows -> (rows - 1) / 2),
            placing("line-to-bottom", rows -> rows - 1),
            Command.named("auto-scroll", Access.TEXT).with(UP).does((session, arguments) -> {
                AutoScroll.of(session).setDirection(arguments.get(UP) ? -1 : 1);
                session.dialogue().remark(MESSAGES.get("scroll.auto"));
            }));

    private ScrollCommands() {}

    private static Command scrolling(Command.Builder command, int down, int right) {
        return command.does((session, arguments) -> {
            View view = session.view();
            Geometry geometry = session.geometry();
            Viewport viewport = view.viewport(geometry);
            long lines = down * session.settings().get(MotionSetting.SCROLL_LINES);
            viewport.scrollLines(geometry, lines);
            if (right != 0) {
                viewport.scrollColumns(geometry, right * session.settings().get(MotionSetting.SCROLL_COLUMNS));
            }
            Range range = view.selection().primary();
            Geometry rows = geometry.rows();
            if (arguments.get(WITH_CARET)) {
                view.moveLines(geometry, lines, false);
            } else if (session.settings().get(MotionSetting.SCROLL_MOVES_CARET) && range.isEmpty()) {
                long line = Math.max(viewport.top(), Math.min(rows.lineStart(range.head()), viewport.bottom(geometry)));
                long column = Math.min(rows.columnOf(range.head()), viewport.left() + viewport.columns() - 1);
                view.selectQuietly(Selection.caret(rows.offsetAt(line, Math.max(viewport.left(), column))));
            }
        });
    }

    private static Command placing(String name, IntUnaryOperator row) {
        return Command.named(name, Access.TEXT).does((session, arguments) -> {
            Geometry geometry = session.geometry();
            Viewport viewport = session.view().viewport(geometry);
            viewport.scrollTo(
                    geometry,
                    geometry.rows()
                            .lineAway(session.view().selection().primary().head(), -row.applyAsInt(viewport.rows())));
        });
    }
}
