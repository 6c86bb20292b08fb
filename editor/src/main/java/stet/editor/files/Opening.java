package stet.editor.files;

import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.editor.clipping.Pasting;
import stet.editor.command.Command;
import stet.editor.command.Servers;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.document.Origin;
import stet.editor.document.Provenance;
import stet.editor.keys.Keymap;
import stet.editor.lines.ImageTag;
import stet.editor.marks.MarkMemory;
import stet.editor.moving.Distance;
import stet.editor.moving.GoTo;
import stet.editor.param.Address;
import stet.editor.param.Arguments;
import stet.editor.param.CommandLine;
import stet.editor.param.Param;
import stet.editor.prompt.Prompt;
import stet.editor.settings.EditSetting;
import stet.editor.settings.EditorConfig;
import stet.editor.settings.FileSetting;
import stet.editor.settings.Settings;
import stet.editor.workspace.Clip;
import stet.text.encoding.Carrier;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.file.FileNames;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;

/** Commands that bring documents in. */
public final class Opening {
    public static final Param<Path> PATH = Param.path("path").optional();
    public static final Param<Distance> OFFSET = Param.of(
            "offset",
            Param.Kind.TEXT,
            written -> Distance.parse(written).orElseThrow(() -> SAID.failure("hex.bad-offset", written)));
    public static final Param<String> FIND = Param.text("find").optional();
    static final List<Param<?>> OWN_SETTINGS =
            List.of(EditSetting.TAB_WIDTH, EditSetting.TAB_STOPS, EditSetting.TYPING_WRAP);
    private static final Param<String> NAMES_OF_FILES =
            Param.of("path", Param.Kind.PATH, Function.identity()).optional();
    public static final Param<Boolean> READ_ONLY = Param.flag("read-only", false);

    public static final Param<Boolean> HEX = Param.flag("hex", false);

    public static final List<Command> ALL = List.of(
            Command.named("new")
                    .does((session, arguments) -> session.workspace().addEmpty(formatOfNew(session.generalSettings()))),
            Command.named("open")
                    .with(
                            NAMES_OF_FILES,
                            EncodingParam.ENCODING,
                            READ_ONLY,
                            HEX,
                            EncodingParam.RECORD_LENGTH,
                            EncodingParam.RECORD_END,
                            GoTo.LINE,
                            GoTo.COLUMN,
                            OFFSET.optional(),
                            FIND)
                    .jumps()
                    .does((session, arguments) -> {
                        if (arguments.written().isEmpty()
                                && session.settings().get(FileSetting.OPEN_DIALOG) == FileSetting.OpenDialog.PANEL) {
                            session.run("file-panel path=" + CommandLine.quote(FileNames.written(folder(session))));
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
            Command.named("insert-file").with(PATH, EncodingParam.ENCODING).does((session, arguments) -> {
                for (Path file : filesFor(session, arguments)) {
                    Reading reading = EncodingParam.readingOf(arguments, Long.MAX_VALUE);
                    Storage storage = session.setup().storage();
                    Secrets.Decoded read = Secrets.read(session, reading, file);
                    // A copy, so that the document does not come to depend on a second file staying as it is.
                    Text text = session.dialogue()
                            .work(
                                    SAID.get("open.working", file),
                                    progress -> storage.hold(read.origin().text(), progress));
                    Pasting.paste(
                            session,
                            Clip.of(
                                    text,
                                    new Provenance(Carrier.of(read.origin().format()), read.secret() != null)));
                }
            }));

    private Opening() {}

    private static List<Path> filesFor(Session session, Arguments arguments) {
        return arguments
                .find(PATH)
                .map(List::of)
                .orElseGet(() -> choose(session, SAID.get("open.title"), false, folder(session)));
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

    /** Opens files that were dropped on the window. An image may be inserted as a tag instead. */
    public static void dropped(Session session, List<Path> files) {
        Optional<String> taker = session.setup().keymap().commandFor(Keymap.ANY);
        if (taker.isPresent()) {
            session.run(taker.get() + " keys=drop text="
                    + CommandLine.quote(files.stream().map(Path::toString).collect(Collectors.joining("\n"))));
            return;
        }
        List<String> answers = Stream.of("insert-tag", "open", "cancel")
                .map(key -> SAID.get("answer." + key))
                .toList();
        boolean image = files.size() == 1
                && ImageTag.isImage(files.get(0))
                && !session.document().isHex();
        int answer = !image
                ? 1
                : session.dialogue()
                        .ask(new Prompt.Question(ImageTag.of(session, files.get(0)), answers))
                        .orElse(2);
        if (answer == 0) {
            session.run("insert-image path=" + CommandLine.quote(files.get(0).toString()));
        } else if (answer == 1) {
            openAll(session, files, Arguments.NONE);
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
        session.guard().check(absolute);
        Optional<Document> known = session.workspace().documentOn(absolute);
        if (known.isPresent()) {
            session.workspace().show(known.get());
            return;
        }
        boolean interactive = session.dialogue().isInteractive();
        Optional<Address> remote = Address.of(absolute);
        if (remote.isPresent() && !fetch(session, remote.get())) {
            return;
        }
        EditorConfig config =
                interactive && remote.isEmpty() ? EditorConfig.of(absolute.normalize()) : EditorConfig.NONE;
        Reading reading = EncodingParam.readingOf(how, interactive ? Reading.SOUGHT_AT_ONCE : Long.MAX_VALUE);
        String name = String.valueOf(absolute.getFileName());
        Document document;
        if (name.indexOf('\uFFFD') >= 0 && Files.notExists(file)) {
            throw SAID.failure("open.bad-name", name);
        } else if (Files.notExists(file) && interactive) {
            document = new Document(
                    name,
                    absolute,
                    new Origin(Text.EMPTY, formatOfNew(reading, config, session.generalSettings()), null));
            session.workspace().add(document);
            session.dialogue().remark(SAID.get("open.new-file", name));
        } else {
            if (!how.get(READ_ONLY)) {
                session.setup().storage().mend(file).ifPresent(session.dialogue()::warn);
            }
            document = how.get(HEX) ? readBytes(session, name, file) : read(session, name, file, reading, config);
        }
        document.set(Document.Flag.HEX, how.get(HEX));
        document.ownSettings().set(config.settings());
        document.set(Document.Flag.ENCODING_CHOSEN, reading.encoding() != null);
        document.set(Document.Flag.READ_ONLY, how.get(READ_ONLY) || (interactive && SafeSave.isReadOnly(file)));
        MarkMemory.restore(session, document);
        Locking.take(session, document);
    }

    /** A copy is left only with unsaved work, which must come back even with the server out of reach. Returns false for a folder. */
    private static boolean fetch(Session session, Address address) {
        try {
            if (session.setup().registry().servers().fetch(session, address) == Servers.Found.FOLDER) {
                session.run("connect to=" + CommandLine.quote(address.toString()));
                return false;
            }
        } catch (Failure e) {
            if (!session.dialogue().isInteractive() || !Files.isRegularFile(address.toPath())) {
                throw e;
            }
            session.dialogue().warn(SAID.get("remote.old-copy", e.getMessage()));
        }
        return true;
    }

    private static Document readBytes(Session session, String name, Path file) {
        Storage storage = session.setup().storage();
        Origin origin = session.dialogue()
                .work(SAID.get("open.working", name), progress -> Reading.bytesOf(file, storage, progress));
        Document document = new Document(name, origin.stamp() != null ? file.toAbsolutePath() : null, origin);
        document.set(Document.Flag.OPENED_AS_BYTES, true);
        session.workspace().add(document);
        return document;
    }

    public static FileFormat formatOfNew(Settings settings) {
        return formatOfNew(new Reading(null, null, 0), EditorConfig.NONE, settings);
    }

    private static FileFormat formatOfNew(Reading reading, EditorConfig config, Settings settings) {
        Encoding encoding = Optional.ofNullable(reading.encoding())
                .or(() -> encodingOf(config))
                .orElse(settings.get(FileSetting.NEW_ENCODING));
        return FileFormat.of(Text.EMPTY, encoding, reading.records())
                .withEncoding(encoding, encoding.unit() > 1 || config.charset().endsWith("-bom"))
                .withLineEnd(config.lineEnd().orElse(settings.get(FileSetting.NEW_LINE_ENDS)), false);
    }

    private static Optional<Encoding> encodingOf(EditorConfig config) {
        return config.charset().isEmpty()
                ? Optional.empty()
                : Encoding.named(config.charset().replace("-bom", ""));
    }

    private static Document read(Session session, String name, Path file, Reading asked, EditorConfig config) {
        Storage storage = session.setup().storage();
        String label = SAID.get("open.working", name);
        Reading reading = asked.encoding() != null
                ? asked
                : new Reading(encodingOf(config).orElse(null), asked.records(), asked.sought());
        Secrets.Unlocked unlocked = Secrets.unlock(
                session,
                reading,
                session.dialogue().work(label, progress -> reading.read(file, storage, progress)),
                name,
                Optional.empty());
        Reading.Raw raw = unlocked.raw();
        boolean slow = raw.isSlow(storage);
        Origin.Kind kind = unlocked.secret() == null ? Origin.Kind.READ : Origin.Kind.ENCRYPTED;
        Origin origin = configured(
                (slow ? raw.preview() : raw)
                        .decode(storage, session.dialogue().progress())
                        .with(kind),
                config);
        // What came from a pipe cannot be saved back to it.
        Document document = new Document(name, raw.stamp() != null ? file.toAbsolutePath() : null, origin);
        document.set(Document.Flag.ENCODING_UNSURE, !raw.sure());
        document.setSecret(unlocked.secret());
        session.workspace().add(document);
        if (slow) {
            try {
                session.dialogue().redraw();
                Origin whole = session.dialogue().work(label, progress -> raw.decode(storage, progress));
                long shared = Math.min(origin.text().length(), whole.text().length());
                OffsetMap grown = Change.of(
                                shared,
                                origin.text().length(),
                                whole.text().slice(shared, whole.text().length()))
                        .offsets();
                document.reloaded(configured(whole.with(kind), config), grown, false);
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
        session.guard().refuseIfRestricted();
        Prompt.FileChoice choice =
                new Prompt.FileChoice(title, saving, start, session.recall().of("file"));
        List<Path> files = session.dialogue().ask(choice).orElse(List.of());
        files.forEach(file -> session.recall().add("file", file.toString()));
        return files;
    }

    /** The folder that dialogs start in. */
    public static Path folder(Session session) {
        Optional<Path> file = switch (session.settings().get(FileSetting.DIALOG_FOLDER)) {
            case DOCUMENT -> session.document().path();
            case LAST -> session.recall().of("file").stream().findFirst().map(Path::of);
            case WORKING -> Optional.empty();
        };
        return file.map(Path::toAbsolutePath)
                .filter(path -> Address.of(path).isEmpty())
                .map(Path::getParent)
                .orElse(session.workspace().folder());
    }
}
