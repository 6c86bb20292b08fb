package stet.commands.insert;

import java.nio.file.Path;
import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.param.CommandCall;
import stet.core.settings.SettingGroup;
import stet.text.message.Messages;

/** Inserting dates, file names, image tags and characters that have no key. */
public final class InsertFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(InsertFeature.class);

    @Override
    public String name() {
        return "insert";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(InsertCommands.ALL);
    }

    @Override
    public List<SettingGroup> settings() {
        return List.of(InsertSetting.GROUP);
    }

    @Override
    public boolean dropped(Session session, List<Path> files) {
        if (files.size() != 1
                || !ImageTag.isImage(files.get(0))
                || !session.mode().hasLines()) {
            return false;
        }
        int answer = session.dialogue()
                .choose(
                        ImageTag.of(session, files.get(0)),
                        MESSAGES.get("answer.insert-tag"),
                        MESSAGES.get("answer.open"),
                        MESSAGES.get("answer.cancel"));
        if (answer == 0) {
            session.run(CommandCall.of("insert-image").with("path", files.get(0)));
        }
        return answer != 1;
    }
}
