package stet.commands.file;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.core.Strings;
import stet.core.command.Background;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Opening, saving, reloading, recovering and closing documents, and watching their files. */
public final class FileFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(FileFeature.class);

    @Override
    public String name() {
        return "file";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(
                OpenCommands.ALL,
                PropertiesCommand.ALL,
                SaveCommands.ALL,
                ReloadCommands.ALL,
                RecoveryCommands.ALL,
                EncodingCommands.ALL,
                CloseCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(FileSetting.GROUP);
    }
    /** What runs by itself once the first screen has been drawn. */
    private static final class Timers {
        @Nullable
        FileWatch watch;

        @Nullable
        Autosave autosave;
    }

    private static Timers timers(Session session) {
        return session.part(Timers.class, unused -> new Timers());
    }

    @Override
    public void started(Session session, Background background) {
        Timers timers = timers(session);
        timers.autosave = new Autosave(session, background);
        timers.watch = new FileWatch(session, background);
        timers.watch.start();
    }

    @Override
    public void afterJob(Session session, Background background) {
        OutsideWarnings.of(session).update();
        Timers timers = timers(session);
        if (timers.watch != null && timers.autosave != null) {
            timers.watch.update(session);
            timers.autosave.update(session);
        }
    }

    @Override
    public void opened(Session session, Document document) {
        FileLocks.follow(session, document);
    }

    @Override
    public void saved(Session session, Document document, boolean automatic) {
        FileLocks.follow(session, document);
    }

    @Override
    public void closed(Session session, Document document) {
        FileLocks.release(document);
        OutsideWarnings.of(session).withdraw(document);
    }

    @Override
    public void exiting(Session session) {
        session.workspace().documents().forEach(FileLocks::release);
    }

    @Override
    public void focusLost(Session session) {
        SaveCommands.autosave(session, document -> session.settingsOf(document).get(FileSetting.SAVE_ON_BLUR));
    }

    @Override
    public boolean dropped(Session session, List<Path> files) {
        OpenCommands.openAll(session, files, Arguments.NONE);
        return true;
    }

    @Override
    public void status(Session session, StatusLine line) {
        Document document = session.document();
        if (document.is(Document.Flag.CHANGED_OUTSIDE)) {
            line.add(MESSAGES.get("status.changed"), document.isEdited() ? "merge-from-disk" : "reload");
        }
        if (document.origin().beforeConflicts().isPresent()) {
            line.add(MESSAGES.get("status.conflicted"), "next-difference");
        }
        if (document.is(ReloadCommands.FOLLOWING)) {
            line.add(MESSAGES.get("status.following"), "toggle-follow");
        }
    }
}
