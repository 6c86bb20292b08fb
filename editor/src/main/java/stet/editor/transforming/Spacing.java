package stet.editor.transforming;

import static stet.editor.Strings.SAID;

import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.LineEdits;
import stet.editor.editing.Rewriting;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.EditSetting;
import stet.text.column.Columns;
import stet.text.column.TabStops;
import stet.text.lines.Pieces;

/** Commands that change blanks: tabs and spaces, the ends of lines, and the lines between lines. */
public final class Spacing {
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
            Rewriting.command(
                    Command.named("tabs-to-spaces").with(SEPARATORS),
                    Rewriting.LINES,
                    (session, arguments, afterwards) -> {
                        TabStops own = session.settings().tabStops();
                        TabStops stops = arguments.get(SEPARATORS) ? own : new TabStops(own.width(), own.listed(), -1);
                        return Rewriting.eachLine(() -> line -> expanded(line, stops));
                    }),
            Rewriting.command(Command.named("spaces-to-tabs"), Rewriting.LINES, (session, arguments, afterwards) -> {
                TabStops own = session.settings().tabStops();
                TabStops stops = new TabStops(own.width(), own.listed(), -1);
                return Rewriting.eachLine(() -> line -> compressed(line, stops, stops));
            }),
            Rewriting.command(
                    Command.named("convert-tab-width")
                            .with(FROM, TO)
                            .suggesting(session ->
                                    Arguments.NONE.with(FROM, session.settings().get(EditSetting.TAB_WIDTH))),
                    Rewriting.DOCUMENT,
                    (session, arguments, afterwards) -> {
                        TabStops old = TabStops.every(arguments.get(FROM).intValue());
                        TabStops wanted = TabStops.every(arguments.get(TO).intValue());
                        afterwards.accept(() -> session.setHere(EditSetting.TAB_WIDTH, "" + wanted.width()));
                        return Rewriting.eachLine(() ->
                                line -> wanted.width() == 1 ? expanded(line, old) : compressed(line, old, wanted));
                    }),
            Rewriting.command(Command.named("trim-lines").with(SIDE), Rewriting.LINES, Spacing::trimming),
            Rewriting.command(
                    Command.named("space-lines").with(SPACING), Rewriting.LINES, (session, arguments, afterwards) -> {
                        String between = session.document()
                                .format()
                                .lineEnd()
                                .string()
                                .repeat(arguments.get(SPACING).intValue() - 1);
                        return (text, range, out, progress) -> {
                            boolean[] started = {false};
                            Pieces.of(text, range, null, progress)
                                    .rewriteInTurn(
                                            progress,
                                            (line, made) -> {
                                                if (!line.string().isBlank()) {
                                                    made.write(started[0] ? between : "");
                                                    line.copyTo(made);
                                                    started[0] = true;
                                                }
                                            },
                                            out);
                        };
                    }));

    private Spacing() {}

    private static Rewriting.Job trimming(Session session, Arguments arguments, Consumer<Runnable> afterwards) {
        Side side = arguments.get(SIDE);
        LongAdder removed = new LongAdder();
        afterwards.accept(() -> session.dialogue().remark(SAID.count("trimmed", removed.sum())));
        return (text, range, out, progress) -> Pieces.of(text, range, null, progress)
                .rewriteEach(
                        progress,
                        () -> (line, made) -> {
                            int from = line.start();
                            int to = line.end();
                            while (side != Side.START && to > from && LineEdits.isBlank(line.bytes()[to - 1])) {
                                to--;
                            }
                            while (side != Side.END && from < to && LineEdits.isBlank(line.bytes()[from])) {
                                from++;
                            }
                            removed.add((long) line.end() - line.start() - (to - from));
                            made.write(line.bytes(), from, to - from);
                            line.copyLineEndTo(made);
                        },
                        out);
    }

    private static String expanded(String line, TabStops stops) {
        StringBuilder out = new StringBuilder();
        long column = 0;
        int start = 0;
        for (int at = 0; at < line.length(); at++) {
            if (stops.leadsToStop(line.charAt(at))) {
                column += Columns.widthOf(line.substring(start, at));
                out.append(line, start, at).append(" ".repeat((int) (stops.after(column) - column)));
                column = stops.after(column);
                start = at + 1;
            }
        }
        return start == 0 ? line : out.append(line, start, line.length()).toString();
    }

    /** Each run of blanks as tabs and then spaces that reach the same column. A lone space stays. */
    private static String compressed(String line, TabStops old, TabStops wanted) {
        StringBuilder out = new StringBuilder();
        long column = 0;
        int at = 0;
        while (at < line.length()) {
            int start = at;
            while (at < line.length() && !LineEdits.isBlank(line.charAt(at))) {
                at++;
            }
            out.append(line, start, at);
            column += Columns.widthOf(line.substring(start, at));
            long target = column;
            start = at;
            for (; at < line.length() && LineEdits.isBlank(line.charAt(at)); at++) {
                target = line.charAt(at) == ' ' ? target + 1 : old.after(target);
            }
            boolean lone = at == start + 1 && line.charAt(start) == ' ';
            for (; !lone && wanted.after(column) <= target; column = wanted.after(column)) {
                out.append('\t');
            }
            out.append(" ".repeat((int) (target - column)));
            column = target;
        }
        return out.toString();
    }
}
