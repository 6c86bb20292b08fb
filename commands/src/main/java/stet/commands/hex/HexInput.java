package stet.commands.hex;

import stet.core.view.View;
import stet.text.bytes.Utf8;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Typing in a hex view: digits on one side and characters on the other, over the bytes unless inserting is on. */
final class HexInput {
    private HexInput() {}

    static void type(View view, String typed) {
        if (!HexCaret.of(view).isOnDigits()) {
            byte[] bytes = Utf8.encode(typed);
            put(view, bytes, bytes.length, !view.document().is(HexMode.INSERTS));
            return;
        }
        for (int i = 0; i < typed.length(); i++) {
            int digit = typed.charAt(i) < 0x80 ? Character.digit(typed.charAt(i), 16) : -1;
            if (digit >= 0) {
                typeDigit(view, digit);
            } else if (typed.length() > 1 && !Character.isWhitespace(typed.charAt(i))) {
                // A stray key is passed over, but a script must not go on with half a byte.
                throw Messages.TEXT.failure("hex.bad-pairs", typed);
            }
        }
    }

    private static void typeDigit(View view, int digit) {
        boolean second = HexCaret.of(view).isOnSecondDigit(view);
        boolean overwrites = second || !view.document().is(HexMode.INSERTS);
        int old = overwrites
                ? Math.max(
                        0,
                        new TextCursor(view.text())
                                .byteAt(view.selection().primary().from()))
                : 0;
        put(
                view,
                new byte[] {(byte) (second ? (old & 0xF0) | digit : (digit << 4) | (old & 0x0F))},
                second ? 1 : 0,
                overwrites);
        HexCaret.of(view).setOnSecondDigit(view, !second);
    }

    /** Overwriting never changes the length, even with a selection, except at the end of the file. */
    private static void put(View view, byte[] bytes, int advance, boolean overwrites) {
        Range range = view.selection().primary();
        long to = overwrites ? Math.min(view.text().length(), range.from() + bytes.length) : range.to();
        view.edit(Change.of(range.from(), to, Text.of(bytes)), Selection.caret(range.from() + advance));
    }
}
