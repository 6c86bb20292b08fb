package stet.commands.lines;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** Moving, joining, sorting, keeping and deleting whole lines, and changing the word or number at the caret. */
public final class LinesFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(LinesFeature.class);

    @Override
    public String name() {
        return "lines";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(
                LineCommands.ALL, SwapCommands.ALL, NumberCommands.ALL, SortCommands.ALL, LineFilterCommands.ALL);
    }
}
