package stet.print;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Printing, and exporting as PDF or HTML. */
public final class PrintFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(PrintFeature.class);

    @Override
    public String name() {
        return "printing";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(PrintCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(PrintSetting.GROUP);
    }
}
