package stet.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.commands.file.FileSetting;
import stet.commands.file.OpenCommands;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.NearestName;
import stet.core.param.Param;
import stet.core.settings.EditSetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.store.EncodingParams;
import stet.text.message.Failure;
import stet.text.message.Messages;

/**
 * The command line, read by hand because an argument library would double the start-up time.
 *
 * @param settings what {@code --tab-width} and its like set
 * @param opening how files are read, as the parameters of the command {@code open}
 * @param output the file that {@code -o} names
 */
record Options(
        Mode mode,
        List<Step> steps,
        Output destination,
        @Nullable Path output,
        Settings settings,
        Arguments opening,
        boolean waits,
        FileList files) {
    static final Messages WORDS = new Messages(Options.class, "/stet/app/messages");

    enum Mode {
        EDIT,
        TERMINAL,
        BATCH,
        HELP,
        VERSION,
        LIST_COMMANDS
    }

    /** Where batch mode puts the text. */
    enum Output {
        STANDARD,
        NONE,
        IN_PLACE,
        FILE
    }

    /** A command line, or with {@code macro}, the name of a file of them. */
    record Step(String text, boolean macro) {}

    static final List<String> FLAGS = List.of(
            "--batch",
            "--terminal",
            "--macro",
            "--help",
            "--version",
            "--list-commands",
            "--encoding",
            "--tab-width",
            "--keymap",
            "--record-length",
            "--record-end",
            "--read-only",
            "--hex",
            "--wait",
            "--diff",
            "--print",
            "--same-window",
            "--new-window");

    List<String> operands() {
        return files.names();
    }

    /** Reads the arguments. Bad usage is a {@link Failure}. */
    static Options parse(List<String> arguments) {
        return new Reader(arguments).read();
    }

    private static final class Reader {
        private final Deque<String> rest;
        private final List<Step> steps = new ArrayList<>();
        private final FileList files = new FileList();
        private Mode mode = Mode.EDIT;
        private Output destination = Output.STANDARD;
        private @Nullable Path output;
        private Settings settings = Settings.DEFAULTS;
        private Arguments opening = Arguments.NONE;
        private boolean waits;
        private boolean compares;
        private boolean prints;

        Reader(List<String> arguments) {
            rest = new ArrayDeque<>(arguments);
        }

        Options read() {
            boolean batch = rest.contains("--batch");
            while (!rest.isEmpty()) {
                String argument = rest.remove();
                int equals = argument.startsWith("--") ? argument.indexOf('=') : -1;
                if (argument.equals("--")) {
                    rest.forEach(files::add);
                    rest.clear();
                } else if (equals > 0) {
                    rest.push(argument.substring(equals + 1));
                    int before = rest.size();
                    flag(argument.substring(0, equals));
                    if (rest.size() == before) {
                        throw WORDS.failure("takes-no-value", argument.substring(0, equals));
                    }
                } else if (argument.length() < 2) {
                    files.add(argument);
                } else if (argument.equals("--print")
                        || (argument.equalsIgnoreCase("/p") && !new File(argument).exists())) {
                    prints = true;
                } else if (batch || !files.emacs().take(argument, rest, settings.get(InterfaceSetting.KEYMAP), files)) {
                    flagOrFile(argument);
                }
            }
            if (prints) {
                choose(Mode.BATCH, Mode.TERMINAL);
                steps.add(new Step("print copies=1", false));
                sendTo(Output.NONE);
            }
            if (compares) {
                compare();
            }
            check();
            return new Options(mode, steps, destination, output, settings, opening, waits, files);
        }

        private void flagOrFile(String argument) {
            if (argument.startsWith("-K") && argument.length() > 2) {
                settings = settings.with(
                        InterfaceSetting.KEYMAP, argument.substring(2).replaceAll("(?i)\\.(kbd|keys)$", ""));
            } else if (!files.take(argument, rest.isEmpty())) {
                if (argument.startsWith("-")) {
                    flag(argument);
                } else {
                    files.add(argument);
                }
            }
        }

        private void flag(String flag) {
            switch (flag) {
                case "--batch" -> choose(Mode.BATCH, Mode.TERMINAL);
                case "--terminal" -> choose(Mode.TERMINAL, Mode.BATCH);
                case "--help", "-h", "-?" -> mode = Mode.HELP;
                case "--version" -> mode = Mode.VERSION;
                case "--list-commands" -> mode = Mode.LIST_COMMANDS;
                case "-e" -> steps.add(new Step(value(flag), false));
                case "--macro" -> steps.add(new Step(value(flag), true));
                case "-n" -> sendTo(Output.NONE);
                case "-i" -> sendTo(Output.IN_PLACE);
                case "-o" -> {
                    String name = value(flag);
                    sendTo(name.equals("-") || name.equals("/dev/stdout") ? Output.STANDARD : Output.FILE);
                    output = Param.toPath(name);
                }
                case "--tab-width" -> settings = settings.with(EditSetting.TAB_WIDTH, value(flag));
                case "--keymap" -> settings = settings.with(InterfaceSetting.KEYMAP, value(flag));
                case "--encoding" -> open(EncodingParams.ENCODING, value(flag));
                case "--record-length" -> open(EncodingParams.RECORD_LENGTH, value(flag));
                case "--record-end" -> open(EncodingParams.RECORD_END, value(flag));
                case "--diff" -> compares = true;
                case "--wait" -> waits = true;
                case "--same-window", "-1" -> settings = settings.with(FileSetting.SINGLE_INSTANCE, "true");
                case "--new-window", "-2" -> settings = settings.with(FileSetting.SINGLE_INSTANCE, "false");
                case "--hex" -> open(OpenCommands.HEX, "true");
                case "--read-only" -> open(OpenCommands.READ_ONLY, "true");
                default -> {
                    String hint = NearestName.hint(flag, FLAGS);
                    throw WORDS.failure("unknown-flag", flag, hint.isEmpty() ? " " + WORDS.get("see-help") : hint);
                }
            }
        }

        /** The second file is opened by the command that compares the first with it. */
        private void compare() {
            if (files.names().size() != 2) {
                throw WORDS.failure("diff-needs-two");
            }
            String other = files.dropLast();
            if (mode == Mode.BATCH) {
                steps.add(new Step(CommandCall.of("diff").with("with", other).toString(), false));
                sendTo(Output.NONE);
            } else {
                files.run(new Step(CommandCall.of("compare").with("with", other).toString(), false));
            }
        }

        private void open(Param<?> param, String value) {
            param.parse(value);
            opening = opening.with(param, value);
        }

        private void choose(Mode wanted, Mode rival) {
            if (mode == rival) {
                throw WORDS.failure("one-mode");
            }
            mode = mode == Mode.EDIT ? wanted : mode;
        }

        private String value(String flag) {
            if (rest.isEmpty()) {
                throw WORDS.failure("needs-value", flag);
            }
            return rest.remove();
        }

        private void sendTo(Output wanted) {
            if (destination != Output.STANDARD) {
                throw WORDS.failure("one-destination");
            }
            destination = wanted;
        }

        private void check() {
            List<String> operands = files.names();
            files.checkEnded();
            if (mode == Mode.BATCH && !files.firstFlag().isEmpty()) {
                throw WORDS.failure("not-in-batch", files.firstFlag());
            }
            if ((mode == Mode.EDIT || mode == Mode.TERMINAL) && (!steps.isEmpty() || destination != Output.STANDARD)) {
                throw WORDS.failure("needs-batch");
            }
            if (mode == Mode.BATCH
                    && destination == Output.IN_PLACE
                    && (operands.isEmpty() || operands.contains("-"))) {
                throw WORDS.failure("in-place-needs-file");
            }
            if (mode == Mode.BATCH && destination == Output.FILE && operands.size() > 1) {
                throw WORDS.failure("output-needs-one");
            }
        }
    }
}
