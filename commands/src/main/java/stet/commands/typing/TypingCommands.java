package stet.commands.typing;

import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.LanguageSupport;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.Carets.Landing;
import stet.core.edit.RectangleEdits;
import stet.core.edit.TextInput;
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
    public static final Command TYPE = Command.named("type", Access.TEXT)
            .with(TEXT)
            .undoneInRuns()
            .does((session, arguments) -> handleKey(
                    session, LanguageSupport.Stroke.TYPE, arguments.get(TEXT), () -> type(session, arguments)));

    public static final Command INSERT = Command.named("insert", Access.TEXT)
            .with(TEXT)
            .does((session, arguments) -> TextInput.insert(session, arguments.get(TEXT)));

    public static final Command NEW_LINE = Command.named("new-line", Access.TEXT)
            .does((session, arguments) ->
                    handleKey(session, LanguageSupport.Stroke.NEW_LINE, "\n", () -> newLine(session)));

    public static final List<Command> ALL = List.of(
            INSERT,
            TYPE,
            NEW_LINE,
            Command.named("split-line", Access.TEXT).does((session, arguments) -> {
                Text lineEnd = TextInput.textOf(session, "\n");
                Carets.edit(session, Landing.BEFORE, range -> Carets.replacing(range, lineEnd));
            }),
            Command.named("backspace", Access.TEXT)
                    .undoneInRuns()
                    .does((session, arguments) -> handleKey(
                            session, LanguageSupport.Stroke.BACKSPACE, "", () -> deleteCharacter(session, true))),
            Command.named("delete", Access.TEXT)
                    .undoneInRuns()
                    .does((session, arguments) -> deleteCharacter(session, false)),
            Command.named("delete-word-left", Access.TEXT)
                    .with(EXACT)
                    .undoneInRuns()
                    .does((session, arguments) -> TextInput.deleteTo(
                            session,
                            (geometry, at) -> arguments.get(EXACT)
                                    ? geometry.words().oneKindAway(at, false)
                                    : geometry.words().left(at))),
            Command.named("delete-word-right", Access.TEXT)
                    .with(EXACT)
                    .undoneInRuns()
                    .does((session, arguments) -> TextInput.deleteTo(
                            session,
                            (geometry, at) -> arguments.get(EXACT)
                                    ? geometry.words().oneKindAway(at, true)
                                    : geometry.words().right(at))),
            Command.named("toggle-overwrite", Access.TEXT)
                    .does((session, arguments) -> session.setOverwriting(!session.isOverwriting())));

    private TypingCommands() {}

    /** Lets the document's language have its say on a key. Bytes and rectangles have no language. */
    static void handleKey(Session session, LanguageSupport.Stroke stroke, String typed, Runnable plain) {
        if (!session.mode().hasLines() || session.view().selection().isBlock()) {
            plain.run();
        } else {
            session.languageSupport().handleKey(session, stroke, typed, plain);
        }
    }

    private static void type(Session session, Arguments arguments) {

        Text text = TextInput.textOf(session, arguments.get(TEXT));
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

        Geometry geometry = session.geometry();
        if (session.isOverwriting()
                && session.settings().get(TypingSetting.OVERWRITE_ENTER_MOVES)
                && geometry.lineEnd(session.view().selection().primary().head())
                        < geometry.text().length()) {
            session.view().select(Carets.of(session).transform(range -> Range.caret(geometry.pastLine(range.head()))));
            return;
        }
        Text lineEnd = TextInput.textOf(session, "\n");
        Carets.edit(
                session,
                Landing.AFTER,
                range -> Carets.replacing(
                        Carets.target(range, session.settings()),
                        lineEnd.concat(TextInput.indentation(geometry, range.from()))));
    }

    private static void deleteCharacter(Session session, boolean backward) {
        Geometry geometry = session.geometry();
        Selection selection = session.view().selection();
        if (selection.isBlock()) {
            RectangleEdits.delete(session, backward);
        } else if (backward
                && selection.isEmpty()
                && session.isOverwriting()
                && session.settings().get(TypingSetting.OVERWRITE_BLANKS)
                && session.mode().hasLines()) {
            Carets.edit(session, Landing.BEFORE, range -> {
                long before = Math.max(geometry.lineStart(range.head()), geometry.before(range.head()));
                return new Change.Part(
                        before,
                        range.head(),
                        Text.of(" ").repeat(geometry.columnOf(range.head()) - geometry.columnOf(before)));
            });
        } else {
            TextInput.deleteTo(session, backward ? Geometry::before : Geometry::after);
        }
    }
}
