package stet.language.tools;

import static stet.editor.Strings.NAMES;
import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.editing.Typing;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.CodeSetting;
import stet.editor.workspace.Roster;

/** Commands that look things up: a word in its language's reference, and Stet's own commands. */
public final class Referring {
    public static final List<Command> ALL = List.of(
            Command.named("look-up-word").leadsToOthers().does((session, arguments) -> {
                String reference = session.settings().get(CodeSetting.REFERENCE);
                if (Variables.word(session).isEmpty() || reference.isBlank()) {
                    throw SAID.failure(reference.isBlank() ? "reference.none" : "find.no-word");
                }
                List<String> words = reference.contains("://") || Files.exists(Param.toPath(reference))
                        ? List.of(reference, "")
                        : List.of((reference.strip() + " ").split(" ", 2));
                Running.of(session)
                        .run(Arguments.NONE.with(Tool.PROGRAM, words.get(0)).with(Tool.ARGUMENTS, words.get(1)));
            }),
            Command.named("command-panel")
                    .does((session, arguments) -> session.workspace().panel().show(new Commands(session))));

    private Referring() {}

    /** For writing scripts: Enter types a command's name. */
    private static final class Commands extends Roster<Command> {
        private final Session session;
        private final List<Command> commands;

        Commands(Session session) {
            super("list-panel", List.of(SAID.get("heading.name")));
            this.session = session;
            this.commands = session.setup().registry().commands().stream()
                    .sorted(Comparator.comparing(Command::name))
                    .toList();
        }

        @Override
        public String title() {
            return NAMES.get("command-panel");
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
            Typing.insert(session, command.name());
            session.workspace().panel().setFocused(false);
        }

        @Override
        public List<String> preview(Item item) {
            return thingsOf(List.of(item)).stream()
                    .flatMap(command -> Stream.of(command.help(), "", command.usage()))
                    .flatMap(text -> text.replaceAll("(.{1,34})(?: |$)", "$1\n").lines())
                    .limit(12)
                    .toList();
        }
    }
}
