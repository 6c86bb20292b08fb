package stet.commands.encryption;

import static stet.commands.encryption.EncryptionFeature.MESSAGES;

import java.util.List;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.text.encoding.Secret;
import stet.text.message.Messages;

/** Commands that choose whether a document is saved encrypted. */
public final class EncryptionCommands {
    static final List<Command> ALL = List.of(
            Command.named("encrypt", Access.EDITOR)
                    .does((session, arguments) -> encrypt(
                            session,
                            Keys.of(session).newKey(session.document().whole().name()))),
            Command.named("decrypt", Access.EDITOR)
                    .inMenu("format")
                    .availableWhen(
                            session -> session.document().whole().secret().isPresent())
                    .does((session, arguments) -> {
                        Document document = session.document().whole();
                        if (document.secret().isPresent()) {
                            document.setEnvelope(Envelope.NONE);
                            document.set(Document.Flag.UNFILED, true);
                        }
                    }));

    private EncryptionCommands() {}

    /** Makes the active document be saved encrypted. */
    public static void encrypt(Session session, String key) {
        Document document = session.document().whole();
        if (key.isEmpty()) {
            throw MESSAGES.failure("secret.empty");
        }
        if (document.text().length() > Secret.LARGEST) {
            throw Messages.TEXT.failure("secret.too-large", document.name(), Messages.size(Secret.LARGEST));
        }
        session.setup().storage().confidential().set(true);
        document.setEnvelope(new EncryptedContainer.Sealed(
                session.dialogue().work(MESSAGES.get("working"), progress -> Secret.of(key))));
        document.set(Document.Flag.UNFILED, true);
        session.dialogue().remark(MESSAGES.get("secret.set", document.name()));
    }
}
