package stet.commands.history;

import java.util.List;
import java.util.Optional;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.document.Document;
import stet.core.param.Param;

/** Commands that run other commands again. However often, that is one undo step. */
public final class RepeatCommands {
    private static final Param<Long> TIMES = Param.number("times", 1, 1_000_000);
    private static final Param<Long> TIMES_OR_ONCE = TIMES.orElse("1");
    private static final Param<String> COMMAND = Param.text("command").optional();

    public static final List<Command> ALL = List.of(
            Command.named("repeat", Access.TEXT)
                    .with(TIMES, COMMAND)
                    .leadsToOthers()
                    .does((session, arguments) -> {
                        Optional<String> line = arguments.find(COMMAND);
                        if (line.isPresent()) {
                            session.repeat(
                                    List.of(session.setup()
                                            .registry()
                                            .parse(line.get())
                                            .requireComplete()),
                                    arguments.get(TIMES));
                        } else {
                            session.repetition().setTimes(arguments.get(TIMES));
                        }
                    }),
            Command.named("for-each-document", Access.TEXT)
                    .inMenu("repeating")
                    .with(Param.text("command"))
                    .leadsToOthers()
                    .does((session, arguments) -> {
                        Invocation invocation = session.setup()
                                .registry()
                                .parse(arguments.get(COMMAND))
                                .requireComplete();
                        for (Document document : session.workspace().documents()) {
                            if (session.workspace().documents().contains(document)) {
                                session.on(document, () -> session.repeat(List.of(invocation), 1));
                            }
                        }
                    }),
            Command.named("repeat-last", Access.TEXT)
                    .with(TIMES_OR_ONCE)
                    .leadsToOthers()
                    .availableWhen(session -> !session.repetition().lastEdit().isEmpty())
                    .does((session, arguments) -> {
                        long times = Math.max(
                                arguments.get(TIMES_OR_ONCE),
                                session.repetition().times());
                        session.repetition().setTimes(1);
                        session.repeat(session.repetition().lastEdit(), times);
                    }));

    private RepeatCommands() {}
}
