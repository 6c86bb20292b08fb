package stet.commands.marks;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Bookmarks, text marks, folds, and the way back from jumps. */
public final class MarksFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(MarksFeature.class);

    @Override
    public String name() {
        return "marks";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(MarkCommands.ALL, FoldCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(MarkSetting.GROUP);
    }

    @Override
    public void opened(Session session, Document document) {
        StoredMarks.restore(session, document);
    }

    @Override
    public void closing(Session session, List<Document> documents) {
        StoredMarks.store(session, documents);
    }

    @Override
    public void foldMarkClicked(Session session, long line) {
        FoldCommands.toggle(session, line);
    }
}
