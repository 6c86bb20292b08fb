package stet.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stet.commands.file.CloseCommands;
import stet.commands.file.EncryptionCommands;
import stet.commands.file.OpenCommands;
import stet.core.command.Servers;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.core.prompt.Dialogue;
import stet.core.store.EncodingParams;
import stet.core.store.ReadOptions;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Workspace;
import stet.text.encoding.FileFormat;
import stet.text.file.SafeSave;
import stet.text.file.SaveGroup;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** Runs a script over files. No file is replaced until every one has been edited and written out beside itself. */
final class Batch {
    private final Options options;
    private final Setup setup;
    private final Console console;
    private final Progress progress = new Progress();
    private final SaveGroup saves = new SaveGroup();

    /** Checks that nobody has written to a file since it was read. */
    private final List<Runnable> unchanged = new ArrayList<>();

    private final List<Path> copies = new ArrayList<>();

    /** Holds the connections, which all the files share. */
    private @Nullable Session connected;

    Batch(Options options, Setup setup, Console console) {
        this.options = options;
        this.setup = setup;
        this.console = console;
    }

    /** Cancelling this stops the run. */
    Progress progress() {
        return progress;
    }

    void run() {
        Script script = Script.read(
                options.steps(),
                setup.registry(),
                requireNonNull(setup.config()).resolve("macros"));
        if (options.operands().isEmpty()
                && !script.lines().isEmpty()
                && script.lines().stream()
                        .allMatch(line -> line.invocation().command().needsNoText())) {
            edit(new Document("", null, Origin.of(Text.EMPTY)), script, "", Options.Output.NONE);
            return;
        }
        List<String> inputs = options.operands().isEmpty() ? List.of("-") : options.operands();
        if (inputs.size() > 1) {
            inputs.forEach(Batch::checkOpenable);
        }
        try (saves) {
            for (String input : options.destination() == Options.Output.IN_PLACE ? distinctFiles(inputs) : inputs) {
                edit(open(input), script, inputs.size() > 1 ? input : "", options.destination());
            }
            unchanged.forEach(Runnable::run);
            saves.commit();
        } finally {
            copies.forEach(CloseCommands::dropCopy);
        }
    }

    /** One name for each file, so that a file is edited and saved once however many of its names are given. */
    private static List<String> distinctFiles(List<String> inputs) {
        Set<String> seen = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (String input : inputs) {
            String key = FileStamp.of(Param.toPath(input)).map(FileStamp::key).orElse("");
            if (key.isEmpty() || seen.add(key)) {
                distinct.add(input);
            }
        }
        return distinct;
    }

    /** So that a misspelt last name is noticed before the first file's text has gone out. */
    private static void checkOpenable(String input) {
        Path file = Param.toPath(input);
        if (!input.equals("-") && Address.of(file).isEmpty() && Files.notExists(file)) {
            throw Failure.ofFile("file.cannot-open", file, new NoSuchFileException(input));
        }
    }

    private Document open(String input) {
        Storage storage = setup.storage();
        ReadOptions reading = EncodingParams.readingOf(options.opening(), Long.MAX_VALUE);
        boolean hex = options.opening().get(OpenCommands.HEX);
        Document document;
        if (input.equals("-")) {
            Text piped = console.readAll(storage, progress);
            Origin origin = hex
                    ? new Origin(piped, FileFormat.PLAIN, null)
                    : reading.examine(piped, null, progress).decode(storage, progress);
            document = new Document(input, null, origin);
        } else {
            Path file = Param.toPath(input);
            Address.of(file).ifPresent(address -> {
                copies.add(file);
                if (setup.registry().servers().fetch(connected(), address) != Servers.Found.FILE) {
                    throw Failure.ofFile("file.cannot-open", address, new NoSuchFileException(""));
                }
            });
            boolean special = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
            if (special && options.destination() == Options.Output.IN_PLACE) {
                throw Options.WORDS.failure("in-place-needs-file");
            }
            if (!options.opening().get(OpenCommands.READ_ONLY)) {
                storage.mend(file).ifPresent(console::printError);
            }
            EncryptionCommands.Unlocked read = hex
                    ? null
                    : EncryptionCommands.unlock(
                            reading,
                            reading.read(file, storage, progress),
                            input,
                            storage,
                            () -> EncryptionCommands.fromEnvironment(input));
            document = new Document(
                    String.valueOf(file.getFileName()),
                    file,
                    read == null
                            ? ReadOptions.bytesOf(file, storage, progress)
                            : read.raw()
                                    .decode(storage, progress)
                                    .with(read.secret() == null ? Origin.Kind.READ : Origin.Kind.ENCRYPTED));
            document.setSecret(read == null ? null : read.secret());
        }
        document.set(Document.Flag.HEX, hex);
        document.set(Document.Flag.OPENED_AS_BYTES, hex);
        document.set(Document.Flag.READ_ONLY, options.opening().get(OpenCommands.READ_ONLY));
        return document;
    }

    private void edit(Document document, Script script, String place, Options.Output destination) {
        Dialogue dialogue = destination == Options.Output.STANDARD
                ? new BatchDialogue(console::printError, console.toErrors()::write, console::printError, progress)
                : new BatchDialogue(console::println, console::write, console::printError, progress);
        Optional<Contents> streamed;
        Document result;

        try {
            Session session =
                    new Session(setup, options.settings(), new Workspace(document), Clipboard.Shared.NONE, dialogue);
            streamed = script.run(session, destination != Options.Output.NONE);
            result = script.isForeign() && streamed.isEmpty() && destination != Options.Output.IN_PLACE
                    ? session.document().whole()
                    : document;
            for (Document other : session.workspace().documents()) {
                boolean scratch = script.isForeign() && other.path().isEmpty();
                if (other != document && other != result && other.isModified() && !scratch) {
                    throw Options.WORDS.failure("other-unsaved", other.name());
                }
            }
        } catch (Failure e) {
            throw e.at(place);
        }
        put(streamed, result, place.isEmpty() || result != document ? result.name() : place, destination);
    }

    /** @param name what an error calls the document. Among several files that is its path, since names may repeat */
    private void put(Optional<Contents> streamed, Document document, String name, Options.Output destination) {
        Supplier<Contents> contents = () -> streamed.map(document.format()::marked)
                .orElseGet(() -> document.sealed(document.format().encode(document.text(), name)));
        switch (destination) {
            case STANDARD -> console.write(contents.get());
            case FILE -> prepare(contents.get(), requireNonNull(options.output()));
            case IN_PLACE -> {
                Path file = document.path().orElseThrow();
                Optional<FileStamp> read = Optional.ofNullable(document.origin().stamp());
                if (streamed.isPresent() || document.isModified()) {
                    prepare(contents.get(), file);
                    unchanged.add(() -> {
                        if (Address.of(file)
                                .map(address -> setup.registry().servers().hasUnseen(connected(), address))
                                .orElseGet(() -> !FileStamp.of(file).equals(read))) {
                            throw Options.WORDS.failure("changed-meanwhile", Address.shown(file));
                        }
                    });
                }
            }
            case NONE -> {}
        }
    }

    private void prepare(Contents contents, Path file) {
        Address.of(file)
                .ifPresentOrElse(
                        address -> {
                            Text held = setup.storage().hold(contents, progress);
                            saves.addUpload(
                                    address.toString(),
                                    () -> setup.registry().servers().send(connected(), address, held));
                        },
                        () -> saves.add(SafeSave.prepare(contents, file, setup.storage(), progress)));
    }

    private Session connected() {
        connected = connected != null
                ? connected
                : new Session(
                        setup,
                        options.settings(),
                        Workspace.blank(FileFormat.PLAIN),
                        Clipboard.Shared.NONE,
                        new BatchDialogue(
                                console::printError, console.toErrors()::write, console::printError, progress));
        return connected;
    }
}
