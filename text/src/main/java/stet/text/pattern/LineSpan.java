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

    public static LineSpan of(Term term) {
        if (term instanceof Term.LineBreak
                || (term instanceof Term.Char one && (one.codes()[0] == '\n' || one.codes()[0] == '\r'))
                || (term instanceof Term.CharClass any && any.source().matches("\\[(\\\\x\\{[ad]})+]"))) {
            return ALWAYS;
        }
        if (term instanceof Term.Look) {
            return NEVER;
        }
        LineSpan most = spansIn(term).max(Comparator.naturalOrder()).orElse(NEVER);
        boolean avoidable = (term instanceof Term.Repeat repeat && repeat.min() == 0)
                || ((term instanceof Term.Choice || term instanceof Term.Conditional)
                        && spansIn(term).anyMatch(span -> span != ALWAYS));
        return most == ALWAYS && avoidable ? SOMETIMES : most;
    }

    private static Stream<LineSpan> spansIn(Term term) {
        return term.children().stream().map(LineSpan::of);
    }
}
