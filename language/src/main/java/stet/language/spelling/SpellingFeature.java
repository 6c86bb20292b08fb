package stet.language.spelling;

import java.util.List;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;

/** Checking and correcting spelling. */
public final class SpellingFeature implements Feature {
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
