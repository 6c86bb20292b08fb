package stet.editor.editing;

import java.util.List;
import java.util.function.BiFunction;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Carets.Landing;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.Setting;
import stet.editor.view.Geometry;
import stet.text.column.Graphemes;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Commands that put text in and take it out at the carets. */
public final class Typing {
    public static final Param<String> TEXT = Param.text("text");

    /** What a key with a character on it runs. */
    public static final Command TYPE =
            Command.named("type").with(TEXT).undoneInRuns().does(Typing::type);

    public static final Command INSERT = Command.named("insert").with(TEXT).does((session, arguments) -> {
        Text text = textOf(session, arguments);
        Carets.edit(session.view(), Landing.AFTER, range -> Carets.replacing(range, text));
    });

    public static final List<Command> ALL = List.of(
            INSERT,
            TYPE,
            Command.named("new-line").does((session, arguments) -> newLine(session)),
            deleting("backspace", Geometry::before),
            deleting("delete", Geometry::after),
            deleting("delete-word-left", (geometry, at) -> geometry.words().left(at)),
            deleting("delete-word-right", (geometry, at) -> geometry.words().right(at)),
            Command.named("toggle-overwrite")
                    .does((session, arguments) -> session.setOverwriting(!session.isOverwriting())));

    private Typing() {}

    private static Text textOf(Session session, Arguments arguments) {
        return Text.of(session.document().format().lineEnd().forBareLf(arguments.get(TEXT)));
    }

    private static void type(Session session, Arguments arguments) {
        if (session.document().isHex()) {
            HexTyping.type(session.view(), arguments.get(TEXT));
            return;
        }
        Text text = textOf(session, arguments);
        Carets.edit(session.view(), Landing.AFTER, range -> {
            boolean overwrites = session.isOverwriting() && range.isEmpty();
            return Carets.replacing(
                    overwrites
                            ? covered(session.geometry(), range.head(), text)
                            : Carets.target(range, session.settings()),
                    text);
        });
    }

    /** As many characters of the line as {@code typed} has. An accent that joins the letter before covers none. */
    private static Range covered(Geometry geometry, long offset, Text typed) {
        Graphemes graphemes = new Graphemes(new TextCursor(Text.of(" ").concat(typed)));
        long end = offset;
        long at = graphemes.next(0);
        while (at <= typed.length() && geometry.cursor().lineEndLength(end) == 0) {
            end = geometry.after(end);
            at = graphemes.next(at);
        }
        return new Range(offset, end);
    }

    private static void newLine(Session session) {
        if (session.document().isHex()) {
            return;
        }
        Geometry geometry = session.geometry();
        Text lineEnd = Text.of(session.document().format().lineEnd().string());
        Carets.edit(session.view(), Landing.AFTER, range -> {
            long start = geometry.lineStart(range.from());
            long indentEnd = session.settings().get(Setting.AUTO_INDENT)
                    ? Math.min(range.from(), geometry.indentEnd(start))
                    : start;
            return Carets.replacing(
                    Carets.target(range, session.settings()),
                    lineEnd.concat(geometry.text().slice(start, indentEnd)));
        });
    }

    /** A command that deletes what is selected, or from each caret to where {@code reach} leads. */
    private static Command deleting(String name, BiFunction<Geometry, Long, Long> reach) {
        return Command.named(name).undoneInRuns().does((session, arguments) -> {
            Geometry geometry = session.geometry();
            Carets.edit(session.view(), Landing.AFTER, range -> {
                Range gone = range.isEmpty() ? new Range(range.head(), reach.apply(geometry, range.head())) : range;
                return Carets.replacing(gone, Text.EMPTY);
            });
        });
    }
}
