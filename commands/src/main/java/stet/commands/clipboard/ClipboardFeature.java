package stet.commands.clipboard;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.EditSetting;
import stet.core.settings.SettingGroup;
import stet.core.workspace.Clipboard;
import stet.text.message.Messages;

/** Cutting, copying and pasting, and the clipboards that they use. */
public final class ClipboardFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(ClipboardFeature.class);

    @Override
    public String name() {
        return "clipboard";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(CopyCommands.ALL, ClipboardCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(ClipboardSetting.GROUP);
    }

    @Override
    public void selectionDragged(Session session, long offset, boolean copies) {
        PasteCommands.drop(session, offset, copies);
    }

    @Override
    public void status(Session session, StatusLine line) {
        String current = session.settings().get(EditSetting.CLIPBOARD);
        if (!current.equals(Clipboard.SYSTEM)) {
            line.add(MESSAGES.get("clipboard.document", current), "next-clipboard");
        }
    }
}
