package stet.commands;

import java.util.List;
import java.util.Random;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.param.Arguments;
import stet.core.param.Param;

/** Draws from every declared command that touches no file, with arguments made up from its declaration. */
public final class RandomCommands {
    private final List<String> pieces;
    private final List<Command> commands;

    /**
     * @param pieces the values of parameters that take text
     * @param leftOut a pattern for the names of further commands to leave out
     */
    public RandomCommands(List<String> pieces, String leftOut) {
        this.pieces = pieces;
        this.commands = TestEditor.REGISTRY.features().stream()
                .filter(feature -> !feature.name().matches("file|encryption|panel|help"))
                .flatMap(feature -> TestEditor.REGISTRY.commandsOf(feature).stream())
                .filter(command ->
                        command.access() != Access.SYSTEM && !command.name().matches("edit-clipboard|" + leftOut))
                .toList();
    }

    public Invocation next(Random random) {
        Command command = commands.get(random.nextInt(commands.size()));
        Arguments arguments = Arguments.NONE;
        for (Param<?> param : command.params()) {
            if (param.isRequired() || random.nextBoolean()) {
                arguments = arguments.with(param, valueFor(param, random));
            }
        }
        return new Invocation(command, arguments);
    }

    private Object valueFor(Param<?> param, Random random) {
        if (!param.choices().isEmpty()) {
            return param.choices().get(random.nextInt(param.choices().size()));
        }
        if (param.name().equals("hex")) {
            return "0d c3";
        }
        if (param.name().matches("from|to|command|clipboard") && param.kind() != Param.Kind.NUMBER) {
            return param.name().equals("command")
                    ? "duplicate-line"
                    : param.name().equals("clipboard") ? "1" : (1 + random.nextInt(4)) + ":" + (1 + random.nextInt(9));
        }
        boolean number = param.kind() == Param.Kind.NUMBER || param.name().matches("line|offset|column|codes");
        return number ? "" + (1 + random.nextInt(6)) : pieces.get(random.nextInt(pieces.size()));
    }
}
