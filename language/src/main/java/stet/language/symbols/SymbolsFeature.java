package stet.language.symbols;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Listing declarations and going to them. */
public final class SymbolsFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(SymbolsFeature.class);

    @Override
    public String name() {
        return "symbols";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(SymbolCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(SymbolSetting.GROUP);
    }
}
