package stet.text.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * UTF-8 in which every byte string is text. A byte that is not part of a well-formed sequence is one character, whose
 * code is the lone surrogate U+DC80 to U+DCFF, so decoding and encoding give back the same bytes.
 */
public final class Utf8 {
    public static final int LONGEST = 4;

    private static final int INVALID_BASE = 0xDC00;

    /** The last 256 private characters of the last plane. */
    private static final int CARRIED_BASE = 0x10FF00;

    private Utf8() {}

    /** The character that stands in the text for a byte of another encoding, which must be saved as it was read. */
    public static int carrying(byte b) {
        return CARRIED_BASE + (b & 0xFF);
    }

    public static boolean isCarried(int code) {
        return code >= CARRIED_BASE;
    }

    /** The index of the first carried byte's character in a range, or {@code to}. */
    public static int firstCarried(byte[] bytes, int from, int to) {
        long leads = Lanes.repeat(0xF4);
        int at = from;
        while (at < to) {
            if (at < to - 7 && (Lanes.anyZero(Lanes.read(bytes, at) ^ leads) & Lanes.HIGHS) == 0) {
                at += Long.BYTES;
            } else if (bytes[at] == (byte) 0xF4 && isCarried(codeAt(bytes, at, to))) {
                return at;
            } else {
                at++;
            }
        }
        return to;
    }

    /** Whether bytes are valid UTF-8 with no zero among them. */
    public static boolean isPlainText(byte[] bytes, int length) {
        int at = 0;
        while (at < length) {
            if (at < length - 7
                    && ((Lanes.read(bytes, at) | (Lanes.read(bytes, at) - Lanes.ONES)) & Lanes.HIGHS) == 0) {
                at += Long.BYTES;
            } else {
                int step = lengthAt(bytes, at, length);
                if (step == 1 && bytes[at] <= 0) {
                    return false;
                }
                at += step;
            }
        }
        return true;
    }

    public static boolean isInvalidByte(int code) {
        return code >= INVALID_BASE + 0x80 && code <= INVALID_BASE + 0xFF;
    }

    /** The bytes in the character that starts at {@code at}. */
    public static int lengthAt(byte[] bytes, int at, int end) {
        int lead = bytes[at] & 0xFF;
        if (lead < 0xC2 || lead > 0xF4) {
            return 1;
        }
        int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        if (at + length > end) {
            return 1;
        }
        // The second byte's range rules out overlong forms, surrogates and codes past U+10FFFF.
        int second = bytes[at + 1] & 0xFF;
        int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
        int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
        boolean valid = second >= lowest
                && second <= highest
                && (length < 3 || isContinuation(bytes[at + 2]))
                && (length < 4 || isContinuation(bytes[at + 3]));
        return valid ? length : 1;
    }

    /** The character that starts at {@code at}. */
    public static int codeAt(byte[] bytes, int at, int end) {
        int lead = bytes[at];
        if (lead >= 0) {
            return lead;
        }
        int length = lengthAt(bytes, at, end);
        if (length == 1) {
            return INVALID_BASE + (lead & 0xFF);
        }
        int code = lead & (0x7F >> length);
        for (int i = 1; i < length; i++) {
            code = (code << 6) | (bytes[at + i] & 0x3F);
        }
        return code;
    }

    /** The start of the character that holds the byte at {@code at}. */
    public static int startOf(byte[] bytes, int first, int at, int end) {
        if (at >= end || !isContinuation(bytes[at])) {
            return at;
        }
        for (int lead = at - 1; lead >= first && lead > at - LONGEST; lead--) {
            if (!isContinuation(bytes[lead])) {
                return lead + lengthAt(bytes, lead, end) > at ? lead : at;
            }
        }
        return at;
    }

    public static boolean isContinuation(byte b) {
        return b < (byte) 0xC0;
    }

    /** The bytes that {@code code} takes. */
    public static int lengthOf(int code) {
        return code < 0x80 || isInvalidByte(code) ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    }

    /** Writes one character and returns its length. */
    public static int put(int code, byte[] into, int at) {
        int length = lengthOf(code);
        if (length == 1) {
            into[at] = (byte) code;
            return 1;
        }
        int rest = code;
        for (int i = length - 1; i > 0; i--) {
            into[at + i] = (byte) (0x80 | (rest & 0x3F));
            rest >>= 6;
        }
        into[at] = (byte) ((0xF00 >> length) | rest);
        return length;
    }

    public static byte[] encode(String string) {
        // The JDK's own is many times faster, and differs only on the surrogates that stand for invalid bytes.
        byte[] quick = string.getBytes(UTF_8);
        if (string.indexOf('?') < 0
                ? !holds(quick, '?')
                : string.chars().noneMatch(c -> Character.isSurrogate((char) c))) {
            return quick;
        }
        ByteSink out = new ByteSink(string.length());
        byte[] one = new byte[LONGEST];
        int at = 0;
        while (at < string.length()) {
            int code = string.codePointAt(at);
            out.write(one, 0, put(code, one, 0));
            at += Character.charCount(code);
        }
        return out.toArray();
    }

    private static boolean holds(byte[] bytes, char ascii) {
        for (byte b : bytes) {
            if (b == ascii) {
                return true;
            }
        }
        return false;
    }

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public static String decode(byte[] bytes, int from, int to) {
        String quick = new String(bytes, from, to - from, UTF_8);
        if (quick.indexOf('\uFFFD') < 0) {
            return quick;
        }
        StringBuilder out = new StringBuilder(to - from);
        int at = from;
        while (at < to) {
            int code = codeAt(bytes, at, to);
            out.appendCodePoint(code);
            at += lengthOf(code);
        }
        return out.toString();
    }

    /** Whether a number is the code of a Unicode character, which a surrogate is not. */
    public static boolean isCharacter(int code) {
        return Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
    }
}
