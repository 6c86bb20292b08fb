package stet.macro.library;

import java.util.List;
import stet.core.command.Background;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.SettingGroup;
import stet.macro.play.MacroSetting;

/** Recording, keeping, playing and debugging macros. */
public final class MacroFeature implements Feature {
    @Override
    public String name() {
        return "macros";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(PlaybackCommands.ALL, MacroLibraryCommands.ALL, MacroDebugCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(MacroSetting.GROUP);
    }

    @Override
    public void refresh(Session session) {
        new Library(session).fillMenu();
    }

    @Override
    public void started(Session session, Background background) {
        new Library(session).runStartUp();
    }

    @Override
    public void status(Session session, StatusLine line) {
        MacroActivity.of(session).describe(line);
    }
}
