package stet.text.pattern;

import java.util.Comparator;
import java.util.stream.Stream;

/** Whether the line ends that a pattern spells out are part of its matches. A class such as {@code \s} spells none out. */
public enum LineSpan {
    NEVER,
    /** As in {@code a\n?} or {@code a|b\nc}. */
    SOMETIMES,
    /** No match lies within one line. */
    ALWAYS;

    public static LineSpan of(PatternNode term) {
        if (term instanceof PatternNode.LineBreak
                || (term instanceof PatternNode.Char one && (one.codes()[0] == '\n' || one.codes()[0] == '\r'))
                || (term instanceof PatternNode.CharClass any && any.source().matches("\\[(\\\\x\\{[ad]})+]"))) {
            return ALWAYS;
        }
        if (term instanceof PatternNode.Look) {
            return NEVER;
        }
        LineSpan most = spansIn(term).max(Comparator.naturalOrder()).orElse(NEVER);
        boolean avoidable = (term instanceof PatternNode.Repeat repeat && repeat.min() == 0)
                || ((term instanceof PatternNode.Choice || term instanceof PatternNode.Conditional)
                        && spansIn(term).anyMatch(span -> span != ALWAYS));
        return most == ALWAYS && avoidable ? SOMETIMES : most;
    }

    private static Stream<LineSpan> spansIn(PatternNode term) {
        return term.children().stream().map(LineSpan::of);
    }
}
