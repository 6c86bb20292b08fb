package stet.remote;

import java.util.List;
import java.util.Optional;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Servers;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Files on SFTP, FTPS and FTP servers. */
public final class RemoteFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(RemoteFeature.class);

    @Override
    public String name() {
        return "remote";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(RemoteCommands.ALL, AccountCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(RemoteSetting.GROUP);
    }

    @Override
    public Optional<Servers> servers() {
        return Optional.of(new Transfers());
    }
}
