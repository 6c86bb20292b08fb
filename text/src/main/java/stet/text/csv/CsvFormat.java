package stet.text.csv;

import stet.text.bytes.LineEnds;

/**
 * How separated values are written. A quote has its meaning only at the start of a field, after any spaces, and is
 * doubled to stand for itself.
 *
 * @param quote -1 if fields are never quoted
 */
public record CsvFormat(byte separator, int quote, boolean decimalComma) {
    /** The result for a quote that is not closed within the bytes at hand. */
    public static final int UNCLOSED = -1;

    /** The index of the separator or line end after a field, or {@code to}, or {@link #UNCLOSED}. */
    public int fieldEnd(byte[] bytes, int from, int to) {
        int at = opening(bytes, from, to);
        if (at >= 0) {
            do {
                at++;
                while (at < to && bytes[at] != quote) {
                    at++;
                }
                if (at++ == to) {
                    return UNCLOSED;
                }
            } while (at < to && bytes[at] == quote);
        }
        at = Math.max(at, from);
        while (at < to && bytes[at] != separator && (bytes[at] > '\r' || !LineEnds.isLineEnd(bytes[at]))) {
            at++;
        }
        return at;
    }

    /** The index of a field's opening quote, or -1. */
    int opening(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] == ' ' && separator != ' ') {
            at++;
        }
        return at < to && quote >= 0 && bytes[at] == quote ? at : -1;
    }

    /** The index of a record's line end, or {@code to}, or {@link #UNCLOSED}. */
    public int recordEnd(byte[] bytes, int from, int to) {
        int end = fieldEnd(bytes, from, to);
        while (end >= 0 && end < to && bytes[end] == separator) {
            end = fieldEnd(bytes, end + 1, to);
        }
        return end;
    }

    /** A value as a field, in quotes only if it needs them. */
    public String written(String value) {
        String mark = mark();
        return isPlain(value) ? value : mark + value.replace(mark, mark + mark) + mark;
    }

    /** The quote that a field gets when it needs one. */
    public String mark() {
        return Character.toString(quote < 0 ? '"' : quote);
    }

    /** Whether a value needs no quotes. */
    public boolean isPlain(String value) {
        return value.indexOf(separator) < 0
                && !value.contains(mark())
                && value.indexOf('\n') < 0
                && value.indexOf('\r') < 0;
    }
}
