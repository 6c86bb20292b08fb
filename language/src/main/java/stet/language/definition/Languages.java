package stet.language.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static stet.language.definition.LanguageMessages.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.NearestName;
import stet.core.param.Param;
import stet.core.settings.CodeSetting;
import stet.core.settings.FileFilter;
import stet.core.state.PlainToml;
import stet.core.state.StateStore;
import stet.text.message.Failure;
import stet.text.store.FileStamp;

/** The languages that Stet ships with, and those in the user's folder. */
public final class Languages {
    private static final int VERSION = 1;
    private static final int LARGEST = 4 << 20;

    private final Session session;
    private final Map<String, Language> shipped = new LinkedHashMap<>();
    private Map<String, Language> all = shipped;
    private List<Optional<FileStamp>> read = List.of();

    private Languages(Session session) {
        this.session = session;
        for (StateStore.Entry entry : StateStore.parse(resource("languages.txt"))) {
            if (!entry.kind().equals("#")) {
                shipped.put(entry.kind(), new Language(entry.kind(), entry.values()));
            }
        }
        for (Language language : List.copyOf(shipped.values())) {
            shipped.put(language.name(), based(language, shipped));
        }
        refresh();
    }

    public static Languages of(Session session) {
        return session.part(Languages.class, Languages::new);
    }

    public static List<String> resource(String name) {
        try (InputStream in = requireNonNull(Languages.class.getResourceAsStream("/stet/language/" + name))) {
            return List.of(new String(in.readAllBytes(), UTF_8).split("\n", -1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A language takes what it leaves out from the one that it is like, except what tells its files. */
    private static Language based(Language language, Map<String, Language> known) {
        Language base = known.get(language.values().getOrDefault("like", language.name()));
        if (base == null) {
            return language;
        }
        Map<String, String> values = new HashMap<>(base.values());
        if (!base.name().equals(language.name())) {
            values.keySet().removeAll(List.of("title", "files", "first-line"));
        }
        values.putAll(language.values());
        return new Language(language.name(), values);
    }

    public Optional<Path> folder() {
        return Optional.ofNullable(session.setup().lists().folder()).map(folder -> folder.resolve("languages"));
    }

    /** Reads the user's definitions again if any has changed. One with a fault is reported and left out. */
    public void refresh() {
        File[] listed = folder().map(folder -> folder.toFile().listFiles()).orElse(new File[0]);
        List<Path> files = Stream.of(listed)
                .filter(file -> file.getName().endsWith(".toml"))
                .map(File::toPath)
                .sorted()
                .toList();
        List<Optional<FileStamp>> stamps = files.stream().map(FileStamp::of).toList();
        if (stamps.equals(read)) {
            return;
        }
        read = stamps;
        all = new LinkedHashMap<>();
        for (Path file : files) {
            try {
                Language own = based(parse(file), shipped);
                all.put(own.name(), own);
            } catch (Failure e) {
                session.dialogue().warn(e.at(String.valueOf(file.getFileName())).getMessage());
            }
        }
        shipped.forEach(all::putIfAbsent);
        session.workspace()
                .documents()
                .forEach(document -> document.ownSettings().setLanguage(null));
    }

    private Language parse(Path file) {
        Map<String, String> values = PlainToml.read(file, LARGEST);
        for (String key : values.keySet()) {
            if (!Language.KEYS.contains(key)) {
                throw MESSAGES.failure("language.bad-key", key, NearestName.hint(key, Language.KEYS));
            }
        }
        if (Param.number("version", 1, Long.MAX_VALUE).parse(values.getOrDefault("version", "1")) > VERSION) {
            throw MESSAGES.failure("language.newer");
        }
        Param.choice("kind", Language.Kind.CODE).parse(values.getOrDefault("kind", "code"));
        Param.word("like", List.copyOf(shipped.keySet())).parse(values.getOrDefault("like", "plain"));
        Param.word(
                        "lexer",
                        Stream.concat(Stream.of(""), shipped.values().stream().map(one -> one.text("lexer")))
                                .distinct()
                                .toList())
                .parse(values.getOrDefault("lexer", ""));
        Language language = new Language(String.valueOf(file.getFileName()).replaceAll("\\.toml$", ""), values);
        if (language.words("block-comment").size() % 2 == 1
                || !Set.of(0, 2).contains(language.words("tags").size())) {
            throw MESSAGES.failure("language.needs-pairs");
        }
        try {
            java.util.regex.Pattern.compile(language.text("first-line"));
        } catch (PatternSyntaxException e) {
            throw MESSAGES.failure("language.bad-pattern", e.getDescription());
        }
        return language;
    }

    public Collection<Language> all() {
        return all.values();
    }

    public boolean has(String name) {
        return all.containsKey(name);
    }

    public Language named(String name) {
        Language language = all.get(name);
        if (language == null) {
            throw MESSAGES.failure("language.unknown", name, NearestName.hint(name, all.keySet()));
        }
        return language;
    }

    public Language of(Document document) {
        String name = document.ownSettings().language();
        if (name == null) {
            String chosen = document.ownSettings()
                    .get()
                    .written()
                    .getOrDefault(
                            CodeSetting.LANGUAGE.name(),
                            session.generalSettings().get(CodeSetting.LANGUAGE));
            name = all.containsKey(chosen) ? chosen : detect(document);
            document.ownSettings().setLanguage(name);
        }
        return named(name);
    }

    /** By the file's name, and if that says nothing or only that it is text, by its first line. */
    private String detect(Document document) {
        String file = document.name();
        String lower = file.toLowerCase(Locale.ROOT) + (file.contains(".") ? "" : ".");
        for (Language language : all.values()) {
            String patterns = language.text("files").replace(' ', ';');
            if (!language.isPlain()
                    && !patterns.isEmpty()
                    && !language.text("enabled").equals("false")
                    && (FileFilter.matches(patterns, file) || FileFilter.matches(patterns, lower))) {
                return language.name();
            }
        }
        try {
            String start = document.text()
                    .string(0, Math.min(document.text().length(), Document.FIRST_LINE))
                    .lines()
                    .findFirst()
                    .orElse("");
            for (Language language : start.isEmpty() ? List.<Language>of() : all.values()) {
                if (!language.text("first-line").isEmpty()
                        && !language.text("enabled").equals("false")
                        && java.util.regex.Pattern.compile(language.text("first-line"))
                                .matcher(start)
                                .find()) {
                    return language.name();
                }
            }
        } catch (Failure e) {
            // Its file can no longer be read, which drawing it tells the user.
        }
        return "plain";
    }
}
