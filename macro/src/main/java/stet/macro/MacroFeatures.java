package stet.macro;

import java.util.List;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.macro.emacs.EmacsCommands;
import stet.macro.library.Library;
import stet.macro.library.MacroDebugCommands;
import stet.macro.library.MacroLibraryCommands;
import stet.macro.library.PlaybackCommands;

/** The commands of this module. */
public final class MacroFeatures implements Feature {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(
                new Registry.Subject(
                        "macros",
                        () -> List.of(PlaybackCommands.ALL, MacroLibraryCommands.ALL, MacroDebugCommands.ALL)),
                new Registry.Subject("emacs", () -> List.of(EmacsCommands.ALL)));
    }

    @Override
    public void refresh(Session session) {
        new Library(session).fillMenu();
        if (session.setup().keymap().bindsEveryKey()) {
            EmacsCommands.follow(session);
        }
    }

    @Override
    public void atStart(Session session) {
        new Library(session).runStartUp();
    }
}
