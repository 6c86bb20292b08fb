package stet.commands.motion;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.RectangleEdits;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.settings.CaretSetting;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.text.rope.Range;
import stet.text.rope.Selection;

/** Commands that move every caret. With {@code select} they extend the selection instead, and with {@code block} a rectangle. */
public final class MotionCommands {
    public static final Param<Boolean> SELECT = Param.flag("select", false);
    private static final Param<Boolean> BLOCK = Param.flag("block", false);

    /** Where a caret goes from an offset. */
    private interface Motion {
        long from(long offset, Geometry geometry, View view);
    }

    private enum Reach {
        MOVE,
        STREAM,
        BLOCK
    }

    public static final List<Command> ALL = List.of(
            arrow("left", (session, reach) -> sideways(session, reach, true)),
            arrow("right", (session, reach) -> sideways(session, reach, false)),
            arrow("up", (session, reach) -> vertical(session, reach, -1)),
            arrow("down", (session, reach) -> vertical(session, reach, 1)),
            paging("page-up", -1),
            paging("page-down", 1),
            along("word-left", (at, geometry, view) -> geometry.words().left(at)),
            along("word-right", (at, geometry, view) -> geometry.words().right(at)),
            along("start-of-line", (at, geometry, view) -> geometry.lineStart(at)),
            along("end-of-line", (at, geometry, view) -> geometry.lineEnd(at)),
            along("home", MotionCommands::home),
            along("end", MotionCommands::end),
            across(Command.named("start-of-file", Access.TEXT).jumps(), (at, geometry, view) -> 0),
            across(
                    Command.named("end-of-file", Access.TEXT).jumps(),
                    (at, geometry, view) -> geometry.text().length()),
            across(
                    Command.named("previous-paragraph", Access.TEXT),
                    (at, geometry, view) -> paragraph(at, geometry, -1)),
            across(Command.named("next-paragraph", Access.TEXT), (at, geometry, view) -> paragraph(at, geometry, 1)),
            across(
                    Command.named("top-of-window", Access.TEXT),
                    (at, geometry, view) -> geometry.rows()
                            .offsetAt(
                                    view.viewport(geometry).top(),
                                    geometry.rows().columnOf(at))),
            across(
                    Command.named("bottom-of-window", Access.TEXT),
                    (at, geometry, view) -> geometry.rows()
                            .offsetAt(
                                    view.viewport(geometry).bottom(geometry),
                                    geometry.rows().columnOf(at))),
            along(
                    "left-of-window",
                    (at, geometry, view) -> geometry.rows()
                            .offsetAt(
                                    geometry.rows().lineStart(at),
                                    view.viewport(geometry).left())),
            along(
                    "right-of-window",
                    (at, geometry, view) -> geometry.rows()
                            .offsetAt(
                                    geometry.rows().lineStart(at),
                                    view.viewport(geometry).left()
                                            + view.viewport(geometry).columns()
                                            - 1)),
            along("page-left", (at, geometry, view) -> pageSideways(at, geometry, view, -1)),
            along("page-right", (at, geometry, view) -> pageSideways(at, geometry, view, 1)),
            along(
                    "back-tab",
                    (at, geometry, view) -> geometry.offsetAt(
                            geometry.lineStart(at),
                            geometry.settings().tabStops().before(geometry.columnOf(at)))));

    private MotionCommands() {}

    private static Reach reachOf(Session session, Arguments arguments) {
        Selection selection = session.view().selection();
        boolean extend = arguments.get(SELECT) || session.view().isSelecting();
        boolean block = arguments.get(BLOCK)
                || (extend
                        && (session.settings().get(CaretSetting.COLUMN_MODE)
                                || (selection.isBlock() && !Rectangles.isFreeCaret(selection))));
        return block && session.mode().hasLines() ? Reach.BLOCK : extend || block ? Reach.STREAM : Reach.MOVE;
    }

    /** Leaves one caret at an offset, or extends the selection to it if the arguments say so. */
    public static void go(Session session, Arguments arguments, long offset) {
        Reach reach = reachOf(session, arguments);
        if (reach == Reach.BLOCK) {
            moveCorner(session, offset, session.geometry().columnOf(offset));
        } else {
            session.view().select(moved(session.view().selection().primary(), offset, reach));
        }
    }

    private static Range moved(Range range, long head, Reach reach) {
        return new Range(reach == Reach.MOVE ? head : range.anchor(), head);
    }

    private static void moveCorner(Session session, long line, long column) {
        Selection selection = session.view().selection();
        Geometry geometry = session.geometry();
        session.view()
                .select(Rectangles.between(
                        geometry,
                        selection.primary().anchor(),
                        Rectangles.columnsOf(selection, geometry).anchorColumn(),
                        line,
                        column));
    }

    private static long headColumn(Session session) {
        return Rectangles.columnsOf(session.view().selection(), session.geometry())
                .headColumn();
    }

    private static Command along(String name, Motion motion) {
        return moving(Command.named(name, Access.TEXT), motion, false);
    }

    /** A motion to another line, in which a rectangle keeps its columns. */
    private static Command across(Command.Builder command, Motion motion) {
        return moving(command, motion, true);
    }

    private static Command moving(Command.Builder command, Motion motion, boolean keepsColumn) {
        return command.with(SELECT, BLOCK).does((session, arguments) -> {
            View view = session.view();
            Geometry geometry = session.geometry();
            Reach reach = reachOf(session, arguments);
            if (reach == Reach.BLOCK) {
                long head = motion.from(view.selection().primary().head(), geometry, view);
                moveCorner(
                        session,
                        keepsColumn ? Math.min(head, geometry.lastLine()) : head,
                        keepsColumn ? headColumn(session) : geometry.columnOf(head));
            } else {
                // Home, End and the word keys turn a caret on every line into as many that move by themselves.
                Selection from = !keepsColumn
                                && view.selection().isBlock()
                                && view.selection().isEmpty()
                        ? Carets.of(session)
                        : view.selection();
                view.select(from.transform(range -> moved(range, motion.from(range.head(), geometry, view), reach)));
            }
        });
    }

    private static Command arrow(String name, BiConsumer<Session, Reach> move) {
        return Command.named(name, Access.TEXT).with(SELECT, BLOCK).does((session, arguments) -> {
            Reach reach = reachOf(session, arguments);
            Optional<CommandCall> instead = session.modes().arrowCommand();
            if (instead.isPresent() && reach == Reach.MOVE) {
                session.repeat(
                        List.of(session.setup().registry().bind(instead.get().with("direction", name))), 1);
            } else {
                move.accept(session, reach);
            }
        });
    }

    private static boolean roams(Session session, Reach reach) {
        Selection selection = session.view().selection();
        return reach == Reach.MOVE
                && selection.ranges().size() == 1
                && selection.isEmpty()
                && session.mode().hasLines()
                && session.settings().get(CaretSetting.FREE_CARET);
    }

    /** A step of one character, which first only gives up a selection at its edge. */
    private static void sideways(Session session, Reach reach, boolean left) {
        Geometry geometry = session.geometry();
        Selection selection = session.view().selection();
        Range corners = selection.primary();
        boolean together = reach == Reach.MOVE && selection.isBlock() && selection.isEmpty();
        if (reach == Reach.BLOCK || together || (!left && roams(session, reach))) {
            long column = RectangleEdits.stepFrom(geometry, corners.head(), headColumn(session), left);
            if (reach == Reach.BLOCK) {
                moveCorner(session, corners.head(), column);
            } else {
                session.view().select(Rectangles.between(geometry, corners.anchor(), column, corners.head(), column));
            }
            return;
        }
        boolean wraps = geometry.settings().get(MotionSetting.LEFT_WRAPS)
                || !session.mode().hasLines();
        session.view().select(selection.transform(range -> {
            if (reach == Reach.MOVE && !range.isEmpty()) {
                return Range.caret(left ? range.from() : range.to());
            }
            long head = range.head();
            return moved(
                    range,
                    !left
                            ? geometry.after(head)
                            : wraps || geometry.lineStart(head) < head ? geometry.before(head) : head,
                    reach);
        }));
    }

    private static void vertical(Session session, Reach reach, long lines) {
        Geometry geometry = session.geometry();
        View view = session.view();
        if (reach == Reach.BLOCK) {
            moveCorner(
                    session,
                    (geometry.wrapped().isEmpty() ? geometry.rows() : geometry)
                            .lineAway(view.selection().primary().head(), lines),
                    headColumn(session));
        } else if (roams(session, reach) && geometry.rows() == geometry) {
            long line = geometry.lineAway(view.selection().primary().head(), lines);
            view.select(Rectangles.between(geometry, line, headColumn(session), line, headColumn(session)));
        } else {
            view.moveLines(geometry, lines, reach == Reach.STREAM);
        }
    }

    private static Command paging(String name, int direction) {
        return Command.named(name, Access.TEXT).with(SELECT, BLOCK).does((session, arguments) -> {
            Geometry geometry = session.geometry();
            Viewport viewport = session.view().viewport(geometry);
            viewport.scrollLines(geometry, (long) direction * viewport.rows());
            vertical(session, reachOf(session, arguments), (long) direction * viewport.rows());
        });
    }

    /** The start of the next line that follows an empty one and is not empty itself, or the text's edge. */
    private static long paragraph(long at, Geometry geometry, int direction) {
        long line = geometry.lineStart(at);
        while (!startsParagraph(line, geometry) || (direction > 0 ? line <= at : line >= at)) {
            geometry.progress().check();
            long next = geometry.lineAway(line, direction);
            if (next == line) {
                return direction > 0 ? geometry.text().length() : 0;
            }
            line = next;
        }
        return line;
    }

    private static boolean startsParagraph(long line, Geometry geometry) {
        return geometry.indentEnd(line) < geometry.lineEnd(line)
                && (line == 0 || geometry.indentEnd(line - 1) >= geometry.lineEnd(line - 1));
    }

    private static long pageSideways(long at, Geometry geometry, View view, long direction) {
        long column =
                geometry.columnOf(at) + direction * view.viewport(geometry).columns();
        return geometry.offsetAt(geometry.lineStart(at), column);
    }

    /** In a wrapped line, Home and End stop at the row's edge before the line's. */
    private static long home(long at, Geometry geometry, View view) {
        long start = geometry.lineStart(at);
        long row = geometry.rows().lineStart(at);
        if (row > start && row < at) {
            return row;
        }
        if (!geometry.settings().get(MotionSetting.REPEATED_HOME)) {
            long indentEnd = geometry.indentEnd(start);
            return at == indentEnd ? start : indentEnd;
        }
        long top = view.viewport(geometry).top();
        return at > start ? start : at > top ? top : 0;
    }

    private static long end(long at, Geometry geometry, View view) {
        long rowEnd = geometry.rows().lineEnd(at);
        long end = at < rowEnd ? rowEnd : geometry.lineEnd(at);
        if (at < end || !geometry.settings().get(MotionSetting.REPEATED_END)) {
            return end;
        }
        long bottom = geometry.lineEnd(view.viewport(geometry).bottom(geometry));
        return at < bottom ? bottom : geometry.text().length();
    }
}
