package stet.language.spelling;

import static stet.language.spelling.SpellingFeature.MESSAGES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import stet.commands.file.OpenCommands;
import stet.commands.preferences.SettingCommands;
import stet.commands.tools.ToolVariables;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.StreamEdits;
import stet.core.keys.MenuItem;
import stet.core.lists.UserList;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.view.Popup;
import stet.core.view.Rectangles;
import stet.language.definition.Languages;
import stet.language.lexer.DocumentLexers;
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
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/** Commands that check and correct spelling. */
public final class SpellingCommands {
    private enum Listed {
        DICTIONARY,
        COMPLETIONS,
        EXCLUDED,
        TEMPLATES,
        TOOLS,
        HIGHLIGHTS
    }

    private static final Param<SpellCheck.In> IN = Param.choice("in", SpellCheck.In.DOCUMENT);
    private static final Param<String> WITH = Param.text("with");
    private static final Param<Boolean> EVERY = Param.flag("all", false);
    private static final Param<Boolean> DOCUMENT = Param.flag("document", false);
    private static final Param<Listed> LIST = Param.choice("list", Listed.DICTIONARY);

    public static final List<Command> ALL = List.of(
            Command.named("check-spelling", Access.EDITOR).with(IN).jumps().does((session, arguments) -> {
                if (session.dialogue().isInteractive()) {
                    SpellCheck.of(session).begin(arguments.get(IN));
                } else {
                    list(session, arguments);
                }
            }),
            Command.named("list-misspellings").with(IN).does(SpellingCommands::list),
            deciding(
                    Command.named("correct-word", Access.EDITOR)
                            .with(WITH, EVERY)
                            .suggesting(session ->
                                    Arguments.NONE.with(WITH, wordAt(session).word())),
                    SpellingCommands::correct),
            deciding(Command.named("ignore-word", Access.EDITOR).with(EVERY, DOCUMENT), (session, arguments) -> {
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
                SpellCheck.of(session).noteMarked();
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
                                    session.names().get("setting.dictionary"),
                                    Dictionaries.of(session).names().stream()
                                            .map(name -> new Palette.Entry(name, Escapes.visible(name), "", " ", ""))
                                            .toList())
                            .ifPresent(name -> SettingCommands.set(session, SpellingSetting.DICTIONARY, name, true))),
            Command.named("edit-list").with(LIST).asksWhenBare().does((session, arguments) -> {
                String name = arguments.get(LIST).name();
                String file = name.toLowerCase(Locale.ROOT);
                OpenCommands.open(
                        session,
                        arguments.get(LIST).compareTo(Listed.TEMPLATES) < 0
                                ? WordList.of(session, WordList.Name.valueOf(name))
                                        .created()
                                : UserList.of(session, file, file.substring(0, file.length() - 1))
                                        .created());
            }));

    private SpellingCommands() {}

    /** A decision about a word, which gives the offset from where a check that is under way goes on. */
    private static Command deciding(Command.Builder command, BiFunction<Session, Arguments, Long> decision) {
        return command.does((session, arguments) -> {
            boolean walking = SpellCheck.of(session).isAtStop();
            long next = decision.apply(session, arguments);
            if (walking) {
                SpellCheck.of(session).resume(next);
            }
        });
    }

    private static Optional<WordScanner.Suspect> suspectAt(Session session, WordScanner proofreader) {
        long caret = session.view().selection().primary().to();
        return proofreader
                .suspects(
                        session.view().text(),
                        DocumentLexers.of(session).quick(session.document()).around(caret),
                        Range.caret(caret))
                .stream()
                .findFirst();
    }

    /** The suspect at the caret, or else the word there. */
    private static WordScanner.Suspect wordAt(Session session) {
        Range word = Carets.lines(session)
                .words()
                .around(session.view().selection().primary().from());
        return suspectAt(session, Speller.of(session).proofreader())
                .or(() -> Optional.of(ToolVariables.word(session))
                        .filter(one -> !one.isEmpty())
                        .map(one -> new WordScanner.Suspect(word, one, false)))
                .orElseThrow(() -> MESSAGES.failure("find.no-word"));
    }

    private static long replace(Session session, Range range, String with) {
        Text text = Text.of(with);
        session.view().edit(Change.of(range.from(), range.to(), text), Selection.caret(range.from() + text.length()));
        return range.from() + text.length();
    }

    /** The check goes on from the word's start, so that what was typed is checked too. */
    private static long correct(Session session, Arguments arguments) {
        WordScanner.Suspect suspect = wordAt(session);
        String with = arguments.get(WITH);
        List<Change.Part> parts = new ArrayList<>();
        if (arguments.get(EVERY)) {
            Consumer<Progress> scan =
                    SpellCheck.scan(session, new Range(0, session.view().text().length()), other -> {
                        Rectangles.checkCount(parts.size());
                        return !other.word().equals(suspect.word())
                                || other.doubled()
                                || parts.add(Carets.replacing(other.range(), Text.of(with)));
                    });
            session.dialogue().work(MESSAGES.get("spell.working"), progress -> {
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

    static List<Popup.Entry> choices(Session session, WordScanner.Suspect suspect, int most, boolean walking) {
        List<Popup.Entry> entries = new ArrayList<>();
        if (suspect.doubled()) {
            entries.add(new Popup.Entry(MESSAGES.get("spell.delete-double"), "", "correct-word with=''"));
        } else {
            Speller.of(session)
                    .lexicon(session.settings().get(SpellingSetting.DICTIONARY))
                    .suggest(suspect.word())
                    .stream()
                    .limit(most)
                    .forEach(word -> entries.add(new Popup.Entry(
                            word,
                            "",
                            CommandCall.of("correct-word").with("with", word).toString())));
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
        if (walking && SpellCheck.of(session).hasLater()) {
            actions.put("next-document", "ignore-word document");
        }
        actions.forEach((key, line) ->
                entries.add(new Popup.Entry((walking ? "» " : "") + MESSAGES.get("spell." + key), "", line)));
        return entries;
    }

    /** What the context menu starts with on an underlined word. */
    public static List<MenuItem> offers(Session session) {
        Optional<WordScanner> proofreader = session.settings().get(SpellingSetting.SPELL)
                        && session.mode().hasLines()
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
        Consumer<Progress> scan = SpellCheck.scan(session, SpellCheck.rangeOf(session, arguments.get(IN)), suspect -> {
            ReadBudget budget = ReadBudget.unlimited(new Progress());
            long at = suspect.range().to() - Utf8.encode(suspect.word()).length;
            byte[] row = Utf8.encode(name + ":" + (text.lineOf(at, budget) + 1) + ":"
                    + (columns.columnOf(text.lineStart(at, budget), at) + 1) + ":" + suspect.word()
                    + (suspect.doubled() ? " " + suspect.word() : "") + "\n");
            taker[0].take(row, 0, row.length);
            return true;
        });
        StreamEdits.result(session, MESSAGES.get("spell.document"), (out, progress) -> {
            taker[0] = out;
            scan.accept(progress);
        });
    }
}
