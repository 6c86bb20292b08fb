package stet.macro.boxer.language;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import stet.macro.play.Halt;
import stet.macro.play.MacroEditBuffer;

/** The formats of C's printf, with an exponent of three digits as Boxer writes it. */
public final class Printf {
    private static final int WIDEST = 100_000;

    private final String format;
    private final Iterator<Object> values;
    private int at;

    private Printf(String format, List<Object> values) {
        this.format = format;
        this.values = values.iterator();
    }

    public static String format(String format, List<Object> values) {
        return MacroEditBuffer.checked(new Printf(format, values).all());
    }

    private String all() {
        StringBuilder out = new StringBuilder();
        while (at < format.length()) {
            char c = format.charAt(at++);
            if (c != '%' || accept('%')) {
                out.append(c);
            } else {
                out.append(conversion());
            }
        }
        return out.toString();
    }

    private boolean accept(char c) {
        boolean seen = at < format.length() && format.charAt(at) == c;
        at += seen ? 1 : 0;
        return seen;
    }

    private String run(String among) {
        int start = at;
        while (at < format.length() && among.indexOf(format.charAt(at)) >= 0) {
            at++;
        }
        return format.substring(start, at);
    }

    private int number() {
        String digits = run("0123456789");
        if (digits.length() > 6 || Values.toInt(digits) > WIDEST) {
            throw bad();
        }
        return Values.toInt(digits);
    }

    private Halt bad() {
        return new Halt(MESSAGES.failure("boxer.bad-format", format));
    }

    private String conversion() {
        String flags = run("-+ 0#");
        int width = number();
        int precision = accept('.') ? number() : -1;
        run("lh");
        if (at == format.length() || !values.hasNext()) {
            throw bad();
        }
        char type = format.charAt(at++);
        Object value = values.next();
        boolean negative = "dieEfgG".indexOf(type) >= 0
                && Values.toFloat(value) <= ("di".indexOf(type) >= 0 ? -1 : -Double.MIN_VALUE);
        String body = switch (type) {
            case 'c' -> Values.toText(value instanceof String ? Values.toChar(value) : value);
            case 's' ->
                precision < 0
                        ? Values.toText(value)
                        : Values.toText(value)
                                .substring(
                                        0,
                                        Math.min(precision, Values.toText(value).length()));
            case 'd', 'i' -> digits(Math.abs((long) Values.toInt(value)), 10, precision);
            case 'u', 'o', 'x', 'X' ->
                digits(Integer.toUnsignedLong(Values.toInt(value)), type == 'u' ? 10 : type == 'o' ? 8 : 16, precision);
            case 'f', 'e', 'E', 'g', 'G' ->
                real(Math.abs(Values.toFloat(value)), Character.toLowerCase(type), precision < 0 ? 6 : precision);
            default -> throw bad();
        };
        body = Character.isUpperCase(type) ? body.toUpperCase(Locale.ROOT) : body;
        String sign = negative
                ? "-"
                : "dieEfgG".indexOf(type) < 0 ? "" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        int room = Math.max(0, width - sign.length() - body.length());
        boolean zeros = flags.contains("0") && "cs".indexOf(type) < 0 && (precision < 0 || "feEgG".indexOf(type) >= 0);
        return flags.contains("-")
                ? sign + body + " ".repeat(room)
                : zeros ? sign + "0".repeat(room) + body : " ".repeat(room) + sign + body;
    }

    private static String digits(long value, int base, int least) {
        String digits = value == 0 && least == 0 ? "" : Long.toString(value, base);
        return least > digits.length() ? "0".repeat(least - digits.length()) + digits : digits;
    }

    private static String real(double value, char type, int precision) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : "inf";
        }
        BigDecimal exact = new BigDecimal(value);
        if (type == 'f') {
            return exact.setScale(precision, RoundingMode.HALF_UP).toPlainString();
        }
        int significant = type == 'e' ? precision + 1 : Math.max(1, precision);
        BigDecimal rounded = exact.round(new MathContext(significant, RoundingMode.HALF_UP));
        int exponent = value == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        if (type == 'g' && exponent >= -4 && exponent < significant) {
            return rounded.stripTrailingZeros().toPlainString();
        }
        BigDecimal mantissa = rounded.movePointLeft(exponent).setScale(significant - 1, RoundingMode.HALF_UP);
        return (type == 'g' ? mantissa.stripTrailingZeros() : mantissa).toPlainString()
                + (exponent < 0 ? "e-" : "e+")
                + digits(Math.abs(exponent), 10, 3);
    }
}
