package stet.commands.encryption;

import static stet.commands.encryption.EncryptionFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.text.column.Escapes;
import stet.text.encoding.Secret;
import stet.text.work.Cancelled;

/** Where a session's keys come from: a prompt, the command line, an open document or the environment. */
public final class Keys {
    /** A script's key is kept off the command line, where other users could see it. */
    private static final String VARIABLE = "STET_KEY";

    private static final Param<String> KEY = Param.of("key", Param.Kind.SECRET, Function.identity());
    private static final Param<String> AGAIN = KEY.named("again");

    private final Session session;
    private @Nullable String offered;

    private Keys(Session session) {
        this.session = session;
    }

    public static Keys of(Session session) {
        return session.part(Keys.class, Keys::new);
    }

    /** Gives the key that is tried first on encrypted files from now on, or with null takes it back. */
    public void offer(@Nullable String key) {
        offered = key;
    }

    Optional<String> offered() {
        return Optional.ofNullable(offered);
    }

    /** The keys that can be had without asking. A document's key is forgotten when it is closed. */
    List<String> known() {
        List<String> keys = new ArrayList<>();
        for (Document document : session.workspace().documents()) {
            document.secret().map(Secret::key).ifPresent(keys::add);
        }
        offered().ifPresent(keys::add);
        inEnvironment().ifPresent(keys::add);
        return keys.stream().distinct().toList();
    }

    private static Optional<String> inEnvironment() {
        return Optional.ofNullable(System.getenv(VARIABLE)).filter(key -> !key.isEmpty());
    }

    /** The key in STET_KEY. If there is none, it fails with a message that names the document. */
    public static String fromEnvironment(String name) {
        return inEnvironment().orElseThrow(() -> MESSAGES.failure("secret.needs-variable", name));
    }

    /** Asks for a file's key. Dismissing the prompt cancels the command. */
    String ask(String title) {
        return ask(title, List.of(KEY)).get(KEY);
    }

    /** A key to encrypt with. A person types it twice, since a slip would lose the file. */
    String newKey(String name) {
        if (!session.dialogue().isInteractive()) {
            return fromEnvironment(name);
        }
        Arguments given = ask(MESSAGES.get("secret.new", name), List.of(KEY, AGAIN));
        // It asks until it is dismissed, so that a key that is typed again does not land in the document.
        while (!given.get(KEY).equals(given.get(AGAIN))) {
            given = ask(MESSAGES.get("secret.new-again", name), List.of(KEY, AGAIN));
        }
        return given.get(KEY);
    }

    private Arguments ask(String title, List<Param<String>> params) {
        List<Form.Field> fields = params.stream()
                .map(param -> new Form.Field(param, MESSAGES.get("secret." + param.name()), "", "", List.of()))
                .toList();
        return session.dialogue()
                .ask(new Form(Escapes.visible(title), "", fields))
                .orElseThrow(Cancelled::new);
    }
}
