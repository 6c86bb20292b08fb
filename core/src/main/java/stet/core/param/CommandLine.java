package stet.core.param;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The syntax {@code name key=value flag}. A bare value ends at a space, {@code '…'} is literal, and {@code "…"} knows
 * {@code \n \r \t \" \\}.
 */
public final class CommandLine {
    /** A parameter as it was written. A flag has no value. */
    public record Word(String key, @Nullable String value) {}

    private final String line;
    private final List<Word> words = new ArrayList<>();
    private final String name;
    private int at;

    public CommandLine(String line) {
        this.line = line;
        skipSpaces();
        name = until(" \t");
        for (skipSpaces(); at < line.length(); skipSpaces()) {
            String key = until(" \t=");
            words.add(new Word(key, accept('=') ? value(key) : null));
        }
    }

    public String name() {
        return name;
    }

    public List<Word> words() {
        return Collections.unmodifiableList(words);
    }

    /** A value in the plainest form that reads back as itself. */
    public static String quote(String value) {
        if (!value.isEmpty() && value.chars().allMatch(c -> c > ' ' && c != '"' && c != '\'')) {
            return value;
        }
        if (value.chars().allMatch(c -> c >= ' ' && c != '\'')) {
            return "'" + value + "'";
        }
        String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"");
        return '"' + escaped.replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t") + '"';
    }

    private String value(String key) {
        char quote = accept('\'') ? '\'' : accept('"') ? '"' : ' ';
        if (quote == ' ') {
            return until(" \t");
        }
        StringBuilder value = new StringBuilder();
        while (!accept(quote)) {
            if (at == line.length()) {
                throw MESSAGES.failure("syntax.unclosed-quote", key, quote);
            }
            // Any other backslash stays, so that "\d+" is the pattern it looks like.
            boolean backslash = quote == '"' && line.charAt(at) == '\\' && at + 1 < line.length();
            int escape = backslash ? "nrt\"\\".indexOf(line.charAt(at + 1)) : -1;
            value.append(escape >= 0 ? "\n\r\t\"\\".charAt(escape) : line.charAt(at));
            at += escape >= 0 ? 2 : 1;
        }
        if (!until(" \t").isEmpty()) {
            throw MESSAGES.failure("syntax.after-quote", key);
        }
        return value.toString();
    }

    private boolean accept(char c) {
        boolean seen = at < line.length() && line.charAt(at) == c;
        at += seen ? 1 : 0;
        return seen;
    }

    private String until(String stops) {
        int start = at;
        while (at < line.length() && stops.indexOf(line.charAt(at)) < 0) {
            at++;
        }
        return line.substring(start, at);
    }

    private void skipSpaces() {
        while (at < line.length() && (line.charAt(at) == ' ' || line.charAt(at) == '\t')) {
            at++;
        }
    }
}
