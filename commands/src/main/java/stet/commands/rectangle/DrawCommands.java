package stet.commands.rectangle;

import static stet.commands.rectangle.RectangleFeature.MESSAGES;

import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.RectangleEdits;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.text.block.Rectangle;
import stet.text.bytes.Utf8;
import stet.text.rope.Change;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Commands that draw lines and frames with box-drawing characters. */
public final class DrawCommands {
    private static final Param<LineStyle> STYLE =
            Param.suggesting("style", LineStyle.STYLES, LineStyle::parse).orElse("single");
    private static final List<String> DIRECTIONS = List.of("up", "down", "left", "right");
    private static final Param<String> DIRECTION = Param.word("direction", DIRECTIONS);

    public static final List<Command> ALL = List.of(
            Command.named("draw-lines", Access.TEXT).with(STYLE).asksWhenBare().does((session, arguments) -> {
                Carets.lines(session);
                session.modes()
                        .setArrowCommand(CommandCall.of("draw")
                                .with(STYLE.name(), arguments.written().getOrDefault(STYLE.name(), "single")));
                session.dialogue().remark(MESSAGES.get("draw.started"));
            }),
            Command.named("draw", Access.TEXT)
                    .with(DIRECTION, STYLE)
                    .undoneInRuns()
                    .does((session, arguments) ->
                            draw(session, arguments.get(STYLE), 1 << DIRECTIONS.indexOf(arguments.get(DIRECTION)))),
            Command.named("frame", Access.TEXT)
                    .inMenu("drawing")
                    .with(STYLE)
                    .asksWhenBare()
                    .availableWhen(session -> !session.view().selection().isEmpty())
                    .does((session, arguments) -> frame(session, arguments.get(STYLE))));

    private DrawCommands() {}

    private static void draw(Session session, LineStyle pen, int arm) {
        Geometry geometry = Carets.lines(session);
        long line = geometry.lineStart(session.view().selection().primary().head());
        long column = Rectangles.columnsOf(session.view().selection(), geometry).headColumn();
        if ((arm == LineStyle.UP && line == 0) || (arm == LineStyle.LEFT && column == 0)) {
            return;
        }
        join(session, pen, line, column, arm);
        line = arm == LineStyle.DOWN
                ? RectangleEdits.lineBelow(session, line, 1)
                : session.geometry().lineAway(line, arm == LineStyle.UP ? -1 : 0);
        column += arm == LineStyle.LEFT ? -1 : arm == LineStyle.RIGHT ? 1 : 0;
        join(session, pen, line, column, LineStyle.opposite(arm));
        session.view().land(Rectangles.between(session.geometry(), line, column, line, column));
    }

    /** Gives a cell one more arm, besides those by which its neighbours reach it. */
    private static void join(Session session, LineStyle pen, long line, long column, int arm) {
        Geometry geometry = session.geometry();
        int had = armsAt(geometry, line, column);
        int arms = arm;
        for (int side = LineStyle.UP; side <= LineStyle.RIGHT; side <<= 1) {
            long other = geometry.lineAway(line, side == LineStyle.UP ? -1 : side == LineStyle.DOWN ? 1 : 0);
            long across = column + (side == LineStyle.LEFT ? -1 : side == LineStyle.RIGHT ? 1 : 0);
            boolean beside = across >= 0 && (other != line || across != column);
            arms |= beside && (armsAt(geometry, other, across) & LineStyle.opposite(side)) != 0 ? had & side : 0;
        }
        put(session, new Rectangle(line, line, column, column + 1), pen.with(arms));
    }

    private static int armsAt(Geometry geometry, long line, long column) {
        return LineStyle.armsOf(geometry.cursor().codeAt(geometry.offsetAt(line, column)));
    }

    private static Rectangle put(Session session, Rectangle rectangle, String text) {
        byte[] bytes = Utf8.encode(text);
        return RectangleEdits.rewrite(session, rectangle, (slot, out) -> out.write(bytes));
    }

    /** The frame gets lines and columns of its own, so that it covers no text. */
    private static void frame(Session session, LineStyle pen) {
        if (session.view().selection().isEmpty()) {
            throw MESSAGES.failure("save.no-selection");
        }
        Rectangle inside = RectangleEdits.selected(session);
        if (inside.width() == 0 || inside.width() > 1_000_000) {
            throw MESSAGES.failure("draw.needs-block");
        }
        byte[] side = Utf8.encode(pen.with(LineStyle.UP | LineStyle.DOWN));
        Rectangle framed = RectangleEdits.rewrite(session, inside, (slot, out) -> {
            out.write(side);
            out.repeat(' ', slot.copyTo(out));
            out.write(side);
        });
        String lineEnd = session.document().format().lineEnd().string();
        Text margin = Text.of(" ").repeat(inside.left());
        String rule = pen.with(LineStyle.LEFT | LineStyle.RIGHT).repeat((int) inside.width());
        Text above = margin.concat(Text.of(pen.with(LineStyle.DOWN | LineStyle.RIGHT)
                + rule
                + pen.with(LineStyle.DOWN | LineStyle.LEFT)
                + lineEnd));
        Text below = Text.of(lineEnd)
                .concat(margin)
                .concat(Text.of(
                        pen.with(LineStyle.UP | LineStyle.RIGHT) + rule + pen.with(LineStyle.UP | LineStyle.LEFT)));
        long end = session.geometry().lineEnd(framed.bottom());
        session.view()
                .edit(
                        new Change(List.of(
                                new Change.Part(framed.top(), framed.top(), above), new Change.Part(end, end, below))),
                        Selection.caret(framed.top() + inside.left()));
    }
}
