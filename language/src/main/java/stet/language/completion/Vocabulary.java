package stet.language.completion;

import static stet.language.completion.CompletionFeature.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.CaretSetting;
import stet.core.settings.ColorRole;
import stet.core.settings.Settings;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.language.lexer.DocumentLexers;
import stet.language.lexer.Lexer;
import stet.language.spelling.Dictionaries;
import stet.language.spelling.SpellingSetting;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** The words that can be offered. Each source is a sorted set, and those of documents are gathered in the background. */
final class Vocabulary {
    /** So much of a document is gathered around its caret, and so much afresh at each key. */
    private static final int REACH = 2 << 20;

    private static final int NEAR = 2048;
    private static final int PAUSE_MILLIS = 2000;
    private static final Comparator<String> ORDER =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    private record Gathered(Text text, NavigableSet<String> words) {}

    private final Session session;
    private final Map<Document, Gathered> documents = new WeakHashMap<>();
    private final Set<Object> pending = new HashSet<>();
    private final Map<Language, NavigableSet<String>> keywords = new HashMap<>();
    private final Map<String, NavigableSet<String>> dictionaries = new HashMap<>();

    private Vocabulary(Session session) {
        this.session = session;
    }

    static Vocabulary of(Session session) {
        return session.part(Vocabulary.class, Vocabulary::new);
    }

    private static NavigableSet<String> sorted(Stream<String> words) {
        return words.collect(Collectors.toCollection(() -> new TreeSet<>(ORDER)));
    }

    /** The words of a stretch in order, and if the settings ask, whole expressions such as {@code a->b[i]}. */
    private static Stream<String> wordsIn(String text, Settings settings) {
        String extra = settings.get(CaretSetting.WORD_CHARACTERS);
        int shortest = settings.number(CompletionSetting.COMPLETE_SHORTEST);
        Set<String> words = new LinkedHashSet<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length()
                    || !(Character.isLetterOrDigit(text.charAt(at)) || extra.indexOf(text.charAt(at)) >= 0)) {
                if (at - start >= shortest && at - start < 100 && !Character.isDigit(text.charAt(start))) {
                    words.add(text.substring(start, at));
                }
                start = at + 1;
            }
        }
        if (settings.get(CompletionSetting.COMPLETE_COMPOUNDS)) {
            java.util.regex.Pattern.compile("\\b\\p{Alpha}\\w{0,60}+(?:(?:->|\\.|::)\\w{1,60}+|\\[\\w{1,60}+]){1,8}+")
                    .matcher(text)
                    .results()
                    .forEach(found -> words.add(found.group()));
        }
        return words.stream();
    }

    private Function<Progress, Gathered> job(Document document) {
        Text text = document.text();
        long caret = document == session.document()
                ? session.view().selection().primary().head()
                : 0;
        Settings settings = session.settingsOf(document);
        return progress -> new Gathered(
                text,
                sorted(wordsIn(
                        text.string(Math.max(0, caret - REACH), Math.min(text.length(), caret + REACH)), settings)));
    }

    /** With {@code wait} they are those of the document as it stands. */
    NavigableSet<String> of(Document document, boolean wait) {
        Gathered old = documents.get(document);
        if ((old == null || old.text() != document.text())
                && (wait || document.text().length() <= 8 * NEAR)) {
            documents.put(document, job(document).apply(new Progress()));
        } else if ((old == null || old.text() != document.text()) && pending.add(document)) {
            session.dialogue().runInBackground(old == null ? 0 : PAUSE_MILLIS, job(document), gathered -> {
                documents.put(document, gathered);
                pending.remove(document);
            });
        }
        return documents
                .getOrDefault(document, new Gathered(Text.EMPTY, new TreeSet<>(ORDER)))
                .words();
    }

    /** The words around a stretch that is being typed, nearest first. */
    Stream<String> near(Range typed) {
        Text text = session.view().text();
        TextCursor cursor = new TextCursor(text);
        long from = cursor.pastLastLineEnd(Math.max(0, typed.from() - 2 * NEAR), Math.max(0, typed.from() - NEAR));
        long after = Math.max(
                typed.to(), session.geometry().words().around(typed.to()).to());
        List<String> before = new ArrayList<>(
                wordsIn(text.string(from, typed.from()), session.settings()).toList());
        Collections.reverse(before);
        return Stream.concat(
                before.stream(),
                wordsIn(
                        text.string(
                                after,
                                cursor.nextLineEnd(
                                        Math.min(text.length(), after + NEAR),
                                        Math.min(text.length(), after + 2 * NEAR))),
                        session.settings()));
    }

    /** The library's lexers do not list their keywords, so they are asked about each word that some language reserves. */
    NavigableSet<String> keywordsOf(Language language) {
        return keywords.computeIfAbsent(language, key -> {
            List<String> found = new ArrayList<>();
            Lexer lexer = DocumentLexers.of(session).lexerOf(language);
            for (String word : language.kind() == Language.Kind.CODE
                    ? Languages.resource("reserved.txt").get(0).split(" ", -1)
                    : new String[0]) {
                lexer.lex(word, 0, (from, to, ink, context) -> {
                    if (to - from == word.length()
                            && List.of(ColorRole.KEYWORD, ColorRole.TYPE, ColorRole.NUMBER, ColorRole.FUNCTION)
                                    .contains(ink)) {
                        found.add(word);
                    }
                });
            }
            return sorted(Stream.concat(
                    found.stream(),
                    Language.WORD_CLASSES.keySet().stream().flatMap(name -> language.words(name).stream())));
        });
    }

    /** The long words of the spelling dictionary. */
    NavigableSet<String> dictionary(boolean wait) {
        String names = session.settings().get(SpellingSetting.DICTIONARY);
        Dictionaries source = Dictionaries.of(session);
        Function<Progress, NavigableSet<String>> job = progress -> sorted(source.stems(names)
                .filter(word -> word.length() >= 7 && word.chars().allMatch(Character::isLetter)));
        if (!dictionaries.containsKey(names) && wait) {
            dictionaries.put(names, session.dialogue().work(MESSAGES.get("spell.loading"), job));
        } else if (!dictionaries.containsKey(names) && pending.add(names)) {
            session.dialogue().runInBackground(0, job, words -> dictionaries.put(names, words));
        }
        return dictionaries.getOrDefault(names, new TreeSet<>(ORDER));
    }

    /** Those that start so, in either case. */
    static Stream<String> starting(NavigableSet<String> words, String start) {
        return words.tailSet(start.toUpperCase(Locale.ROOT), true).stream()
                .takeWhile(word -> word.regionMatches(true, 0, start, 0, start.length()));
    }
}
