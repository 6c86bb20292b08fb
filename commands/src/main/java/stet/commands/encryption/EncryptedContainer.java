package stet.commands.encryption;

import static stet.commands.encryption.EncryptionFeature.MESSAGES;

import java.util.List;
import java.util.Optional;
import stet.core.command.Container;
import stet.core.command.Session;
import stet.core.document.Envelope;
import stet.text.encoding.Secret;
import stet.text.file.Storage;
import stet.text.rope.Contents;
import stet.text.rope.Text;

/** Stet's encrypted file format, and the order in which keys are tried on a file. */
final class EncryptedContainer implements Container {
    /** Encrypts under one key. */
    record Sealed(Secret key) implements Envelope {
        @Override
        public Contents wrap(Contents contents, String name) {
            return key.seal(contents, name);
        }

        @Override
        public Optional<Secret> secret() {
            return Optional.of(key);
        }
    }

    @Override
    public boolean marks(Text start) {
        return Secret.marks(start);
    }

    /** Tries the key that is known for the file or was offered. Then a person is asked, and a script has STET_KEY. */
    @Override
    public Opened open(Session session, Text bytes, String name, Envelope known) {
        Storage storage = session.setup().storage();
        Keys keys = Keys.of(session);
        Optional<String> key = known.secret().map(Secret::key).or(keys::offered);
        if (!session.dialogue().isInteractive()) {
            return opened(Secret.open(bytes, key.orElseGet(() -> Keys.fromEnvironment(name)), name), storage);
        }
        // It asks until it is dismissed, so that a key that is typed again does not land in a document.
        String title = MESSAGES.get("secret.ask", name);
        while (true) {
            try {
                return opened(Secret.open(bytes, key.isPresent() ? key.get() : keys.ask(title), name), storage);
            } catch (Secret.WrongKey e) {
                key = Optional.empty();
                title = MESSAGES.get("secret.ask-again", name);
            }
        }
    }

    /** Tries the keys of the open documents, any that was offered, and STET_KEY. */
    @Override
    public Opener opener(Session session) {
        Storage storage = session.setup().storage();
        List<String> keys = Keys.of(session).known();
        if (!keys.isEmpty()) {
            // A spill file of results may be started before the first encrypted file is met.
            storage.confidential().set(true);
        }
        return (bytes, name, progress) -> {
            for (String key : keys) {
                progress.check();
                try {
                    return opened(Secret.open(bytes, key, name), storage);
                } catch (Secret.WrongKey e) {
                    // The next key may fit.
                }
            }
            throw new Locked(MESSAGES.get("secret.locked", name));
        };
    }

    private static Opened opened(Secret.Opened plain, Storage storage) {
        storage.confidential().set(true);
        return new Opened(plain.contents(), new Sealed(plain.secret()));
    }
}
