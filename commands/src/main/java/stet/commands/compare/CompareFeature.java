package stet.commands.compare;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** Comparing two texts, side by side or as a patch. */
public final class CompareFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(CompareFeature.class);

    @Override
    public String name() {
        return "compare";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(CompareCommands.ALL);
    }
}
