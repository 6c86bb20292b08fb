package stet.core.param;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import stet.text.file.FileNames;

/**
 * A call of a command by its name, for a caller that may not import the command. Values are quoted as they need, so
 * none can be taken for another parameter.
 */
public record CommandCall(String command, Arguments arguments) {
    public static CommandCall of(String command) {
        return new CommandCall(command, Arguments.NONE);
    }

    /** The call that a line of a script, a keymap or a menu makes. */
    public static CommandCall parse(String line) {
        CommandLine parsed = new CommandLine(line);
        CommandCall call = of(parsed.name());
        for (CommandLine.Word word : parsed.words()) {
            call = call.with(word.key(), Objects.requireNonNullElse(word.value(), "true"));
        }
        return call;
    }

    public CommandCall with(String param, Object value) {
        return new CommandCall(command, arguments.and(new Arguments(Map.of(param, FileNames.stringOf(value)))));
    }

    /** This call, with further values that override its own. */
    public CommandCall and(Arguments more) {
        return new CommandCall(command, arguments.and(more));
    }

    public CommandCall without(String param) {
        Map<String, String> rest = new LinkedHashMap<>(arguments.written());
        rest.remove(param);
        return new CommandCall(command, new Arguments(rest));
    }

    /** The line of a script that does the same. */
    @Override
    public String toString() {
        StringBuilder line = new StringBuilder(command);
        arguments
                .written()
                .forEach((param, value) ->
                        line.append(' ').append(param).append('=').append(CommandLine.quote(value)));
        return line.toString();
    }
}
