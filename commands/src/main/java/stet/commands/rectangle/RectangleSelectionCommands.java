package stet.commands.rectangle;

import static stet.commands.rectangle.RectangleFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.param.Param;
import stet.core.settings.CaretSetting;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.text.rope.LineCursor;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Commands that select rectangles and make many carets. */
public final class RectangleSelectionCommands {
    /** A line and a display column, both counted from 0. */
    private record Corner(long line, long column) {
        static Corner parse(String written) {
            if (!written.matches("(0*[1-9]\\d{0,17}|end):0*[1-9]\\d{0,8}")) {
                throw MESSAGES.failure("block.bad-corner", written);
            }
            String line = written.substring(0, written.indexOf(':'));
            return new Corner(
                    line.equals("end") ? Long.MAX_VALUE : Long.parseLong(line) - 1,
                    Long.parseLong(written.substring(line.length() + 1)) - 1);
        }
    }

    private static final Param<Corner> FROM = Param.of("from", Param.Kind.TEXT, Corner::parse);
    private static final Param<Corner> TO = FROM.named("to");

    public static final List<Command> ALL = List.of(
            Command.named("select-block", Access.TEXT).with(FROM, TO).does((session, arguments) -> {
                Corner from = arguments.get(FROM);
                Corner to = arguments.get(TO);
                session.view()
                        .select(Rectangles.between(
                                Carets.lines(session),
                                startOf(session, from),
                                from.column(),
                                startOf(session, to),
                                to.column()));
            }),
            Command.named("select-columns", Access.TEXT).does((session, arguments) -> {
                Geometry geometry = Carets.lines(session);
                Selection.Block columns = Rectangles.columnsOf(session.view().selection(), geometry);
                session.view()
                        .selectQuietly(Rectangles.between(
                                geometry, geometry.lastLine(), columns.anchorColumn(), 0, columns.headColumn()));
            }),
            Command.named("toggle-column-mode", Access.TEXT).does((session, arguments) -> toggleMode(session)),
            adding("add-caret-above", -1),
            adding("add-caret-below", 1),
            Command.named("carets-on-lines", Access.TEXT).does((session, arguments) -> caretsOnLines(session)));

    private RectangleSelectionCommands() {}

    private static long startOf(Session session, Corner corner) {
        Text text = session.view().text();
        long last = session.geometry().lastLine();
        return corner.line() == Long.MAX_VALUE
                ? last
                : Math.min(
                        last,
                        session.dialogue()
                                .work(
                                        MESSAGES.get("lines.working"),
                                        progress -> text.startOfLine(corner.line(), progress))
                                .orElse(last));
    }

    private static void toggleMode(Session session) {
        boolean on = !session.settings().get(CaretSetting.COLUMN_MODE);
        session.setHere(CaretSetting.COLUMN_MODE, Boolean.toString(on));
        Selection selection = session.view().selection();
        Range range = selection.primary();
        Selection.Block columns = Rectangles.columnsOf(selection, session.geometry());
        session.view()
                .selectQuietly(
                        on
                                ? Rectangles.between(
                                        session.geometry(),
                                        range.anchor(),
                                        columns.anchorColumn(),
                                        range.head(),
                                        columns.headColumn())
                                : Selection.of(range));
    }

    private static Command adding(String name, int direction) {
        return Command.named(name, Access.TEXT).does((session, arguments) -> {
            Geometry geometry = Carets.lines(session);
            List<Range> ranges = new ArrayList<>(Carets.of(session).ranges());
            long edge = ranges.get(direction < 0 ? 0 : ranges.size() - 1).head();
            // The first caret's column, so that a short line on the way does not pull the later ones left.
            long column = geometry.columnOf(
                    ranges.get(direction < 0 ? ranges.size() - 1 : 0).head());
            long line = (geometry.wrapped().isEmpty() ? geometry.rows() : geometry).lineAway(edge, direction);
            if (line != geometry.lineStart(edge)) {
                ranges.add(Range.caret(geometry.offsetAt(line, column)));
                Rectangles.checkCount(ranges.size());
                session.view().select(Selection.of(ranges, ranges.size() - 1));
            }
        });
    }

    private static void caretsOnLines(Session session) {
        Geometry geometry = Carets.lines(session);
        if (session.view().selection().isBlock()) {
            Carets.of(session);
            return;
        }
        List<Range> carets = new ArrayList<>();
        for (Range range : Carets.of(session).ranges()) {
            LineCursor lines = new LineCursor(
                    geometry.cursor(), geometry.lineStart(range.from()), Math.max(range.from(), range.to() - 1));
            while (lines.advance()) {
                carets.add(Range.caret(Math.min(lines.end(), range.to())));
                Rectangles.checkCount(carets.size());
            }
        }
        session.view().select(Selection.of(carets, carets.size() - 1));
    }
}
