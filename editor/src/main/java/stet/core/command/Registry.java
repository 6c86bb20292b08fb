package stet.core.command;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import stet.core.Strings;
import stet.core.param.Arguments;
import stet.core.param.CommandLine;
import stet.core.param.NearestName;
import stet.core.param.Param;

/** The commands, by name and by subject. Immutable. */
public final class Registry {
    /**
     * Commands that belong together.
     *
     * @param name the key of its title
     * @param groups is asked only when its commands are needed, since each takes a fifth of a millisecond to load
     */
    public record Subject(String name, Supplier<List<List<Command>>> groups) {
        public List<Command> commands() {
            List<Command> commands = new ArrayList<>();
            for (List<Command> group : groups.get()) {
                commands.addAll(group);
            }
            return commands;
        }

        public String title() {
            return Strings.NAMES.get("subject." + name);
        }
    }

    private final List<Subject> subjects;

    private final List<Feature> extensions;
    private final LanguageSupport languageSupport;

    public Registry(List<Subject> own, List<Feature> extensions) {
        List<Subject> all = new ArrayList<>(own);
        LanguageSupport found = LanguageSupport.NONE;
        for (Feature extension : extensions) {
            all.addAll(extension.subjects());
            found = extension.languageSupport().orElse(found);
        }
        this.subjects = List.copyOf(all);
        this.extensions = extensions;
        this.languageSupport = found;
    }

    public List<Feature> extensions() {
        return extensions;
    }

    public LanguageSupport languageSupport() {
        return languageSupport;
    }

    public List<Subject> subjects() {
        return subjects;
    }

    public List<Command> commands() {
        List<Command> commands = new ArrayList<>();
        subjects.forEach(subject -> commands.addAll(subject.commands()));
        return commands;
    }

    /** The command of that name. Otherwise a {@link Failure} that suggests the nearest. */
    public Command named(String name) {
        for (Subject subject : subjects) {
            for (Command command : subject.commands()) {
                if (command.name().equals(name)) {
                    return command;
                }
            }
        }
        String hint =
                NearestName.hint(name, commands().stream().map(Command::name).toList());
        throw MESSAGES.failure("command.unknown", name, hint.isEmpty() ? " " + MESSAGES.get("command.see-list") : hint);
    }

    /** Reads a command line, and checks every name and value in it. */
    public Invocation parse(String line) {
        CommandLine parsed = new CommandLine(line);
        Command command = named(parsed.name());
        Arguments arguments = Arguments.NONE;
        for (CommandLine.Word word : parsed.words()) {
            Param<?> param = param(command, word.key());
            if (word.value() == null && param.kind() != Param.Kind.FLAG) {
                throw MESSAGES.failure("command.no-value", command.name(), param.name());
            }
            if (arguments.has(param)) {
                throw MESSAGES.failure("command.twice", command.name(), param.name());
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
        String hint = NearestName.hint(name, names);
        throw MESSAGES.failure(
                "command.unknown-param",
                command.name(),
                name,
                hint.isEmpty() ? " " + MESSAGES.get("command.usage", command.usage()) : hint);
    }

    public Servers servers() {
        return extensions.stream()
                .flatMap(extension -> extension.servers().stream())
                .findFirst()
                .orElseThrow();
    }
}
