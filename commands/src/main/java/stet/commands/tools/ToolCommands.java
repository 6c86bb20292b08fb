package stet.commands.tools;

import static stet.commands.tools.ToolsFeature.MESSAGES;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stet.commands.project.Project;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.keys.MenuItem;
import stet.core.lists.UserList;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.state.StateStore;

/** Commands that run programs, and keep them in the Tools menu. */
public final class ToolCommands {
    private static final String SEPARATOR = "-";
    private static final Param<String> NAME = Param.text("name").optional();
    private static final Param<String> NEW_NAME = Param.text("name");
    private static final Param<Long> NUMBER =
            Param.number("number", 1, Integer.MAX_VALUE).optional();
    private static final Param<Long> TO = Param.number("to", 1, Integer.MAX_VALUE);
    private static final Param<String> HINT = Param.text("hint").optional();
    private static final Param<String> COMMAND = Param.text("command").optional();
    private static final Param<Boolean> FOR_PROJECT = Param.flag("for-project", false);
    private static final Param<Boolean> ASK = Param.flag("ask", false);
    private static final Param<Boolean> DRY_RUN = Param.flag("dry-run", false);

    private static final Command ADD = Command.named("add-tool")
            .with(NEW_NAME, Tool.PROGRAM.optional())
            .with(Tool.OPTIONS)
            .with(ASK, COMMAND, HINT, FOR_PROJECT)
            .does((session, arguments) -> put(session, arguments.get(NEW_NAME), arguments));

    public static final List<Command> ALL = List.of(
            Command.named("run-program")
                    .with(Tool.PROGRAM)
                    .with(Tool.OPTIONS)
                    .with(DRY_RUN)
                    .does((session, arguments) -> run(session, arguments, arguments.get(DRY_RUN))),
            Command.named("run-tool")
                    .inMenu("own-tools")
                    .with(NAME, NUMBER, DRY_RUN, Tool.WAIT)
                    .leadsToOthers()
                    .does((session, arguments) -> chosen(session, "run-tool", arguments)
                            .filter(tool -> !isProjects(session, tool)
                                    || arguments.get(DRY_RUN)
                                    || Project.of(session).askTrust())
                            .ifPresent(tool -> runListed(
                                    session,
                                    (isProjects(session, tool)
                                                    ? Arguments.NONE.with(Tool.FOLDER, "$Project")
                                                    : Arguments.NONE)
                                            .and(new Arguments(tool.values()))
                                            .with(Tool.WAIT, arguments.get(Tool.WAIT) || tool.flag("wait")),
                                    arguments.get(DRY_RUN)))),
            Command.named("stop-tool")
                    .availableWhen(session -> ToolRunner.of(session).isBusy())
                    .does((session, arguments) -> ToolRunner.of(session).stop()),
            ADD,
            Command.named("edit-tool")
                    .with(NAME)
                    .does((session, arguments) -> chosen(session, "edit-tool", arguments)
                            .ifPresent(tool -> session.ask(
                                            ADD,
                                            new Arguments(tool.values()).with(FOR_PROJECT, isProjects(session, tool)))
                                    .ifPresent(edited -> put(session, tool.text("name"), edited)))),
            Command.named("move-tool")
                    .with(TO, NAME)
                    .does((session, arguments) -> chosen(session, "move-tool", arguments)
                            .filter(tool -> !isProjects(session, tool))
                            .ifPresent(tool -> userList(session)
                                    .move(tool, arguments.get(TO).intValue() - 1))),
            Command.named("delete-tool")
                    .with(NAME)
                    .does((session, arguments) -> chosen(session, "delete-tool", arguments)
                            .ifPresent(tool -> {
                                if (isProjects(session, tool)) {
                                    Project.of(session).replace("tool", tool.text("name"), null);
                                } else {
                                    userList(session).remove(List.of(tool));
                                }
                            })));

    private ToolCommands() {}

    private static UserList userList(Session session) {
        return UserList.of(session, "tools", "tool");
    }

    private static boolean isProjects(Session session, StateStore.Entry tool) {
        return Project.of(session).extras("tool").contains(tool);
    }

    /** Every tool. The user's come before the project's, so that a project cannot take over their keys or names. */
    private static List<StateStore.Entry> all(Session session) {
        return Stream.concat(userList(session).entries().stream(), Project.of(session).extras("tool").stream())
                .toList();
    }

    private static List<StateStore.Entry> numbered(Session session) {
        return all(session).stream()
                .filter(tool -> !tool.text("name").startsWith(SEPARATOR))
                .toList();
    }

    /** Lists the tools in the Tools menu. A tool's key belongs to its position in the menu, not to the tool. */
    public static void fillMenu(Session session) {
        List<StateStore.Entry> numbered = numbered(session);
        session.setup()
                .controls()
                .fill(
                        "tools",
                        all(session).stream()
                                .map(tool -> !numbered.contains(tool)
                                        ? MenuItem.SEPARATOR
                                        : MenuItem.titled(
                                                CommandCall.of("run-tool")
                                                        .with("number", numbered.indexOf(tool) + 1)
                                                        .toString(),
                                                tool.text("name"),
                                                tool.values().getOrDefault("hint", describe(tool))))
                                .toList());
    }

    private static String describe(StateStore.Entry tool) {
        return (tool.text("command") + tool.text("program") + " " + tool.text("arguments")).strip();
    }

    private static Optional<StateStore.Entry> chosen(Session session, String command, Arguments arguments) {
        return arguments.has(NUMBER)
                ? Optional.of(numbered(session).stream()
                        .skip(arguments.get(NUMBER) - 1)
                        .findFirst()
                        .orElseThrow(() -> MESSAGES.failure("tool.no-number", arguments.get(NUMBER))))
                : arguments
                        .find(NAME)
                        .map(name -> all(session).stream()
                                .filter(tool -> tool.text("name").equals(name))
                                .findFirst()
                                .orElseGet(() -> userList(session).named(name)))
                        .or(() -> Palette.pick(
                                session.dialogue(),
                                session.names().get(command),
                                all(session),
                                tool -> tool.text("name"),
                                tool -> isProjects(session, tool)
                                        ? Project.of(session).name()
                                        : ""));
    }

    private static void put(Session session, String old, Arguments arguments) {
        if (!arguments.get(NEW_NAME).startsWith(SEPARATOR)
                && (arguments.get(NEW_NAME).isBlank() || arguments.has(Tool.PROGRAM) == arguments.has(COMMAND))) {
            throw MESSAGES.failure("tool.incomplete");
        }
        arguments.find(COMMAND).ifPresent(session.setup().registry()::parse);
        Map<String, String> values = new LinkedHashMap<>(arguments.written());
        ADD.params()
                .forEach(param -> values.remove(param.name(), param.fallback().orElse("")));
        if (values.remove(FOR_PROJECT.name()) != null) {
            Project.of(session).replace("tool", old, new StateStore.Entry("tool", values));
        } else {
            userList(session).put(old, values);
        }
    }

    private static void runListed(Session session, Arguments tool, boolean dry) {
        if (tool.has(COMMAND) || !tool.has(Tool.PROGRAM)) {
            String line = tool.find(COMMAND)
                    .filter(command -> !command.startsWith("run-tool"))
                    .orElseThrow(() -> MESSAGES.failure("tool.incomplete"));
            if (dry) {
                session.dialogue().report(line);
            } else {
                session.run(line);
            }
            return;
        }
        Command asking = Command.named("run-program").with(Tool.ARGUMENTS).does((unused, none) -> {});
        (tool.get(ASK) ? session.ask(asking, tool).map(tool::and) : Optional.of(tool))
                .ifPresent(how -> run(session, how, dry));
    }

    private static void run(Session session, Arguments how, boolean dry) {
        if (!dry) {
            ToolRunner.of(session).run(how);
            return;
        }
        Tool tool = new Tool(how, new ToolVariables(session));
        session.dialogue()
                .report(tool.target()
                        .orElseGet(() -> MESSAGES.get("tool.would-run", tool.written(), tool.folder(session))));
    }
}
