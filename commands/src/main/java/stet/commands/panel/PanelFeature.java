package stet.commands.panel;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** What the keys do in the panel, whatever it lists. */
public final class PanelFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(PanelFeature.class);

    @Override
    public String name() {
        return "panel";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(PanelCommands.ALL);
    }
}
