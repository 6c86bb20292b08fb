package stet.commands.history;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** Undoing, redoing and repeating commands. */
public final class HistoryFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(HistoryFeature.class);

    @Override
    public String name() {
        return "history";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(UndoCommands.ALL, RepeatCommands.ALL);
    }
}
