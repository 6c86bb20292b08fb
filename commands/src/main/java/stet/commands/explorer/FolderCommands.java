package stet.commands.explorer;

import static java.util.Objects.requireNonNull;
import static stet.commands.explorer.ExplorerFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stet.commands.file.CloseCommands;
import stet.commands.file.FileSetting;
import stet.commands.file.OpenCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.StorageSetting;
import stet.core.state.StateStore;
import stet.core.workspace.Panel;
import stet.core.workspace.PanelModel;
import stet.text.column.Escapes;
import stet.text.message.Failure;

/** Commands that show folders in the panel. */
public final class FolderCommands {
    private static final String FOLDERS = "folders";
    private static final int MOST_FOLDERS = 50;
    private static final Param<Boolean> SAVING = Param.flag("saving", false);
    private static final Param<String> PATTERNS = Param.text("patterns").optional();

    public static final List<Command> ALL = List.of(
            Command.named("file-panel").with(OpenCommands.PATH).does((session, arguments) -> {
                Panel panel = session.workspace().panel();
                if (arguments.has(OpenCommands.PATH) || shown(session).isEmpty()) {
                    show(session, arguments.find(OpenCommands.PATH).orElse(OpenCommands.folder(session)));
                } else if (panel.isFocused()) {
                    panel.close();
                } else {
                    panel.setFocused(true);
                    panel.model().ifPresent(PanelModel::refresh);
                }
            }),
            Command.named("open-folder").with(SAVING).does(FolderCommands::openFavorite),
            Command.named("keep-folder").with(OpenCommands.PATH).does((session, arguments) -> {
                Path folder = folderIn(session, arguments);
                session.setup().memory().addPaths(FOLDERS, List.of(folder), MOST_FOLDERS);
                session.dialogue().remark(MESSAGES.get("folder.kept", folder));
            }),
            Command.named("use-folder").with(OpenCommands.PATH).does((session, arguments) -> {
                session.workspace().setFolder(folderIn(session, arguments));
                session.set(FileSetting.DIALOG_FOLDER, "working");
                session.dialogue()
                        .remark(MESSAGES.get(
                                "folder.working", session.workspace().folder()));
            }),
            Command.named("filter-files")
                    .with(PATTERNS)
                    .does((session, arguments) -> arguments
                            .find(PATTERNS)
                            .or(() -> Palette.pick(
                                    session.dialogue(),
                                    MESSAGES.get("panel.filters"),
                                    session.settings().get(StorageSetting.FILE_FILTERS).stream()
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
                                        shown(session).map(FolderPanel::root).orElse(OpenCommands.folder(session)));
                                session.workspace().panel().setFilter(patterns);
                            })));

    private FolderCommands() {}

    static Optional<FolderPanel> shown(Session session) {
        return session.workspace()
                .panel()
                .model()
                .filter(FolderPanel.class::isInstance)
                .map(FolderPanel.class::cast);
    }

    private static void show(Session session, Path folder) {
        session.workspace().panel().show(new FolderPanel(session, folder));
    }

    /** The files that a command is for: the one named, else those chosen in the panel, else the document's. */
    static List<Path> targets(Session session, Arguments arguments) {
        Panel panel = session.workspace().panel();
        List<Path> files = arguments.has(OpenCommands.PATH)
                ? List.of(arguments.get(OpenCommands.PATH))
                : panel.isFocused() && shown(session).isPresent()
                        ? panel.chosen().stream()
                                .filter(item -> !FolderPanel.isUp(item))
                                .map(item -> Param.toPath(item.key()))
                                .toList()
                        : session.document().path().stream().toList();
        files.stream().flatMap(file -> Address.of(file).stream()).forEach(address -> {
            throw MESSAGES.failure("remote.not-here", address);
        });
        if (files.isEmpty()) {
            throw MESSAGES.failure("files.none-chosen");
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
        boolean whole = !arguments.has(OpenCommands.PATH)
                && panel.isFocused()
                && panel.chosen().stream().allMatch(FolderPanel::isUp);
        Path target = whole && shown(session).isPresent()
                ? shown(session).orElseThrow().root()
                : targets(session, arguments).get(0);
        return Files.isDirectory(target) ? target : requireNonNull(target.getParent());
    }

    /** Offers the folders that were kept or chosen here, then those of open and recent files. */
    private static void openFavorite(Session session, Arguments arguments) {
        StateStore memory = session.setup().memory();
        Stream<Path> files = Stream.concat(
                session.workspace().documents().stream().flatMap(document -> document.path().stream()),
                memory.paths(CloseCommands.RECENT).stream());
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
        Palette.pick(session.dialogue(), MESSAGES.get("folder.title"), QuickOpenCommands.entriesFor(folders))
                .map(Param::toPath)
                .ifPresent(folder -> {
                    memory.addPaths(FOLDERS, List.of(folder), MOST_FOLDERS);
                    if (arguments.get(SAVING)) {
                        OpenCommands.choose(
                                        session,
                                        MESSAGES.get("save.title"),
                                        true,
                                        folder.resolve(session.document().name()))
                                .forEach(file ->
                                        session.run(CommandCall.of("save-as").with("path", file)));
                    } else {
                        show(session, folder);
                    }
                });
    }
}
