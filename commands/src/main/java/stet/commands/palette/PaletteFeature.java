package stet.commands.palette;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** The command palette, the menu bar and the context menu. */
public final class PaletteFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(PaletteFeature.class);

    @Override
    public String name() {
        return "palette";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(PaletteCommands.ALL);
    }
}
