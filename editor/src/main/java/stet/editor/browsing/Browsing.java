package stet.editor.browsing;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stet.editor.command.Command;
import stet.editor.command.Session;
import stet.editor.files.Opening;
import stet.editor.files.Seeking;
import stet.editor.param.Address;
import stet.editor.param.Arguments;
import stet.editor.param.CommandLine;
import stet.editor.param.Param;
import stet.editor.prompt.Palette;
import stet.editor.settings.FileSetting;
import stet.editor.settings.Memory;
import stet.editor.workspace.Listing;
import stet.editor.workspace.Panel;
import stet.text.column.Escapes;
import stet.text.file.FileNames;
import stet.text.message.Failure;

/** Commands that show folders in the panel. */
public final class Browsing {
    private static final String FOLDERS = "folders";
    private static final int MOST_FOLDERS = 50;
    private static final Param<Boolean> SAVING = Param.flag("saving", false);
    private static final Param<String> PATTERNS = Param.text("patterns").optional();

    public static final List<Command> ALL = List.of(
            Command.named("file-panel").with(Opening.PATH).does((session, arguments) -> {
                Panel panel = session.workspace().panel();
                if (arguments.has(Opening.PATH) || shown(session).isEmpty()) {
                    show(session, arguments.find(Opening.PATH).orElse(Opening.folder(session)));
                } else if (panel.isFocused()) {
                    panel.close();
                } else {
                    panel.setFocused(true);
                    panel.listing().ifPresent(Listing::refresh);
                }
            }),
            Command.named("open-folder").with(SAVING).does(Browsing::openFavorite),
            Command.named("keep-folder").with(Opening.PATH).does((session, arguments) -> {
                Path folder = folderIn(session, arguments);
                session.setup().memory().addPaths(FOLDERS, List.of(folder), MOST_FOLDERS);
                session.dialogue().remark(SAID.get("folder.kept", folder));
            }),
            Command.named("use-folder").with(Opening.PATH).does((session, arguments) -> {
                session.workspace().setFolder(folderIn(session, arguments));
                session.set(FileSetting.DIALOG_FOLDER, "working");
                session.dialogue()
                        .remark(SAID.get("folder.working", session.workspace().folder()));
            }),
            Command.named("filter-files")
                    .with(PATTERNS)
                    .does((session, arguments) -> arguments
                            .find(PATTERNS)
                            .or(() -> Palette.pick(
                                    session.dialogue(),
                                    SAID.get("panel.filters"),
                                    session.settings().get(FileSetting.FILE_FILTERS).stream()
                                            .map(filter -> new Palette.Entry(
                                                    filter.patterns(),
                                                    Escapes.visible(filter.label()),
                                                    "",
                                                    " ",
                                                    Escapes.visible(filter.patterns())))
                                            .toList()))
                            .ifPresent(patterns -> {
                                show(
                                        session,
                                        shown(session).map(FolderListing::root).orElse(Opening.folder(session)));
                                session.workspace().panel().setFilter(patterns);
                            })));

    private Browsing() {}

    static Optional<FolderListing> shown(Session session) {
        return session.workspace()
                .panel()
                .listing()
                .filter(FolderListing.class::isInstance)
                .map(FolderListing.class::cast);
    }

    private static void show(Session session, Path folder) {
        session.workspace().panel().show(new FolderListing(session, folder));
    }

    /** The files that a command is for: the one named, else those chosen in the panel, else the document's. */
    static List<Path> targets(Session session, Arguments arguments) {
        Panel panel = session.workspace().panel();
        List<Path> files = arguments.has(Opening.PATH)
                ? List.of(arguments.get(Opening.PATH))
                : panel.isFocused() && shown(session).isPresent()
                        ? panel.chosen().stream()
                                .filter(item -> !FolderListing.isUp(item))
                                .map(item -> Param.toPath(item.key()))
                                .toList()
                        : session.document().path().stream().toList();
        files.stream().flatMap(file -> Address.of(file).stream()).forEach(address -> {
            throw SAID.failure("remote.not-here", address);
        });
        if (files.isEmpty()) {
            throw SAID.failure("files.none-chosen");
        }
        files.stream()
                .filter(file -> Files.notExists(file, LinkOption.NOFOLLOW_LINKS))
                .forEach(file -> {
                    throw Failure.ofFile("file.cannot-open", file, new NoSuchFileException(""));
                });
        return files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    }

    static Path folderIn(Session session, Arguments arguments) {
        Panel panel = session.workspace().panel();
        boolean whole = !arguments.has(Opening.PATH)
                && panel.isFocused()
                && panel.chosen().stream().allMatch(FolderListing::isUp);
        Path target = whole && shown(session).isPresent()
                ? shown(session).orElseThrow().root()
                : targets(session, arguments).get(0);
        return Files.isDirectory(target) ? target : requireNonNull(target.getParent());
    }

    /** Offers the folders that were kept or chosen here, then those of open and recent files. */
    private static void openFavorite(Session session, Arguments arguments) {
        Memory memory = session.setup().memory();
        Stream<Path> files = Stream.concat(
                session.workspace().documents().stream().flatMap(document -> document.path().stream()),
                memory.paths(Seeking.RECENT).stream());
        Path home = Path.of(System.getProperty("user.home", ""));
        List<Path> folders = Stream.of(
                        memory.paths(FOLDERS).stream(),
                        files.map(file -> file.toAbsolutePath().normalize().getParent())
                                .filter(Objects::nonNull),
                        Stream.of(
                                session.workspace().folder(), home, home.resolve("Desktop"), home.resolve("Documents")))
                .flatMap(Function.identity())
                .distinct()
                .filter(Files::isDirectory)
                .toList();
        Palette.pick(session.dialogue(), SAID.get("folder.title"), Seeking.entriesFor(folders))
                .map(Param::toPath)
                .ifPresent(folder -> {
                    memory.addPaths(FOLDERS, List.of(folder), MOST_FOLDERS);
                    if (arguments.get(SAVING)) {
                        Opening.choose(
                                        session,
                                        SAID.get("save.title"),
                                        true,
                                        folder.resolve(session.document().name()))
                                .forEach(file ->
                                        session.run("save-as path=" + CommandLine.quote(FileNames.written(file))));
                    } else {
                        show(session, folder);
                    }
                });
    }
}
