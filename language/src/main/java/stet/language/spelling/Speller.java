package stet.language.spelling;

import static stet.language.spelling.SpellingFeature.MESSAGES;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.lucene.analysis.hunspell.Hunspell;
import stet.core.command.Session;
import stet.core.settings.Settings;
import stet.language.definition.Language;
import stet.language.definition.Languages;
import stet.text.work.Progress;

/** The dictionaries that have been loaded, and the words that are ignored for this run. */
public final class Speller {
    /** Some dictionaries as one. Any thread may use it. */
    record Lexicon(List<Hunspell> parts, Map<String, Boolean> verdicts) {
        boolean has(String word) {
            if (verdicts.size() > 200_000) {
                verdicts.clear();
            }
            return verdicts.computeIfAbsent(
                    word,
                    key -> parts.stream()
                            .anyMatch(part -> part.spell(Normalizer.normalize(word, Normalizer.Form.NFC)
                                    .replace('’', '\''))));
        }

        List<String> suggest(String word) {
            return parts.stream()
                    .flatMap(part -> part.suggest(word).stream())
                    .distinct()
                    .toList();
        }
    }

    private final Session session;
    private final Map<String, Lexicon> loaded = new HashMap<>();
    private final Set<String> asked = new HashSet<>();
    final Set<String> ignored = ConcurrentHashMap.newKeySet();

    private Speller(Session session) {
        this.session = session;
    }

    public static Speller of(Session session) {
        return session.part(Speller.class, Speller::new);
    }

    private Function<Progress, Lexicon> loading(String names) {
        Dictionaries dictionaries = Dictionaries.of(session);
        return progress -> new Lexicon(
                Dictionaries.split(names).stream().map(dictionaries::load).toList(), new ConcurrentHashMap<>());
    }

    Lexicon lexicon(String names) {
        Lexicon lexicon = loaded.containsKey(names)
                ? loaded.get(names)
                : session.dialogue().work(MESSAGES.get("spell.loading"), loading(names));
        loaded.put(names, lexicon);
        return lexicon;
    }

    /** For the active document. */
    WordScanner proofreader() {
        return proofreader(
                lexicon(session.settings().get(SpellingSetting.DICTIONARY)),
                session.settings(),
                Languages.of(session).of(session.document()));
    }

    /** For drawing, which does not wait for a dictionary. */
    public Optional<WordScanner> ifLoaded(Settings settings, Language language) {
        String names = settings.get(SpellingSetting.DICTIONARY);
        if (!loaded.containsKey(names) && asked.add(names)) {
            session.dialogue().runInBackground(0, loading(names), lexicon -> loaded.put(names, lexicon));
        }
        return Optional.ofNullable(loaded.get(names)).map(lexicon -> proofreader(lexicon, settings, language));
    }

    private WordScanner proofreader(Lexicon lexicon, Settings settings, Language language) {
        WordList personal = WordList.of(session, WordList.Name.DICTIONARY);
        return new WordScanner(
                word -> lexicon.has(word) || ignored.contains(word) || personal.has(word), settings, language);
    }
}
