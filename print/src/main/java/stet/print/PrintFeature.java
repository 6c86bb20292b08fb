package stet.print;

import java.util.List;
import stet.core.command.Feature;
import stet.core.command.Registry;

/** The commands of this module. */
public final class PrintFeature implements Feature {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(new Registry.Subject("printing", () -> List.of(PrintCommands.ALL)));
    }
}
