package stet.commands.search;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Finding, counting and replacing in a document. */
public final class SearchFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(SearchFeature.class);

    @Override
    public String name() {
        return "search";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(FindCommands.ALL, ReplaceCommands.ALL, SelectMatchCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(SearchSetting.GROUP);
    }
}
