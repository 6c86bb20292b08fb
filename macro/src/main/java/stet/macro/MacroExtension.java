package stet.macro;

import java.util.List;
import stet.editor.command.Extension;
import stet.editor.command.Registry;
import stet.editor.command.Session;
import stet.macro.library.Developing;
import stet.macro.library.Keeping;
import stet.macro.library.Library;
import stet.macro.library.Playing;

/** The commands of this module. */
public final class MacroExtension implements Extension {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(new Registry.Subject("macros", () -> List.of(Playing.ALL, Keeping.ALL, Developing.ALL)));
    }

    @Override
    public void refresh(Session session) {
        new Library(session).fillMenu();
    }

    @Override
    public void atStart(Session session) {
        new Library(session).runStartUp();
    }
}
