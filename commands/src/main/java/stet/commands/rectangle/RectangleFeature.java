package stet.commands.rectangle;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.settings.CaretSetting;
import stet.text.message.Messages;

/** Rectangles, many carets, tab stops and line drawing. */
public final class RectangleFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(RectangleFeature.class);

    @Override
    public String name() {
        return "rectangle";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(
                RectangleSelectionCommands.ALL, ColumnCommands.ALL, DrawCommands.ALL, List.of(TabInference.INFER));
    }

    @Override
    public void status(Session session, StatusLine line) {
        if (session.modes().arrowCommand().isPresent()) {
            line.add(MESSAGES.get("status.drawing"), "escape");
        }
        if (session.settings().get(CaretSetting.COLUMN_MODE)) {
            line.add(MESSAGES.get("status.column-mode"), "toggle-column-mode");
        }
    }
}
