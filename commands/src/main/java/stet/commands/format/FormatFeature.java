package stet.commands.format;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Changing the form of text: case, blanks, numbering, paragraphs, codings, JSON and XML. */
public final class FormatFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(FormatFeature.class);

    @Override
    public String name() {
        return "format";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(
                RecodeCommands.ALL,
                SpacingCommands.ALL,
                ParagraphCommands.ALL,
                MarkupCommands.ALL,
                List.of(LineNumberCommand.NUMBER_LINES));
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(FormatSetting.GROUP);
    }

    @Override
    public void openedByUser(Session session, Document document) {
        XmlOnOpen.format(session, document);
    }

    @Override
    public void beforeSave(Session session, Document document) {
        XmlOnOpen.flatten(session, document);
    }
}
