package stet.language.lexer;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import stet.core.command.LanguageSupport;
import stet.core.settings.ColorRole;
import stet.language.definition.Language;

/** A lexer made from a definition's words and marks. Its state holds which block comment is open, and whether a tag is. */
final class RuleLexer implements Lexer {
    private static final int IN_TAG = 1;

    private final Language language;
    private final Map<String, ColorRole> words;
    private final List<String> blocks;
    private final List<String> tags;
    private final List<String> lineComments;
    private final List<String> columns;

    RuleLexer(Language language) {
        this.language = language;
        words = wordsOf(language);
        blocks = language.words("block-comment");
        tags = language.words("tags");
        lineComments = language.lineComments();
        columns = IntStream.range(0, lineComments.size())
                .mapToObj(i -> language.words("line-comment")
                        .get(i)
                        .substring(lineComments.get(i).length()))
                .toList();
    }

    static Map<String, ColorRole> wordsOf(Language language) {
        Map<String, ColorRole> words = new HashMap<>();
        Language.WORD_CLASSES.forEach((key, ink) -> language.words(key)
                .forEach(word -> words.put(language.ignoresCase() ? word.toLowerCase(Locale.ROOT) : word, ink)));
        return words;
    }

    @Override
    public int lex(String line, int state, Lexer.Sink out) {
        int block = state >> 1;
        boolean inTag = (state & IN_TAG) != 0;
        int at = 0;
        while (at < line.length()) {
            int start = at;
            boolean opens = block == 0;
            block = opens ? blockAt(line, at) : block;
            if (block > 0) {
                String closer = blocks.get(2 * block - 1);
                int end = line.indexOf(
                        closer, at + (opens ? blocks.get(2 * block - 2).length() : 0));
                at = end < 0 ? line.length() : end + closer.length();
                block = end < 0 ? block : 0;
                out.token(start, at, ColorRole.COMMENT, LanguageSupport.Context.COMMENTS);
            } else if (isCommentAt(line, at)) {
                at = line.length();
                out.token(start, at, ColorRole.COMMENT, LanguageSupport.Context.COMMENTS);
            } else if (!tags.isEmpty() && line.startsWith(tags.get(inTag ? 1 : 0), at)) {
                at += tags.get(inTag ? 1 : 0).length();
                inTag = !inTag;
                out.token(start, at, ColorRole.OPERATOR, LanguageSupport.Context.CODE);
            } else {
                at = tags.isEmpty() || inTag ? code(line, at, out) : at + 1;
            }
        }
        return (block << 1) | (inTag ? IN_TAG : 0);
    }

    /** Which pair of block comment marks opens here, counted from 1; or 0. */
    private int blockAt(String line, int at) {
        for (int i = 0; i < blocks.size(); i += 2) {
            if (line.startsWith(blocks.get(i), at)) {
                return i / 2 + 1;
            }
        }
        return 0;
    }

    private boolean isCommentAt(String line, int at) {
        for (int i = 0; i < lineComments.size(); i++) {
            String mark = lineComments.get(i);
            String column = columns.get(i);
            if (line.regionMatches(language.ignoresCase(), at, mark, 0, mark.length())
                    && (column.isEmpty()
                            || (column.equals("@first")
                                    ? line.substring(0, at).isBlank()
                                    : column.equals("@" + (at + 1))))
                    && (mark.length() == 1
                            || !isInWord(mark, mark.length() - 1)
                            || !isInWord(line, at + mark.length()))) {
                return true;
            }
        }
        return false;
    }

    private boolean isInWord(String line, int at) {
        return at < line.length()
                && (Character.isLetterOrDigit(line.charAt(at))
                        || line.charAt(at) == '_'
                        || language.text("word-characters").indexOf(line.charAt(at)) >= 0);
    }

    private int code(String line, int start, Lexer.Sink out) {
        char first = line.charAt(start);
        int at = start + 1;
        if (language.text("strings").indexOf(first) >= 0) {
            while (at < line.length() && line.charAt(at) != first) {
                at += language.text("escape").indexOf(line.charAt(at)) >= 0 ? 2 : 1;
            }
            out.token(start, Math.min(line.length(), at + 1), ColorRole.STRING, LanguageSupport.Context.STRINGS);
            return Math.min(line.length(), at + 1);
        }
        if (isInWord(line, start)) {
            boolean number = Character.isDigit(first);
            while (isInWord(line, at) || (number && line.startsWith(".", at))) {
                at++;
            }
            String word = line.substring(start, at);
            ColorRole ink = words.getOrDefault(
                    language.ignoresCase() ? word.toLowerCase(Locale.ROOT) : word,
                    number ? ColorRole.NUMBER : ColorRole.TEXT);
            if (ink != ColorRole.TEXT || !tags.isEmpty()) {
                out.token(
                        start,
                        at,
                        ink,
                        ink == ColorRole.TEXT || ink == ColorRole.NUMBER
                                ? LanguageSupport.Context.CODE
                                : LanguageSupport.Context.KEYWORDS);
            }
        } else if (language.text("operators").indexOf(first) >= 0
                || language.text("punctuation").indexOf(first) >= 0) {
            out.token(
                    start,
                    at,
                    language.text("operators").indexOf(first) >= 0 ? ColorRole.OPERATOR : ColorRole.PUNCTUATION,
                    LanguageSupport.Context.CODE);
        }
        return at;
    }
}
