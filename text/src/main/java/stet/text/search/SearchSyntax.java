package stet.text.search;

import java.util.List;

/** The ways of writing a search text besides plain text and Perl's patterns. Each is translated into a pattern. */
public enum SearchSyntax {
    /** No translation: the query says whether it is a pattern. */
    USUAL,
    /** Plain text with {@code \t \r \n \\}, as in Editeur. */
    ESCAPES,
    /** Plain text with {@code ^t ^p ^@}. */
    ULTRAEDIT,
    /** Wildcards as in Brief and the pcANYWHERE Editor. */
    BRIEF,
    /** The oldest part of grep's patterns. */
    EDTEX;

    /** The text that a plain search text or replacement stands for. */
    String unescaped(String text) {
        char lead = this == ESCAPES ? '\\' : '^';
        String letters = this == ESCAPES ? "trn\\" : this == ULTRAEDIT ? "tp@" : "";
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int escape = text.charAt(at) == lead && at + 1 < text.length() ? letters.indexOf(text.charAt(at + 1)) : -1;
            out.append(escape < 0 ? text.charAt(at) : (this == ESCAPES ? "\t\r\n\\" : "\t\n^").charAt(escape));
            at += escape < 0 ? 1 : 2;
        }
        return out.toString();
    }

    boolean hasWildcards() {
        return this == BRIEF || this == EDTEX;
    }

    String toPattern(String text) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int code = text.codePointAt(at);
            at += Character.charCount(code);
            int close = code == '[' ? text.indexOf(']', at + 1) : -1;
            int special = (this == BRIEF ? "?*@%<$>" : ".*+^$").indexOf(code);
            if (code == '\\' && at < text.length()) {
                int next = text.codePointAt(at);
                at += Character.charCount(next);
                out.append(quoted(next == 't' ? '\t' : next == 'f' ? '\f' : next));
            } else if (close >= 0) {
                boolean negated = text.charAt(at) == (this == BRIEF ? '~' : '^');
                out.append(negated ? "[^\\n" : "[")
                        .append(text.substring(at + (negated ? 1 : 0), close).replaceAll("[\\[^&]", "\\\\$0"))
                        .append(']');
                at = close + 1;
            } else {
                out.append(
                        special < 0
                                ? quoted(code)
                                : (this == BRIEF
                                                ? List.of(".", ".*", "*", "^", "^", "$", "$")
                                                : List.of(".", "*", "+", "^", "$"))
                                        .get(special));
            }
        }
        return out.toString();
    }

    private static String quoted(int code) {
        return (code < 0x80 && !Character.isLetterOrDigit(code) ? "\\" : "") + Character.toString(code);
    }
}
