package stet.commands.palette;

import java.util.List;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;

/** The command palette, the menu bar and the context menu. */
public final class PaletteFeature implements Feature {
    @Override
    public String name() {
        return "palette";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(PaletteCommands.ALL);
    }
}
