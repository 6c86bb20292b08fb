package stet.remote;

import java.util.List;
import java.util.Optional;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Servers;

/** The commands of this module, and the editor's way to its servers. */
public final class RemoteFeature implements Feature {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(new Registry.Subject("remote", () -> List.of(RemoteCommands.ALL, AccountCommands.ALL)));
    }

    @Override
    public Optional<Servers> servers() {
        return Optional.of(new Transfers());
    }
}
