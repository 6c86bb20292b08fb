package stet.macro.boxer.language;

import org.jspecify.annotations.Nullable;

/** Works an expression out, and jumps if it has somewhere to go and the result is {@code jumpsIf}. */
record Instruction(
        Token at, Expression expression, @Nullable Label label, boolean jumpsIf) {
    /** A place among the instructions, which a jump may name before it is known. */
    static final class Label {
        int index = -1;
    }

    static final Expression ALWAYS = session -> 1;
}
