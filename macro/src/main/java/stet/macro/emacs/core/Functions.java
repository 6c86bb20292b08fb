package stet.macro.emacs.core;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.core.param.Param;
import stet.macro.play.MacroEditBuffer;

/** The functions of the language, of whose names only three letters count. */
public final class Functions {
    record Definition(String name, int arity, BiFunction<Functions, String[], String> body) {}

    static final Map<String, Definition> BY_START = Stream.of(
                    counting("add", Long::sum),
                    counting("sub", (a, b) -> a - b),
                    counting("times", (a, b) -> a * b),
                    counting("divide", (a, b) -> a / divisor(b)),
                    counting("mod", (a, b) -> a % divisor(b)),
                    counting("band", (a, b) -> a & b),
                    counting("bor", (a, b) -> a | b),
                    counting("bxor", (a, b) -> a ^ b),
                    plain("negate", 1, given -> -number(given[0])),
                    plain("abs", 1, given -> Math.abs(number(given[0]))),
                    plain("bnot", 1, given -> ~number(given[0])),
                    testing("and", 2, given -> isTrue(given[0]) && isTrue(given[1])),
                    testing("or", 2, given -> isTrue(given[0]) || isTrue(given[1])),
                    testing("not", 1, given -> !isTrue(given[0])),
                    testing("equal", 2, given -> number(given[0]) == number(given[1])),
                    testing("less", 2, given -> number(given[0]) < number(given[1])),
                    testing("greater", 2, given -> number(given[0]) > number(given[1])),
                    testing("sequal", 2, given -> given[0].equals(given[1])),
                    testing("sless", 2, given -> given[0].compareTo(given[1]) < 0),
                    testing("sgreater", 2, given -> given[0].compareTo(given[1]) > 0),
                    testing("isnum", 1, given -> given[0].matches("-?\\d+")),
                    plain("cat", 2, given -> MacroEditBuffer.checked(given[0] + given[1])),
                    plain("left", 2, given -> part(given[0], 0, number(given[1]))),
                    plain(
                            "right",
                            2,
                            given ->
                                    part(given[0], Math.max(0, length(given[0]) - number(given[1])), number(given[1]))),
                    plain("mid", 3, given -> part(given[0], Math.max(0, number(given[1]) - 1), number(given[2]))),
                    plain("length", 1, given -> length(given[0])),
                    plain(
                            "sindex",
                            2,
                            given -> given[0].contains(given[1])
                                    ? given[0].codePointCount(0, given[0].indexOf(given[1])) + 1
                                    : 0),
                    plain("trim", 1, given -> given[0].stripTrailing()),
                    plain("ascii", 1, given -> given[0].isEmpty() ? 0 : given[0].codePointAt(0)),
                    plain(
                            "chr",
                            1,
                            given -> number(given[0]) > 0 && number(given[0]) <= Character.MAX_CODE_POINT
                                    ? Character.toString((int) number(given[0]))
                                    : ""),
                    plain("xlate", 3, Functions::translated),
                    plain("env", 1, given -> Objects.requireNonNullElse(System.getenv(given[0]), "")),
                    new Definition("upper", 1, (state, given) -> state.recased(given[0], true)),
                    new Definition("lower", 1, (state, given) -> state.recased(given[0], false)),
                    new Definition("supper", 2, (state, given) -> pair(state.uppers, given)),
                    new Definition("slower", 2, (state, given) -> pair(state.lowers, given)),
                    new Definition("rnd", 1, (state, given) -> "" + state.random(number(given[0]))),
                    new Definition("group", 1, (state, given) -> state.emacs.patterns.group(number(given[0]))),
                    new Definition(
                            "bind",
                            1,
                            (state, given) -> state.emacs
                                    .bindings
                                    .commandFor(KeyName.normal(given[0]))
                                    .orElse("ERROR")),
                    new Definition("exist", 1, (state, given) -> truth(state.exists(given[0]))),
                    new Definition(
                            "find",
                            1,
                            (state, given) -> SearchPath.find(state.emacs, given[0])
                                    .map(Path::toString)
                                    .orElse("")),
                    new Definition(
                            "gtk",
                            0,
                            (state, given) -> state.emacs
                                    .strokes
                                    .next(state.emacs.line.last())
                                    .character()),
                    new Definition("gtc", 0, (state, given) -> state.emacs.strokes.sequence(state.emacs.line.last())))
            .collect(Collectors.toMap(
                    one -> one.name().substring(0, Math.min(3, one.name().length())), Function.identity()));

    private final Emacs emacs;
    private final Map<Integer, Integer> uppers = new HashMap<>();
    private final Map<Integer, Integer> lowers = new HashMap<>();

    Functions(Emacs emacs) {
        this.emacs = emacs;
    }

    public static List<String> names() {
        return Stream.concat(Stream.of("indirect"), BY_START.values().stream().map(Definition::name))
                .map(name -> "&" + name)
                .sorted()
                .toList();
    }

    private static Definition plain(String name, int arity, Function<String[], Object> body) {
        return new Definition(name, arity, (state, given) -> body.apply(given).toString());
    }

    private static Definition testing(String name, int arity, Predicate<String[]> test) {
        return new Definition(name, arity, (state, given) -> truth(test.test(given)));
    }

    private static Definition counting(String name, LongBinaryOperator operator) {
        return new Definition(
                name, 2, (state, given) -> Long.toString(operator.applyAsLong(number(given[0]), number(given[1]))));
    }

    private static long divisor(long value) {
        if (value == 0) {
            throw MESSAGES.failure("number.by-zero");
        }
        return value;
    }

    /** The number that a value starts with, or 0. */
    public static long number(String value) {
        int at = 0;
        while (at < value.length() && (value.charAt(at) == ' ' || value.charAt(at) == '\t')) {
            at++;
        }
        boolean negative = value.startsWith("-", at);
        long result = 0;
        for (at += negative || value.startsWith("+", at) ? 1 : 0;
                at < value.length() && value.charAt(at) >= '0' && value.charAt(at) <= '9';
                at++) {
            result = result * 10 + value.charAt(at) - '0';
        }
        return negative ? -result : result;
    }

    public static boolean isTrue(String value) {
        return value.equals("TRUE") || number(value) != 0;
    }

    public static String truth(boolean value) {
        return value ? "TRUE" : "FALSE";
    }

    static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    private static String part(String text, long from, long count) {
        int start = (int) Math.min(from, length(text));
        int index = text.offsetByCodePoints(0, start);
        return text.substring(index, text.offsetByCodePoints(index, (int)
                Math.max(0, Math.min(count, length(text) - start))));
    }

    private static String translated(String[] given) {
        int[] from = given[1].codePoints().toArray();
        int[] to = given[2].codePoints().toArray();
        StringBuilder out = new StringBuilder();
        given[0].codePoints()
                .forEach(code -> out.appendCodePoint(IntStream.range(0, Math.min(from.length, to.length))
                        .filter(i -> from[i] == code)
                        .map(i -> to[i])
                        .findFirst()
                        .orElse(code)));
        return out.toString();
    }

    private static String pair(Map<Integer, Integer> table, String[] given) {
        if (!given[0].isEmpty() && !given[1].isEmpty()) {
            table.put(given[0].codePointAt(0), given[1].codePointAt(0));
        }
        return "";
    }

    public String recased(String text, boolean upper) {
        StringBuilder out = new StringBuilder();
        text.codePoints()
                .forEach(code -> out.appendCodePoint((upper ? uppers : lowers)
                        .getOrDefault(code, upper ? Character.toUpperCase(code) : Character.toLowerCase(code))));
        return out.toString();
    }

    private long random(long most) {
        long seed = new SplittableRandom(emacs.variables.number("seed")).nextInt(Integer.MAX_VALUE);
        emacs.variables.set("$seed", "" + seed);
        return seed % divisor(Math.abs(most)) + 1;
    }

    private boolean exists(String name) {
        Path file = emacs.session.workspace().folder().resolve(Param.toPath(name));
        emacs.session.restrictedMode().check(file);
        return Files.exists(file);
    }
}
