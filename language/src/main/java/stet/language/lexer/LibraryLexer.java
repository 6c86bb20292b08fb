package stet.language.lexer;

import java.util.Locale;
import java.util.Map;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import stet.core.command.LanguageSupport;
import stet.core.settings.ColorRole;
import stet.language.definition.Language;

/** One of RSyntaxTextArea's lexers, with any further words that the user's definition adds. */
final class LibraryLexer implements Lexer {
    private final TokenMaker maker;
    private final Language language;
    private final Map<String, ColorRole> words;

    LibraryLexer(Language language) {
        this.language = language;
        this.words = RuleLexer.wordsOf(language);
        try {
            maker = Class.forName("org.fife.ui.rsyntaxtextarea.modes." + language.text("lexer") + "TokenMaker")
                    .asSubclass(TokenMaker.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public int lex(String line, int state, Lexer.Sink out) {
        Token token;
        try {
            token = maker.getTokenList(new Segment(line.toCharArray(), 0, line.length()), state, 0);
        } catch (RuntimeException | Error e) {
            // A generated scanner throws an Error at input that it has no rule for. The line then stays plain.
            return 0;
        }
        int last = 0;
        for (; token != null; token = token.getNextToken()) {
            last = token.getType();
            if (token.isPaintable() && token.length() > 0) {
                pass(token, line, out);
            }
        }
        return last;
    }

    private void pass(Token token, String line, Lexer.Sink out) {
        int type = token.getType();
        int from = Math.min(line.length(), token.getOffset());
        int to = Math.min(line.length(), token.getEndOffset());
        ColorRole ink = inkOf(type);
        if (type == TokenTypes.IDENTIFIER && !words.isEmpty()) {
            ink = words.getOrDefault(
                    language.ignoresCase()
                            ? line.substring(from, to).toLowerCase(Locale.ROOT)
                            : line.substring(from, to),
                    ink);
        }
        boolean comment = type <= TokenTypes.COMMENT_MARKUP || type == TokenTypes.MARKUP_COMMENT;
        // A script within a page is no ordinary text.
        if (ink != ColorRole.TEXT || token.getLanguageIndex() != 0) {
            out.token(
                    from,
                    to,
                    ink,
                    comment
                            ? LanguageSupport.Context.COMMENTS
                            : ink == ColorRole.STRING
                                    ? LanguageSupport.Context.STRINGS
                                    : ink == ColorRole.KEYWORD || ink == ColorRole.TYPE
                                            ? LanguageSupport.Context.KEYWORDS
                                            : LanguageSupport.Context.CODE);
        }
    }

    private static ColorRole inkOf(int type) {
        return switch (type) {
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.MARKUP_COMMENT -> ColorRole.COMMENT;
            case TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.ANNOTATION,
                    TokenTypes.PREPROCESSOR,
                    TokenTypes.MARKUP_DTD,
                    TokenTypes.MARKUP_PROCESSING_INSTRUCTION,
                    TokenTypes.MARKUP_CDATA_DELIMITER -> ColorRole.DIRECTIVE;
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2, TokenTypes.MARKUP_TAG_NAME -> ColorRole.KEYWORD;
            case TokenTypes.FUNCTION, TokenTypes.MARKUP_TAG_ATTRIBUTE -> ColorRole.FUNCTION;
            case TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
                    TokenTypes.MARKUP_ENTITY_REFERENCE -> ColorRole.NUMBER;
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.REGEX,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
                    TokenTypes.MARKUP_CDATA,
                    TokenTypes.ERROR_STRING_DOUBLE,
                    TokenTypes.ERROR_CHAR -> ColorRole.STRING;
            case TokenTypes.DATA_TYPE -> ColorRole.TYPE;
            case TokenTypes.VARIABLE -> ColorRole.VARIABLE;
            case TokenTypes.OPERATOR, TokenTypes.MARKUP_TAG_DELIMITER -> ColorRole.OPERATOR;
            case TokenTypes.SEPARATOR -> ColorRole.PUNCTUATION;
            default -> ColorRole.TEXT;
        };
    }
}
