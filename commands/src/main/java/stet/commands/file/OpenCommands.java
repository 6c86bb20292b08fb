package stet.commands.file;

import static stet.commands.file.FileFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stet.commands.clipboard.PasteCommands;
import stet.commands.motion.Distance;
import stet.commands.motion.GoToCommands;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Servers;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.document.Provenance;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.core.settings.EditSetting;
import stet.core.settings.EditorConfig;
import stet.core.settings.Settings;
import stet.core.settings.StorageSetting;
import stet.core.store.DocumentStore;
import stet.core.store.EncodingParams;
import stet.core.store.FileBytes;
import stet.core.store.Location;
import stet.core.store.ReadOptions;
import stet.core.workspace.Clip;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;

/** Commands that bring documents in. */
public final class OpenCommands {
    public static final Param<Path> PATH = Param.path("path").optional();
    public static final Param<Distance> OFFSET = Param.of(
            "offset",
            Param.Kind.TEXT,
            written -> Distance.parse(written).orElseThrow(() -> MESSAGES.failure("hex.bad-offset", written)));
    public static final Param<String> FIND = Param.text("find").optional();
    static final List<Param<?>> OWN_SETTINGS =
            List.of(EditSetting.TAB_WIDTH, EditSetting.TAB_STOPS, EditSetting.TYPING_WRAP);
    private static final Param<String> NAMES_OF_FILES =
            Param.of("path", Param.Kind.PATH, Function.identity()).optional();
    public static final Param<Boolean> READ_ONLY = Param.flag("read-only", false);

    public static final Param<Boolean> HEX = Param.flag("hex", false);

    public static final List<Command> ALL = List.of(
            Command.named("new", Access.EDITOR)
                    .does((session, arguments) ->
                            session.workspace().addEmpty(StorageSetting.formatOfNew(session.generalSettings()))),
            Command.named("open", Access.EDITOR)
                    .with(
                            NAMES_OF_FILES,
                            EncodingParams.ENCODING,
                            READ_ONLY,
                            HEX,
                            EncodingParams.RECORD_LENGTH,
                            EncodingParams.RECORD_END,
                            GoToCommands.LINE,
                            GoToCommands.COLUMN,
                            OFFSET.optional(),
                            FIND)
                    .jumps()
                    .does((session, arguments) -> {
                        if (arguments.written().isEmpty()
                                && session.settings().get(FileSetting.OPEN_DIALOG) == FileSetting.OpenDialog.PANEL) {
                            session.run(CommandCall.of("file-panel").with("path", folder(session)));
                        } else {
                            openAll(
                                    session,
                                    arguments
                                            .find(NAMES_OF_FILES)
                                            .map(name -> FileArgument.expand(name).stream()
                                                    .map(Param::toPath)
                                                    .toList())
                                            .orElseGet(() -> filesFor(session, arguments)),
                                    arguments);
                        }
                    }),
            Command.named("insert-file").with(PATH, EncodingParams.ENCODING).does((session, arguments) -> {
                for (Path file : filesFor(session, arguments)) {
                    insert(session, file, EncodingParams.readingOf(arguments, Long.MAX_VALUE));
                }
            }));

    private OpenCommands() {}

    private static void insert(Session session, Path file, ReadOptions reading) {
        DocumentStore store = new DocumentStore(session);
        Document source = store.documentOf(store.read(file, reading), String.valueOf(file.getFileName()), null);
        Storage storage = session.setup().storage();
        Text read = source.text();
        // A copy, so that the document does not come to depend on a second file staying as it is.
        Text text =
                session.dialogue().work(MESSAGES.get("open.working", file), progress -> storage.hold(read, progress));
        if (session.workspace().documentOn(file.toAbsolutePath()).isEmpty()) {
            store.locate(file).dropCopy();
        }
        PasteCommands.paste(session, Clip.of(text, Provenance.of(source)));
    }

    private static List<Path> filesFor(Session session, Arguments arguments) {
        return arguments
                .find(PATH)
                .map(List::of)
                .orElseGet(() -> choose(session, MESSAGES.get("open.title"), false, folder(session)));
    }

    /** Opens as many of the files as can be opened, then fails for the first that could not. */
    public static void openAll(Session session, List<Path> files, Arguments how) {
        Failure first = null;
        for (Path file : files) {
            try {
                new FileArgument(file, how).open(session);
            } catch (Failure e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    public static void open(Session session, Path file) {
        open(session, file, Arguments.NONE);
    }

    /**
     * Shows a file, opening it unless it is open. One that does not exist is made by the first save.
     *
     * @param how any of the parameters of {@code open}
     */
    public static void open(Session session, Path file, Arguments how) {
        Path absolute = file.toAbsolutePath();
        session.restrictedMode().check(absolute);
        Optional<Document> known = session.workspace().documentOn(absolute);
        if (known.isPresent()) {
            session.workspace().show(known.get());
            return;
        }
        boolean interactive = session.dialogue().isInteractive();
        DocumentStore store = new DocumentStore(session);
        Location location = store.locate(absolute);
        if (!fetch(session, location, absolute)) {
            return;
        }
        EditorConfig config =
                interactive && !location.isRemote() ? EditorConfig.of(absolute.normalize()) : EditorConfig.NONE;
        ReadOptions reading = EncodingParams.readingOf(how, interactive ? ReadOptions.SOUGHT_AT_ONCE : Long.MAX_VALUE);
        String name = String.valueOf(absolute.getFileName());
        Document document;
        if (name.indexOf('\uFFFD') >= 0 && Files.notExists(file)) {
            throw MESSAGES.failure("open.bad-name", name);
        } else if (Files.notExists(file) && interactive) {
            document = new Document(
                    name,
                    absolute,
                    new Origin(Text.EMPTY, formatOfNew(reading, config, session.generalSettings()), null));
            document.setEnvelope(how.get(HEX) ? Envelope.NONE : store.envelopeOfNew(absolute));
            session.workspace().add(document);
            session.dialogue().remark(MESSAGES.get("open.new-file", name));
        } else {
            if (!how.get(READ_ONLY)) {
                store.mend(file).ifPresent(session.dialogue()::warn);
            }
            document = how.get(HEX) ? readBytes(session, name, file) : read(session, name, file, reading, config);
        }
        document.set(Document.Flag.BYTES, how.get(HEX));
        document.ownSettings().set(config.settings());
        document.set(Document.Flag.ENCODING_CHOSEN, reading.encoding() != null);
        document.set(Document.Flag.READ_ONLY, how.get(READ_ONLY) || (interactive && FileBytes.isReadOnly(file)));
        announce(session, document);
    }

    /** Tells the features that a file's text has been put into a document. */
    static void announce(Session session, Document document) {
        session.tellFeatures(feature -> feature.opened(session, document));
    }

    /**
     * Fetches a remote file, and returns false if it is a folder, which is shown in the panel. If the server is out of reach,
     * the copy from last time is used: one is left only with unsaved work, which must be recoverable.
     */
    private static boolean fetch(Session session, Location location, Path file) {
        try {
            if (location.fetch() == Servers.Found.FOLDER) {
                session.run(CommandCall.of("connect").with("to", Address.shown(file)));
                return false;
            }
        } catch (Failure e) {
            if (!session.dialogue().isInteractive() || !Files.isRegularFile(file)) {
                throw e;
            }
            session.dialogue().warn(MESSAGES.get("remote.old-copy", e.getMessage()));
        }
        return true;
    }

    private static Document readBytes(Session session, String name, Path file) {
        Origin bytes = new DocumentStore(session).readBytes(file);
        Document document =
                DocumentStore.documentOfBytes(bytes, name, bytes.stamp() != null ? file.toAbsolutePath() : null);
        session.workspace().add(document);
        return document;
    }

    private static FileFormat formatOfNew(ReadOptions reading, EditorConfig config, Settings settings) {
        Encoding encoding = Optional.ofNullable(reading.encoding())
                .or(() -> encodingOf(config))
                .orElse(settings.get(StorageSetting.NEW_ENCODING));
        return FileFormat.of(Text.EMPTY, encoding, reading.records())
                .withEncoding(encoding, encoding.unit() > 1 || config.charset().endsWith("-bom"))
                .withLineEnd(config.lineEnd().orElse(settings.get(StorageSetting.NEW_LINE_ENDS)), false);
    }

    private static Optional<Encoding> encodingOf(EditorConfig config) {
        return config.charset().isEmpty()
                ? Optional.empty()
                : Encoding.named(config.charset().replace("-bom", ""));
    }

    private static Document read(Session session, String name, Path file, ReadOptions asked, EditorConfig config) {
        DocumentStore store = new DocumentStore(session);
        ReadOptions reading = asked.encoding() != null
                ? asked
                : new ReadOptions(encodingOf(config).orElse(null), asked.records(), asked.sought());
        ReadOptions.Raw raw = store.read(file, name, reading, Envelope.NONE);
        boolean slow = raw.isSlow(session.setup().storage());
        Origin origin = configured(store.decode(slow ? raw.preview() : raw, name), config);
        // What came from a pipe cannot be saved back to it.
        Document document = new Document(name, raw.stamp() != null ? file.toAbsolutePath() : null, origin);
        document.set(Document.Flag.ENCODING_UNSURE, !raw.sure());
        document.setEnvelope(raw.envelope());
        session.workspace().add(document);
        if (slow) {
            try {
                session.dialogue().redraw();
                Origin whole = store.decode(raw, name);
                long shared = Math.min(origin.text().length(), whole.text().length());
                OffsetMap grown = Change.of(
                                shared,
                                origin.text().length(),
                                whole.text().slice(shared, whole.text().length()))
                        .offsets();
                document.reloaded(configured(whole, config), grown, false);
            } catch (RuntimeException | Error e) {
                // Saving only its start would destroy the file.
                session.workspace().close(document);
                throw e;
            }
        }
        return document;
    }

    private static Origin configured(Origin origin, EditorConfig config) {
        FileFormat format = origin.format();
        return config.lineEnd()
                .map(kind -> origin.with(format.withLineEnd(kind, format.mixed())))
                .orElse(origin);
    }

    /** Asks for files. There are none if the user backed out. */
    public static List<Path> choose(Session session, String title, boolean saving, Path start) {
        session.restrictedMode().refuseIfRestricted();
        Prompt.FileChoice choice = new Prompt.FileChoice(
                title, saving, start, session.promptHistory().of("file"));
        List<Path> files = session.dialogue().ask(choice).orElse(List.of());
        files.forEach(file -> session.promptHistory().add("file", file.toString()));
        return files;
    }

    /** The folder that dialogs start in. */
    public static Path folder(Session session) {
        Optional<Path> file = switch (session.settings().get(FileSetting.DIALOG_FOLDER)) {
            case DOCUMENT -> session.document().path();
            case LAST -> session.promptHistory().of("file").stream().findFirst().map(Path::of);
            case WORKING -> Optional.empty();
        };
        return file.map(Path::toAbsolutePath)
                .filter(path -> Address.of(path).isEmpty())
                .map(Path::getParent)
                .orElse(session.workspace().folder());
    }
}
