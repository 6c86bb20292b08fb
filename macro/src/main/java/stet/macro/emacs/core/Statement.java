package stet.macro.emacs.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One line of a macro. A directive's one term is its test, and {@code name} is a command's or a label's. */
final class Statement {
    enum Kind {
        COMMAND,
        IF,
        ELSE,
        ENDIF,
        WHILE,
        ENDWHILE,
        BREAK,
        GOTO,
        RETURN,
        ENDM,
        LABEL,
        NOTHING,
        UNKNOWN
    }

    final String source;
    final int line;
    final Kind kind;
    final boolean forced;
    final @Nullable Term count;
    final String name;
    final List<Term> terms = new ArrayList<>();

    /** The line from the command's name on, for when that is one of Stet's. */
    final String commandLine;

    /** The index that it jumps to, if it does. */
    int target = -1;

    /** The body of the macro or procedure that this statement defines, if it defines one. */
    @Nullable
    Routine body;

    Statement(String source, int line) {
        this.source = source;
        this.line = line;
        TermParser words = new TermParser(source);
        char first = words.hasMore() ? words.peek() : ';';
        String directive = first == '!' ? words.word().substring(1) : "";
        forced = directive.equals("force");
        kind = first == '*'
                ? Kind.LABEL
                : first == '!' && !forced ? directiveNamed(directive) : words.hasMore() ? Kind.COMMAND : Kind.NOTHING;
        count = kind == Kind.COMMAND && !Character.isLetter(words.peek()) && words.peek() != '[' ? words.term(0) : null;
        commandLine = words.hasMore() ? words.rest() : "";
        name = kind == Kind.LABEL
                ? words.word().substring(1)
                : kind == Kind.COMMAND || kind == Kind.GOTO ? words.word() : directive;
        while (words.hasMore()) {
            terms.add(words.term(0));
        }
    }

    private static Kind directiveNamed(String name) {
        return Stream.of(
                        Kind.IF,
                        Kind.ELSE,
                        Kind.ENDIF,
                        Kind.WHILE,
                        Kind.ENDWHILE,
                        Kind.BREAK,
                        Kind.GOTO,
                        Kind.RETURN,
                        Kind.ENDM)
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(Kind.UNKNOWN);
    }

    boolean stores() {
        return kind == Kind.COMMAND && (name.equals("store-macro") || name.equals("store-procedure"));
    }
}
