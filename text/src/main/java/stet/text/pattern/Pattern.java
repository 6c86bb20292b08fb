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
public record Pattern(Term root, List<Term> groups, Map<String, Integer> names) {
    /** Parses a Perl-style regular expression. */
    public static Pattern regex(String source, boolean ignoreCase) {
        return PatternParser.parse(source, ignoreCase);
    }

    /** A pattern for the string itself, in which a bare LF stands for any line end. */
    public static Pattern literal(String string, boolean ignoreCase) {
        List<Term> terms = new ArrayList<>();
        int at = 0;
        while (at < string.length()) {
            int code = string.codePointAt(at);
            boolean bareLf = code == '\n' && (at == 0 || string.charAt(at - 1) != '\r');
            terms.add(bareLf ? new Term.LineBreak() : character(code, ignoreCase));
            at += Character.charCount(code);
        }
        return new Pattern(new Term.Sequence(terms), List.of(), Map.of());
    }

    static Term.Char character(int code, boolean ignoreCase) {
        return new Term.Char(ignoreCase ? Engine.caseVariants(code) : new int[] {code});
    }

    /** This pattern, where no letter, digit or underscore touches it. */
    public Pattern asWord() {
        Term word = new Term.CharClass("\\w");
        List<Term> terms = List.of(new Term.Look(true, true, word), root, new Term.Look(false, true, word));
        return new Pattern(new Term.Sequence(terms), groups, names);
    }

    /** This pattern, only where it starts a line, or ends one, or both. With {@code whole}, the text is one line. */
    public Pattern within(boolean lineStart, boolean lineEnd, boolean whole) {
        Term start = whole ? Term.Anchor.TEXT_START : Term.Anchor.LINE_START;
        List<Term> terms = new ArrayList<>(lineStart ? List.of(start, root) : List.of(root));
        terms.addAll(lineEnd ? List.of(whole ? PatternParser.lastLineEnd() : Term.Anchor.LINE_END) : List.of());
        return terms.size() == 1 ? this : new Pattern(new Term.Sequence(terms), groups, names);
    }

    /** The only bytes that this pattern can match, if there is just one such string and it has no conditions. */
    public Optional<Needle> asNeedle() {
        List<Term> terms = root instanceof Term.Sequence sequence ? sequence.terms() : List.of(root);
        List<Term.Char> characters = new ArrayList<>();
        for (Term term : terms) {
            // An invalid byte might be found inside a valid character, which only the engine's path checks.
            if (!(term instanceof Term.Char c) || c.codes().length > 1 || Utf8.isInvalidByte(c.codes()[0])) {
                return Optional.empty();
            }
            characters.add(c);
        }
        return characters.isEmpty() ? Optional.empty() : Optional.of(Needle.of(characters));
    }
}
