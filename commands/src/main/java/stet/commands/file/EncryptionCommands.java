package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.store.ReadOptions;
import stet.text.column.Escapes;
import stet.text.encoding.Secret;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.work.Cancelled;
import stet.text.work.Progress;

/** Commands that encrypt files, and the asking for their keys. */
public final class EncryptionCommands {
    private static final Param<String> KEY = Param.of("key", Param.Kind.SECRET, Function.identity());
    private static final Param<String> AGAIN = KEY.named("again");

    public static final List<Command> ALL = List.of(
            Command.named("encrypt", Access.EDITOR).does((session, arguments) -> encrypt(session, newKey(session))),
            Command.named("decrypt", Access.EDITOR)
                    .inMenu("format")
                    .availableWhen(
                            session -> session.document().whole().secret().isPresent())
                    .does((session, arguments) -> {
                        Document document = session.document().whole();
                        if (document.secret().isPresent()) {
                            document.setSecret(null);
                            document.set(Document.Flag.UNFILED, true);
                        }
                    }));

    /** A file as it was before it was encrypted, if it was. */
    public record Unlocked(ReadOptions.Raw raw, @Nullable Secret secret) {}

    /** A file's text, and what it was encrypted with, if anything. */
    public record Decoded(Origin origin, @Nullable Secret secret) {}

    private @Nullable String offered;

    private EncryptionCommands() {}

    /** Gives the key that is tried first on the next encrypted file. */
    public static void offer(Session session, @Nullable String key) {
        session.part(EncryptionCommands.class, unused -> new EncryptionCommands()).offered = key;
    }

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
        document.setSecret(session.dialogue().work(MESSAGES.get("working"), progress -> Secret.of(key)));
        document.set(Document.Flag.UNFILED, true);
        session.dialogue().remark(MESSAGES.get("secret.set", document.name()));
    }

    /** A script's key, which is kept off the command line where others could see it. */
    public static String fromEnvironment(String name) {
        return Optional.ofNullable(System.getenv("STET_KEY"))
                .filter(key -> !key.isEmpty())
                .orElseThrow(() -> MESSAGES.failure("secret.needs-variable", name));
    }

    private static Arguments ask(Session session, String title, List<Param<String>> params) {
        return session.dialogue()
                .ask(new Form(
                        Escapes.visible(title),
                        "",
                        params.stream()
                                .map(param -> new Form.Field(
                                        param, MESSAGES.get("secret." + param.name()), "", "", List.of()))
                                .toList()))
                .orElseThrow(Cancelled::new);
    }

    private static String newKey(Session session) {
        String name = session.document().whole().name();
        if (!session.dialogue().isInteractive()) {
            return fromEnvironment(name);
        }
        Arguments given = ask(session, MESSAGES.get("secret.new", name), List.of(KEY, AGAIN));
        // It asks until it is dismissed, so that a key that is typed again does not land in the document.
        while (!given.get(KEY).equals(given.get(AGAIN))) {
            given = ask(session, MESSAGES.get("secret.new-again", name), List.of(KEY, AGAIN));
        }
        return given.get(KEY);
    }

    /** Reads a file for a command that does not open it, and asks for its key if it has one. */
    public static Decoded read(Session session, ReadOptions reading, Path file) {
        Storage storage = session.setup().storage();
        String name = String.valueOf(file.getFileName());
        String label = MESSAGES.get("open.working", name);
        Unlocked unlocked = unlock(
                session,
                reading,
                session.dialogue().work(label, progress -> reading.read(file, storage, progress)),
                name,
                session.workspace().documentOn(file.toAbsolutePath()).flatMap(Document::secret));
        return new Decoded(
                session.dialogue().work(label, progress -> unlocked.raw().decode(storage, progress)),
                unlocked.secret());
    }

    static Unlocked unlock(
            Session session, ReadOptions reading, ReadOptions.Raw raw, String name, Optional<Secret> known) {
        Optional<String> given = known.map(Secret::key)
                .or(() -> Optional.ofNullable(
                        session.part(EncryptionCommands.class, unused -> new EncryptionCommands()).offered));
        Storage storage = session.setup().storage();
        if (!session.dialogue().isInteractive()) {
            return unlock(reading, raw, name, storage, () -> given.orElseGet(() -> fromEnvironment(name)));
        }
        // It asks until it is dismissed, so that a key that is typed again does not land in a document.
        for (int tries = 0; ; tries++) {
            Optional<String> key = tries == 0 ? given : Optional.empty();
            String title = MESSAGES.get(tries == 0 ? "secret.ask" : "secret.ask-again", name);
            try {
                return unlock(
                        reading,
                        raw,
                        name,
                        storage,
                        () -> key.orElseGet(
                                () -> ask(session, title, List.of(KEY)).get(KEY)));
            } catch (Failure e) {
                if (!Messages.TEXT.get("secret.wrong", name).equals(e.getMessage())) {
                    throw e;
                }
            }
        }
    }

    public static Unlocked unlock(
            ReadOptions reading, ReadOptions.Raw raw, String name, Storage storage, Supplier<String> key) {
        if (!Secret.marks(raw.contents())) {
            return new Unlocked(raw, null);
        }
        Secret.Opened opened = Secret.open(raw.contents(), key.get(), name);
        storage.confidential().set(true);
        return new Unlocked(reading.examine(opened.contents(), raw.stamp(), new Progress()), opened.secret());
    }
}
