package stet.macro.boxer.language;

import org.jspecify.annotations.Nullable;

/**
 * One step of a compiled macro. It evaluates an expression, and then jumps if it has a target and the result equals
 * {@code jumpsIf}.
 */
record Instruction(
        Token at, Expression expression, @Nullable Label label, boolean jumpsIf) {
    /** A place among the instructions, which a jump may name before it is known. */
    static final class Label {
        int index = -1;
    }

    static final Expression ALWAYS = session -> 1;
}
