package stet.language.structure;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Brackets, tags, comments and the indenting of code. */
public final class StructureFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(StructureFeature.class);

    @Override
    public String name() {
        return "structure";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(StructureCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(StructureSetting.GROUP);
    }
}
