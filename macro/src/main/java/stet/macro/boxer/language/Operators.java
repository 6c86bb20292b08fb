package stet.macro.boxer.language;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.macro.play.MacroEditBuffer;

/** What each operator between two values does, and how tightly it binds. */
final class Operators {
    /** The operators by precedence, lowest first, as in C. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "||", "&&", "|", "^", "&", "== != ~=", "< <= > >=", "<< >>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ", -1)))
            .toList();

    private Operators() {}

    /** A token's level of precedence, or -1 if it is not a binary operator. */
    static int levelOf(Token token) {
        return IntStream.range(0, LEVELS.size())
                .filter(i -> token.kind() == Token.Kind.SIGN && LEVELS.get(i).contains(token.text()))
                .findFirst()
                .orElse(-1);
    }

    static BinaryOperator<Object> of(String sign) {
        return switch (sign) {
            case "+" -> {
                BinaryOperator<Object> sum = arithmetic(Integer::sum, Double::sum);
                yield (a, b) -> a instanceof String || b instanceof String
                        ? MacroEditBuffer.checked(Values.toText(a) + Values.toText(b))
                        : sum.apply(a, b);
            }
            case "-" -> arithmetic((a, b) -> a - b, (a, b) -> a - b);
            case "*" -> arithmetic((a, b) -> a * b, (a, b) -> a * b);
            case "/" -> arithmetic((a, b) -> a / (int) divisor(b), (a, b) -> a / divisor(b));
            case "%" -> whole((a, b) -> a % (int) divisor(b));
            case "&" -> whole((a, b) -> a & b);
            case "|" -> whole((a, b) -> a | b);
            case "^" -> whole((a, b) -> a ^ b);
            case "<<" -> whole((a, b) -> a << b);
            case ">>" -> whole((a, b) -> a >> b);
            case "==" -> (a, b) -> Values.of(compare(a, b) == 0);
            case "!=" -> (a, b) -> Values.of(compare(a, b) != 0);
            case "<" -> (a, b) -> Values.of(compare(a, b) < 0);
            case "<=" -> (a, b) -> Values.of(compare(a, b) <= 0);
            case ">" -> (a, b) -> Values.of(compare(a, b) > 0);
            case ">=" -> (a, b) -> Values.of(compare(a, b) >= 0);
            case "~=" -> (a, b) -> Values.of(Values.toText(a).equalsIgnoreCase(Values.toText(b)));
            default -> throw new IllegalArgumentException(sign);
        };
    }

    private static double divisor(double value) {
        if (value == 0) {
            throw MESSAGES.failure("number.by-zero");
        }
        return value;
    }

    private static BinaryOperator<Object> whole(IntBinaryOperator operator) {
        return (a, b) -> operator.applyAsInt(Values.toInt(a), Values.toInt(b));
    }

    private static BinaryOperator<Object> arithmetic(IntBinaryOperator whole, DoubleBinaryOperator real) {
        return (a, b) -> {
            if (a instanceof Double || b instanceof Double) {
                return real.applyAsDouble(Values.toFloat(a), Values.toFloat(b));
            }
            return whole.applyAsInt(Values.toInt(a), Values.toInt(b));
        };
    }

    private static int compare(Object a, Object b) {
        if ((a instanceof String || b instanceof String) && !(a instanceof Number) && !(b instanceof Number)) {
            return Values.toText(a).compareTo(Values.toText(b));
        }
        double left = Values.toFloat(a);
        double right = Values.toFloat(b);
        return left == right ? 0 : left < right ? -1 : 1;
    }
}
