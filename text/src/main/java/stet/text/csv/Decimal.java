package stet.text.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;

/**
 * Reads the number that some bytes start with, of any size. It may have a sign or accountants' brackets, a currency
 * symbol, groups of three digits and an exponent. For one thread.
 */
public final class Decimal {
    private static final int LARGEST_EXPONENT = 99_999;

    private final byte point;
    private final byte grouper;

    /** From the first digit that is not zero. */
    private final ByteSink digits = new ByteSink(32);

    private boolean negative;

    /** The value is 0.DIGITS times ten to this. */
    private int exponent;

    private int end;
    private int reach;

    public Decimal(boolean comma) {
        point = (byte) (comma ? ',' : '.');
        grouper = (byte) (comma ? '.' : ',');
    }

    /** Whether values have decimal commas. One such as 1,234 says nothing, and then {@code fallback} decides. */
    public static boolean usesComma(Stream<String> values, boolean fallback) {
        java.util.regex.Pattern number = java.util.regex.Pattern.compile(
                "\\D{0,4}?(\\d{1,30}(?:([.,])\\d{3}){0,9}?)([.,])(\\d{1,40})(?:[eE][-+]?\\d+)?[^\\d.,]{0,4}");
        int balance = values.map(number::matcher)
                .filter(Matcher::matches)
                .mapToInt(found -> {
                    int comma = found.group(3).equals(",") ? 1 : -1;
                    boolean thousands = found.group(4).length() == 3
                            && found.group(1).length() <= 3
                            && !found.group(1).startsWith("0");
                    return found.group(3).equals(found.group(2))
                            ? (found.group(4).length() == 3 ? -comma : 0)
                            : thousands ? 0 : comma;
                })
                .sum();
        return balance == 0 ? fallback : balance > 0;
    }

    /** Returns false, leaving zero, if the bytes start with no number. */
    public boolean read(byte[] bytes, int from, int to) {
        digits.clear();
        negative = false;
        exponent = 0;
        int at = from;
        while (at < to && (bytes[at] < '0' || bytes[at] > '9')) {
            int code = Utf8.codeAt(bytes, at, to);
            boolean minus = code == '-' || code == '−' || (code == '(' && bytes[to - 1] == ')');
            if ((minus && negative) || (!minus && code != '+' && !isDecoration(code))) {
                break;
            }
            negative |= minus;
            at += Utf8.lengthOf(code);
        }
        int first = at;
        for (int gap = 0; at + gap < to && isDigit(bytes, at + gap, to); gap = groupGap(bytes, at, to)) {
            at += gap;
            exponent += take(bytes[at++]) ? 1 : 0;
        }
        if (at < to && bytes[at] == point && isDigit(bytes, at + 1, to)) {
            for (at++; isDigit(bytes, at, to); at++) {
                exponent -= take(bytes[at]) ? 0 : 1;
            }
        }
        end = at == first ? from : exponentEnd(bytes, at, to);
        reach = Math.max(at, end);
        return at > first;
    }

    private static boolean isDecoration(int code) {
        return code == '\t' || Character.isSpaceChar(code) || Character.getType(code) == Character.CURRENCY_SYMBOL;
    }

    private static boolean isDigit(byte[] bytes, int at, int to) {
        return at < to && bytes[at] >= '0' && bytes[at] <= '9';
    }

    private boolean take(byte digit) {
        if (digit != '0' || digits.size() > 0) {
            digits.put(digit);
        }
        return digits.size() > 0;
    }

    /** The length of a mark between groups of digits, if one is here, and otherwise 0. */
    private int groupGap(byte[] bytes, int at, int to) {
        if (at >= to || isDigit(bytes, at, to)) {
            return 0;
        }
        int code = Utf8.codeAt(bytes, at, to);
        int next = at + Utf8.lengthOf(code);
        boolean mark = code == grouper
                || code == '\''
                || code == '’'
                || code == '\u00A0'
                || code == '\u202F'
                || (code == ' ' && point == ',');
        return mark
                        && isDigit(bytes, next, to)
                        && isDigit(bytes, next + 1, to)
                        && isDigit(bytes, next + 2, to)
                        && !isDigit(bytes, next + 3, to)
                ? next - at
                : 0;
    }

    private int exponentEnd(byte[] bytes, int from, int to) {
        int at = from + (from + 1 < to && (bytes[from + 1] == '-' || bytes[from + 1] == '+') ? 2 : 1);
        if (!isDigit(bytes, at, to) || (bytes[from] | 0x20) != 'e') {
            return from;
        }
        int power = 0;
        while (isDigit(bytes, at, to)) {
            power = Math.min(LARGEST_EXPONENT, 10 * power + bytes[at++] - '0');
        }
        exponent += bytes[from + 1] == '-' ? -power : power;
        return at;
    }

    /** How far the last read went, number or not. It looked only a few bytes beyond. */
    public int reach() {
        return reach;
    }

    /** Where the number that was read ends. */
    public int end() {
        return end;
    }

    /** Whether only blanks, a currency, a bracket or a per cent sign follow it. */
    public boolean isAll(byte[] bytes, int to) {
        return end == to
                || Utf8.decode(Arrays.copyOfRange(bytes, end, to))
                        .codePoints()
                        .allMatch(code -> isDecoration(code) || code == '%' || code == ')');
    }

    public BigDecimal value() {
        BigDecimal value = digits.size() == 0
                ? BigDecimal.ZERO
                : new BigDecimal(
                        new BigInteger(new String(digits.array(), 0, digits.size(), ISO_8859_1)),
                        digits.size() - exponent);
        return negative ? value.negate() : value;
    }

    /** Appends bytes that compare as the numbers do, and of which none is the start of another's. */
    public void writeKey(ByteSink out) {
        int count = digits.size();
        while (count > 0 && digits.array()[count - 1] == '0') {
            count--;
        }
        // One byte holds the sign and any everyday exponent, so that the first few bytes mostly decide.
        int flip = negative ? 0xFF : 0;
        boolean small = Math.abs(exponent) <= 60;
        out.put(count == 0 ? 0x80 : flip ^ (small ? 0xC0 + exponent : exponent < 0 ? 0x82 : 0xFE));
        for (int shift = 24; count > 0 && !small && shift >= 0; shift -= 8) {
            out.put(flip ^ ((exponent ^ Integer.MIN_VALUE) >>> shift));
        }
        for (int i = 0; i < count; i += 2) {
            out.put(flip ^ (1 + 10 * (digits.array()[i] - '0') + (i + 1 < count ? digits.array()[i + 1] - '0' : 0)));
        }
        out.put(count == 0 ? 0 : flip);
    }
}
