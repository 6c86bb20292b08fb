package stet.language.lexer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import stet.core.command.LanguageSupport;
import stet.core.settings.ColorRole;

/**
 * One line's tokens, in order.
 *
 * @param end where lexing stopped: at the line's end, unless the line is very long
 * @param sure false if the state that it started in was guessed
 */
public record TokenLine(long start, long end, List<Token> tokens, int stateAfter, boolean sure) {
    public record Token(long from, long to, ColorRole ink, LanguageSupport.Context context) {}

    public LanguageSupport.Context contextAt(long offset) {
        int index = Collections.binarySearch(
                tokens,
                new Token(offset, offset, ColorRole.TEXT, LanguageSupport.Context.CODE),
                Comparator.comparingLong(Token::from));
        int holder = index >= 0 ? index : -index - 2;
        return holder >= 0 && offset < tokens.get(holder).to()
                ? tokens.get(holder).context()
                : LanguageSupport.Context.CODE;
    }

    public boolean isCodeAt(long offset) {
        return contextAt(offset) == LanguageSupport.Context.CODE
                || contextAt(offset) == LanguageSupport.Context.KEYWORDS;
    }
}
