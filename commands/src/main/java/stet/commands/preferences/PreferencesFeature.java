package stet.commands.preferences;

import java.util.List;
import java.util.Optional;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.settings.DisplaySetting;
import stet.core.settings.SettingsFile;
import stet.text.message.Messages;

/** Changing settings, for all documents or for a language, a project or one document. */
public final class PreferencesFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(PreferencesFeature.class);

    @Override
    public String name() {
        return "preferences";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(SettingCommands.all(registry.settings()));
    }

    /** Applies the settings file when the user saves it. Autosave may have caught it half typed, so that does not. */
    @Override
    public void saved(Session session, Document document, boolean automatic) {
        SettingsFile file = session.setup().settingsFile();
        if (automatic
                || file == null
                || !session.workspace().documentOn(file.path()).equals(Optional.of(document))) {
            return;
        }
        SettingsFile.Loaded loaded = file.load();
        session.setSettings(
                loaded.settings().with(DisplaySetting.ZOOM, session.settings().written(DisplaySetting.ZOOM)));
        if (loaded.faults().isEmpty()) {
            session.dialogue().remark(MESSAGES.get("settings.applied"));
        } else {
            session.dialogue().warn(loaded.summary());
        }
    }
}
