package stet.macro.boxer.language;

import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stet.text.message.Failure;

/** Cuts the source into tokens, and steps through them. */
final class Tokenizer {
    private static final int DEEPEST = 200;
    private static final List<String> SIGNS = List.of(
            "<<= >>= ++ -- += -= *= /= %= &= |= ^= == != <= >= && || << >> ~= + - * / % = < > & | ^ ~ ! ? : ; , ( ) [ ] { }"
                    .split(" ", -1));

    private final String file;
    private final String source;
    private final Matcher number;
    private int at;
    private int line = 1;
    private int lineStart;
    private Token next;
    private Token second;
    private int depth;

    Tokenizer(String file, String source) {
        this.file = file;
        this.source = source;
        this.number = Pattern.compile("0[xX](\\p{XDigit}+)|(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                .matcher(source);
        next = scan();
        second = scan();
    }

    Token peek() {
        return next;
    }

    Token peekSecond() {
        return second;
    }

    Token take() {
        Token taken = next;
        next = second;
        second = scan();
        return taken;
    }

    boolean accept(String word) {
        boolean seen = next.is(word);
        if (seen) {
            take();
        }
        return seen;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw unexpected("\"" + word + "\"");
        }
    }

    Failure unexpected(String wanted) {
        return next.kind() == Token.Kind.END
                ? next.failure("boxer.ends-early", wanted)
                : next.failure("boxer.expected", wanted, next.text());
    }

    /** Runs a parser one level deeper, and fails past the nesting limit so that the Java stack cannot overflow. */
    <T> T nested(Supplier<T> reader) {
        if (++depth > DEEPEST) {
            throw next.failure("boxer.too-deep", DEEPEST);
        }
        T read = reader.get();
        depth--;
        return read;
    }

    private Token token(Token.Kind kind, int start, Object value) {
        return new Token(kind, source.substring(start, at), value, file, line, start - lineStart + 1);
    }

    private void advanceTo(int end) {
        for (; at < end; at++) {
            if (source.charAt(at) == '\n') {
                line++;
                lineStart = at + 1;
            }
        }
    }

    private void skipBlanks() {
        while (at < source.length()) {
            if (source.startsWith("//", at)) {
                int end = source.indexOf('\n', at);
                at = end < 0 ? source.length() : end;
            } else if (source.startsWith("/*", at)) {
                int end = source.indexOf("*/", at + 2);
                if (end < 0) {
                    throw token(Token.Kind.END, at, "").failure("boxer.unclosed", "/*");
                }
                advanceTo(end + 2);
            } else if (Character.isWhitespace(source.charAt(at)) || source.charAt(at) == '\u001A') {
                advanceTo(at + 1);
            } else {
                return;
            }
        }
    }

    private Token scan() {
        skipBlanks();
        int start = at;
        if (at == source.length()) {
            return token(Token.Kind.END, start, "");
        }
        char first = source.charAt(at);
        if (first == '"' || first == '\'') {
            return quoted(first);
        }
        if (number.region(at, source.length()).lookingAt()) {
            at = number.end();
            return numeric(start);
        }
        while (at < source.length() && (Character.isLetterOrDigit(source.charAt(at)) || source.charAt(at) == '_')) {
            at++;
        }
        if (at > start) {
            return token(Token.Kind.WORD, start, source.substring(start, at));
        }
        for (String sign : SIGNS) {
            if (source.startsWith(sign, at)) {
                at += sign.length();
                return token(Token.Kind.SIGN, start, sign);
            }
        }
        throw token(Token.Kind.END, start, "")
                .failure("boxer.bad-character", Character.toString(source.codePointAt(at)));
    }

    private Token numeric(int start) {
        String text = number.group();
        String hex = number.group(1);
        if (hex == null && !text.chars().allMatch(Character::isDigit)) {
            return token(Token.Kind.CONSTANT, start, Double.parseDouble(text));
        }
        try {
            return token(
                    Token.Kind.CONSTANT,
                    start,
                    hex != null ? Integer.parseUnsignedInt(hex, 16) : Integer.parseUnsignedInt(text));
        } catch (NumberFormatException e) {
            throw token(Token.Kind.END, start, "").failure("boxer.large-number", text);
        }
    }

    private Token quoted(char quote) {
        int start = at++;
        StringBuilder value = new StringBuilder();
        while (at < source.length() && source.charAt(at) != quote && source.charAt(at) != '\n') {
            char c = source.charAt(at++);
            value.append(c == '\\' && at < source.length() ? escape() : c);
        }
        if (at == source.length() || source.charAt(at) != quote) {
            throw token(Token.Kind.END, start, "").failure("boxer.unclosed", quote);
        }
        at++;
        if (quote == '"') {
            return token(Token.Kind.CONSTANT, start, Values.upToNull(value.toString()));
        }
        if (value.length() != 1) {
            throw token(Token.Kind.END, start, "").failure("boxer.one-character");
        }
        return token(Token.Kind.CONSTANT, start, value.charAt(0));
    }

    /**
     * Reads an escape in a string. An unknown one keeps its backslash, so that a pattern can be written without
     * doubling them.
     */
    private char escape() {
        if (at + 3 <= source.length() && source.substring(at, at + 3).matches("[0-3][0-7][0-7]")) {
            at += 3;
            return (char) Integer.parseInt(source.substring(at - 3, at), 8);
        }
        int known = "bfnrt\\'\"0".indexOf(source.charAt(at));
        at += known < 0 ? 0 : 1;
        return known < 0 ? '\\' : "\b\f\n\r\t\\'\"\0".charAt(known);
    }
}
