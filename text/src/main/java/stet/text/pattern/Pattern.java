package stet.text.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.text.bytes.Utf8;

/**
 * A parsed pattern.
 *
 * @param groups the capturing groups; group 1 is the first element
 * @param names the number of each named group
 */
public record Pattern(PatternNode root, List<PatternNode> groups, Map<String, Integer> names) {
    /** Parses a Perl-style regular expression. */
    public static Pattern regex(String source, boolean ignoreCase) {
        return PatternParser.parse(source, ignoreCase);
    }

    /** A pattern for the string itself, in which a bare LF stands for any line end. */
    public static Pattern literal(String string, boolean ignoreCase) {
        List<PatternNode> terms = new ArrayList<>();
        int at = 0;
        while (at < string.length()) {
            int code = string.codePointAt(at);
            boolean bareLf = code == '\n' && (at == 0 || string.charAt(at - 1) != '\r');
            terms.add(bareLf ? new PatternNode.LineBreak() : character(code, ignoreCase));
            at += Character.charCount(code);
        }
        return new Pattern(new PatternNode.Sequence(terms), List.of(), Map.of());
    }

    static PatternNode.Char character(int code, boolean ignoreCase) {
        return new PatternNode.Char(ignoreCase ? Engine.caseVariants(code) : new int[] {code});
    }

    /** This pattern, where no letter, digit or underscore touches it. */
    public Pattern asWord() {
        PatternNode word = new PatternNode.CharClass("\\w");
        List<PatternNode> terms =
                List.of(new PatternNode.Look(true, true, word), root, new PatternNode.Look(false, true, word));
        return new Pattern(new PatternNode.Sequence(terms), groups, names);
    }

    /** This pattern, only where it starts a line, or ends one, or both. With {@code whole}, the text is one line. */
    public Pattern within(boolean lineStart, boolean lineEnd, boolean whole) {
        PatternNode start = whole ? PatternNode.Anchor.TEXT_START : PatternNode.Anchor.LINE_START;
        List<PatternNode> terms = new ArrayList<>(lineStart ? List.of(start, root) : List.of(root));
        terms.addAll(lineEnd ? List.of(whole ? PatternParser.lastLineEnd() : PatternNode.Anchor.LINE_END) : List.of());
        return terms.size() == 1 ? this : new Pattern(new PatternNode.Sequence(terms), groups, names);
    }

    /** The only bytes that this pattern can match, if there is just one such string and it has no conditions. */
    public Optional<Needle> asNeedle() {
        List<PatternNode> terms = root instanceof PatternNode.Sequence sequence ? sequence.terms() : List.of(root);
        List<PatternNode.Char> characters = new ArrayList<>();
        for (PatternNode term : terms) {
            // An invalid byte might be found inside a valid character, which only the engine's path checks.
            if (!(term instanceof PatternNode.Char c) || c.codes().length > 1 || Utf8.isInvalidByte(c.codes()[0])) {
                return Optional.empty();
            }
            characters.add(c);
        }
        return characters.isEmpty() ? Optional.empty() : Optional.of(Needle.of(characters));
    }
}
