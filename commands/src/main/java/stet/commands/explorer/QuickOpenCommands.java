package stet.commands.explorer;

import static stet.commands.explorer.ExplorerFeature.MESSAGES;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stet.commands.file.CloseCommands;
import stet.commands.file.FileArgument;
import stet.commands.file.OpenCommands;
import stet.commands.project.Project;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.prompt.Prompt;
import stet.core.workspace.Workspace;
import stet.text.column.Escapes;
import stet.text.file.FileNames;
import stet.text.message.Messages;
import stet.text.rope.Range;
import stet.text.work.Progress;

/** Commands that open a file without its whole name being typed. */
public final class QuickOpenCommands {
    /** Which of the closed files are meant. */
    private enum Which {
        LAST,
        ALL,
        CHOSEN
    }

    private static final Param<Which> WHICH = Param.choice("which", Which.LAST);
    private static final Param<Long> NUMBER = Param.number("number", 1, 1000).optional();
    private static final int MOST_LISTED = 100_000;

    public static final List<Command> ALL = List.of(
            Command.named("quick-open").jumps().does((session, arguments) -> {
                Path root = Project.of(session).folder();
                List<Path> files = session.dialogue()
                        .work(MESSAGES.get("quick-open.working"), progress -> filesUnder(root, progress));
                pick(
                        session,
                        MESSAGES.get(
                                files.size() < MOST_LISTED ? "quick-open.title" : "quick-open.too-many",
                                root,
                                Messages.number(MOST_LISTED)),
                        root,
                        files);
            }),
            Command.named("open-recent").with(NUMBER).jumps().does((session, arguments) -> {
                List<Path> files = session.setup().memory().paths(CloseCommands.RECENT);
                if (arguments.has(NUMBER)) {
                    new FileArgument(
                                    files.stream()
                                            .filter(Address::mayExist)
                                            .skip(arguments.get(NUMBER) - 1)
                                            .findFirst()
                                            .orElseThrow(
                                                    () -> MESSAGES.failure("recent.no-number", arguments.get(NUMBER))),
                                    Arguments.NONE)
                            .open(session);
                    return;
                }
                pick(
                        session,
                        MESSAGES.get("recent.title"),
                        Path.of(""),
                        files.stream().filter(Address::mayExist).toList());
            }),
            Command.named("clear-recent").does((session, arguments) -> {
                session.setup().memory().addPaths(CloseCommands.RECENT, List.of(), 0);
                session.workspace().closed().clear();
            }),
            Command.named("reopen-closed")
                    .with(WHICH)
                    .availableWhen(session -> !session.workspace().closed().isEmpty())
                    .does(QuickOpenCommands::reopen),
            Command.named("open-companion")
                    .jumps()
                    .availableWhen(session -> session.document().path().isPresent())
                    .does((session, arguments) -> openCompanion(session)),
            Command.named("open-system-files").does((session, arguments) -> openSystemFiles(session)));

    private QuickOpenCommands() {}

    private static void reopen(Session session, Arguments arguments) {
        List<Workspace.Closed> all = new ArrayList<>(session.workspace().closed());
        Optional<String> chosen = arguments.get(WHICH) != Which.CHOSEN
                ? Optional.empty()
                : Palette.pick(
                        session.dialogue(),
                        MESSAGES.get("closed.title"),
                        entriesFor(all.stream().map(Workspace.Closed::file).toList()));
        List<Workspace.Closed> wanted = all.stream()
                .filter(closed -> arguments.get(WHICH) != Which.CHOSEN
                        || chosen.equals(Optional.of(FileNames.written(closed.file()))))
                .limit(arguments.get(WHICH) == Which.ALL ? Long.MAX_VALUE : 1)
                .toList();
        for (Workspace.Closed closed : wanted) {
            session.workspace().closed().remove(closed);
            new FileArgument(closed.file(), Arguments.NONE).open(session);
            if (session.document().path().equals(Optional.of(closed.file()))) {
                session.view()
                        .select(Range.caret(
                                Math.min(closed.caret(), session.view().text().length())));
            }
        }
    }

    /** Opens the file of the same name whose extension is paired with this one's. Earlier pairs are tried first. */
    private static void openCompanion(Session session) {
        String name = session.document().name();
        String stem = name.substring(0, name.lastIndexOf('.') + 1);
        for (String pair : session.settings().get(ExplorerSetting.COMPANIONS).split("[\\s,]+", -1)) {
            List<String> both = List.of(pair.split("=", -1));
            int index = both.size() == 2 ? both.indexOf(name.substring(stem.length())) : -1;
            Optional<Path> other = session.document()
                    .path()
                    .filter(path -> index >= 0)
                    .map(path -> path.resolveSibling(stem + both.get(1 - index)))
                    .filter(Files::isRegularFile);
            if (other.isPresent()) {
                new FileArgument(other.get(), Arguments.NONE).open(session);
                return;
            }
        }
        throw MESSAGES.failure("companion.none", name);
    }

    private static void openSystemFiles(Session session) {
        String listed = session.settings().get(ExplorerSetting.SYSTEM_FILES);
        String usual = File.separatorChar == '/'
                ? "/etc/hosts;~/.profile;~/.bashrc;~/.zshrc"
                : System.getenv("SystemRoot") + "/System32/drivers/etc/hosts";
        List<Path> files = Stream.of((listed.isBlank() ? usual : listed).split(";", -1))
                .map(String::strip)
                .map(Param::toPath)
                .filter(Files::isRegularFile)
                .toList();
        List<Document> open = files.stream()
                .flatMap(file -> session.workspace().documentOn(file).stream())
                .toList();
        List<String> answers =
                List.of(MESSAGES.get("answer.open"), MESSAGES.get("answer.close"), MESSAGES.get("answer.cancel"));
        int answer = open.isEmpty()
                ? 0
                : session.dialogue()
                        .ask(new Prompt.Question(MESSAGES.get("system-files.open"), answers))
                        .orElse(2);
        if (files.isEmpty()) {
            throw MESSAGES.failure("system-files.none");
        }
        if (answer == 0) {
            OpenCommands.openAll(session, files, Arguments.NONE);
        } else if (answer == 1) {
            CloseCommands.close(session, open, Arguments.NONE);
        }
    }

    /** Nearer files first, leaving out hidden folders and those behind links. */
    private static List<Path> filesUnder(Path root, Progress progress) {
        List<Path> files = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(root));
        while (!folders.isEmpty() && files.size() < MOST_LISTED) {
            progress.check();
            try (Stream<Path> entries = Files.list(folders.remove())) {
                entries.sorted().forEach(entry -> {
                    if (!Files.isDirectory(entry)) {
                        files.add(root.relativize(entry));
                    } else if (!String.valueOf(entry.getFileName()).startsWith(".") && !Files.isSymbolicLink(entry)) {
                        folders.add(entry);
                    }
                });
            } catch (IOException | UncheckedIOException e) {
                // A folder that cannot be read has nothing that could be opened.
            }
        }
        return files.subList(0, Math.min(files.size(), MOST_LISTED));
    }

    public static List<Palette.Entry> entriesFor(List<Path> files) {
        List<Palette.Entry> entries = new ArrayList<>();
        for (Path file : files) {
            String folder = Escapes.visible(file.getParent() == null ? "" : Address.shown(file.getParent()));
            entries.add(new Palette.Entry(
                    FileNames.written(file),
                    Escapes.visible(FileNames.written(Objects.requireNonNullElse(file.getFileName(), file))),
                    "",
                    Escapes.visible(Address.shown(file)),
                    folder));
        }
        return entries;
    }

    private static void pick(Session session, String title, Path root, List<Path> files) {
        Palette.pick(session.dialogue(), title, entriesFor(files))
                .map(chosen -> root.resolve(FileNames.parse(chosen)))
                .ifPresent(file -> new FileArgument(file, Arguments.NONE).open(session));
    }
}
