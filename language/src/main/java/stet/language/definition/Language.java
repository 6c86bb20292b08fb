package stet.language.definition;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import stet.core.settings.ColorRole;
import stet.text.column.Escapes;

/** A language, as the keys of its definition. */
public record Language(String name, Map<String, String> values) {
    public enum Kind {
        CODE,
        MARKUP,
        PROSE,
        DATA
    }

    /** The keys whose words are coloured, and their inks. */
    public static final Map<String, ColorRole> WORD_CLASSES = Map.of(
            "keywords",
            ColorRole.KEYWORD,
            "types",
            ColorRole.TYPE,
            "functions",
            ColorRole.FUNCTION,
            "variables",
            ColorRole.VARIABLE,
            "directives",
            ColorRole.DIRECTIVE);

    static final List<String> KEYS = List.of(
            ("version title like lexer kind enabled files first-line line-comment block-comment strings escape tags keywords types functions variables directives"
                            + " ignore-case word-characters operators punctuation pairs indent-after outdent-after")
                    .split(" ", -1));

    public String text(String key) {
        return values.getOrDefault(key, "");
    }

    public List<String> words(String key) {
        return text(key).isBlank() ? List.of() : List.of(text(key).strip().split("\\s+", -1));
    }

    public String title() {
        return Escapes.visible(values.getOrDefault("title", name));
    }

    public Kind kind() {
        return Kind.valueOf(values.getOrDefault("kind", "code").toUpperCase(Locale.ROOT));
    }

    public boolean isPlain() {
        return name.equals("plain");
    }

    /** Whether brackets and indentation give it structure. */
    public boolean isStructured() {
        return kind() == Kind.CODE || kind() == Kind.MARKUP;
    }

    public boolean ignoresCase() {
        return text("ignore-case").equals("true");
    }

    /** The marks that start a comment to the end of the line, without their rules about columns. */
    public List<String> lineComments() {
        return words("line-comment").stream()
                .map(mark -> mark.replaceAll("(?<=.)@(first|\\d{1,4})$", ""))
                .toList();
    }

    // Written out, since linking a record's own would hold up the first screen.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Language language && name.equals(language.name) && values.equals(language.values);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
