package stet.editor.files;

import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.param.Param;
import stet.editor.prompt.Prompt;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;

/** Commands that bring documents in. */
public final class Opening {
    static final Param<Path> PATH = Param.path("path").optional();

    public static final Command OPEN = Command.named("open").with(PATH).does((session, arguments) -> {
        List<Path> files = arguments
                .find(PATH)
                .map(List::of)
                .orElseGet(() -> choose(session, SAID.get("open.title"), false, folder(session)));
        openAll(session, files);
    });

    public static final List<Command> ALL = List.of(
            Command.named("new")
                    .does((session, arguments) -> session.workspace().addUntitled(Text.EMPTY)),
            OPEN);

    private Opening() {}

    /** Opens as many of the files as can be opened, then fails for the first that could not. */
    public static void openAll(Session session, List<Path> files) {
        Failure first = null;
        for (Path file : files) {
            try {
                open(session, file);
            } catch (Failure e) {
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    /** Shows a file, opening it unless it is open. One that does not exist is made by the first save. */
    public static void open(Session session, Path file) {
        Path absolute = file.toAbsolutePath();
        Optional<Document> known = session.workspace().documentOn(absolute);
        if (known.isPresent()) {
            session.workspace().show(known.get());
            return;
        }
        String name = String.valueOf(absolute.getFileName());
        Storage storage = session.setup().storage();
        if (Files.notExists(file) && session.dialogue().isInteractive()) {
            session.workspace().add(new Document(name, absolute, Text.EMPTY));
            session.dialogue().remark(SAID.get("open.new-file", name));
            return;
        }
        Text contents =
                session.dialogue().work(SAID.get("open.working", name), progress -> storage.open(file, progress));
        // What came from a pipe cannot be saved back to it.
        session.workspace().add(new Document(name, Files.isRegularFile(file) ? absolute : null, contents));
        session.document().noteFileTime();
    }

    /** Asks for files. There are none if the user backed out. */
    static List<Path> choose(Session session, String title, boolean saving, Path start) {
        Prompt.FileChoice choice =
                new Prompt.FileChoice(title, saving, start, session.recall().of("file"));
        List<Path> files = session.dialogue().ask(choice).orElse(List.of());
        files.forEach(file -> session.recall().add("file", file.toString()));
        return files;
    }

    /** The folder of the active document, or the current one. */
    static Path folder(Session session) {
        return session.document().path().map(Path::getParent).orElse(Path.of("").toAbsolutePath());
    }
}
