package stet.commands.format;

import static stet.commands.format.FormatFeature.MESSAGES;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.StreamEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.EditSetting;
import stet.text.column.TabStops;
import stet.text.transform.LineTransform;
import stet.text.transform.TabConverter;

/** Commands that change blanks: tabs and spaces, the ends of lines, and the lines between lines. */
public final class SpacingCommands {
    private enum Side {
        END,
        START,
        BOTH
    }

    private static final Param<Side> SIDE = Param.choice("side", Side.END);
    private static final Param<Long> FROM = Param.number("from", 1, 256);
    private static final Param<Long> TO = Param.number("to", 1, 256);
    private static final Param<Boolean> SEPARATORS = Param.flag("separators", false);
    private static final Param<Long> SPACING = Param.number("spacing", 1, 3);

    public static final List<Command> ALL = List.of(
            StreamEdits.command(
                    Command.named("tabs-to-spaces", Access.TEXT).with(SEPARATORS),
                    StreamEdits.LINES,
                    (session, arguments, afterwards) -> {
                        TabStops own = session.settings().tabStops();
                        TabStops stops = arguments.get(SEPARATORS) ? own : new TabStops(own.width(), own.listed(), -1);
                        return StreamEdits.eachLine(() -> TabConverter.toSpaces(stops));
                    }),
            StreamEdits.command(
                    Command.named("spaces-to-tabs", Access.TEXT),
                    StreamEdits.LINES,
                    (session, arguments, afterwards) -> {
                        TabStops own = session.settings().tabStops();
                        TabStops stops = new TabStops(own.width(), own.listed(), -1);
                        return StreamEdits.eachLine(() -> TabConverter.toTabs(stops, stops));
                    }),
            StreamEdits.command(
                    Command.named("convert-tab-width", Access.TEXT)
                            .with(FROM, TO)
                            .suggesting(session ->
                                    Arguments.NONE.with(FROM, session.settings().get(EditSetting.TAB_WIDTH))),
                    StreamEdits.DOCUMENT,
                    (session, arguments, afterwards) -> {
                        TabStops old = TabStops.every(arguments.get(FROM).intValue());
                        TabStops wanted = TabStops.every(arguments.get(TO).intValue());
                        afterwards.accept(() -> session.setHere(EditSetting.TAB_WIDTH, "" + wanted.width()));
                        return StreamEdits.eachLine(() ->
                                wanted.width() == 1 ? TabConverter.toSpaces(old) : TabConverter.toTabs(old, wanted));
                    }),
            StreamEdits.command(
                    Command.named("trim-lines", Access.TEXT).with(SIDE), StreamEdits.LINES, SpacingCommands::trimming),
            StreamEdits.command(
                    Command.named("space-lines", Access.TEXT).with(SPACING),
                    StreamEdits.LINES,
                    (session, arguments, afterwards) -> {
                        String between = session.document()
                                .format()
                                .lineEnd()
                                .string()
                                .repeat(arguments.get(SPACING).intValue() - 1);
                        return StreamEdits.inTurn(() -> spacing(between));
                    }));

    private SpacingCommands() {}

    private static StreamEdits.Job trimming(Session session, Arguments arguments, Consumer<Runnable> afterwards) {
        Side side = arguments.get(SIDE);
        LongAdder removed = new LongAdder();
        afterwards.accept(() -> session.dialogue().remark(MESSAGES.count("trimmed", removed.sum())));
        return StreamEdits.eachLine(() -> (line, out) -> {
            long from = line.start();
            long to = line.end();
            while (side != Side.START && to > from && line.isBlankAt(to - 1)) {
                to--;
            }
            while (side != Side.END && from < to && line.isBlankAt(from)) {
                from++;
            }
            if (from == line.start() && to == line.end()) {
                line.copy(from, line.past(), out);
            } else {
                removed.add(line.end() - line.start() - (to - from));
                line.copy(from, to, out);
                line.copyLineEnd(out);
            }
        });
    }

    /** Drops blank lines, and puts {@code between} between the others. */
    private static LineTransform spacing(String between) {
        boolean[] started = {false};
        return (line, out) -> {
            if (!line.isBlank()) {
                out.write(started[0] ? between : "");
                line.copy(line.start(), line.past(), out);
                started[0] = true;
            }
        };
    }
}
