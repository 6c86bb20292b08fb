package stet.remote;

import java.util.List;
import java.util.Optional;
import stet.editor.command.Extension;
import stet.editor.command.Registry;
import stet.editor.command.Servers;

/** The commands of this module, and the editor's way to its servers. */
public final class RemoteExtension implements Extension {
    @Override
    public List<Registry.Subject> subjects() {
        return List.of(new Registry.Subject("remote", () -> List.of(Connecting.ALL, Accounts.ALL)));
    }

    @Override
    public Optional<Servers> servers() {
        return Optional.of(new Transfers());
    }
}
