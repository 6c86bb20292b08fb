package stet.editor.command;

import static stet.editor.Strings.SAID;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stet.editor.Strings;
import stet.editor.param.Arguments;
import stet.editor.param.CommandLine;
import stet.editor.param.Nearest;
import stet.editor.param.Param;

/** The commands, by name and by subject. Immutable. */
public final class Registry {
    /** Commands that belong together. {@code name} is the key of its title. */
    public record Subject(String name, List<Command> commands) {
        public String title() {
            return Strings.NAMES.get("subject." + name);
        }
    }

    private final List<Subject> subjects;
    private final Map<String, Command> commands = new LinkedHashMap<>();

    public Registry(List<Subject> subjects) {
        this.subjects = List.copyOf(subjects);
        for (Subject subject : subjects) {
            for (Command command : subject.commands()) {
                if (commands.put(command.name(), command) != null) {
                    throw new IllegalArgumentException("two commands are named " + command.name());
                }
            }
        }
    }

    public List<Subject> subjects() {
        return subjects;
    }

    public Collection<Command> commands() {
        return Collections.unmodifiableCollection(commands.values());
    }

    /** The command of that name. Otherwise a {@link Failure} that suggests the nearest. */
    public Command named(String name) {
        Command command = commands.get(name);
        if (command == null) {
            String hint = Nearest.hint(name, commands.keySet());
            throw SAID.failure("command.unknown", name, hint.isEmpty() ? " " + SAID.get("command.see-list") : hint);
        }
        return command;
    }

    /** Reads a command line, and checks every name and value in it. */
    public Invocation parse(String line) {
        CommandLine parsed = new CommandLine(line);
        Command command = named(parsed.name());
        Arguments arguments = Arguments.NONE;
        for (CommandLine.Word word : parsed.words()) {
            Param<?> param = param(command, word.key());
            if (word.value() == null && param.kind() != Param.Kind.FLAG) {
                throw SAID.failure("command.no-value", command.name(), param.name());
            }
            if (arguments.has(param)) {
                throw SAID.failure("command.twice", command.name(), param.name());
            }
            String value = word.value() == null ? "true" : word.value();
            param.parse(value);
            arguments = arguments.with(param, value);
        }
        return new Invocation(command, arguments);
    }

    private static Param<?> param(Command command, String name) {
        List<String> names = new ArrayList<>();
        for (Param<?> param : command.params()) {
            if (param.name().equals(name)) {
                return param;
            }
            names.add(param.name());
        }
        String hint = Nearest.hint(name, names);
        throw SAID.failure(
                "command.unknown-param",
                command.name(),
                name,
                hint.isEmpty() ? " " + SAID.get("command.usage", command.usage()) : hint);
    }
}
