package stet.commands.history;

import java.util.List;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;

/** Undoing, redoing and repeating commands. */
public final class HistoryFeature implements Feature {
    @Override
    public String name() {
        return "history";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(UndoCommands.ALL, RepeatCommands.ALL);
    }
}
