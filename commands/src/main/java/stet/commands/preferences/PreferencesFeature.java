package stet.commands.preferences;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.text.message.Messages;

/** Changing settings, for all documents or for a language, a project or one document. */
public final class PreferencesFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(PreferencesFeature.class);

    @Override
    public String name() {
        return "preferences";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(SettingCommands.all(registry.settings()));
    }
}
