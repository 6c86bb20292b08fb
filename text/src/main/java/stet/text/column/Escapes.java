package stet.text.column;

import java.util.Locale;
import stet.text.bytes.Utf8;

/** Visible stand-ins for what must not be drawn as it is: control characters, invisible ones and invalid bytes. */
public final class Escapes {
    private Escapes() {}

    public static boolean needsEscape(int code) {
        return CharacterKinds.kind(code) == CharacterKinds.Kind.CONTROL;
    }

    /** {@code ^[} for an ASCII control, {@code \x93} for an invalid byte, else such as {@code <U+202E>}. */
    public static String of(int code) {
        if (code < 0x80) {
            return "^" + (char) (code ^ 0x40);
        }
        boolean invalid = isByte(code);
        String hex = Integer.toHexString(invalid ? code & 0xFF : code).toUpperCase(Locale.ROOT);
        hex = hex.length() < 2 ? "0" + hex : hex;
        return invalid ? "\\x" + hex : "<U+" + "0".repeat(Math.max(0, 4 - hex.length())) + hex + ">";
    }

    private static boolean isByte(int code) {
        return Utf8.isInvalidByte(code) || Utf8.isCarried(code);
    }

    /** The length of {@link #of}. */
    static int width(int code) {
        return code < 0x80 ? 2 : isByte(code) ? 4 : code <= 0xFFFF ? 8 : code <= 0xFFFFF ? 9 : 10;
    }

    /** A name or message as one line that is safe to send to a terminal. */
    public static String visible(String string) {
        StringBuilder out = new StringBuilder(string.length());
        int at = 0;
        while (at < string.length()) {
            int code = string.codePointAt(at);
            if (needsEscape(code)) {
                out.append(of(code));
            } else {
                out.appendCodePoint(code);
            }
            at += Character.charCount(code);
        }
        return out.toString();
    }
}
