package stet.commands.filesearch;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** Finding files, and finding and replacing in many files. */
public final class FileSearchFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(FileSearchFeature.class);

    @Override
    public String name() {
        return "filesearch";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(FileSearchCommands.ALL);
    }
}
