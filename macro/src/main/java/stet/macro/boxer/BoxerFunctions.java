package stet.macro.boxer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static stet.macro.play.MacroMessages.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stet.commands.typing.TypingCommands;
import stet.core.command.Invocation;
import stet.core.command.Setup;
import stet.core.keys.MenuItem;
import stet.core.param.NearestName;
import stet.macro.boxer.language.BoxerProgram;
import stet.macro.boxer.language.Builtin;
import stet.macro.boxer.language.Signature;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * All of Boxer's functions. {@code boxer-functions.txt} gives each its signature, and most the command line that they
 * stand for. The rest are in the table that their section names, which loads when one of them is first called for.
 */
public final class BoxerFunctions implements Builtin.Table {
    private static final Messages HELP = new Messages(BoxerFunctions.class, "/stet/macro/functions");
    private static final String NO_MEANING = "none";

    /** {@code line} is empty for a function in a table. */
    private record Listed(Signature signature, String group, String table, String line) {}

    /** An entry of the reference. */
    public record Topic(String name, String group, String usage, String help) {}

    private final Map<String, Listed> listed = new LinkedHashMap<>();

    BoxerFunctions() {
        String[] section = {};
        try (InputStream in =
                requireNonNull(BoxerFunctions.class.getResourceAsStream("/stet/macro/boxer-functions.txt"))) {
            for (String line : new String(in.readAllBytes(), UTF_8).split("\n", -1)) {
                int equals = (line + " = ").indexOf(" = ");
                if (line.startsWith("[")) {
                    section = line.substring(1, line.length() - 1).split(" ", -1);
                } else if (!line.isEmpty() && !line.startsWith("#")) {
                    Signature signature = Signature.parse(line.substring(0, equals));
                    listed.put(
                            signature.name().toLowerCase(Locale.ROOT),
                            new Listed(
                                    signature,
                                    section[0],
                                    section[1],
                                    line.substring(Math.min(line.length(), equals + 3))));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static BoxerProgram compile(String file, String source) {
        return BoxerProgram.parse(file, source, new BoxerFunctions());
    }

    @Override
    public Optional<Builtin> find(String name) {
        return Optional.ofNullable(listed.get(name.toLowerCase(Locale.ROOT)))
                .map(one -> new Builtin(one.signature(), bodyOf(one)));
    }

    private static Builtin.Body bodyOf(Listed one) {
        String name = one.signature().name();
        if (one.line().equals(NO_MEANING)) {
            return call -> {
                call.session().dialogue().warn(MESSAGES.get("boxer.no-meaning", name));
                return 1;
            };
        }
        return one.line().isEmpty()
                ? requireNonNull(table(one.table()).get(name), name)
                : new CommandFunction(one.line());
    }

    private static Map<String, Builtin.Body> table(String name) {
        return switch (name) {
            case "strings" -> StringFunctions.ALL;
            case "maths" -> MathFunctions.ALL;
            case "time" -> TimeFunctions.ALL;
            case "text" -> TextFunctions.ALL;
            case "caret" -> CaretFunctions.ALL;
            case "search" -> SearchFunctions.ALL;
            case "state" -> StateFunctions.ALL;
            case "user" -> UserFunctions.ALL;
            case "disk" -> DiskFunctions.ALL;
            default -> throw new IllegalArgumentException(name);
        };
    }

    @Override
    public Collection<String> names() {
        return listed.values().stream().map(one -> one.signature().name()).toList();
    }

    public static Failure unknown(String name) {
        return MESSAGES.failure("boxer.unknown-function", name, NearestName.hint(name, new BoxerFunctions().names()));
    }

    /** The functions by name, and then the words of the language. */
    public static List<Topic> topics(Setup setup) {
        return Stream.concat(
                        new BoxerFunctions()
                                .listed.values().stream()
                                        .map(one -> new Topic(
                                                one.signature().name(),
                                                one.group(),
                                                one.signature().written(),
                                                helpOf(one, setup)))
                                        .sorted(Comparator.comparing(Topic::name, String.CASE_INSENSITIVE_ORDER)),
                        Stream.concat(
                                        BoxerProgram.KEYWORDS.stream(),
                                        Stream.of("TRUE", "FALSE", "+", "==", "~=", "&&", "&", "++", "+=", "?"))
                                .map(word -> new Topic(
                                        word,
                                        "language",
                                        word,
                                        HELP.get("word."
                                                + (word.matches("\\w+")
                                                        ? word
                                                        : HexFormat.of().formatHex(word.getBytes(UTF_8)))))))
                .toList();
    }

    private static String helpOf(Listed one, Setup setup) {
        if (one.line().isEmpty()) {
            String name = one.signature().name();
            String plain = name.replaceAll("(RE)?i?$", "");
            return HELP.has(name)
                    ? HELP.get(name)
                    : HELP.get(plain)
                            + (name.contains("RE") ? " " + HELP.get("with-pattern") : "")
                            + (name.endsWith("i") ? " " + HELP.get("any-case") : "");
        }
        String line = new CommandFunction(one.line()).command();
        if (line.equals(NO_MEANING)) {
            return MESSAGES.get("boxer.no-meaning", one.signature().name());
        }
        MenuItem entry = new MenuItem(line, "", List.of());
        return setup.registry().find(entry.command()).isPresent()
                ? setup.controls().help(entry)
                : MESSAGES.get("boxer.unavailable", one.signature().name());
    }

    /** A statement that does what a command does. */
    public static String sourceFor(Invocation step) {
        String line = step.toString();
        if (step.command() == TypingCommands.TYPE) {
            return "PutString(" + quoted(step.arguments().get(TypingCommands.TEXT)) + ");";
        }
        String plain = line.replace("-", "");
        return new BoxerFunctions()
                .listed.values().stream()
                        .filter(one -> one.signature().least() == 0
                                && (one.line().equals(line)
                                        || (one.table().equals("caret")
                                                && one.signature().name().equalsIgnoreCase(plain))))
                        .findFirst()
                        .map(one -> one.signature().name() + ";")
                        .orElse(
                                line.equals("home")
                                        ? "StartOfLine;"
                                        : line.equals("end") ? "EndOfLine;" : "StetCommand(" + quoted(line) + ");");
    }

    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }
}
