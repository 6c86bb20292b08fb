package stet.core.param;

import static stet.core.Strings.MESSAGES;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.text.file.FileNames;
import stet.text.message.Failure;

/** A named, typed value: a parameter of a command, or a setting. People write it as a string. */
public final class Param<T> {
    /** Tells a front end what kind of field to offer. */
    public enum Kind {
        TEXT,
        FLAG,
        NUMBER,
        CHOICE,
        /** Text, with choices that are only suggestions. */
        NAME,
        PATH,
        FONT,
        /** Keys, which a field takes as they are pressed. */
        KEYS,
        COLOR,
        /** Is hidden as it is typed, and never remembered. */
        SECRET
    }

    /** The least and the greatest value of a number, both allowed. */
    public record Bounds(long least, long most) {}

    private final String name;
    private final Kind kind;
    private final List<String> choices;
    private final Function<String, T> parser;
    private final @Nullable String fallback;
    private final boolean required;
    private final @Nullable Clearance clearance;
    private final @Nullable Bounds bounds;

    private Param(
            String name,
            Kind kind,
            List<String> choices,
            Function<String, T> parser,
            @Nullable String fallback,
            boolean required) {
        this(name, kind, choices, parser, fallback, required, null, null);
    }

    private Param(
            String name,
            Kind kind,
            List<String> choices,
            Function<String, T> parser,
            @Nullable String fallback,
            boolean required,
            @Nullable Clearance clearance,
            @Nullable Bounds bounds) {
        this.bounds = bounds;
        this.clearance = clearance;
        this.name = name;
        this.kind = kind;
        this.choices = choices;
        this.parser = parser;
        this.fallback = fallback;
        this.required = required;
    }

    /** A required value of a type of its own. The parser refuses a value with a {@link Failure}. */
    public static <T> Param<T> of(String name, Kind kind, Function<String, T> parser) {
        return new Param<>(name, kind, List.of(), parser, null, true);
    }

    public static Param<String> text(String name) {
        return of(name, Kind.TEXT, Function.identity());
    }

    public static Param<Boolean> flag(String name, boolean fallback) {
        List<String> words = List.of("true", "false");
        return new Param<>(name, Kind.FLAG, words, value -> oneOf(name, words, value) == 0, "" + fallback, false);
    }

    public static Param<Long> number(String name, long least, long most) {
        Function<String, Long> parser = value -> {
            try {
                long number = Long.parseLong(value.strip());
                if (number >= least && number <= most) {
                    return number;
                }
            } catch (NumberFormatException e) {
                // Gets the same answer as a number out of range.
            }
            throw MESSAGES.failure(
                    most == Long.MAX_VALUE ? "param.not-number" : "param.not-in-range", name, value, least, most);
        };
        return new Param<>(name, Kind.NUMBER, List.of(), parser, null, true, null, new Bounds(least, most));
    }

    /** One constant of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Param<E> choice(String name, E fallback) {
        E[] constants = fallback.getDeclaringClass().getEnumConstants();
        List<String> words = new ArrayList<>();
        for (E constant : constants) {
            words.add(wordFor(constant));
        }
        return new Param<>(
                name, Kind.CHOICE, words, value -> constants[oneOf(name, words, value)], wordFor(fallback), false);
    }

    /** One of a list of words. */
    public static Param<String> word(String name, List<String> words) {
        return new Param<>(name, Kind.CHOICE, words, value -> words.get(oneOf(name, words, value)), null, true);
    }

    /** A required value for which forms and Tab offer some words, though the parser may accept others. */
    public static <T> Param<T> suggesting(String name, List<String> words, Function<String, T> parser) {
        return new Param<>(name, Kind.NAME, words, parser, null, true);
    }

    /** A file name, in which a leading {@code ~/} is the home folder. */
    public static Param<Path> path(String name) {
        return of(name, Kind.PATH, Param::toPath);
    }

    public static Path toPath(String value) {
        try {
            if (value.contains("://") && Address.parse(value).isPresent()) {
                return Address.parse(value).orElseThrow().toPath();
            }
            return FileNames.parse(
                    value.startsWith("~/") ? System.getProperty("user.home") + value.substring(1) : value);
        } catch (InvalidPathException e) {
            throw MESSAGES.failure("param.not-path", value);
        }
    }

    private static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static int oneOf(String name, List<String> words, String value) {
        int index = words.indexOf(value);
        if (index >= 0) {
            return index;
        }
        throw words.size() > 8
                ? MESSAGES.failure("param.unknown-word", name, value, NearestName.hint(value, words))
                : MESSAGES.failure("param.not-choice", name, value, String.join(", ", words));
    }

    /** This parameter, with a value that it takes when it is left out. */
    public Param<T> orElse(String value) {
        return new Param<>(name, kind, choices, parser, value, false, null, bounds);
    }

    /** This parameter under another name. */
    public Param<T> named(String other) {
        return new Param<>(other, kind, choices, parser, fallback, required, null, bounds);
    }

    /** This parameter, allowed to have no value. */
    public Param<T> optional() {
        return new Param<>(name, kind, choices, parser, null, false, null, bounds);
    }

    /** This parameter as a setting. What is derived from the result, as by {@link #optional}, is a plain parameter again. */
    public Param<T> asSetting(Clearance whoMayChange) {
        return new Param<>(name, kind, choices, parser, fallback, required, whoMayChange, bounds);
    }

    public boolean isSetting() {
        return clearance != null;
    }

    /** Who may change it, if it is a setting. */
    public Clearance clearance() {
        return clearance == null ? Clearance.TRUSTED : clearance;
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** The words that it accepts, if they can be listed. */
    public List<String> choices() {
        return choices;
    }

    /** The range of a parameter that was made by {@link #number}. */
    public Optional<Bounds> bounds() {
        return Optional.ofNullable(bounds);
    }

    public Optional<String> fallback() {
        return Optional.ofNullable(fallback);
    }

    public boolean isRequired() {
        return required;
    }

    public T parse(String value) {
        return parser.apply(value);
    }
}
