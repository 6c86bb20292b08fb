package stet.commands.rectangle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static stet.commands.rectangle.RectangleFeature.MESSAGES;

import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import stet.commands.clipboard.CopyCommands;
import stet.commands.typing.TypingCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.LineEdits;
import stet.core.edit.RectangleEdits;
import stet.core.edit.TextInput;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.workspace.Clip;
import stet.text.block.Rectangle;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.transform.TextWriter;
import stet.text.work.Progress;

/** Commands that fill, number and delete columns. With nothing selected they reach from the caret to the last line. */
public final class ColumnCommands {
    private static final long LARGEST = 1_000_000_000_000_000L;
    private static final Param<Long> START =
            Param.number("start", -LARGEST, LARGEST).orElse("1");
    private static final Param<Long> STEP =
            Param.number("step", -1_000_000, 1_000_000).orElse("1");
    private static final Param<Boolean> ZEROS = Param.flag("zeros", false);
    private static final Param<String> BASE =
            Param.word("base", List.of("10", "16", "8", "2")).orElse("10");
    private static final Param<Long> WIDTH = Param.number("width", 0, 1_000_000_000);
    private static final Param<Boolean> CUT = Param.flag("cut", false);

    public static final List<Command> ALL = List.of(
            Command.named("insert-column", Access.TEXT)
                    .with(TypingCommands.TEXT)
                    .does((session, arguments) -> {
                        String line = oneLine(arguments.get(TypingCommands.TEXT));
                        if (session.view().selection().ranges().size() > 1) {
                            TextInput.insert(session, line);
                            return;
                        }
                        byte[] bytes = Utf8.encode(line);
                        finish(
                                session,
                                RectangleEdits.rewrite(session, reach(session), (slot, out) -> out.write(bytes)));
                    }),
            Command.named("number-column", Access.TEXT)
                    .with(START, STEP, ZEROS, BASE)
                    .asksWhenBare()
                    .does(ColumnCommands::number),
            Command.named("delete-columns", Access.TEXT)
                    .with(WIDTH, CUT)
                    .suggesting(session -> Arguments.NONE.with(
                            WIDTH, session.view().selection().isEmpty() ? 1 : 0))
                    .does((session, arguments) -> {
                        Rectangle reach = reach(session);
                        Rectangle gone = arguments.get(WIDTH) == 0
                                ? reach
                                : reach.between(reach.left(), reach.left() + arguments.get(WIDTH));
                        Clip clip = arguments.get(CUT) ? CopyCommands.copyOf(session, gone) : Clip.EMPTY;
                        finish(session, RectangleEdits.rewrite(session, gone, (slot, out) -> {}));
                        if (arguments.get(CUT)) {
                            CopyCommands.put(session, Arguments.NONE, clip);
                        }
                    }),
            Command.named("fill", Access.TEXT)
                    .with(TypingCommands.TEXT)
                    .availableWhen(session -> !session.view().selection().isEmpty())
                    .does(ColumnCommands::fill));

    private ColumnCommands() {}

    private static String oneLine(String text) {
        if (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0) {
            throw MESSAGES.failure("block.one-line");
        }
        return text;
    }

    private static Rectangle reach(Session session) {
        Selection selection = session.view().selection();
        Rectangle rectangle = RectangleEdits.selected(session);
        Geometry geometry = session.geometry();
        if (!selection.isBlock() && !selection.isEmpty()) {
            return new Rectangle(
                    rectangle.top(),
                    geometry.lineStart(
                            Math.max(rectangle.top(), selection.primary().to() - 1)),
                    rectangle.left(),
                    rectangle.right());
        }
        boolean caret = !selection.isBlock() || Rectangles.isFreeCaret(selection);
        return caret
                ? new Rectangle(
                        rectangle.top(),
                        Math.max(rectangle.top(), geometry.lastLine()),
                        rectangle.left(),
                        rectangle.left())
                : rectangle;
    }

    private static void finish(Session session, Rectangle edited) {
        session.view().land(Selection.caret(session.geometry().offsetAt(edited.top(), edited.left())));
    }

    private static void number(Session session, Arguments arguments) {
        long start = arguments.get(START);
        long step = arguments.get(STEP);
        int base = Integer.parseInt(arguments.get(BASE));
        boolean zeros = arguments.get(ZEROS);
        int carets = session.view().selection().ranges().size();
        Rectangle reach = reach(session);
        Text lines = session.view().text().slice(reach.top(), reach.bottom());
        long last =
                carets > 1 ? carets - 1 : session.dialogue().work(MESSAGES.get("lines.working"), lines::countLineEnds);
        int width = Math.max(
                Long.toString(start, base).length(),
                Long.toString(start + step * last, base).length());
        LongFunction<String> written = index -> {
            long value = start + step * index;
            String digits = Long.toString(Math.abs(value), base).toUpperCase(Locale.ROOT);
            String sign = value < 0 ? "-" : "";
            int pad = Math.max(0, width - digits.length() - sign.length());
            return zeros ? sign + "0".repeat(pad) + digits : " ".repeat(pad) + sign + digits;
        };
        if (carets > 1) {
            long[] index = {0};
            Carets.edit(
                    session,
                    Carets.Landing.AFTER,
                    range -> Carets.replacing(
                            range, Text.of(written.apply(index[0]++).strip())));
        } else {
            finish(
                    session,
                    RectangleEdits.rewrite(
                            session,
                            reach,
                            (slot, out) -> out.write(written.apply(slot.index()).getBytes(UTF_8))));
        }
    }

    private static void fill(Session session, Arguments arguments) {
        Text unit = Text.of(oneLine(arguments.get(TypingCommands.TEXT)).replace('\t', ' '));
        Geometry geometry = Carets.lines(session);
        Selection selection = session.view().selection();
        if (unit.isEmpty() || selection.isEmpty()) {
            throw MESSAGES.failure("block.nothing-to-fill");
        }
        if (selection.isBlock()) {
            Rectangle rectangle = RectangleEdits.selected(session);
            boolean upward = RectangleEdits.isUpward(session);
            ByteSink row = new ByteSink(64);
            across(unit, rectangle.width(), row::write);
            byte[] bytes = row.toArray();
            RectangleEdits.land(
                    session, RectangleEdits.rewrite(session, rectangle, (slot, out) -> out.write(bytes)), upward);
            return;
        }
        Columns columns = new Columns(
                new TextCursor(geometry.text()), session.settings().tabStops(), new Checkpoints(), geometry.progress());
        List<Range> ranges = selection.ranges();
        int[] next = {0};
        LineEdits.each(session, (line, cursor, out) -> {
            while (next[0] < ranges.size() && ranges.get(next[0]).from() < Math.max(line.past(), line.end() + 1)) {
                Range range = ranges.get(next[0]);
                long from = Math.max(line.start(), range.from());
                long to = Math.max(from, Math.min(line.end(), range.to()));
                long width = columns.columnOf(line.start(), to) - columns.columnOf(line.start(), from);
                if (from < to) {
                    LineEdits.put(out, new Range(from, to), target -> across(unit, width, target));
                }
                if (range.to() > line.past()) {
                    break;
                }
                next[0]++;
            }
        });
    }

    /** Writes a text over and over, to a width. */
    private static void across(Text unit, long width, TextCursor.Taker target) {
        TextCursor cursor = new TextCursor(unit);
        Graphemes graphemes = new Graphemes(cursor);
        TextWriter out = new TextWriter(target, new Progress());
        long left = width;
        long at = 0;
        for (long next = graphemes.next(at); graphemes.width() <= left; next = graphemes.next(at)) {
            cursor.copy(at, next, out);
            left -= graphemes.width();
            at = next % unit.length();
        }
        out.repeat(' ', left);
        out.flush();
    }
}
