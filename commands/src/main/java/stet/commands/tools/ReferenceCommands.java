package stet.commands.tools;

import static stet.commands.tools.ToolsFeature.MESSAGES;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.TextInput;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.workspace.TablePanel;

/** Commands that look things up: a word in its language's reference, and Stet's own commands. */
public final class ReferenceCommands {
    public static final List<Command> ALL = List.of(
            Command.named("look-up-word").leadsToOthers().does((session, arguments) -> {
                String reference = session.settings().get(ReferenceSetting.REFERENCE);
                if (ToolVariables.word(session).isEmpty() || reference.isBlank()) {
                    throw MESSAGES.failure(reference.isBlank() ? "reference.none" : "find.no-word");
                }
                List<String> words = reference.contains("://") || Files.exists(Param.toPath(reference))
                        ? List.of(reference, "")
                        : List.of((reference.strip() + " ").split(" ", 2));
                ToolRunner.of(session)
                        .run(Arguments.NONE.with(Tool.PROGRAM, words.get(0)).with(Tool.ARGUMENTS, words.get(1)));
            }),
            Command.named("command-panel")
                    .does((session, arguments) -> session.workspace().panel().show(new Commands(session))));

    private ReferenceCommands() {}

    /** For writing scripts: Enter types a command's name. */
    private static final class Commands extends TablePanel<Command> {
        private final Session session;
        private final List<Command> commands;

        Commands(Session session) {
            super("list-panel", List.of(MESSAGES.get("heading.name")));
            this.session = session;
            this.commands = session.setup().registry().commands().stream()
                    .sorted(Comparator.comparing(Command::name))
                    .toList();
        }

        @Override
        public String title() {
            return session.names().get("command-panel");
        }

        @Override
        protected List<Command> things() {
            return commands;
        }

        @Override
        protected List<String> cells(Command command) {
            return List.of(command.name());
        }

        @Override
        protected void take(Command command) {
            TextInput.insert(session, command.name());
            session.workspace().panel().setFocused(false);
        }

        @Override
        public List<String> preview(Item item) {
            return thingsOf(List.of(item)).stream()
                    .flatMap(command -> Stream.of(session.names().help(command.name()), "", command.usage()))
                    .flatMap(text -> text.replaceAll("(.{1,34})(?: |$)", "$1\n").lines())
                    .limit(12)
                    .toList();
        }
    }
}
