package stet.commands.encryption;

import java.util.List;
import stet.core.Strings;
import stet.core.command.Command;
import stet.core.command.Container;
import stet.core.command.Feature;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.text.message.Messages;

/** Reading and writing encrypted files. */
public final class EncryptionFeature implements Feature {
    static final Messages MESSAGES = Strings.messagesOf(EncryptionFeature.class);

    @Override
    public String name() {
        return "encryption";
    }

    @Override
    public List<List<Command>> commands(Registry registry) {
        return List.of(EncryptionCommands.ALL);
    }

    @Override
    public List<Container> containers() {
        return List.of(new EncryptedContainer());
    }

    @Override
    public void status(Session session, StatusLine line) {
        if (session.document().whole().secret().isPresent()) {
            line.add(MESSAGES.get("status.encrypted"), "encrypt");
        }
    }
}
