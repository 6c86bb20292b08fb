package stet.language.symbols;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import stet.core.settings.Settings;

/**
 * A declaration, as a line of a tags file has it.
 *
 * @param file the document's key if it is open; see {@link SymbolIndex#keyOf}
 * @param line counted from 1, or 0 if only the text is known
 * @param text the start of the line that it is on, or nothing
 */
public record Symbol(String name, Path file, long line, String text, String kind, String scope, String signature) {
    private static final Set<String> NO_SCOPES = Set.of(
            "kind",
            "line",
            "signature",
            "typeref",
            "file",
            "language",
            "access",
            "end",
            "roles",
            "extras",
            "inherits",
            "implementation",
            "arity");

    /** Reads a line. An address is only ever a line number or text to look for, never a command. */
    static Optional<Symbol> parse(String written, Function<String, Path> files) {
        String[] parts = written.split("\t", 3);
        if (parts.length < 3 || written.startsWith("!_")) {
            return Optional.empty();
        }
        int end = parts[2].lastIndexOf(";\"\t");
        String address = end < 0 ? parts[2].replaceAll(";\"$", "") : parts[2].substring(0, end);
        Map<String, String> fields = new HashMap<>();
        for (String field :
                end < 0 ? new String[0] : parts[2].substring(end + 3).split("\t", -1)) {
            String key = field.contains(":") ? field.substring(0, field.indexOf(':')) : "kind";
            fields.put(NO_SCOPES.contains(key) ? key : "scope", field.substring(field.indexOf(':') + 1));
        }
        String number = fields.getOrDefault("line", address);
        String text = address.matches("[/?].*[/?]")
                ? address.replaceAll("^[/?]\\^?|\\$?[/?]$", "").replaceAll("\\\\([/?\\\\$])", "$1")
                : "";
        return Optional.of(new Symbol(
                parts[0],
                files.apply(parts[1]),
                number.matches("\\d{1,18}") ? Long.parseLong(number) : 0,
                text,
                fields.getOrDefault("kind", ""),
                fields.getOrDefault("scope", ""),
                fields.getOrDefault("signature", "")));
    }

    Symbol in(Path other) {
        return new Symbol(name, other, line, text, kind, scope, signature);
    }

    boolean isFunction(Settings settings) {
        return kind.equals("f")
                || (settings.has(SymbolSetting.FUNCTION_KINDS, kind)
                        && !(kind.equals("member") && signature.isEmpty()));
    }

    int depth() {
        return scope.isEmpty() ? 0 : Math.min(6, scope.split("::|\\.|\"\"", -1).length);
    }
}
