package stet.language.lexer;

import java.util.List;
import stet.core.command.LanguageSupport;
import stet.core.settings.ColorRole;
import stet.language.definition.Language;

/** Cuts one line at a time into tokens. For one thread. */
public interface Lexer {
    /** Takes a token by its indexes in the line. What is given to none is ordinary text. */
    interface Sink {
        void token(int from, int to, ColorRole ink, LanguageSupport.Context context);
    }

    /** Returns the state for the next line. A text starts in state 0. */
    int lex(String line, int state, Sink out);

    /** Whether a line's tokens never depend on the lines above it. */
    static boolean isStateless(Language language) {
        return language.isPlain()
                || language.text("lexer").equals("log")
                || language.text("lexer").equals("diff");
    }

    static Lexer of(Language language) {
        return switch (language.text("lexer")) {
            case "" -> language.isPlain() ? (line, state, out) -> 0 : new RuleLexer(language);
            case "log" -> new LogLexer();
            case "diff" -> Lexer::diff;
            default -> new LibraryLexer(language);
        };
    }

    private static int diff(String line, int state, Sink out) {
        boolean heading = line.startsWith("+++ ")
                || line.startsWith("--- ")
                || line.startsWith("diff ")
                || line.startsWith("index ");
        int sign = line.isEmpty() ? -1 : "+-@><".indexOf(line.charAt(0));
        if (heading || sign >= 0) {
            out.token(
                    0,
                    line.length(),
                    heading
                            ? ColorRole.FUNCTION
                            : List.of(
                                            ColorRole.STRING,
                                            ColorRole.ERROR,
                                            ColorRole.KEYWORD,
                                            ColorRole.STRING,
                                            ColorRole.ERROR)
                                    .get(sign),
                    LanguageSupport.Context.CODE);
        }
        return 0;
    }
}
