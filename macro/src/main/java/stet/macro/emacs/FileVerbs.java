package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import stet.commands.encryption.EncryptionCommands;
import stet.commands.encryption.Keys;
import stet.commands.file.OpenCommands;
import stet.commands.layout.TabCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.param.Address;
import stet.core.param.CommandCall;
import stet.core.store.DocumentStore;
import stet.core.store.ReadOptions;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.KeyInput;
import stet.macro.emacs.core.Mode;
import stet.macro.emacs.core.Routine;
import stet.macro.emacs.core.VerbCall;
import stet.text.rope.Contents;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;

/** Commands that read and write files, and that leave. */
final class FileVerbs {
    private FileVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("find-file", order -> find(order.emacs, order.file()));
        verbs.put("view-file", order -> {
            find(order.emacs, order.file());
            Mode.VIEW.set(order.emacs, true);
        });
        verbs.put("read-file", FileVerbs::read);
        verbs.put("insert-file", order -> {
            Path file = order.file();
            long at = order.edits.point();
            order.emacs.stet(CommandCall.of("insert-file").with("path", Address.shown(file)));
            if (order.emacs.variables.flag("yankflag")) {
                order.emacs.moveTo(at);
            }
        });
        verbs.put("save-file", order -> save(order.emacs));
        verbs.put(
                "write-file",
                order -> write(
                        order.emacs,
                        CommandCall.of("save-as").with("overwrite", true).with("path", Address.shown(order.file()))));
        verbs.put("append-file", FileVerbs::append);
        verbs.put("change-file-name", order -> {
            Path file = order.file();
            Document whole = order.emacs.settled().document().whole();
            String name = whole.name();
            whole.renamed(file);
            whole.setName(name);
            whole.set(Document.Flag.UNFILED, true);
        });
        verbs.put(
                "show-files",
                order -> BufferVerbs.show(order.emacs, "File List", order.filesLike(order.text("file")).stream()));
        verbs.put("set-encryption-key", order -> {
            String key = order.argument("secret", order.emacs.line::readNewKey);
            Keys.of(order.emacs.session).offer(key);
            EncryptionCommands.encrypt(order.emacs.settled(), key);
        });
        verbs.put("exit-emacs", order -> {
            Emacs emacs = order.emacs;
            boolean unsaved = emacs.settled().workspace().documents().stream()
                    .anyMatch(document -> document.isModified() && !document.is(TabCommands.SKIPPED));
            if (!emacs.isInteractive()) {
                emacs.session.end();
            } else if (order.isCounted() || !unsaved || emacs.line.confirm(MESSAGES.get("emacs.leave"))) {
                emacs.stet("exit unsaved=discard");
            }
        });
        verbs.put("quick-exit", order -> {
            Emacs emacs = order.emacs;
            for (Document document : emacs.settled().workspace().documents()) {
                if (document.isModified() && !document.is(TabCommands.SKIPPED)) {
                    emacs.within(document, () -> save(emacs));
                }
            }
            Routine.runLine(emacs, "exit-emacs", false);
        });
        verbs.put("suspend-emacs", order -> order.emacs.stet("suspend"));
    }

    static void find(Emacs emacs, Path file) {
        Session session = emacs.settled();
        if (Files.isDirectory(file)) {
            emacs.stet(CommandCall.of("file-panel").with("path", Address.shown(file)));
            return;
        }
        emacs.hook("exbhook");
        if (!emacs.isInteractive()
                && !Address.mayExist(file)
                && session.workspace().documentOn(file).isEmpty()) {
            session.workspace()
                    .addBeside(new Document(String.valueOf(file.getFileName()), file, Origin.of(Text.EMPTY)));
        } else {
            OpenCommands.open(emacs.settled(), file);
        }
        emacs.beyond = false;
        emacs.adopt();
        emacs.hook("bufhook");
    }

    private static void read(VerbCall order) {
        Emacs emacs = order.emacs;
        Path file = order.file();
        Document document = emacs.settled().document();
        if (document.isModified() && !emacs.line.confirm(MESSAGES.get("emacs.discard", document.name()))) {
            throw KeyInput.aborted();
        }
        if (emacs.session.workspace().documentOn(file).equals(Optional.of(document))) {
            emacs.stet("reload discard");
        } else {
            long old = order.edits.length();
            emacs.moveTo(old);
            emacs.stet(CommandCall.of("insert-file").with("path", Address.shown(file)));
            order.edits.replace(0, old, "");
        }
        emacs.moveTo(0);
        emacs.hook("readhook");
    }

    static void save(Emacs emacs) {
        Document whole = emacs.settled().document().whole();
        if (whole.path().isEmpty()) {
            throw MESSAGES.failure("emacs.no-file-name", whole.name());
        }
        write(emacs, CommandCall.of("save"));
    }

    private static void write(Emacs emacs, CommandCall commandLine) {
        emacs.hook("writehook");
        Document whole = emacs.settled().document().whole();
        Stream.of(LineEnd.values())
                .filter(kind -> kind.string().equals(emacs.variables.text("lterm"))
                        && kind != whole.format().lineEnd())
                .forEach(kind -> emacs.within(
                        whole,
                        () -> emacs.stet(CommandCall.of("set-line-ends")
                                .with("to", kind.name().toLowerCase(Locale.ROOT)))));
        String name = whole.name();
        boolean named = whole.path()
                .filter(file -> !String.valueOf(file.getFileName()).equals(name))
                .isPresent();
        emacs.stet(commandLine);
        if (named) {
            whole.setName(name);
        }
    }

    /** The file is replaced whole, so a failure leaves it as it was. */
    private static void append(VerbCall order) {
        Path file = order.file();
        Session session = order.emacs.settled();
        Document whole = session.document().whole();
        DocumentStore store = new DocumentStore(session);
        if (whole.secret().isPresent() || store.locate(file).isRemote()) {
            throw MESSAGES.failure("emacs.cannot-append");
        }
        ReadOptions.Raw existing = Files.exists(file) ? store.read(file, ReadOptions.of(whole.format())) : null;
        Text old = existing == null ? Text.EMPTY : existing.contents();
        Envelope envelope = existing == null ? store.envelopeOfNew(file) : existing.envelope();
        Contents added = whole.format()
                .withEncoding(
                        whole.format().encoding(),
                        old.isEmpty() && whole.format().byteOrderMark())
                .encode(whole.text(), whole.name());
        Contents both = (out, progress) -> {
            old.writeTo(out, progress);
            added.writeTo(out, progress);
        };
        store.locate(file).write(envelope.wrap(both, whole.name()));
    }
}
