package stet.commands.table;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.SettingGroup;
import stet.core.settings.ToolSetting;
import stet.text.message.Messages;

/** Showing CSV as a table, changing its fields, and totals. */
public final class TableFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(TableFeature.class);

    @Override
    public String name() {
        return "table";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(TableCommands.ALL, TotalCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(TableSetting.GROUP);
    }

    @Override
    public void openedByUser(Session session, Document document) {
        if (session.generalSettings().lists(TableSetting.TABLE_EXTENSIONS, document.name())
                && !session.settingsOf(document).get(ToolSetting.TABLE)) {
            session.run("toggle-table");
        }
    }
}
