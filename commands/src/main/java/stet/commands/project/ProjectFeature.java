package stet.commands.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import stet.core.Strings;
import stet.core.command.Background;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.param.CommandCall;
import stet.core.prompt.Request;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Projects, and bringing the last session back at the start. */
public final class ProjectFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(ProjectFeature.class);

    @Override
    public String name() {
        return "project";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(ProjectCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(StartSetting.GROUP);
    }

    @Override
    public boolean opensInstead(Session session, Path path, boolean asBytesOrLocked) {
        boolean project = !asBytesOrLocked && ProjectFile.isProject(path) && Files.isRegularFile(path);
        if (project) {
            session.run(CommandCall.of("open-project").with("path", path));
        }
        return project;
    }

    @Override
    public void refresh(Session session) {
        ProjectCommands.fillMenu(session);
        Project.of(session).refresh();
    }

    @Override
    public void started(Session session, Background background) {
        LastSessionTimer.of(session).start();
    }

    @Override
    public void afterJob(Session session, Background background) {
        LastSessionTimer.of(session).update(session, background);
    }

    @Override
    public void exiting(Session session) {
        LastSession.keep(session);
        if (session.generalSettings().get(StartSetting.BEEP_AT_START_AND_END)) {
            session.dialogue().request(Request.BEEP);
        }
    }
}
