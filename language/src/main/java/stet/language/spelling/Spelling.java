package stet.language.spelling;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.command.Shelf;
import stet.editor.editing.Carets;
import stet.editor.editing.Rewriting;
import stet.editor.files.Opening;
import stet.editor.keys.MenuItem;
import stet.editor.param.Arguments;
import stet.editor.param.CommandLine;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.settings.CodeSetting;
import stet.editor.view.Popup;
import stet.editor.view.Rectangles;
import stet.editor.viewing.Configuring;
import stet.language.kinds.Languages;
import stet.language.lexing.Syntax;
import stet.language.tools.Variables;
import stet.text.bytes.Utf8;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.Escapes;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Effort;
import stet.text.work.Progress;

/** Commands that check and correct spelling. */
public final class Spelling {
    private enum Listed {
        DICTIONARY,
        COMPLETIONS,
        EXCLUDED,
        TEMPLATES,
        TOOLS,
        HIGHLIGHTS
    }

    private static final Param<Walk.In> IN = Param.choice("in", Walk.In.DOCUMENT);
    private static final Param<String> WITH = Param.text("with");
    private static final Param<Boolean> EVERY = Param.flag("all", false);
    private static final Param<Boolean> DOCUMENT = Param.flag("document", false);
    private static final Param<Listed> LIST = Param.choice("list", Listed.DICTIONARY);

    public static final List<Command> ALL = List.of(
            Command.named("check-spelling").with(IN).jumps().does((session, arguments) -> {
                if (session.dialogue().isInteractive()) {
                    Walk.of(session).begin(arguments.get(IN));
                } else {
                    list(session, arguments);
                }
            }),
            Command.named("list-misspellings").with(IN).does(Spelling::list),
            deciding(
                    Command.named("correct-word")
                            .with(WITH, EVERY)
                            .suggesting(session ->
                                    Arguments.NONE.with(WITH, wordAt(session).word())),
                    Spelling::correct),
            deciding(Command.named("ignore-word").with(EVERY, DOCUMENT), (session, arguments) -> {
                if (arguments.get(EVERY)) {
                    Speller.of(session).ignored.add(wordAt(session).word());
                }
                return arguments.get(DOCUMENT)
                        ? session.view().text().length()
                        : wordAt(session).range().to();
            }),
            deciding(Command.named("add-word"), (session, arguments) -> {
                WordList.of(session, WordList.Name.DICTIONARY)
                        .add(wordAt(session).word());
                return wordAt(session).range().to();
            }),
            deciding(Command.named("mark-word"), (session, arguments) -> {
                Walk.of(session).noteMarked();
                return replace(
                        session,
                        wordAt(session).range(),
                        "###" + wordAt(session).word() + "###");
            }),
            Command.named("clear-ignored")
                    .does((session, arguments) -> Speller.of(session).ignored.clear()),
            Command.named("choose-dictionary")
                    .does((session, arguments) -> Palette.pick(
                                    session.dialogue(),
                                    NAMES.get("setting.dictionary"),
                                    Dictionaries.of(session).names().stream()
                                            .map(name -> new Palette.Entry(name, Escapes.visible(name), "", " ", ""))
                                            .toList())
                            .ifPresent(name -> Configuring.set(session, CodeSetting.DICTIONARY, name, true))),
            Command.named("edit-list").with(LIST).asksWhenBare().does((session, arguments) -> {
                String name = arguments.get(LIST).name();
                String file = name.toLowerCase(Locale.ROOT);
                Opening.open(
                        session,
                        arguments.get(LIST).compareTo(Listed.TEMPLATES) < 0
                                ? WordList.of(session, WordList.Name.valueOf(name))
                                        .created()
                                : Shelf.of(session, file, file.substring(0, file.length() - 1))
                                        .created());
            }));

    private Spelling() {}

    /** A decision about a word, which gives the offset from where a check that is under way goes on. */
    private static Command deciding(Command.Builder command, BiFunction<Session, Arguments, Long> decision) {
        return command.does((session, arguments) -> {
            boolean walking = Walk.of(session).isAtStop();
            long next = decision.apply(session, arguments);
            if (walking) {
                Walk.of(session).resume(next);
            }
        });
    }

    private static Optional<Proofreader.Suspect> suspectAt(Session session, Proofreader proofreader) {
        long caret = session.view().selection().primary().to();
        return proofreader
                .suspects(
                        session.view().text(),
                        Syntax.of(session).quick(session.document()).around(caret),
                        Range.caret(caret))
                .stream()
                .findFirst();
    }

    /** The suspect at the caret, or else the word there. */
    private static Proofreader.Suspect wordAt(Session session) {
        Range word = Carets.lines(session)
                .words()
                .around(session.view().selection().primary().from());
        return suspectAt(session, Speller.of(session).proofreader())
                .or(() -> Optional.of(Variables.word(session))
                        .filter(one -> !one.isEmpty())
                        .map(one -> new Proofreader.Suspect(word, one, false)))
                .orElseThrow(() -> SAID.failure("find.no-word"));
    }

    private static long replace(Session session, Range range, String with) {
        Text text = Text.of(with);
        session.view().edit(Change.of(range.from(), range.to(), text), Selection.caret(range.from() + text.length()));
        return range.from() + text.length();
    }

    /** The check goes on from the word's start, so that what was typed is checked too. */
    private static long correct(Session session, Arguments arguments) {
        Proofreader.Suspect suspect = wordAt(session);
        String with = arguments.get(WITH);
        List<Change.Part> parts = new ArrayList<>();
        if (arguments.get(EVERY)) {
            Consumer<Progress> scan =
                    Walk.scan(session, new Range(0, session.view().text().length()), other -> {
                        Rectangles.checkCount(parts.size());
                        return !other.word().equals(suspect.word())
                                || other.doubled()
                                || parts.add(Carets.replacing(other.range(), Text.of(with)));
                    });
            session.dialogue().work(SAID.get("spell.working"), progress -> {
                scan.accept(progress);
                return parts;
            });
        }
        Change change = parts.isEmpty()
                ? Change.of(suspect.range().from(), suspect.range().to(), Text.of(with))
                : new Change(parts);
        long end = change.offsets().map(suspect.range().to(), OffsetMap.Side.AFTER);
        session.view().edit(change, Selection.caret(end));
        return with.equals(suspect.word()) ? end : Math.max(0, end - Utf8.encode(with).length);
    }

    static List<Popup.Entry> choices(Session session, Proofreader.Suspect suspect, int most, boolean walking) {
        List<Popup.Entry> entries = new ArrayList<>();
        if (suspect.doubled()) {
            entries.add(new Popup.Entry(SAID.get("spell.delete-double"), "", "correct-word with=''"));
        } else {
            Speller.of(session).lexicon(session.settings().get(CodeSetting.DICTIONARY)).suggest(suspect.word()).stream()
                    .limit(most)
                    .forEach(word ->
                            entries.add(new Popup.Entry(word, "", "correct-word with=" + CommandLine.quote(word))));
        }
        Map<String, String> actions = new LinkedHashMap<>();
        if (walking) {
            actions.put("skip", "ignore-word");
        }
        if (!suspect.doubled()) {
            actions.put("ignore", "ignore-word all");
            actions.put("add", "add-word");
        }
        actions.put("change", "correct-word");
        if (walking) {
            actions.put("mark", "mark-word");
        }
        if (walking && Walk.of(session).hasLater()) {
            actions.put("next-document", "ignore-word document");
        }
        actions.forEach((key, line) ->
                entries.add(new Popup.Entry((walking ? "» " : "") + SAID.get("spell." + key), "", line)));
        return entries;
    }

    /** What the context menu starts with on an underlined word. */
    public static List<MenuItem> offers(Session session) {
        Optional<Proofreader> proofreader = session.settings().get(CodeSetting.SPELL)
                        && !session.document().isHex()
                ? Speller.of(session)
                        .ifLoaded(session.settings(), Languages.of(session).of(session.document()))
                : Optional.empty();
        return proofreader.flatMap(one -> suspectAt(session, one)).stream()
                .flatMap(suspect -> choices(session, suspect, 10, false).stream())
                .map(entry -> MenuItem.titled(entry.line(), entry.label(), ""))
                .toList();
    }

    private static void list(Session session, Arguments arguments) {
        Text text = session.view().text();
        Columns columns = new Columns(
                new TextCursor(text),
                session.settings().tabStops(),
                new Checkpoints(),
                session.dialogue().progress());
        String name = session.document()
                .path()
                .map(Path::toString)
                .orElse(session.document().name());
        TextCursor.Taker[] taker = new TextCursor.Taker[1];
        Consumer<Progress> scan = Walk.scan(session, Walk.rangeOf(session, arguments.get(IN)), suspect -> {
            Effort effort = Effort.unlimited(new Progress());
            long at = suspect.range().to() - Utf8.encode(suspect.word()).length;
            byte[] row = Utf8.encode(name + ":" + (text.lineOf(at, effort) + 1) + ":"
                    + (columns.columnOf(text.lineStart(at, effort), at) + 1) + ":" + suspect.word()
                    + (suspect.doubled() ? " " + suspect.word() : "") + "\n");
            taker[0].take(row, 0, row.length);
            return true;
        });
        Rewriting.result(session, SAID.get("spell.document"), (out, progress) -> {
            taker[0] = out;
            scan.accept(progress);
        });
    }
}
