package stet.language.spelling;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Checking and correcting spelling. */
public final class SpellingFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(SpellingFeature.class);

    @Override
    public String name() {
        return "spelling";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(SpellingCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(SpellingSetting.GROUP);
    }
}
