package stet.commands.hex;

import org.jspecify.annotations.Nullable;
import stet.core.view.View;
import stet.text.rope.Selection;

/** Where in a byte a hex view's caret is. */
final class HexCaret {
    private boolean onDigits = true;

    /** The selection that typing a byte's first digit left. Any other, even at the same place, is on a first digit. */
    private @Nullable Selection afterFirstDigit;

    static HexCaret of(View view) {
        return view.part(HexCaret.class, HexCaret::new);
    }

    /** Whether it is among the digits instead of the characters. */
    boolean isOnDigits() {
        return onDigits;
    }

    void setOnDigits(boolean digits) {
        onDigits = digits;
        afterFirstDigit = null;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isOnSecondDigit(View view) {
        return view.selection() == afterFirstDigit;
    }

    void setOnSecondDigit(View view, boolean second) {
        afterFirstDigit = second ? view.selection() : null;
    }
}
