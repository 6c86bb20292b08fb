package stet.commands.appearance;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.text.message.Messages;

/** Changing the colours, the toolbar and the menus. */
public final class AppearanceFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(AppearanceFeature.class);

    @Override
    public String name() {
        return "appearance";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(ToolbarCommands.ALL, ColorCommands.ALL);
    }

    @Override
    public void beforeStart(Session session) {
        refresh(session);
    }

    @Override
    public void refresh(Session session) {
        ToolbarCommands.refresh(session);
    }
}
