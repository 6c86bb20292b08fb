package stet.editor.catalog;

import java.util.List;
import java.util.function.Consumer;
import stet.editor.command.Extension;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.editor.customizing.Binding;
import stet.editor.customizing.Furnishing;
import stet.editor.files.Project;
import stet.editor.files.Projecting;
import stet.text.message.Failure;

/** Keeps the user's keys, buttons, menu entries and projects up to date. */
public final class OwnParts implements Extension {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of();
    }

    @Override
    public void refresh(Session session) {
        for (Consumer<Session> part : List.<Consumer<Session>>of(
                Binding::refresh,
                Furnishing::refresh,
                Projecting::fillMenu,
                one -> Project.of(one).refresh())) {
            try {
                part.accept(session);
            } catch (Failure e) {
                session.dialogue().warn(e.getMessage());
            }
        }
    }
}
