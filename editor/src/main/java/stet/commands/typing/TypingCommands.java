package stet.commands.typing;

import java.util.List;
import java.util.function.BiFunction;
import stet.core.command.Command;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.edit.Carets;
import stet.core.edit.Carets.Landing;
import stet.core.edit.RectangleEdits;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.EditSetting;
import stet.core.view.Geometry;
import stet.text.column.Graphemes;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Commands that put text in and take it out at the carets. */
public final class TypingCommands {
    public static final Param<String> TEXT = Param.text("text");

    private static final Param<Boolean> EXACT = Param.flag("exact", false);

    /** What a key with a character on it runs. */
    public static final Command TYPE = Command.named("type")
            .with(TEXT)
            .undoneInRuns()
            .does((session, arguments) -> handleKey(
                    session, LanguageSupport.Stroke.TYPE, arguments.get(TEXT), () -> type(session, arguments)));

    public static final Command INSERT =
            Command.named("insert").with(TEXT).does((session, arguments) -> insert(session, arguments.get(TEXT)));

    public static final List<Command> ALL = List.of(
            INSERT,
            TYPE,
            Command.named("new-line")
                    .does((session, arguments) ->
                            handleKey(session, LanguageSupport.Stroke.NEW_LINE, "\n", () -> newLine(session))),
            Command.named("split-line").does((session, arguments) -> {
                Text lineEnd = textOf(session, "\n");
                Carets.edit(session, Landing.BEFORE, range -> Carets.replacing(range, lineEnd));
            }),
            Command.named("backspace")
                    .undoneInRuns()
                    .does((session, arguments) -> handleKey(
                            session, LanguageSupport.Stroke.BACKSPACE, "", () -> deleteCharacter(session, true))),
            Command.named("delete").undoneInRuns().does((session, arguments) -> deleteCharacter(session, false)),
            Command.named("delete-word-left")
                    .with(EXACT)
                    .undoneInRuns()
                    .does((session, arguments) -> deleteTo(
                            session,
                            (geometry, at) -> arguments.get(EXACT)
                                    ? geometry.words().oneKindAway(at, false)
                                    : geometry.words().left(at))),
            Command.named("delete-word-right")
                    .with(EXACT)
                    .undoneInRuns()
                    .does((session, arguments) -> deleteTo(
                            session,
                            (geometry, at) -> arguments.get(EXACT)
                                    ? geometry.words().oneKindAway(at, true)
                                    : geometry.words().right(at))),
            Command.named("toggle-overwrite")
                    .does((session, arguments) -> session.setOverwriting(!session.isOverwriting())));

    private TypingCommands() {}

    /** Lets the document's language have its say on a key. Bytes and rectangles have no language. */
    static void handleKey(Session session, LanguageSupport.Stroke stroke, String typed, Runnable plain) {
        if (session.document().isHex() || session.view().selection().isBlock()) {
            plain.run();
        } else {
            session.languageSupport().handleKey(session, stroke, typed, plain);
        }
    }

    private static Text textOf(Session session, String text) {
        return Text.of(session.document().format().lineEnd().forBareLf(TextTransfer.entering(session, text)));
    }

    /** Puts text in place of each range, or on each line of a rectangle. */
    public static void insert(Session session, String string) {
        Text text = textOf(session, string);
        if (RectangleEdits.takes(session, text)) {
            RectangleEdits.put(session, text, false);
        } else {
            Carets.edit(session, Landing.AFTER, range -> Carets.replacing(range, text));
        }
    }

    private static void type(Session session, Arguments arguments) {
        if (session.document().isHex()) {
            HexInput.type(session.view(), arguments.get(TEXT));
            return;
        }
        Text text = textOf(session, arguments.get(TEXT));
        boolean overwrites = session.isOverwriting();
        if (RectangleEdits.takes(session, text)) {
            RectangleEdits.put(session, text, overwrites);
            return;
        }
        Geometry geometry = session.geometry();
        boolean replaces = session.settings().get(EditSetting.TYPING_REPLACES_SELECTION);
        Carets.edit(
                session,
                Landing.AFTER,
                range -> Carets.replacing(
                        overwrites && range.isEmpty()
                                ? covered(geometry, range.head(), text)
                                : replaces ? range : Range.caret(range.from()),
                        text));
        if (session.settings().get(EditSetting.TYPING_WRAP)
                && !arguments.get(TEXT).isBlank()) {
            AutoWrap.apply(session);
        }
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
        if (session.isOverwriting()
                && session.settings().get(EditSetting.OVERWRITE_ENTER_MOVES)
                && geometry.lineEnd(session.view().selection().primary().head())
                        < geometry.text().length()) {
            session.view().select(Carets.of(session).transform(range -> Range.caret(geometry.pastLine(range.head()))));
            return;
        }
        Text lineEnd = textOf(session, "\n");
        Carets.edit(
                session,
                Landing.AFTER,
                range -> Carets.replacing(
                        Carets.target(range, session.settings()), lineEnd.concat(indentation(geometry, range.from()))));
    }

    /** What a line that is broken off at {@code offset} starts with. */
    public static Text indentation(Geometry geometry, long offset) {
        long start = geometry.lineStart(offset);
        while (geometry.settings().get(EditSetting.INDENT_PAST_BLANKS)
                && start > 0
                && geometry.lineEnd(start) == start) {
            geometry.progress().check();
            start = geometry.lineAway(start, -1);
        }
        return geometry.settings().get(EditSetting.AUTO_INDENT)
                ? geometry.text().slice(start, Math.min(offset, geometry.indentEnd(start)))
                : Text.EMPTY;
    }

    private static void deleteCharacter(Session session, boolean backward) {
        Geometry geometry = session.geometry();
        Selection selection = session.view().selection();
        if (selection.isBlock()) {
            RectangleEdits.delete(session, backward);
        } else if (backward
                && selection.isEmpty()
                && session.isOverwriting()
                && session.settings().get(EditSetting.OVERWRITE_BLANKS)
                && !session.document().isHex()) {
            Carets.edit(session, Landing.BEFORE, range -> {
                long before = Math.max(geometry.lineStart(range.head()), geometry.before(range.head()));
                return new Change.Part(
                        before,
                        range.head(),
                        Text.of(" ").repeat(geometry.columnOf(range.head()) - geometry.columnOf(before)));
            });
        } else {
            deleteTo(session, backward ? Geometry::before : Geometry::after);
        }
    }

    /** Deletes what is selected, or from each caret to where {@code reach} leads. */
    public static void deleteTo(Session session, BiFunction<Geometry, Long, Long> reach) {
        Geometry geometry = session.geometry();
        Carets.edit(
                session,
                Landing.AFTER,
                range -> Carets.replacing(
                        range.isEmpty() ? new Range(range.head(), reach.apply(geometry, range.head())) : range,
                        Text.EMPTY));
    }
}
