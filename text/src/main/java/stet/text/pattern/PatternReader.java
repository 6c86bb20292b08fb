package stet.text.pattern;

import stet.text.message.Failure;
import stet.text.message.Messages;

/** A position in the source of a pattern, shared by the parts of the parser. */
final class PatternReader {
    private final String source;
    private int at;

    PatternReader(String source) {
        this.source = source;
    }

    boolean atEnd() {
        return at >= source.length();
    }

    int position() {
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    /** The next character, or -1. */
    int peek() {
        return atEnd() ? -1 : source.codePointAt(at);
    }

    boolean sees(String text) {
        return source.startsWith(text, at);
    }

    boolean accept(String text) {
        boolean seen = sees(text);
        at += seen ? text.length() : 0;
        return seen;
    }

    int next() {
        if (atEnd()) {
            throw error("ends-early");
        }
        int code = peek();
        at += Character.charCount(code);
        return code;
    }

    /** The text up to {@code closer}, which is skipped. */
    String until(String closer) {
        int end = source.indexOf(closer, at);
        if (end < 0) {
            throw error("missing", closer);
        }
        String text = source.substring(at, end);
        at = end + closer.length();
        return text;
    }

    /** Up to {@code most} digits as a number, or -1 if there are none. */
    long number(int radix, int most) {
        long value = -1;
        for (int i = 0; i < most && peek() < 0x80 && Character.digit(peek(), radix) >= 0; i++) {
            value = Math.max(0, value) * radix + Character.digit(next(), radix);
        }
        return value;
    }

    /** A fault at the character last read. */
    Failure error(String key, Object... values) {
        int place = Math.max(1, source.codePointCount(0, Math.min(at, source.length())));
        return Messages.TEXT.failure("pattern.bad-at", place, Messages.TEXT.get("pattern." + key, values));
    }
}
