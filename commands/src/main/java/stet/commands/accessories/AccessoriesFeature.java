package stet.commands.accessories;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Small tools that open in the panel: a calculator, a calendar, charts and lists to pick from. */
public final class AccessoriesFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(AccessoriesFeature.class);

    @Override
    public String name() {
        return "accessories";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(AccessoryCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(AccessorySetting.GROUP);
    }
}
