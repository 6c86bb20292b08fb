package stet.commands.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static stet.commands.lines.LinesFeature.MESSAGES;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.edit.Carets;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.rope.Change;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Arithmetic on the whole number at each caret, or where there is none, on the character's code. */
public final class NumberCommands {
    private static final int MOST_DIGITS = 1000;
    private static final Param<Long> BY = Param.number("by", -Long.MAX_VALUE, Long.MAX_VALUE - 1);
    private static final Param<Long> BY_OR_ONE = BY.orElse("1");

    /** Hexadecimal after 0x or $, hexadecimal before h, a quoted character, or decimal. */
    private static final String VALUE =
            "(0[xX]|\\$)(\\p{XDigit}{1,999})\\b|\\b([0-9A-F]{2,999})h\\b|'([^'\\\\])'|(\\d{1,999})";

    public static final List<Command> ALL = List.of(
            calculating("increment", BY_OR_ONE, BigInteger::add),
            calculating("decrement", BY_OR_ONE, BigInteger::subtract),
            calculating("multiply", BY, BigInteger::multiply),
            calculating("divide", BY, (value, by) -> {
                if (by.signum() == 0) {
                    throw MESSAGES.failure("number.by-zero");
                }
                return value.divide(by);
            }));

    private NumberCommands() {}

    private static Command calculating(String name, Param<Long> by, BinaryOperator<BigInteger> operation) {
        return Command.named(name, Access.TEXT).with(by).does((session, arguments) -> {
            Geometry geometry = Carets.lines(session);
            BigInteger operand = BigInteger.valueOf(arguments.get(by));
            Carets.edit(
                    session,
                    Carets.Landing.BEFORE,
                    range -> calculated(geometry, range.from(), value -> operation.apply(value, operand)));
        });
    }

    private static Change.Part calculated(Geometry geometry, long caret, UnaryOperator<BigInteger> operation) {
        long start = Math.max(geometry.lineStart(caret), caret - MOST_DIGITS);
        // A character to a byte, so that indexes are offsets.
        String near = new String(
                geometry.text().bytes(start, Math.min(geometry.lineEnd(caret), caret + MOST_DIGITS)), ISO_8859_1);
        Matcher number = java.util.regex.Pattern.compile("\\b0[xX](\\p{XDigit}+)\\b|((?<![\\w)])-)?(\\d+)")
                .matcher(near);
        while (number.find()) {
            if (start + number.start() <= caret && caret <= start + number.end()) {
                if (number.group().length() >= MOST_DIGITS) {
                    throw MESSAGES.failure("number.too-long", MOST_DIGITS);
                }
                boolean hex = number.group(1) != null;
                BigInteger result =
                        operation.apply(hex ? new BigInteger(number.group(1), 16) : new BigInteger(number.group()));
                String digits = like(number.group(hex ? 1 : 3), result.abs(), hex ? 16 : 10);
                return new Change.Part(
                        start + number.start(),
                        start + number.end(),
                        Text.of((result.signum() < 0 ? "-" : "")
                                + (hex ? number.group().substring(0, 2) : "")
                                + digits));
            }
        }
        int code = geometry.cursor().codeAt(caret);
        if (code == TextCursor.END || LineEnds.isLineEnd(code)) {
            return new Change.Part(caret, caret, Text.EMPTY);
        }
        BigInteger result = operation.apply(BigInteger.valueOf(code));
        if (result.bitLength() > 21 || !Utf8.isCharacter(result.intValue())) {
            throw MESSAGES.failure("number.no-character", result);
        }
        return new Change.Part(caret, caret + Utf8.lengthOf(code), Text.of(Character.toString(result.intValue())));
    }

    /** A number, with the case and leading zeros of the one that it replaces. */
    private static String like(String old, BigInteger value, int base) {
        String digits = value.toString(base);
        String padded = old.startsWith("0") || base == 16
                ? "0".repeat(Math.max(0, old.length() - digits.length())) + digits
                : digits;
        return old.equals(old.toUpperCase(Locale.ROOT)) ? padded.toUpperCase(Locale.ROOT) : padded;
    }

    /** Text with one added to every value in it. */
    static String incremented(String text) {
        return java.util.regex.Pattern.compile(VALUE)
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(2) != null
                                ? found.group(1) + next(found.group(2), 16)
                                : found.group(3) != null
                                        ? next(found.group(3), 16) + "h"
                                        : found.group(5) != null
                                                ? next(found.group(5), 10)
                                                : Utf8.isCharacter(
                                                                found.group(4).codePointAt(0) + 1)
                                                        ? "'"
                                                                + Character.toString(found.group(4)
                                                                                .codePointAt(0)
                                                                        + 1) + "'"
                                                        : found.group()));
    }

    private static String next(String digits, int base) {
        return like(digits, new BigInteger(digits, base).add(BigInteger.ONE), base);
    }
}
