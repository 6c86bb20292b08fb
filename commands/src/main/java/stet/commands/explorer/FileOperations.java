package stet.commands.explorer;

import static java.util.Objects.requireNonNull;
import static stet.commands.explorer.ExplorerFeature.MESSAGES;

import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stet.commands.file.OpenCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Prompt;
import stet.core.workspace.PanelModel;
import stet.text.file.FileNames;
import stet.text.message.Failure;
import stet.text.message.Messages;

/** Commands that rename, copy and delete files on disk. None replaces a file. */
public final class FileOperations {
    private static final Param<String> TO = Param.text("to");
    private static final Param<Boolean> SURE = Param.flag("sure", false);

    public static final List<Command> ALL = List.of(
            Command.named("rename-file")
                    .with(TO, OpenCommands.PATH)
                    .suggesting(FileOperations::presentName)
                    .does((session, arguments) -> {
                        Path file = FolderCommands.targets(session, arguments).get(0);
                        Path target = targetOf(file, arguments);
                        Map<Document, Path> open = new HashMap<>();
                        for (Document document : session.workspace().documents()) {
                            document.path()
                                    .map(path -> path.toAbsolutePath().normalize())
                                    .filter(path -> path.startsWith(file))
                                    .ifPresent(path -> open.put(document, target.resolve(file.relativize(path))));
                        }
                        // Their journals name the file.
                        open.keySet().stream().filter(Document::isModified).forEach(document -> {
                            throw MESSAGES.failure("rename.unsaved", document.name());
                        });
                        change(session, file, () -> Files.move(file, target));
                        open.forEach(Document::renamed);
                    }),
            Command.named("duplicate-file")
                    .with(TO, OpenCommands.PATH)
                    .suggesting(FileOperations::presentName)
                    .does((session, arguments) -> {
                        Path file = FolderCommands.targets(session, arguments).get(0);
                        Path target = targetOf(file, arguments);
                        if (!Files.isRegularFile(file)) {
                            throw Messages.TEXT.failure("file.is-folder", file);
                        }
                        change(session, file, () -> copy(file, target));
                    }),
            Command.named("copy-files")
                    .with(OpenCommands.PATH)
                    .does((session, arguments) ->
                            session.clipboard().putFiles(FolderCommands.targets(session, arguments))),
            Command.named("delete-file").with(OpenCommands.PATH, SURE).does(FileOperations::delete));

    private interface DiskChange {
        void make() throws IOException;
    }

    private FileOperations() {}

    private static Arguments presentName(Session session) {
        Path file = FolderCommands.targets(session, Arguments.NONE).get(0);
        return Arguments.NONE.with(TO, Objects.requireNonNullElse(file.getFileName(), file));
    }

    /** A name is taken as beside the file, and a folder as where the file goes. */
    private static Path targetOf(Path file, Arguments arguments) {
        Path named = file.resolveSibling(Param.toPath(arguments.get(TO))).normalize();
        Path target = Files.isDirectory(named) && !named.equals(file)
                ? named.resolve(requireNonNull(file.getFileName()))
                : named;
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            throw MESSAGES.failure("files.exists", target);
        }
        return target;
    }

    /** A failure names the file that is at fault, which for a full disk is the copy. */
    private static void copy(Path file, Path target) {
        try {
            Files.copy(file, target);
        } catch (IOException e) {
            throw Files.isReadable(file)
                    ? Failure.ofFile("file.cannot-write", FileNames.written(target), e)
                    : Failure.ofFile("file.cannot-read", FileNames.written(file), e);
        }
    }

    private static void change(Session session, Path file, DiskChange change) {
        session.dialogue().write(MESSAGES.get("working"), progress -> {
            try {
                change.make();
                return file;
            } catch (DirectoryNotEmptyException e) {
                throw MESSAGES.failure("files.not-empty", file);
            } catch (IOException e) {
                throw Failure.ofFile("file.cannot-change", file, e);
            }
        });
        FolderCommands.shown(session).ifPresent(PanelModel::refresh);
    }

    private static void delete(Session session, Arguments arguments) {
        List<Path> files = FolderCommands.targets(session, arguments);
        String question = MESSAGES.get(
                files.stream()
                                .anyMatch(file -> session.workspace()
                                        .documentOn(file)
                                        .filter(Document::isModified)
                                        .isPresent())
                        ? "files.delete-unsaved"
                        : "files.delete",
                files.size() == 1 ? files.get(0) : MESSAGES.count("files", files.size()));
        // Enter must not be the key that destroys someone's work.
        List<String> answers = List.of(MESSAGES.get("answer.cancel"), MESSAGES.get("answer.delete"));
        if (arguments.get(SURE)
                || session.dialogue()
                        .ask(new Prompt.Question(question, answers))
                        .equals(Optional.of(1))) {
            for (Path file : files) {
                Optional<Document> open = session.workspace()
                        .documentOn(file)
                        .filter(document -> document.path()
                                .orElseThrow()
                                .toAbsolutePath()
                                .normalize()
                                .equals(file));
                change(session, file, () -> Files.delete(file));
                open.ifPresent(session.workspace()::close);
            }
        }
    }
}
