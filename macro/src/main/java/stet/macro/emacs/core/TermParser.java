package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.List;
import java.util.Locale;
import stet.core.param.NearestName;

/** Reads the words of one line. A function takes a fixed number of the terms after it, so no brackets are needed. */
final class TermParser {
    private static final int DEEPEST = 100;

    private record Named(String variable) implements Term {
        @Override
        public String value(Emacs emacs) {
            return emacs.variables.get(variable);
        }

        @Override
        public String name(Emacs emacs) {
            return variable;
        }
    }

    private record Indirect(Term of) implements Term {
        @Override
        public String value(Emacs emacs) {
            String name = name(emacs);
            return emacs.nested(() -> new TermParser(name).whole().value(emacs));
        }

        @Override
        public String name(Emacs emacs) {
            return of.value(emacs);
        }
    }

    private final String line;
    private int at;

    TermParser(String line) {
        this.line = line;
    }

    /** Whether more than blanks and a comment is left. */
    boolean hasMore() {
        while (at < line.length() && (line.charAt(at) == ' ' || line.charAt(at) == '\t')) {
            at++;
        }
        return at < line.length() && line.charAt(at) != ';';
    }

    /** The first character of the next word, which must exist. */
    char peek() {
        return line.charAt(at);
    }

    String rest() {
        return line.substring(at).strip();
    }

    String word() {
        boolean quoted = hasMore() && peek() == '"';
        at += quoted ? 1 : 0;
        StringBuilder word = new StringBuilder();
        while (at < line.length() && (quoted ? peek() != '"' : peek() != ' ' && peek() != '\t')) {
            char c = line.charAt(at++);
            if (c == '~' && at < line.length()) {
                int known = "bflnrte".indexOf(peek());
                c = known < 0 ? peek() : "\b\f\n\n\r\t\u001B".charAt(known);
                at++;
            }
            word.append(c);
        }
        at += quoted && at < line.length() ? 1 : 0;
        return word.toString();
    }

    private Term whole() {
        return hasMore() && "%$#@&".indexOf(peek()) >= 0 ? term(0) : emacs -> line;
    }

    /**
     * Parses a term. A fault in it is raised only when it is evaluated, since start-up files have branches for other
     * versions of MicroEMACS.
     */
    Term term(int depth) {
        if (!hasMore() || depth > DEEPEST) {
            return failing(depth > DEEPEST ? "boxer.too-deep" : "emacs.no-value", DEEPEST);
        }
        char first = peek();
        if ((first == '@' || first == '#') && at + 1 < line.length() && line.charAt(at + 1) > ' ') {
            at++;
            Term inner = term(depth + 1);
            return first == '@'
                    ? emacs -> emacs.line.read(inner.value(emacs), typed -> List.of())
                    : emacs -> emacs.variables.nextLineOf(inner.value(emacs));
        }
        String word = word();
        if (word.length() < 2 || "%$&".indexOf(first) < 0) {
            return emacs -> word;
        }
        if (first != '&') {
            return new Named(word);
        }
        String name = word.substring(1, Math.min(4, word.length())).toLowerCase(Locale.ROOT);
        if (name.equals("ind")) {
            return new Indirect(term(depth + 1));
        }
        Functions.Definition function = Functions.BY_START.get(name);
        if (function == null) {
            return failing("boxer.unknown-function", word, NearestName.hint(word, Functions.names()));
        }
        Term[] arguments = new Term[function.arity()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = term(depth + 1);
        }
        return emacs -> {
            String[] values = new String[arguments.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = arguments[i].value(emacs);
            }
            return function.body().apply(emacs.functions, values);
        };
    }

    private static Term failing(String key, Object... values) {
        return emacs -> {
            throw MESSAGES.failure(key, values);
        };
    }
}
