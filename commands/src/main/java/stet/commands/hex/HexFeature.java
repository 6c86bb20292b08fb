package stet.commands.hex;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** Viewing and editing a file's own bytes. */
public final class HexFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(HexFeature.class);

    @Override
    public String name() {
        return "hex";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(HexCommands.ALL);
    }
}
