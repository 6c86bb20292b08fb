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
import org.jspecify.annotations.Nullable;
import stet.commands.file.OpenCommands;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.document.Document;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.core.prompt.Dialogue;
import stet.core.store.DocumentStore;
import stet.core.store.EncodingParams;
import stet.core.store.Location;
import stet.core.store.ReadOptions;
import stet.core.store.StagedFiles;
import stet.core.workspace.Clipboard;
import stet.core.workspace.Workspace;
import stet.text.encoding.FileFormat;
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
    private final DocumentStore store;
    private final StagedFiles saves;

    /** Checks that nobody has written to a file since it was read. */
    private final List<Runnable> unchanged = new ArrayList<>();

    /** The inputs, whose local copies are deleted at the end if they are remote. */
    private final List<Location> locations = new ArrayList<>();

    Batch(Options options, Setup setup, Console console) {
        this.options = options;
        this.setup = setup;
        this.console = console;
        // Each file is edited in a session of its own. This one holds the connections, which they share.
        this.store = new DocumentStore(new Session(
                setup,
                options.settings(),
                new Workspace(new Document("", null, Origin.of(Text.EMPTY))),
                Clipboard.Shared.NONE,
                dialogueOnErrors()));
        this.saves = new StagedFiles(store);
    }

    /** Keeps standard output free for the text. */
    private Dialogue dialogueOnErrors() {
        return new BatchDialogue(console::printError, console.toErrors()::write, console::printError, progress);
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
            inputs.forEach(this::checkOpenable);
        }
        try (saves) {
            for (String input : options.destination() == Options.Output.IN_PLACE ? distinctFiles(inputs) : inputs) {
                edit(open(input), script, inputs.size() > 1 ? input : "", options.destination());
            }
            unchanged.forEach(Runnable::run);
            saves.commit();
        } finally {
            locations.forEach(Location::dropCopy);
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

    /** Finds a missing input before any output has been written. */
    private void checkOpenable(String input) {
        Path file = Param.toPath(input);
        if (!input.equals("-") && !store.locate(file).isRemote() && Files.notExists(file)) {
            throw Failure.ofFile("file.cannot-open", file, new NoSuchFileException(input));
        }
    }

    private Document open(String input) {
        ReadOptions reading = EncodingParams.readingOf(options.opening(), Long.MAX_VALUE);
        boolean hex = options.opening().get(OpenCommands.HEX);
        Document document;
        if (input.equals("-")) {
            Text piped = console.readAll(setup.storage(), progress);
            document = hex
                    ? DocumentStore.documentOfBytes(new Origin(piped, FileFormat.PLAIN, null), input, null)
                    : store.documentOfPiped(piped, input, reading);
        } else {
            Path file = fetch(input);
            String name = String.valueOf(file.getFileName());
            document = hex
                    ? DocumentStore.documentOfBytes(store.readBytes(file), name, file)
                    : store.documentOf(store.read(file, input, reading, Envelope.NONE), name, file);
        }
        document.set(Document.Flag.READ_ONLY, options.opening().get(OpenCommands.READ_ONLY));
        return document;
    }

    /** Makes a file ready to be read, and returns its path. */
    private Path fetch(String input) {
        Path file = Param.toPath(input);
        Location location = store.locate(file);
        locations.add(location);
        location.fetchExisting();
        boolean special = Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
        if (special && options.destination() == Options.Output.IN_PLACE) {
            throw Options.WORDS.failure("in-place-needs-file");
        }
        if (!options.opening().get(OpenCommands.READ_ONLY)) {
            store.mend(file).ifPresent(console::printError);
        }
        return file;
    }

    private void edit(Document document, Script script, String place, Options.Output destination) {
        Dialogue dialogue = destination == Options.Output.STANDARD
                ? dialogueOnErrors()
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
        switch (destination) {
            case STANDARD -> console.write(bytesOf(streamed, document, name, null));
            case FILE -> {
                Path file = requireNonNull(options.output());
                saves.add(bytesOf(streamed, document, name, file), file, progress);
            }
            case IN_PLACE -> {
                Path file = document.path().orElseThrow();
                FileStamp read = document.origin().stamp();
                if (streamed.isPresent() || document.isModified()) {
                    saves.add(bytesOf(streamed, document, name, file), file, progress);
                    unchanged.add(() -> {
                        if (store.locate(file).hasChangedSince(read)) {
                            throw Options.WORDS.failure("changed-meanwhile", Address.shown(file));
                        }
                    });
                }
            }
            case NONE -> {}
        }
    }

    /** The result, encoded and in its container. {@code file} is where it goes, or null for standard output. */
    private Contents bytesOf(Optional<Contents> streamed, Document document, String name, @Nullable Path file) {
        Contents encoded = streamed.isPresent()
                ? document.format().marked(streamed.get())
                : document.format().encode(document.text(), name);
        return store.envelopeFor(document, file).wrap(encoded, name);
    }
}
