package stet.editor.files;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stet.editor.clipping.Clipping;
import stet.editor.clipping.Pasting;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.param.Address;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.prompt.Prompt;
import stet.editor.settings.EditSetting;
import stet.editor.settings.FileSetting;
import stet.editor.settings.LookSetting;
import stet.editor.settings.Settings;
import stet.editor.settings.SettingsFile;
import stet.editor.settings.ToolSetting;
import stet.text.bytes.LineEnds;
import stet.text.encoding.FileFormat;
import stet.text.encoding.HexDump;
import stet.text.encoding.Secret;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.rope.Change;
import stet.text.rope.Contents;
import stet.text.rope.LineEnd;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.store.Stamp;
import stet.text.work.Progress;

/** Commands that write documents to files. */
public final class Saving {
    private static final int BINARY_SAMPLE = 8192;
    private static final byte CTRL_Z = 26;
    private static final Param<Boolean> OVERWRITE = Param.flag("overwrite", false);
    private static final Param<Boolean> SELECTION = Param.flag("selection", false);

    private static final Param<String> LINE_ENDS =
            Converting.TO_LINE_END.named("line-ends").optional();
    private static final Param<Boolean> DUMP = Param.flag("dump", false);

    public static final List<Command> ALL = List.of(
            Command.named("save")
                    .with(OVERWRITE)
                    .availableWhen(session -> session.document().isModified()
                            || session.document().origin().stamp() == null
                            || session.settings().get(FileSetting.SAVE_TAKES_SELECTION)
                            || session.document().is(Document.Flag.CHANGED_OUTSIDE))
                    .does((session, arguments) -> {
                        if (session.settings().get(FileSetting.SAVE_TAKES_SELECTION)
                                && !session.view().selection().isEmpty()) {
                            saveCopy(session, Arguments.NONE.with(SELECTION, true));
                        } else {
                            save(session, session.document().whole(), arguments.get(OVERWRITE));
                        }
                    }),
            Command.named("save-as")
                    .with(Opening.PATH, OVERWRITE)
                    .does((session, arguments) -> target(
                                    session, session.document().whole(), arguments)
                            .ifPresent(file -> write(session, session.document(), file))),
            Command.named("save-copy")
                    .with(Opening.PATH, SELECTION, EncodingParam.ENCODING, LINE_ENDS, DUMP, OVERWRITE)
                    .does(Saving::saveCopy),
            Command.named("save-all")
                    .availableWhen(
                            session -> session.workspace().documents().stream().anyMatch(Document::isModified))
                    .does((session, arguments) -> {
                        for (Document document : session.workspace().documents()) {
                            if (document.isModified() && !save(session, document, false)) {
                                return;
                            }
                        }
                    }));

    private Saving() {}

    /** Saves a document, asking for a name if it has none. Returns false if the user backed out. */
    static boolean save(Session session, Document document, boolean overNewer) {
        if (document.keeper().isPresent()) {
            document.keeper().get().accept(document.text());
            document.noteSaved();
            session.dialogue().remark(SAID.get("save.done", document.name()));
            return true;
        }
        Optional<Path> file = document.path();
        if (file.isEmpty()) {
            file = target(session, document, Arguments.NONE);
        } else if (!document.isModified() && isAsRead(document) && Files.exists(file.get())) {
            session.dialogue().remark(SAID.get("save.unchanged"));
            return true;
        } else if (!overNewer
                && hasUnseen(session, document, file.get())
                && !confirm(session, SAID.get("save.newer", document.name()))) {
            return false;
        }
        file.ifPresent(chosen -> write(session, document, chosen));
        return file.isPresent();
    }

    /** Saves what can be saved with no question: modified documents whose files nobody else has changed. */
    public static void autosave(Session session) {
        for (Document document : session.workspace().documents()) {
            if (document.isEdited()
                    && document.isModified()
                    && document.path().isPresent()
                    && Address.of(document.path().get()).isEmpty()
                    && isAsRead(document)) {
                store(session, document, document.path().get());
            }
        }
    }

    /** Whether saving would overwrite nothing that Stet has not seen. */
    private static boolean isAsRead(Document document) {
        return document.path()
                .flatMap(Stamp::of)
                .map(now -> now.equals(document.origin().stamp()))
                .orElse(true);
    }

    private static boolean hasUnseen(Session session, Document document, Path file) {
        return Address.of(file)
                .map(address -> session.setup().registry().servers().hasUnseen(session, address))
                .orElseGet(() -> (document.path().equals(Optional.of(file))
                                || session.workspace().documentOn(file).isPresent())
                        ? !isAsRead(document)
                        : Files.isRegularFile(file));
    }

    /** The file that a document is to be written to, unless the user backs out. */
    private static Optional<Path> target(Session session, Document document, Arguments arguments) {
        session.workspace().show(document);
        Path offered = Opening.folder(session).resolve(document.name());
        Optional<Path> file = arguments
                .find(Opening.PATH)
                .or(() -> Opening.choose(session, SAID.get("save.title"), true, offered).stream()
                        .findFirst())
                .map(Path::toAbsolutePath);
        file.ifPresent(session.guard()::check);
        Optional<Document> open = file.flatMap(session.workspace()::documentOn);
        if (open.isPresent() && open.get() != document) {
            throw SAID.failure("save.open-elsewhere", file.orElseThrow());
        }
        return file.filter(chosen -> arguments.get(OVERWRITE)
                || !hasUnseen(session, document, chosen)
                || confirm(session, SAID.get("save.replace", Address.shown(chosen))));
    }

    private static boolean confirm(Session session, String question) {
        // Enter must not be the key that destroys someone's work.
        List<String> answers = List.of(SAID.get("answer.cancel"), SAID.get("answer.replace"));
        return session.dialogue().ask(new Prompt.Question(question, answers)).equals(Optional.of(1));
    }

    private static void saveCopy(Session session, Arguments arguments) {
        Document document = session.document();
        if (arguments.get(SELECTION) && session.view().selection().isEmpty()) {
            throw SAID.failure("save.no-selection");
        }
        Text text = arguments.get(SELECTION) ? Clipping.selected(session).text() : document.text();
        FileFormat format = arguments
                .find(EncodingParam.ENCODING)
                .map(other -> document.format().withEncoding(other, other.unit() > 1))
                .orElse(document.format());
        target(session, document, arguments).ifPresent(file -> {
            if (session.workspace().documentOn(file).isPresent()) {
                throw SAID.failure("save.copy-over-itself", file);
            }
            Text ended = arguments
                    .find(LINE_ENDS)
                    .map(kind -> Pasting.converted(session, text, LineEnd.valueOf(kind.toUpperCase(Locale.ROOT))))
                    .orElse(text);
            Contents contents = format.encode(ended, document.name());
            writeFile(session, document.sealed(arguments.get(DUMP) ? new HexDump(contents) : contents), file);
            session.dialogue().remark(SAID.get("save.done", Address.shown(file)));
        });
    }

    private static void write(Session session, Document document, Path file) {
        boolean renamed = !document.path().equals(Optional.of(file));
        tidy(session, document);
        store(session, document, file);
        if (renamed) {
            Locking.take(session, document);
        }
        if (!session.settings().get(EditSetting.UNDO_PAST_SAVE)) {
            document.clearHistory();
        }
        session.dialogue().remark(SAID.get("save.done", document.name()));
        session.refreshExtensions();
        SettingsFile settings = session.setup().settingsFile();
        if (settings != null && session.workspace().documentOn(settings.path()).equals(Optional.of(document))) {
            SettingsFile.Loaded loaded = settings.load();
            session.setSettings(
                    loaded.settings().with(LookSetting.ZOOM, session.settings().written(LookSetting.ZOOM)));
            if (loaded.faults().isEmpty()) {
                session.dialogue().remark(SAID.get("settings.applied"));
            } else {
                session.dialogue().warn(loaded.summary());
            }
        }
    }

    /** Makes the edits that the settings ask for before a save. They can be undone like any others. */
    private static void tidy(Session session, Document document) {
        Document active = session.document();
        session.workspace().show(document);
        if (isTidiable(document)) {
            if (document.is(Document.Flag.FORMATTED) && session.settings().get(ToolSetting.FLATTEN_ON_SAVE)) {
                session.view()
                        .selectQuietly(Selection.caret(
                                session.view().selection().primary().head()));
                session.run("flatten-xml");
            }
            if (session.settings().get(FileSetting.TRIM_ON_SAVE)) {
                Converting.trim(session);
            }
            Text text = document.text();
            boolean unfinished = !text.isEmpty()
                    && new TextCursor(text).byteAt(text.length() - 1) != CTRL_Z
                    && !LineEnds.isLineEnd(new TextCursor(text).byteAt(text.length() - 1));
            if (unfinished && session.settings().get(FileSetting.FINAL_LINE_END)) {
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
        session.workspace().show(active);
    }

    /** In data, a blank at the end of a line or record is as much part of the file as any other byte. */
    static boolean isTidiable(Document document) {
        Text text = document.text();
        return !document.is(Document.Flag.READ_ONLY)
                && !document.isHex()
                && document.format().records() == null
                && text.string(0, Math.min(text.length(), BINARY_SAMPLE)).indexOf('\0') < 0;
    }

    private static void store(Session session, Document document, Path file) {
        session.guard().check(file);
        Contents contents = document.contents();
        FileSetting.Backup backup = session.settings().get(FileSetting.BACKUP);
        boolean due = backup == FileSetting.Backup.EVERY
                || (backup == FileSetting.Backup.FIRST && !document.is(Document.Flag.BACKED_UP));
        // A file that is being encrypted for the first time must not leave its plain text in a backup.
        if (due
                && Files.isRegularFile(file)
                && (document.secret().isEmpty()
                        || Secret.marks(session.setup().storage().open(file, new Progress())))
                && (Address.of(file).isEmpty()
                        || !session.settings().get(FileSetting.BACKUP_FOLDER).isEmpty())) {
            Path copy = backupOf(file, session.settings());
            Storage storage = session.setup().storage();
            session.dialogue().write(SAID.get("save.backing-up", document.name()), progress -> {
                SafeSave.backUp(file, copy, storage, progress);
                return copy;
            });
            document.set(Document.Flag.BACKED_UP, true);
        }
        writeFile(session, contents, file);
        // The copy follows the upload, so that one which fails leaves the edits in their journal.
        if (Address.of(file).isPresent()) {
            writeLocal(session, contents, file);
        }
        document.path().filter(old -> !old.equals(file)).ifPresent(Closing::dropCopy);
        document.savedAs(file);
    }

    /** In a folder of backups the file's own folders are repeated, so that files of one name do not collide. */
    private static Path backupOf(Path file, Settings settings) {
        String folder = settings.get(FileSetting.BACKUP_FOLDER);
        String suffix = settings.get(FileSetting.BACKUP_SUFFIX);
        if (folder.isEmpty()) {
            return file.resolveSibling(file.getFileName() + (suffix.isEmpty() ? "~" : suffix));
        }
        Path plain = file.normalize();
        Path copy = Param.toPath(folder)
                .toAbsolutePath()
                .resolve(requireNonNull(plain.getRoot()).relativize(plain) + suffix);
        return copy.normalize().equals(plain) ? file.resolveSibling(file.getFileName() + "~") : copy;
    }

    public static void writeFile(Session session, Contents contents, Path file) {
        session.guard().check(file);
        Address.of(file)
                .ifPresentOrElse(
                        address -> session.setup().registry().servers().send(session, address, contents),
                        () -> writeLocal(session, contents, file));
    }

    private static void writeLocal(Session session, Contents contents, Path file) {
        Storage storage = session.setup().storage();
        session.dialogue().write(SAID.get("save.working", String.valueOf(file.getFileName())), progress -> {
            SafeSave.save(contents, file, storage, progress);
            return file;
        });
    }
}
