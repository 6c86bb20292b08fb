package stet.macro.emacs;

import java.util.List;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;

/** MicroEMACS's commands, keys and mode line. */
public final class EmacsFeature implements Feature {
    @Override
    public String name() {
        return "emacs";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(EmacsCommands.ALL);
    }

    @Override
    public void refresh(Session session) {
        if (session.setup().keymap().bindsEveryKey()) {
            EmacsCommands.follow(session);
        }
    }
}
