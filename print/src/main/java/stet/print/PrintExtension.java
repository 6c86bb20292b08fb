package stet.print;

import java.util.List;
import stet.editor.command.Extension;
import stet.editor.command.Registry;

/** The commands of this module. */
public final class PrintExtension implements Extension {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(new Registry.Subject("printing", () -> List.of(Printing.ALL)));
    }
}
