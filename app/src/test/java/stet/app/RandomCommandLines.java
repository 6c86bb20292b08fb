package stet.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.command.Registry;
import stet.core.param.Arguments;
import stet.core.param.CommandLine;
import stet.core.param.Param;
import stet.text.message.Failure;

/** Draws command lines from a registry, with arguments made up from the declarations. A new command joins by being declared. */
final class RandomCommandLines {
    /** Patterns for the {@code feature/command} names that are never drawn, each with the reason. */
    static final Map<String, String> EXCLUDED = Map.of(
            "remote/.*", "They need a server.",
            ".*/(print|choose-printer)", "They use the machine's printers.",
            ".*/(open-(at-caret|link|outside|with|listed-link|project-links)|show-(own-)?folder|look-up-word)",
                    "They start the desktop's programs.",
            ".*/(run-program|run-tool|filter-through|command-panel)", "They start other programs.",
            ".*/(file-panel|(open|use|keep)-folder|filter-files|open-system-files|quick-open|open-folder-project)",
                    "They lead out of the test's folder, where later steps could change or delete files.",
            ".*/(insert-date|insert-time|insert-stamp|calendar|properties)", "They read the clock.",
            ".*/encrypt", "It draws a random salt.");

    /** Settings that are never changed, each with the reason. */
    private static final Map<String, String> FIXED_SETTINGS = Map.of(
            "ui-language", "It changes the language of the whole process.",
            "keymap", "Other keymaps bind the keys that are pressed to commands that are excluded.",
            "undo-limit", "It drops the history that is checked.",
            "undo-past-save", "It drops the history that is checked.",
            "open-dialog", "It leads out of the test's folder.",
            "desktop-recent", "It writes to the desktop's list of recent files.");

    static final List<String> PIECES = List.of(
            "a", "b", "error", "word ", " ", "\t", "\n", "\r\n", ",", "12", "(", "\"", "é", "e\u0301", "日", "\uDC93");

    private static final List<String> NUMBERS = List.of("1", "2", "3", "5", "12");
    private static final List<String> CORNERS = List.of("1:1", "2:3", "3:9", "6:2", "end:5");
    private static final List<String> SEPARATORS = List.of(",", ",", ";");

    /** For parameters whose kind does not say what they mean, by {@code command parameter} or by the parameter's name alone. */
    private static final Map<String, List<String>> SAMPLES = Map.ofEntries(
            Map.entry("find", List.of("a", "error", "r", "1", "e.", "^")),
            Map.entry("field", List.of("1", "2")),
            Map.entry("then", List.of("1", "2")),
            Map.entry("line", NUMBERS),
            Map.entry("column", NUMBERS),
            Map.entry("offset", NUMBERS),
            Map.entry("clipboard", List.of("1", "2")),
            Map.entry("separator", SEPARATORS),
            Map.entry("quote", List.of("\"")),
            Map.entry("locale", List.of("fr")),
            Map.entry("files", List.of("*.csv", "*")),
            Map.entry("patterns", List.of("*.csv")),
            Map.entry("hex", List.of("0d c3", "0a", "41")),
            Map.entry("codes", List.of("65", "10")),
            Map.entry("encoding", List.of("UTF-8", "ISO-8859-1", "UTF-16LE")),
            Map.entry("expression", List.of("1+2")),
            Map.entry("pages", List.of("1")),
            Map.entry("tab-stops", List.of("3 9")),
            Map.entry("tab-character", List.of(",")),
            Map.entry("indent", List.of("2")),
            Map.entry("name", List.of("one", "two")),
            Map.entry("topic", List.of("undo")),
            Map.entry("command", List.of("duplicate-line", "down", "upper-case", "delete", "undo")),
            Map.entry("convert-separator to", List.of(";", ",")),
            Map.entry("move-field to", List.of("1", "2")),
            Map.entry("select-block from", CORNERS),
            Map.entry("select-block to", CORNERS),
            Map.entry("recode from", List.of("UTF-8", "ISO-8859-1")),
            Map.entry("recode to", List.of("UTF-8", "ISO-8859-1")),
            Map.entry("set-encoding to", List.of("UTF-8", "ISO-8859-1", "UTF-16LE")),
            Map.entry("set-language name", List.of("Java", "XML", "Python")),
            Map.entry("edit-language like", List.of("Java")),
            Map.entry("go-to-symbol name", List.of("error")),
            Map.entry("go-to-declaration name", List.of("error")),
            Map.entry("rename-file to", List.of("renamed.txt")),
            Map.entry("duplicate-file to", List.of("twin.txt")),
            Map.entry("copy-macro to", List.of("two")),
            Map.entry("rename-macro to", List.of("two")),
            Map.entry("emacs line", List.of("next-line", "kill-to-end-of-line", "yank", "set-mark", "kill-region")),
            Map.entry("emacs-key keys", List.of("ctrl+n", "ctrl+k", "ctrl+y", "ctrl+t", "ctrl+w", "alt+d", "ctrl+v")),
            Map.entry("keys", List.of("ctrl+f9")));

    private final Path folder;
    private final List<Command> commands = new ArrayList<>();
    private final List<Command> editing;
    private final List<Param<?>> settings;

    /** Every path that is drawn lies in {@code folder}. */
    RandomCommandLines(Registry registry, Path folder) {
        this.folder = folder;
        registry.features()
                .forEach(feature -> registry.commandsOf(feature).stream()
                        .filter(command ->
                                EXCLUDED.keySet().stream().noneMatch((feature.name() + "/" + command.name())::matches))
                        .forEach(commands::add));
        editing = commands.stream()
                .filter(command -> command.access() == Access.TEXT)
                .toList();
        settings = registry.settings().all().stream()
                .filter(setting -> List.of(Param.Kind.FLAG, Param.Kind.CHOICE, Param.Kind.NUMBER)
                        .contains(setting.kind()))
                .filter(setting -> !FIXED_SETTINGS.containsKey(setting.name()))
                .toList();
    }

    List<Command> commands() {
        return commands;
    }

    /** Commands that edit or move are drawn more often than the others. */
    String next(Random random) {
        return lineFor(pick(random.nextInt(3) == 0 ? editing : commands, random), random);
    }

    /** A line for the command at an index, which wraps around. */
    String inTurn(long index, Random random) {
        return lineFor(commands.get(Math.floorMod(index, commands.size())), random);
    }

    private String lineFor(Command command, Random random) {
        if (command.name().equals("set") || command.name().equals("toggle")) {
            return command.name().equals("set")
                    ? setting(random)
                    : "toggle name="
                            + pick(
                                            settings.stream()
                                                    .filter(setting -> setting.kind() == Param.Kind.FLAG)
                                                    .toList(),
                                            random)
                                    .name();
        }
        Arguments arguments = Arguments.NONE;
        for (Param<?> param : command.params()) {
            // Most commands ask for their first parameter if it is left out. A shuffle with no seed is left to chance,
            // and a command with no path could choose one outside the folder.
            boolean wanted = (param == command.params().get(0) && param.kind() != Param.Kind.FLAG)
                    ? random.nextInt(5) > 0
                    : random.nextInt(6) == 0;
            // Its text is the paths of dropped files.
            wanted &= !(command.name().equals("emacs-key") && param.name().equals("text"));
            if (param.isRequired() || wanted || param.name().equals("seed") || param.kind() == Param.Kind.PATH) {
                arguments = arguments.with(param, valueFor(command.name(), param, random));
            }
        }
        return new Invocation(command, arguments).toString();
    }

    /** A command line that changes a setting. */
    String setting(Random random) {
        Param<?> setting = pick(settings, random);
        return "set name=" + setting.name() + " value=" + CommandLine.quote(valueFor("set", setting, random));
    }

    private String valueFor(String command, Param<?> param, Random random) {
        List<String> samples = switch (param.kind()) {
            case FLAG -> List.of("true", "false");
            case CHOICE -> param.choices();
            case NUMBER -> NUMBERS;
            case PATH -> paths(command, param);
            case COLOR -> List.of("#336699");
            default ->
                SAMPLES.getOrDefault(
                        command + " " + param.name(),
                        SAMPLES.getOrDefault(param.name(), param.choices().isEmpty() ? PIECES : param.choices()));
        };
        for (List<String> values :
                List.of(samples, param.choices(), param.fallback().stream().toList(), List.of("1", "100", "x"))) {
            List<String> accepted =
                    values.stream().filter(value -> accepts(param, value)).toList();
            if (!accepted.isEmpty()) {
                return pick(accepted, random);
            }
        }
        throw new AssertionError("No sample suits " + command + " " + param.name());
    }

    private List<String> paths(String command, Param<?> param) {
        if (command.contains("macro")) {
            return List.of("one", "two");
        }
        boolean wantsFolder = param.name().equals("folder") || command.matches(".*-(folder|files)");
        List<String> names = wantsFolder
                ? List.of("")
                : command.matches("save-.*|export-.*")
                        ? List.of("output")
                        : List.of(RandomScript.MAIN + ".csv", RandomScript.OTHER);
        return names.stream().map(name -> folder.resolve(name).toString()).toList();
    }

    private static boolean accepts(Param<?> param, String value) {
        try {
            param.parse(value);
            return true;
        } catch (Failure e) {
            return false;
        }
    }

    static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
