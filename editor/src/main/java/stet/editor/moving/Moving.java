package stet.editor.moving;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import stet.editor.command.Command;
import stet.editor.param.Param;
import stet.editor.settings.Setting;
import stet.editor.view.Geometry;
import stet.editor.view.View;
import stet.editor.view.Viewport;
import stet.text.rope.Range;

/** Commands that move every caret, and with {@code select} extend the selection instead. */
public final class Moving {
    static final Param<Boolean> SELECT = Param.flag("select", false);

    /** Where a caret goes from an offset. */
    private interface Motion {
        long from(long offset, Geometry geometry, View view);
    }

    public static final List<Command> ALL = List.of(
            sideways("left", Range::from, Geometry::before),
            sideways("right", Range::to, Geometry::after),
            vertical("up", -1, false),
            vertical("down", 1, false),
            vertical("page-up", -1, true),
            vertical("page-down", 1, true),
            moving("word-left", (at, geometry, view) -> geometry.words().left(at)),
            moving("word-right", (at, geometry, view) -> geometry.words().right(at)),
            moving("start-of-line", (at, geometry, view) -> geometry.lineStart(at)),
            moving("end-of-line", (at, geometry, view) -> geometry.lineEnd(at)),
            moving("home", Moving::home),
            moving("end", Moving::end),
            moving("start-of-file", (at, geometry, view) -> 0),
            moving("end-of-file", (at, geometry, view) -> geometry.text().length()),
            moving(
                    "top-of-window",
                    (at, geometry, view) ->
                            geometry.offsetAt(view.viewport(geometry).top(), geometry.columnOf(at))),
            moving(
                    "bottom-of-window",
                    (at, geometry, view) ->
                            geometry.offsetAt(view.viewport(geometry).bottom(geometry), geometry.columnOf(at))),
            moving("page-left", (at, geometry, view) -> pageSideways(at, geometry, view, -1)),
            moving("page-right", (at, geometry, view) -> pageSideways(at, geometry, view, 1)));

    private Moving() {}

    private static Command moving(String name, Motion motion) {
        return Command.named(name).with(SELECT).does((session, arguments) -> {
            View view = session.view();
            Geometry geometry = session.geometry();
            boolean select = arguments.get(SELECT);
            view.select(view.selection()
                    .transform(range -> moved(range, motion.from(range.head(), geometry, view), select)));
        });
    }

    static Range moved(Range range, long head, boolean select) {
        return new Range(select ? range.anchor() : head, head);
    }

    /** A step of one character, which first only gives up a selection at its edge. */
    private static Command sideways(String name, ToLongFunction<Range> edge, BiFunction<Geometry, Long, Long> step) {
        return Command.named(name).with(SELECT).does((session, arguments) -> {
            Geometry geometry = session.geometry();
            boolean select = arguments.get(SELECT);
            session.view().select(session.view().selection().transform(range -> {
                boolean steps = select || range.isEmpty();
                return moved(range, steps ? step.apply(geometry, range.head()) : edge.applyAsLong(range), select);
            }));
        });
    }

    private static Command vertical(String name, int direction, boolean byPage) {
        return Command.named(name).with(SELECT).does((session, arguments) -> {
            Geometry geometry = session.geometry();
            long lines = direction;
            if (byPage) {
                Viewport viewport = session.view().viewport(geometry);
                lines *= viewport.rows();
                viewport.scrollLines(geometry, lines);
            }
            session.view().moveLines(geometry, lines, arguments.get(SELECT));
        });
    }

    private static long pageSideways(long at, Geometry geometry, View view, long direction) {
        long column =
                geometry.columnOf(at) + direction * view.viewport(geometry).columns();
        return geometry.offsetAt(geometry.lineStart(at), column);
    }

    private static long home(long at, Geometry geometry, View view) {
        long start = geometry.lineStart(at);
        if (!geometry.settings().get(Setting.REPEATED_HOME)) {
            long indentEnd = geometry.indentEnd(start);
            return at == indentEnd ? start : indentEnd;
        }
        long top = view.viewport(geometry).top();
        return at > start ? start : at > top ? top : 0;
    }

    private static long end(long at, Geometry geometry, View view) {
        long end = geometry.lineEnd(at);
        if (at < end || !geometry.settings().get(Setting.REPEATED_END)) {
            return end;
        }
        long bottom = geometry.lineEnd(view.viewport(geometry).bottom(geometry));
        return at < bottom ? bottom : geometry.text().length();
    }
}
