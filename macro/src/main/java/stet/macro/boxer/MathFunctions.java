package stet.macro.boxer;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Call;
import stet.macro.play.Halt;

/** Functions of numbers. */
final class MathFunctions {
    private static final int LARGEST_FACTORIAL = 12;

    static final Map<String, Builtin.Body> ALL = table();

    private MathFunctions() {}

    private static Map<String, Builtin.Body> table() {
        Map<String, Builtin.Body> all = new HashMap<>();
        all.put("abs", call -> Math.abs(call.integer(0)));
        all.put("min", call -> Math.min(call.integer(0), call.integer(1)));
        all.put("max", call -> Math.max(call.integer(0), call.integer(1)));
        all.put(
                "factorial",
                call -> call.integer(0) < 0 || call.integer(0) > LARGEST_FACTORIAL
                        ? -1
                        : IntStream.rangeClosed(1, call.integer(0)).reduce(1, (a, b) -> a * b));
        all.put(
                "Random",
                call -> call.integer(0) < 1 ? -1 : ThreadLocalRandom.current().nextInt(call.integer(0)));
        all.put("Round", rounding(RoundingMode.HALF_UP));
        all.put("Trunc", rounding(RoundingMode.DOWN));
        all.put("e", call -> Math.E);
        all.put("pi", call -> Math.PI);
        all.put("pow", call -> defined(call, Math.pow(call.real(0), call.real(1))));
        all.put("fabs", real(Math::abs));
        all.put("ceil", real(Math::ceil));
        all.put("floor", real(Math::floor));
        all.put("sqrt", real(Math::sqrt));
        all.put("exp", real(Math::exp));
        all.put("log", real(Math::log));
        all.put("log10", real(Math::log10));
        all.put("sin", real(Math::sin));
        all.put("cos", real(Math::cos));
        all.put("tan", real(Math::tan));
        all.put("asin", real(Math::asin));
        all.put("acos", real(Math::acos));
        all.put("atan", real(Math::atan));
        all.put("sinh", real(Math::sinh));
        all.put("cosh", real(Math::cosh));
        all.put("tanh", real(Math::tanh));
        return all;
    }

    private static Builtin.Body real(DoubleUnaryOperator function) {
        return call -> defined(call, function.applyAsDouble(call.real(0)));
    }

    /**
     * Fails the macro if a result is undefined. Other functions return -1 on failure, but here -1 is a valid result.
     */
    private static double defined(Call call, double result) {
        if (!Double.isFinite(result)) {
            throw new Halt(
                    MESSAGES.failure("boxer.bad-argument", call.signature().name(), call.real(0)));
        }
        return result;
    }

    private static Builtin.Body rounding(RoundingMode mode) {
        return call -> BigDecimal.valueOf(defined(call, call.real(0)))
                .setScale(Math.max(-400, Math.min(400, call.integer(1))), mode)
                .doubleValue();
    }
}
