package stet.language.lexing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import stet.editor.command.Assistant;
import stet.editor.settings.Tint;

/**
 * One line's tokens, in order.
 *
 * @param end where lexing stopped: at the line's end, unless the line is very long
 * @param sure false if the state that it started in was guessed
 */
public record Line(long start, long end, List<Token> tokens, int stateAfter, boolean sure) {
    public record Token(long from, long to, Tint ink, Assistant.Context context) {}

    public Assistant.Context contextAt(long offset) {
        int index = Collections.binarySearch(
                tokens,
                new Token(offset, offset, Tint.TEXT, Assistant.Context.CODE),
                Comparator.comparingLong(Token::from));
        int holder = index >= 0 ? index : -index - 2;
        return holder >= 0 && offset < tokens.get(holder).to()
                ? tokens.get(holder).context()
                : Assistant.Context.CODE;
    }

    public boolean isCodeAt(long offset) {
        return contextAt(offset) == Assistant.Context.CODE || contextAt(offset) == Assistant.Context.KEYWORDS;
    }
}
