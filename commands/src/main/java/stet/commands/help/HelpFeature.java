package stet.commands.help;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** The manual within the program, tips, and facts about Stet itself. */
public final class HelpFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(HelpFeature.class);

    @Override
    public String name() {
        return "help";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(HelpCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(HelpSetting.GROUP);
    }

    @Override
    public String redirect(Session session, String line) {
        return HelpCommands.explained(session, line);
    }

    @Override
    public boolean typed(Session session, String text) {
        HelpCommands.makeWayForTyping(session);
        return false;
    }

    @Override
    public void status(Session session, StatusLine line) {
        if (HelpCommands.isExplaining(session)) {
            line.add(MESSAGES.get("status.explaining"), "escape");
        }
    }
}
