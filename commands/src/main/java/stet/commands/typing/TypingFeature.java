package stet.commands.typing;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.DisplaySetting;
import stet.core.settings.EditSetting;
import stet.core.settings.SettingGroup;
import stet.core.settings.Settings;
import stet.text.message.Messages;

/** Typing, deleting and indenting at the carets. */
public final class TypingFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(TypingFeature.class);

    @Override
    public String name() {
        return "typing";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(TypingCommands.ALL, IndentCommands.ALL, List.of(PopupCommands.POPUP));
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(TypingSetting.GROUP);
    }

    @Override
    public boolean typed(Session session, String text) {
        return PopupCommands.byDigit(session, text);
    }

    @Override
    public void status(Session session, StatusLine line) {
        Settings settings = session.settings();
        if (settings.get(EditSetting.TYPING_WRAP)) {
            line.add(MESSAGES.get("status.typing-wrap", settings.get(DisplaySetting.TEXT_WIDTH)), "toggle-typing-wrap");
        }
    }
}
