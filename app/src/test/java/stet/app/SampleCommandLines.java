package stet.app;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Registry;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.text.message.Failure;

/** A command line for each declared command, with arguments made up from its declaration. */
final class SampleCommandLines {
    /** The file that the commands are run on, and the only one in their folder. */
    static final String INPUT = "input.txt";

    /** Patterns for the {@code subject/command} names that are not run, each with the reason. */
    static final Map<String, String> EXCLUDED = Map.of(
            "remote/.*", "They need a server. A remote file is edited as a local copy.",
            ".*/(print|choose-printer)", "They use the machine's printers. export-pdf draws the same pages.",
            ".*/(open-(at-caret|link|outside|with|listed-link|project-links)|show-(own-)?folder|look-up-word)",
                    "They start the desktop's programs, and read no more than a word.",
            ".*/run-program", "It starts the program that it is given. filter-through pipes text by the same code.");

    /** For parameters whose kind does not say what they mean. */
    private static final Map<String, String> BY_NAME = Map.ofEntries(
            Map.entry("find", "miss"),
            Map.entry("field", "1"),
            Map.entry("files", "*.txt"),
            Map.entry("hex", "0d c3"),
            Map.entry("offset", "9"),
            Map.entry("codes", "65"),
            Map.entry("go-to line", "999999999"),
            Map.entry("filter find", "miss"),
            Map.entry("select-all-matches find", "miss"),
            Map.entry("decode as", "url"),
            Map.entry("format-xml lenient", "true"),
            Map.entry("flatten-xml lenient", "true"),
            Map.entry("command", "duplicate-line"),
            Map.entry("filter-through command", "cat"),
            Map.entry("select-block from", "1:2"),
            Map.entry("select-block to", "end:5"),
            Map.entry("move-field to", "2"),
            Map.entry("recode from", "UTF-8"),
            Map.entry("insert-file path", INPUT),
            Map.entry("compare with", INPUT),
            Map.entry("diff with", INPUT),
            Map.entry("save-as path", "output"),
            Map.entry("save-copy path", "output"));

    private SampleCommandLines() {}

    /** {@code subjects} is a pattern for the names of those whose commands are wanted. */
    static List<String> of(Registry registry, String subjects) {
        return registry.features().stream()
                .filter(subject -> subject.name().matches(subjects))
                .flatMap(subject -> registry.commandsOf(subject).stream()
                        .filter(command -> !isExcluded(subject.name() + "/" + command.name())))
                .map(SampleCommandLines::lineFor)
                .toList();
    }

    private static boolean isExcluded(String name) {
        return EXCLUDED.keySet().stream().anyMatch(name::matches);
    }

    private static String lineFor(Command command) {
        Arguments arguments = Arguments.NONE;
        for (Param<?> param : command.params()) {
            String own = BY_NAME.get(command.name() + " " + param.name());
            if (own != null || param.isRequired()) {
                arguments = arguments.with(param, own != null ? own : valueFor(command, param));
            }
        }
        try {
            return new Invocation(command, arguments).requireComplete().toString();
        } catch (Failure needsOne) {
            Param<?> first = command.params().get(0);
            return new Invocation(command, arguments.with(first, valueFor(command, first))).toString();
        }
    }

    private static String valueFor(Command command, Param<?> param) {
        Stream<String> byKind = switch (param.kind()) {
            case NUMBER -> Stream.of("2", "1", "100");
            case PATH -> Stream.of("output");
            case KEYS -> Stream.of("Ctrl+F9");
            case COLOR -> Stream.of("#336699");
            case NAME -> Stream.of("ISO-8859-1", ";");
            default -> Stream.of("x", "1");
        };
        return Stream.of(
                        Stream.ofNullable(BY_NAME.get(param.name())),
                        param.kind() == Param.Kind.CHOICE
                                ? param.choices().stream().skip(1)
                                : byKind,
                        param.choices().stream())
                .flatMap(values -> values)
                .filter(value -> accepts(param, value))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No sample suits " + command.name() + " " + param.name()));
    }

    private static boolean accepts(Param<?> param, String value) {
        try {
            param.parse(value);
            return true;
        } catch (Failure e) {
            return false;
        }
    }
}
