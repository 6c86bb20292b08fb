package stet.commands.motion;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Background;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Moving the carets, selecting and scrolling. */
public final class MotionFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(MotionFeature.class);

    @Override
    public String name() {
        return "motion";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(GoToCommands.ALL, MotionCommands.ALL, SelectionCommands.ALL, ScrollCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(MotionSetting.GROUP);
    }

    @Override
    public void inputArrived(Session session) {
        AutoScroll.of(session).setDirection(0);
    }

    @Override
    public void afterJob(Session session, Background background) {
        AutoScroll.of(session).scheduleStep(session, background);
    }
}
