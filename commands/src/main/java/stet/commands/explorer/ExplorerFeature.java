package stet.commands.explorer;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.core.param.CommandCall;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Browsing folders, finding a file to open, renaming and deleting files, and handing them to other programs. */
public final class ExplorerFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(ExplorerFeature.class);

    @Override
    public String name() {
        return "explorer";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(QuickOpenCommands.ALL, FolderCommands.ALL, FileOperations.ALL, LaunchCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(ExplorerSetting.GROUP);
    }

    @Override
    public boolean opensInstead(Session session, Path path, boolean asBytesOrLocked) {
        boolean folder = Address.of(path).isEmpty() && Files.isDirectory(path);
        if (folder) {
            session.run(CommandCall.of("file-panel").with("path", path));
        }
        return folder;
    }
}
