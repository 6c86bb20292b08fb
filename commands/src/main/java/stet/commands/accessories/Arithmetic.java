package stet.commands.accessories;

import static java.util.Objects.requireNonNull;
import static stet.commands.accessories.AccessoriesFeature.MESSAGES;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import stet.text.message.Failure;

/** Works out arithmetic. Sums, products and whole powers are exact; the other functions have the precision of a double. */
final class Arithmetic {
    private static final MathContext PRECISE = new MathContext(120);
    private static final int DEEPEST = 200;
    private static final int MOST_DIGITS = 5000;

    /** The operators of each level of precedence, loosest first. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("|"),
            List.of("xor"),
            List.of("&"),
            List.of("<<", ">>"),
            List.of("+", "-"),
            List.of("*", "/", "%", "×", "÷"));

    private static final Map<String, DoubleUnaryOperator> PLAIN =
            Map.of("ln", Math::log, "log", Math::log10, "exp", Math::exp, "cbrt", Math::cbrt);
    private static final Map<String, DoubleUnaryOperator> OF_ANGLES =
            Map.of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan);

    private final String text;
    private final Matcher number;
    private final BigDecimal memory;
    private final double radians;
    private int at;
    private int depth;

    private Arithmetic(String text, BigDecimal memory, AccessorySetting.Angle unit) {
        this.text = text;
        this.number = java.util.regex.Pattern.compile(
                        "0x[\\da-f]+|0o[0-7]+|0b[01]+|(\\d+[.,]?\\d*|\\.\\d+)(e[-+]?\\d{1,3})?")
                .matcher(text);
        this.memory = memory;
        this.radians = unit == AccessorySetting.Angle.RADIANS
                ? 1
                : Math.PI / (unit == AccessorySetting.Angle.DEGREES ? 180 : 200);
    }

    static BigDecimal evaluate(String written, BigDecimal memory, AccessorySetting.Angle unit) {
        Arithmetic expression = new Arithmetic(written.toLowerCase(Locale.ROOT), memory, unit);
        try {
            BigDecimal value = expression.binary(0);
            if (!expression.text.substring(expression.at).isBlank()) {
                throw expression.unexpected();
            }
            return value;
        } catch (ArithmeticException | NumberFormatException e) {
            throw MESSAGES.failure("calculator.undefined");
        }
    }

    private Failure unexpected() {
        return at >= text.length()
                ? MESSAGES.failure("calculator.unfinished")
                : MESSAGES.failure("calculator.unexpected", text.substring(at).strip());
    }

    private boolean accept(String word) {
        while (text.startsWith(" ", at)) {
            at++;
        }
        boolean seen = text.startsWith(word, at);
        at += seen ? word.length() : 0;
        return seen;
    }

    private Optional<String> acceptAny(Collection<String> words) {
        for (String word : words) {
            if (accept(word)) {
                return Optional.of(word);
            }
        }
        return Optional.empty();
    }

    private BigDecimal binary(int level) {
        if (level == LEVELS.size()) {
            return unary();
        }
        BigDecimal left = binary(level + 1);
        for (Optional<String> operator = acceptAny(LEVELS.get(level));
                operator.isPresent();
                operator = acceptAny(LEVELS.get(level))) {
            left = bounded(apply(operator.get(), left, binary(level + 1)));
        }
        return left;
    }

    private static BigDecimal apply(String operator, BigDecimal a, BigDecimal b) {
        return switch (operator) {
            case "+" -> a.add(b);
            case "-" -> a.subtract(b);
            case "*", "×" -> a.multiply(b);
            case "/", "÷" -> a.divide(b, PRECISE);
            case "%" -> a.remainder(b);
            case "&" -> new BigDecimal(a.toBigIntegerExact().and(b.toBigIntegerExact()));
            case "|" -> new BigDecimal(a.toBigIntegerExact().or(b.toBigIntegerExact()));
            case "xor" -> new BigDecimal(a.toBigIntegerExact().xor(b.toBigIntegerExact()));
            default -> new BigDecimal(a.toBigIntegerExact().shiftLeft(operator.equals("<<") ? small(b) : -small(b)));
        };
    }

    private static int small(BigDecimal count) {
        if (count.abs().compareTo(BigDecimal.valueOf(MOST_DIGITS)) > 0) {
            throw MESSAGES.failure("number.too-long", MOST_DIGITS);
        }
        return count.intValueExact();
    }

    private static BigDecimal bounded(BigDecimal value) {
        if (Math.abs((long) value.precision() - value.scale()) > MOST_DIGITS) {
            throw MESSAGES.failure("number.too-long", MOST_DIGITS);
        }
        return value.round(new MathContext(MOST_DIGITS));
    }

    private BigDecimal unary() {
        if (++depth > DEEPEST) {
            throw unexpected();
        }
        BigDecimal value = accept("-")
                ? unary().negate()
                : accept("+")
                        ? unary()
                        : accept("~")
                                ? new BigDecimal(unary().toBigIntegerExact().not())
                                : power();
        depth--;
        return value;
    }

    private BigDecimal power() {
        BigDecimal base = primary();
        for (Optional<String> suffix = acceptAny(List.of("!", "²", "³", "k"));
                suffix.isPresent();
                suffix = acceptAny(List.of("!", "²", "³", "k"))) {
            if (suffix.get().equals("!") && base.signum() < 0) {
                throw new ArithmeticException();
            }
            base = bounded(
                    switch (suffix.get()) {
                        case "!" ->
                            IntStream.rangeClosed(1, small(base))
                                    .mapToObj(BigDecimal::new)
                                    .reduce(BigDecimal.ONE, BigDecimal::multiply);
                        case "k" -> base.multiply(BigDecimal.valueOf(1024));
                        default -> base.pow(suffix.get().equals("²") ? 2 : 3);
                    });
        }
        if (!accept("^") && !accept("**")) {
            return base;
        }
        BigDecimal exponent = unary();
        return bounded(
                exponent.stripTrailingZeros().scale() <= 0
                        ? base.pow(small(exponent), new MathContext(MOST_DIGITS))
                        : BigDecimal.valueOf(Math.pow(base.doubleValue(), exponent.doubleValue())));
    }

    private BigDecimal primary() {
        if (accept("(")) {
            BigDecimal inner = binary(0);
            // A bracket that is still open at the end is closed there, so that a result shows while one types.
            if (!accept(")") && at < text.length()) {
                throw unexpected();
            }
            return inner;
        }
        if (number.region(at, text.length()).lookingAt()) {
            at = number.end();
            String digits = number.group();
            return number.group(1) != null
                    ? new BigDecimal(digits.replace(',', '.'))
                    : new BigDecimal(new BigInteger(
                            digits.substring(2), digits.charAt(1) == 'x' ? 16 : digits.charAt(1) == 'o' ? 8 : 2));
        }
        return acceptAny(PLAIN.keySet())
                .map(name -> BigDecimal.valueOf(
                        requireNonNull(PLAIN.get(name)).applyAsDouble(argument().doubleValue())))
                .or(() -> acceptAny(OF_ANGLES.keySet())
                        .map(name -> BigDecimal.valueOf(requireNonNull(OF_ANGLES.get(name))
                                        .applyAsDouble(radians * argument().doubleValue()))
                                .setScale(15, RoundingMode.HALF_EVEN)))
                .orElseGet(() -> switch (acceptAny(List.of("sqrt", "abs", "pi", "e", "m"))
                        .orElseThrow(this::unexpected)) {
                    case "sqrt" -> argument().sqrt(PRECISE);
                    case "abs" -> argument().abs();
                    case "pi" -> BigDecimal.valueOf(Math.PI);
                    case "e" -> BigDecimal.valueOf(Math.E);
                    default -> memory;
                });
    }

    private BigDecimal argument() {
        boolean bracket = accept("(");
        at -= bracket ? 1 : 0;
        return bracket ? primary() : unary();
    }
}
