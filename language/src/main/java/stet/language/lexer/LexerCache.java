package stet.language.lexer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import stet.language.definition.Language;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/**
 * The lines of a text that is being edited, lexed as they are asked for. States are noted every few kilobytes. A line that is
 * out of reach of any is lexed from a guess a little way above it. For one thread.
 */
public final class LexerCache {
    /** Only so much of a line is lexed. */
    public static final int LONGEST = 20_000;

    /** How far back drawing goes, and how far a command or the background does. */
    static final int NEAR = 32 << 10;

    static final int FAR = 16 << 20;

    private static final int SPACING = 4096;
    private static final int MOST_RECENT = 10_000;

    /** A long line has thousands of tokens, so the count of lines alone would not bound the memory. */
    private static final int MOST_RECENT_TOKENS = 500_000;

    private final Language language;
    private final Lexer lexer;
    private final boolean stateless;
    private final NavigableMap<Long, Integer> states = new TreeMap<>(Map.of(0L, 0));
    private final NavigableMap<Long, TokenLine> recent = new TreeMap<>();
    private TextCursor cursor;
    private int reach = FAR;

    /** How many tokens have been put in {@link #recent} since it was last found too full. */
    private long recentTokens;

    LexerCache(Language language, Lexer lexer, Text text) {
        this.language = language;
        this.lexer = lexer;
        this.stateless = Lexer.isStateless(language);
        this.cursor = new TextCursor(text);
    }

    /** One of its own, for another thread. */
    public LexerCache(Language language, Text text) {
        this(language, Lexer.of(language), text);
    }

    public Language language() {
        return language;
    }

    public TextCursor cursor() {
        return cursor;
    }

    LexerCache over(Text text, int most) {
        cursor = cursor.text() == text ? cursor : new TextCursor(text);
        reach = most;
        return this;
    }

    void editedAt(long offset) {
        // A line end just before the edit may have been part of it.
        states.tailMap(Math.max(1, offset), true).clear();
        recent.tailMap(Objects.requireNonNullElse(recent.lowerKey(offset), 0L), true)
                .clear();
    }

    /** Takes the states that another has found, up to an offset. */
    void adopt(LexerCache other, long limit) {
        states.putAll(other.states.headMap(limit));
        recent.clear();
    }

    /** The line that holds an offset. Past what is lexed of a very long line there are no tokens. */
    public TokenLine around(long offset) {
        Map.Entry<Long, TokenLine> known = recent.floorEntry(offset);
        if (known != null && offset <= known.getValue().end()) {
            return at(known.getKey());
        }
        long floor = Math.max(0, offset - LONGEST);
        long start = cursor.pastLastLineEnd(floor, cursor.boundary(offset));
        return start == floor && floor > 0 ? new TokenLine(offset, offset, List.of(), 0, true) : at(start);
    }

    /** The line that starts at an offset. */
    public TokenLine at(long start) {
        if (stateless) {
            TokenLine known = recent.get(start);
            return known != null ? known : walk(start, 0, true, start);
        }
        Map.Entry<Long, Integer> noted = requireNonNull(states.floorEntry(start));
        boolean reachable = start - noted.getKey() <= reach;
        TokenLine line = recent.get(start);
        if (line != null && (line.sure() || !reachable)) {
            return line;
        }
        Map.Entry<Long, TokenLine> above = recent.lowerEntry(start);
        if (above != null
                && above.getKey() >= noted.getKey()
                && start - above.getKey() <= NEAR
                && (above.getValue().sure() || !reachable)) {
            return walk(
                    next(above.getValue(), start),
                    above.getValue().stateAfter(),
                    above.getValue().sure(),
                    start);
        }
        if (reachable) {
            return walk(noted.getKey(), noted.getValue(), true, start);
        }
        long end = cursor.nextLineEnd(Math.max(0, start - NEAR), start);
        return walk(Math.min(start, end + cursor.lineEndLength(end)), 0, false, start);
    }

    private long next(TokenLine line, long limit) {
        long end = cursor.nextLineEnd(line.end(), Math.max(limit, line.end()));
        return Math.min(limit, end + cursor.lineEndLength(end));
    }

    private TokenLine walk(long from, int state, boolean sure, long target) {
        if (recent.size() > MOST_RECENT || recentTokens > MOST_RECENT_TOKENS) {
            recentTokens = 0;
            recent.clear();
        }
        TokenLine line = lex(from, state, sure);
        while (true) {
            if (target - line.start() <= SPACING) {
                recent.put(line.start(), line);
                recentTokens += line.tokens().size();
            }
            if (line.start() >= target) {
                return line;
            }
            line = lex(next(line, target), line.stateAfter(), sure);
        }
    }

    private TokenLine lex(long start, int state, boolean sure) {
        if (sure && !stateless && start - requireNonNull(states.floorKey(start)) >= SPACING) {
            states.put(start, state);
        }
        Text text = cursor.text();
        long end = cursor.boundary(cursor.nextLineEnd(start, Math.min(text.length(), start + LONGEST)));
        DecodedRange passage = new DecodedRange(text, start, Math.max(start, end));
        List<TokenLine.Token> tokens = new ArrayList<>();
        int after = lexer.lex(
                passage.string(),
                state,
                (from, to, ink, context) ->
                        tokens.add(new TokenLine.Token(passage.offset(from), passage.offset(to), ink, context)));
        boolean whole = end == text.length() || cursor.lineEndLength(end) > 0;
        return new TokenLine(start, end, tokens, whole ? after : state, sure);
    }
}
