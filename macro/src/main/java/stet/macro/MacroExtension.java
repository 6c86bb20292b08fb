package stet.macro;

import java.util.List;
import stet.editor.command.Extension;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.macro.emacs.EmacsCommands;
import stet.macro.library.Developing;
import stet.macro.library.Keeping;
import stet.macro.library.Library;
import stet.macro.library.Playing;

/** The commands of this module. */
public final class MacroExtension implements Extension {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(
                new Registry.Subject("macros", () -> List.of(Playing.ALL, Keeping.ALL, Developing.ALL)),
                new Registry.Subject("emacs", () -> List.of(EmacsCommands.ALL)));
    }

    @Override
    public void refresh(Session session) {
        new Library(session).fillMenu();
        if (session.setup().keymap().takesAll()) {
            EmacsCommands.follow(session);
        }
    }

    @Override
    public void atStart(Session session) {
        new Library(session).runStartUp();
    }
}
