package stet.commands.hex;

import java.util.List;
import java.util.Optional;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.command.ViewMode;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Viewing and editing a file's own bytes. */
public final class HexFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(HexFeature.class);

    @Override
    public String name() {
        return "hex";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(HexCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(HexSetting.GROUP);
    }

    @Override
    public Optional<ViewMode> viewMode() {
        return Optional.of(new HexMode());
    }

    @Override
    public void status(Session session, StatusLine line) {
        if (session.document().holdsBytes()) {
            line.add(MESSAGES.get("status.hex"), "toggle-hex");
        }
    }
}
