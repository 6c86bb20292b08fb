package stet.commands.keymaps;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.text.message.Messages;

/** Choosing keymaps and changing their keys. */
public final class KeymapFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(KeymapFeature.class);

    @Override
    public String name() {
        return "keymaps";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(KeymapCommands.ALL);
    }

    @Override
    public void beforeStart(Session session) {
        refresh(session);
    }

    @Override
    public void refresh(Session session) {
        KeymapCommands.refresh(session);
    }
}
