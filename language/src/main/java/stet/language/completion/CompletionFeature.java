package stet.language.completion;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Completing words, and templates. */
public final class CompletionFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(CompletionFeature.class);

    @Override
    public String name() {
        return "completion";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(CompletionCommands.ALL, TemplateCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(CompletionSetting.GROUP);
    }
}
