package stet.commands;

import java.util.List;
import java.util.function.Consumer;
import stet.commands.appearance.ToolbarCommands;
import stet.commands.keymaps.KeymapCommands;
import stet.commands.project.Project;
import stet.commands.project.ProjectCommands;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.text.message.Failure;

/** Keeps the user's keys, buttons, menu entries and projects up to date. */
public final class OwnParts implements Feature {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of();
    }

    @Override
    public void refresh(Session session) {
        for (Consumer<Session> part : List.<Consumer<Session>>of(
                KeymapCommands::refresh,
                ToolbarCommands::refresh,
                ProjectCommands::fillMenu,
                one -> Project.of(one).refresh())) {
            try {
                part.accept(session);
            } catch (Failure e) {
                session.dialogue().warn(e.getMessage());
            }
        }
    }
}
