package stet.core.command;

import stet.core.Strings;
import stet.core.param.Arguments;
import stet.core.param.CommandLine;
import stet.core.param.Param;

/** A command with its arguments. */
public record Invocation(Command command, Arguments arguments) {
    public Invocation with(Param<?> param, Object value) {
        return new Invocation(command, arguments.with(param, value));
    }

    /**
     * Fails with the command's usage if a required argument is missing, or if the command needs its form and has no
     * defaults to use in place of it.
     */
    public Invocation requireComplete() {
        for (Param<?> param : command.params()) {
            if (param.isRequired() && !arguments.has(param)) {
                throw Strings.MESSAGES.failure("command.lacks", command.name(), param.name(), command.usage());
            }
        }
        if (command.needsMore(arguments)
                && command.params().stream()
                        .noneMatch(param -> param.kind() != Param.Kind.FLAG
                                && param.fallback().isPresent()
                                && !param.isSetting())) {
            throw Strings.MESSAGES.failure("command.incomplete", command.name(), command.usage());
        }
        return this;
    }

    /** The line of a script that does the same. */
    @Override
    public String toString() {
        StringBuilder line = new StringBuilder(command.name());
        for (Param<?> param : command.params()) {
            String value = arguments.written().get(param.name());
            if (value != null) {
                boolean bare = param.kind() == Param.Kind.FLAG && value.equals("true");
                line.append(' ').append(param.name()).append(bare ? "" : "=" + CommandLine.quote(value));
            }
        }
        return line.toString();
    }
}
