package stet.commands.tools;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Running other programs: the user's tools, filters and look-ups. */
public final class ToolsFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(ToolsFeature.class);

    @Override
    public String name() {
        return "tools";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(List.of(FilterThroughCommand.FILTER_THROUGH), ToolCommands.ALL, ReferenceCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(ReferenceSetting.GROUP);
    }

    @Override
    public void refresh(Session session) {
        ToolCommands.fillMenu(session);
    }
}
