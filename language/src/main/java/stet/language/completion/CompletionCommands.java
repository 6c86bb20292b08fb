package stet.language.completion;

import static stet.language.completion.CompletionFeature.MESSAGES;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.settings.Settings;
import stet.core.view.Popup;
import stet.core.view.WordBoundaries;
import stet.core.workspace.Clip;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.language.lexer.DocumentLexers;
import stet.language.spelling.WordList;
import stet.language.symbols.SymbolIndex;
import stet.text.bytes.Utf8;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Commands that complete the word at the caret. */
public final class CompletionCommands {
    private static final Param<String> WITH = Param.text("with").optional();

    /** The round of candidates that one key steps through. */
    private static final class Round {
        List<String> words = List.of();
        int index;
    }

    public static final List<Command> ALL = List.of(
            Command.named("suggest", Access.TEXT).does((session, arguments) -> {
                List<Popup.Entry> entries = candidates(session, true);
                session.view().setPopup(new Popup(typedPart(session).from(), entries, 0, -1));
                if (entries.isEmpty()) {
                    session.dialogue().remark(MESSAGES.get("complete.none"));
                }
            }),
            Command.named("complete-word", Access.TEXT)
                    .with(WITH)
                    .does((session, arguments) ->
                            arguments.find(WITH).ifPresentOrElse(word -> accept(session, word), () -> cycle(session))),
            Command.named("word-panel")
                    .does((session, arguments) -> session.workspace().panel().show(new WordPanel(session))),
            Command.named("list-word").with(WordPanel.TO, WordPanel.WORD).does(WordPanel::file));

    private CompletionCommands() {}

    /** The part of a word that is before the caret. */
    static Range typedPart(Session session) {
        return typedPart(
                session.geometry().words(), session.view().selection().primary().head(), session);
    }

    private static Range typedPart(WordBoundaries words, long caret, Session session) {
        Range word = words.around(caret);
        return caret > word.from()
                        && words.touchesWord(caret)
                        && caret - word.from() < 200
                        && session.view().selection().isEmpty()
                ? new Range(word.from(), caret)
                : Range.caret(caret);
    }

    /** Opens the list after a key, if the settings say so. Enter still breaks the line until an entry is chosen. */
    public static void offer(Session session, Language language) {
        Settings settings = session.settings();
        CompletionSetting.Popups where = settings.get(CompletionSetting.COMPLETE_POPUP);
        if (!session.dialogue().isInteractive()
                || where == CompletionSetting.Popups.OFF
                || session.isPlaying()
                || session.modes().isRecording()
                || (where == CompletionSetting.Popups.CODE && language.kind() != Language.Kind.CODE)
                || session.view().selection().ranges().size() > 1) {
            return;
        }
        Range typed = typedPart(session);
        boolean early = typed.length() < settings.get(CompletionSetting.COMPLETE_AFTER);
        if (typed.isEmpty()
                || (early && settings.get(CompletionSetting.COMPLETE_WHEN_FEW) == 0)
                || (where == CompletionSetting.Popups.CODE
                        && !DocumentLexers.of(session)
                                .quick(session.document())
                                .around(typed.from())
                                .isCodeAt(typed.from()))) {
            return;
        }
        List<Popup.Entry> entries = candidates(session, false);
        session.view()
                .setPopup(
                        early && entries.size() > settings.get(CompletionSetting.COMPLETE_WHEN_FEW)
                                ? null
                                : new Popup(typed.from(), entries, -1, -1));
    }

    /** Templates first, then the nearest words. Code is offered the dictionary only when the list is asked for. */
    private static List<Popup.Entry> candidates(Session session, boolean asked) {
        Settings settings = session.settings();
        Range range = typedPart(session);
        String typed = Carets.lines(session).text().string(range.from(), range.to());
        Language language = Languages.of(session).of(session.document());
        Vocabulary vocabulary = Vocabulary.of(session);
        Map<String, Supplier<Stream<String>>> sources = new LinkedHashMap<>();
        sources.put(
                "document",
                () -> Stream.concat(
                        vocabulary.near(range), Vocabulary.starting(vocabulary.of(session.document(), asked), typed)));
        sources.put("keywords", () -> Vocabulary.starting(vocabulary.keywordsOf(language), typed));
        sources.put(
                "symbols",
                () -> asked
                        ? SymbolIndex.of(session).names()
                        : SymbolIndex.of(session).names().limit(20_000));
        sources.put(
                "others",
                () -> session.workspace().documents().stream()
                        .filter(other -> other != session.document()
                                && !other.holdsBytes()
                                && (!other.isConfidential()
                                        || session.document().isConfidential()))
                        .flatMap(other -> Vocabulary.starting(vocabulary.of(other, asked), typed)));
        sources.put(
                "dictionary",
                () -> Stream.concat(
                        WordList.of(session, WordList.Name.COMPLETIONS).words().stream(),
                        typed.length() > 1 && (asked || language.kind() != Language.Kind.CODE)
                                ? Vocabulary.starting(vocabulary.dictionary(asked), typed)
                                        .map(word -> typed + word.substring(typed.length()))
                                : Stream.empty()));
        WordList excluded = WordList.of(session, WordList.Name.EXCLUDED);
        Predicate<String> fits = word ->
                word.regionMatches(settings.get(CompletionSetting.COMPLETE_ANY_CASE), 0, typed, 0, typed.length())
                        && !excluded.has(word);
        List<Popup.Entry> entries = new ArrayList<>();
        TemplateCommands.offered(session)
                .filter(template ->
                        settings.has(CompletionSetting.COMPLETE_FROM, "templates") && fits.test(template.text("name")))
                .forEach(template -> entries.add(new Popup.Entry(
                        template.text("name"),
                        Clip.of(Text.of(template.text("text"))).preview(30),
                        CommandCall.of("insert-template")
                                .with("typed", true)
                                .with("name", template.text("name"))
                                .toString())));
        Set<String> seen = new HashSet<>(List.of(typed));
        sources.forEach((name, words) -> (settings.has(CompletionSetting.COMPLETE_FROM, name)
                        ? words.get()
                        : Stream.<String>empty())
                .filter(word ->
                        word.length() >= Math.max(typed.length(), settings.get(CompletionSetting.COMPLETE_SHORTEST))
                                && fits.test(word)
                                && seen.add(
                                        settings.get(CompletionSetting.COMPLETE_ONE_CASE)
                                                ? word.toLowerCase(Locale.ROOT)
                                                : word))
                .limit(Math.max(0, settings.get(CompletionSetting.COMPLETE_MOST) - entries.size()))
                .toList()
                .forEach(word -> entries.add(new Popup.Entry(
                        word,
                        "",
                        CommandCall.of("complete-word").with("with", word).toString()))));
        return entries;
    }

    private static void put(Session session, String word) {
        WordBoundaries words = Carets.lines(session).words();
        Carets.edit(
                session,
                Carets.Landing.AFTER,
                range -> Carets.replacing(
                        range.isEmpty() ? typedPart(words, range.head(), session) : range, Text.of(word)));
    }

    private static void accept(Session session, String word) {
        put(session, word);
        // The list is a file in clear.
        if (session.settings().get(CompletionSetting.COMPLETE_LEARNS)
                && !session.document().isConfidential()) {
            WordList.of(session, WordList.Name.COMPLETIONS).add(word);
        }
    }

    /** Each use takes the next candidate, and after the last, what was typed. */
    private static void cycle(Session session) {
        Round round = session.part(Round.class, unused -> new Round());
        long caret = session.view().selection().primary().head();
        boolean again = session.repetition().streakOf("complete-word") > 0
                && !round.words.isEmpty()
                && session.view().text().string(Math.max(0, caret - 400), caret).endsWith(round.words.get(round.index));
        if (!again && TemplateCommands.onTab(session)) {
            return;
        }
        Range over =
                again ? new Range(caret - Utf8.encode(round.words.get(round.index)).length, caret) : typedPart(session);
        if (!again) {
            round.words = Stream.concat(
                            Stream.of(session.view().text().string(over.from(), over.to())),
                            candidates(session, true).stream()
                                    .filter(entry -> entry.note().isEmpty())
                                    .map(Popup.Entry::label))
                    .toList();
            round.index = 0;
        }
        round.index = (round.index + 1) % round.words.size();
        Text word = Text.of(round.words.get(round.index));
        session.view().edit(Change.of(over.from(), over.to(), word), Selection.caret(over.from() + word.length()));
        if (round.index == 0) {
            session.dialogue().remark(MESSAGES.get("complete.none"));
        }
    }
}
