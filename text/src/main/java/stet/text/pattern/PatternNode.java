package stet.text.pattern;

import java.util.List;
import java.util.function.Predicate;

/** A piece of a parsed pattern. */
public sealed interface PatternNode {
    int UNBOUNDED = -1;

    /** One character: any of {@code codes}, which are its case variants. */
    record Char(int[] codes) implements PatternNode {}

    /** One character of a class, written in Joni's syntax. */
    record CharClass(String source) implements PatternNode {}

    /** A whole line end of any kind. */
    record LineBreak() implements PatternNode {}

    record Grapheme() implements PatternNode {}

    record Sequence(List<PatternNode> terms) implements PatternNode {}

    record Choice(List<PatternNode> options) implements PatternNode {}

    record Repeat(PatternNode term, int min, int max, boolean lazy) implements PatternNode {}

    record Capture(int number, PatternNode term) implements PatternNode {}

    record Atomic(PatternNode term) implements PatternNode {}

    record Look(boolean behind, boolean negated, PatternNode term) implements PatternNode {}

    /** What a group captured, again. */
    record Backreference(int number, boolean ignoreCase) implements PatternNode {}

    /** A group's pattern, again. Number 0 is the whole pattern. */
    record Call(int number) implements PatternNode {}

    record Conditional(int number, PatternNode yes, PatternNode no) implements PatternNode {}

    /** A condition on the position, which takes no text. */
    enum Anchor implements PatternNode {
        LINE_START,
        LINE_END,
        TEXT_START,
        TEXT_END,
        WORD_EDGE,
        NOT_WORD_EDGE,
        /** Leaves what came before it out of the match. */
        KEEP
    }

    /** The terms directly inside this one. */
    default List<PatternNode> children() {
        if (this instanceof Sequence sequence) {
            return sequence.terms();
        } else if (this instanceof Choice choice) {
            return choice.options();
        } else if (this instanceof Repeat repeat) {
            return List.of(repeat.term());
        } else if (this instanceof Capture capture) {
            return List.of(capture.term());
        } else if (this instanceof Atomic atomic) {
            return List.of(atomic.term());
        } else if (this instanceof Look look) {
            return List.of(look.term());
        } else if (this instanceof Conditional conditional) {
            return List.of(conditional.yes(), conditional.no());
        }
        return List.of();
    }

    /** Whether this term, or any inside it, passes {@code test}. */
    default boolean contains(Predicate<PatternNode> test) {
        for (PatternNode child : children()) {
            if (child.contains(test)) {
                return true;
            }
        }
        return test.test(this);
    }
}
