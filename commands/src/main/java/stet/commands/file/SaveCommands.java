package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import stet.commands.clipboard.CopyCommands;
import stet.commands.clipboard.PasteCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.StorageSetting;
import stet.core.store.DocumentStore;
import stet.core.store.EncodingParams;
import stet.core.store.Location;
import stet.text.bytes.LineEnds;
import stet.text.encoding.FileFormat;
import stet.text.encoding.HexDump;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.store.BackingFiles;
import stet.text.store.FileStamp;

/** Commands that write documents to files. */
public final class SaveCommands {
    private static final byte CTRL_Z = 26;

    /** How often a save starts again because the file has changed while its replacement was written. */
    private static final int MOST_TRIES = 3;

    private static final Param<Boolean> OVERWRITE = Param.flag("overwrite", false);
    private static final Param<Boolean> MERGE = Param.flag("merge", false);
    private static final Param<Boolean> SELECTION = Param.flag("selection", false);

    private static final Param<String> LINE_ENDS =
            EncodingCommands.TO_LINE_END.named("line-ends").optional();
    private static final Param<Boolean> DUMP = Param.flag("dump", false);

    public static final List<Command> ALL = List.of(
            Command.named("save", Access.EDITOR)
                    .with(OVERWRITE, MERGE)
                    .availableWhen(session -> session.document().isModified()
                            || session.document().origin().stamp() == null
                            || session.settings().get(FileSetting.SAVE_TAKES_SELECTION)
                            || session.document().is(Document.Flag.CHANGED_OUTSIDE))
                    .does((session, arguments) -> {
                        if (session.settings().get(FileSetting.SAVE_TAKES_SELECTION)
                                && !session.view().selection().isEmpty()) {
                            saveCopy(session, Arguments.NONE.with(SELECTION, true));
                        } else {
                            save(session, session.document().whole(), arguments);
                        }
                    }),
            Command.named("save-as", Access.EDITOR)
                    .with(OpenCommands.PATH, OVERWRITE)
                    .does((session, arguments) ->
                            saveAs(session, session.document().whole(), arguments)),
            Command.named("save-copy", Access.EDITOR)
                    .with(OpenCommands.PATH, SELECTION, EncodingParams.ENCODING, LINE_ENDS, DUMP, OVERWRITE)
                    .does(SaveCommands::saveCopy),
            Command.named("save-all", Access.EDITOR)
                    .availableWhen(
                            session -> session.workspace().documents().stream().anyMatch(Document::isModified))
                    .does((session, arguments) -> {
                        for (Document document : session.workspace().documents()) {
                            if (document.isModified() && !save(session, document)) {
                                return;
                            }
                        }
                    }));

    private SaveCommands() {}

    /** Saves a document, asking for a name if it has none. Returns false if the user backed out. */
    static boolean save(Session session, Document document) {
        return save(session, document, Arguments.NONE);
    }

    private static boolean save(Session session, Document document, Arguments arguments) {
        if (document.saveHandler().isPresent()) {
            document.saveHandler().get().accept(document.text());
            document.noteSaved();
            session.dialogue().remark(MESSAGES.get("save.done", document.name()));
            return true;
        }
        Path file = document.path().orElse(null);
        if (file == null) {
            return saveAs(session, document, Arguments.NONE);
        }
        if (locate(session, file).isRemote()) {
            return saveRemote(session, document, file, arguments.get(OVERWRITE));
        }
        if (arguments.get(OVERWRITE) && document.isModified()) {
            return mayTrust(session, document, document.text())
                    && write(session, document, new DocumentWriter(session, document, file));
        }
        for (int tries = 0; tries < MOST_TRIES; tries++) {
            Reconciliation changes = new Reconciliation(session, document, file);
            boolean behind =
                    changes.state() == DiskState.APPENDED && arguments.written().isEmpty();
            if (!document.isModified() && (changes.state() == DiskState.SAME || behind)) {
                session.dialogue().remark(MESSAGES.get("save.unchanged"));
                return true;
            }
            Reconciliation.Outcome outcome;
            if (arguments.get(OVERWRITE)) {
                outcome = Reconciliation.Outcome.FORCE;
            } else if (arguments.get(MERGE)) {
                outcome = changes.mergeNow() ? Reconciliation.Outcome.WRITE : Reconciliation.Outcome.STOP;
            } else {
                outcome = changes.beforeSave();
            }
            if (outcome == Reconciliation.Outcome.SAVE_ELSEWHERE) {
                return saveAs(session, document, Arguments.NONE);
            }
            if (outcome == Reconciliation.Outcome.STOP || !mayTrust(session, document, document.text())) {
                return false;
            }
            DocumentWriter writer = new DocumentWriter(session, document, file);
            if (outcome != Reconciliation.Outcome.FORCE) {
                writer.expect(changes.stamp(), outcome == Reconciliation.Outcome.WRITE);
            }
            if (write(session, document, writer)) {
                return true;
            }
        }
        throw MESSAGES.failure("save.keeps-changing", document.name());
    }

    private static boolean saveRemote(Session session, Document document, Path file, boolean overNewer) {
        if (!document.isModified() && Files.exists(file)) {
            session.dialogue().remark(MESSAGES.get("save.unchanged"));
            return true;
        }
        return (overNewer
                        || !locate(session, file).hasUnseen()
                        || confirm(session, MESSAGES.get("save.newer", document.name())))
                && write(session, document, new DocumentWriter(session, document, file));
    }

    private static boolean saveAs(Session session, Document document, Arguments arguments) {
        Path file = target(session, document, arguments).orElse(null);
        if (file == null || !mayTrust(session, document, document.text())) {
            return false;
        }
        boolean own = !locate(session, file).isRemote()
                && session.workspace().documentOn(file).isPresent();
        DocumentWriter writer = new DocumentWriter(session, document, file);
        if (!arguments.get(OVERWRITE) && !locate(session, file).isRemote()) {
            Reconciliation changes = own ? new Reconciliation(session, document, file) : null;
            if (changes != null && changes.state() != DiskState.SAME && changes.state() != DiskState.MISSING) {
                return save(session, document);
            }
            writer.expect(changes != null ? changes.stamp() : FileStamp.of(file).orElse(null), own);
        }
        if (!write(session, document, writer)) {
            throw MESSAGES.failure("save.changed-meanwhile", file);
        }
        return true;
    }

    /** Asks before saving text that is still read from a file which another program may have changed between the samples that Stet checks. */
    private static boolean mayTrust(Session session, Document document, Text text) {
        BackingFiles backing = text.backing();
        if (backing.isInDoubt()) {
            if (!session.dialogue()
                    .confirm(MESSAGES.get("save.in-doubt", document.name()), MESSAGES.get("answer.save"))) {
                return false;
            }
            backing.trust();
        }
        return true;
    }

    /**
     * Saves those of some documents that can be saved with no question: they are modified, and nobody else has changed
     * their files. One that fails does not stop the others.
     */
    public static void autosave(Session session, Predicate<Document> due) {
        List<String> faults = new ArrayList<>();
        for (Document document : session.workspace().documents()) {
            Path file = document.path().orElse(null);
            try {
                if (file != null && !locate(session, file).isRemote() && mayAutosave(document) && due.test(document)) {
                    autosave(session, document, file);
                }
            } catch (Failure e) {
                faults.add(e.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new Failure(String.join(" ", faults));
        }
    }

    private static boolean mayAutosave(Document document) {
        return document.isEdited()
                && document.isModified()
                && document.origin().beforeConflicts().isEmpty()
                && (document.secret().isPresent() || !document.isConfidential());
    }

    private static void autosave(Session session, Document document, Path file) {
        boolean known = document.is(Document.Flag.CHANGED_OUTSIDE) && !document.is(Document.Flag.DELETED);
        if (known || document.text().backing().isInDoubt()) {
            return;
        }
        Reconciliation changes = new Reconciliation(session, document, file);
        if (changes.state() == DiskState.SAME || changes.state() == DiskState.MISSING) {
            if (new DocumentWriter(session, document, file)
                    .expect(changes.stamp(), true)
                    .write()) {
                announce(session, document, true);
            }
        }
    }

    private static Location locate(Session session, Path file) {
        return new DocumentStore(session).locate(file);
    }

    /** The file that a document is to be written to, unless the user backs out. */
    private static Optional<Path> target(Session session, Document document, Arguments arguments) {
        session.workspace().show(document);
        Path offered = OpenCommands.folder(session).resolve(document.name());
        Optional<Path> file = arguments
                .find(OpenCommands.PATH)
                .or(() -> OpenCommands.choose(session, MESSAGES.get("save.title"), true, offered).stream()
                        .findFirst())
                .map(Path::toAbsolutePath);
        file.ifPresent(session.restrictedMode()::check);
        Optional<Document> open = file.flatMap(session.workspace()::documentOn);
        if (open.isPresent() && open.get() != document) {
            throw MESSAGES.failure("save.open-elsewhere", file.orElseThrow());
        }
        return file.filter(chosen -> arguments.get(OVERWRITE)
                || !locate(session, chosen).hasUnseen()
                || confirm(session, MESSAGES.get("save.replace", Address.shown(chosen))));
    }

    private static boolean confirm(Session session, String question) {
        return session.dialogue().confirm(question, MESSAGES.get("answer.replace"));
    }

    private static void saveCopy(Session session, Arguments arguments) {
        Document document = session.document();
        if (arguments.get(SELECTION) && session.view().selection().isEmpty()) {
            throw MESSAGES.failure("save.no-selection");
        }
        Text text = arguments.get(SELECTION) ? CopyCommands.selected(session).text() : document.text();
        FileFormat format = arguments
                .find(EncodingParams.ENCODING)
                .map(other -> document.format().withEncoding(other, other.unit() > 1))
                .orElse(document.format());
        target(session, document, arguments)
                .filter(file -> mayTrust(session, document, text))
                .ifPresent(file -> {
                    if (session.workspace().documentOn(file).isPresent()) {
                        throw MESSAGES.failure("save.copy-over-itself", file);
                    }
                    Text ended = arguments
                            .find(LINE_ENDS)
                            .map(kind -> PasteCommands.converted(
                                    session, text, LineEnd.valueOf(kind.toUpperCase(Locale.ROOT))))
                            .orElse(text);
                    Contents contents = format.encode(ended, document.name());
                    new DocumentStore(session)
                            .writeCopy(document, arguments.get(DUMP) ? new HexDump(contents) : contents, file);
                    session.dialogue().remark(MESSAGES.get("save.done", Address.shown(file)));
                });
    }

    /** Returns false, having saved nothing, if the file is not as the writer expects. */
    private static boolean write(Session session, Document document, DocumentWriter writer) {

        if (document.isTidiable()) {
            session.on(document, () -> tidy(session, document));
        }
        if (!writer.write()) {
            return false;
        }

        if (!session.settingsOf(document).get(FileSetting.UNDO_PAST_SAVE)) {
            document.clearHistory();
        }
        session.dialogue().remark(MESSAGES.get("save.done", document.name()));
        session.refreshFeatures();
        announce(session, document, false);
        return true;
    }

    private static void announce(Session session, Document document, boolean automatic) {
        session.tellFeatures(feature -> feature.saved(session, document, automatic));
    }

    /** Makes the edits that the settings ask for before a save. They can be undone like any others. */
    private static void tidy(Session session, Document document) {

        session.tellFeatures(feature -> feature.beforeSave(session, document));
        if (session.settings().get(StorageSetting.TRIM_ON_SAVE)) {
            EncodingCommands.trim(session);
        }
        Text text = document.text();
        boolean unfinished = !text.isEmpty()
                && new TextCursor(text).byteAt(text.length() - 1) != CTRL_Z
                && !LineEnds.isLineEnd(new TextCursor(text).byteAt(text.length() - 1));
        if (unfinished && session.settings().get(StorageSetting.FINAL_LINE_END)) {
            session.view()
                    .edit(Change.of(
                            text.length(),
                            text.length(),
                            Text.of(document.format().lineEnd().string())));
        }
        long end = document.text().length();
        if (session.settings().get(FileSetting.CTRL_Z_ON_SAVE)
                && document.format().encoding().mark().length == 0
                && new TextCursor(document.text()).byteAt(end - 1) != CTRL_Z) {
            session.view().edit(Change.of(end, end, Text.of(new byte[] {CTRL_Z})));
        }
    }
}
