package stet.commands.project;

import static stet.commands.project.ProjectFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.commands.file.CloseCommands;
import stet.commands.file.FileArgument;
import stet.commands.file.OpenCommands;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.keys.MenuItem;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.CommandCall;
import stet.core.param.Param;
import stet.core.prompt.Palette;
import stet.core.settings.InterfaceSetting;
import stet.core.state.ConfigFile;
import stet.core.state.StateStore;
import stet.core.workspace.TablePanel;
import stet.text.column.Escapes;

/** Commands that make, open and change projects. */
public final class ProjectCommands {
    private static final String RECENT = "projects";
    private static final int MOST_RECENT = 16;
    private static final Param<String> NAME = Param.text("name");
    private static final Param<Long> NUMBER =
            Param.number("number", 1, MOST_RECENT).optional();
    private static final Param<Boolean> FILES = Param.flag("files", true);
    private static final Param<Boolean> EVERY = Param.flag("all", false);
    private static final Param<Boolean> REVOKE = Param.flag("revoke", false);
    private static final Param<Path> FOLDER = Param.path("folder");
    private static final Param<String> PRESET =
            Param.word("preset", List.of("none", "text", "code")).orElse("none");
    private static final List<Param<Boolean>> OPTIONS = Stream.of(
                    Project.AUTO_UPDATE, Project.TAKES_FILES, Project.TAKES_SETTINGS)
            .map(name -> Param.flag(name, false))
            .toList();
    private static final Map<String, List<String>> PRESETS = Map.of(
            "none",
            List.of(),
            "text",
            List.of("wrap=true", "line-numbers=false", "auto-indent=false", "syntax-colors=false", "text-width=72"),
            "code",
            List.of("wrap=false", "line-numbers=true", "auto-indent=true", "syntax-colors=true", "text-width=100"));

    public static final List<Command> ALL = List.of(
            Command.named("new-project").with(NAME, PRESET, FOLDER.optional()).does(ProjectCommands::create),
            Command.named("open-project")
                    .with(OpenCommands.PATH, NUMBER, FILES)
                    .does((session, arguments) ->
                            chosen(session, arguments).ifPresent(file -> open(session, file, arguments.get(FILES)))),
            Command.named("open-folder-project")
                    .with(FOLDER)
                    .suggesting(
                            session -> Arguments.NONE.with(FOLDER, Project.checkoutOf(OpenCommands.folder(session))))
                    .does((session, arguments) -> open(session, projectFor(session, arguments.get(FOLDER)), true)),
            inProject("close-project").does((session, arguments) -> close(session)),
            inProject("add-to-project")
                    .with(EVERY)
                    .does((session, arguments) ->
                            Project.of(session).update(documents(session, arguments), true, false)),
            inProject("remove-from-project")
                    .does((session, arguments) -> Project.of(session)
                            .remove(session.document().path().map(Path::normalize).stream()
                                    .toList())),
            inProject("update-project")
                    .with(EVERY)
                    .does((session, arguments) ->
                            Project.of(session).update(documents(session, arguments), false, arguments.get(EVERY))),
            inProject("project-options")
                    .with(List.<Param<?>>copyOf(OPTIONS))
                    .asksWhenBare()
                    .suggesting(session -> new Arguments(OPTIONS.stream()
                            .collect(Collectors.toMap(
                                    Param::name,
                                    option -> "" + Project.of(session).has(option.name())))))
                    .does((session, arguments) -> OPTIONS.stream()
                            .filter(arguments::has)
                            .forEach(option -> Project.of(session).setOption(option.name(), arguments.get(option)))),
            inProject("project-panel")
                    .does((session, arguments) -> session.workspace().panel().show(new Members(session))),
            inProject("trust-project").with(REVOKE).does((session, arguments) -> {
                if (arguments.get(REVOKE)) {
                    Project.of(session).setTrusted(false);
                } else if (Project.of(session).askTrust()) {
                    Project.of(session).setTrusted(true);
                    Project.of(session).members().stream()
                            .filter(member -> Address.of(member).isPresent())
                            .forEach(member -> OpenCommands.open(session, member));
                    session.dialogue().remark(MESSAGES.get("project.trusted"));
                }
            }),
            Command.named("open-project-links")
                    .availableWhen(
                            session -> !Project.of(session).extras("link").isEmpty())
                    .does((session, arguments) -> {
                        for (StateStore.Entry link : Project.of(session).askTrust()
                                ? Project.of(session).extras("link")
                                : List.<StateStore.Entry>of()) {
                            session.run(CommandCall.of("open-link").with("to", link.text("to")));
                        }
                    }),
            Command.named("edit-project")
                    .with(OpenCommands.PATH, NUMBER, Param.flag("other", false))
                    .does((session, arguments) -> Project.of(session)
                            .file()
                            .filter(file -> arguments.written().isEmpty())
                            .or(() -> chosen(session, arguments))
                            .ifPresent(file -> OpenCommands.open(session, file))),
            Command.named("delete-project")
                    .with(OpenCommands.PATH)
                    .does((session, arguments) -> chosen(session, arguments)
                            .filter(file -> ProjectFile.isProject(file)
                                    && session.dialogue()
                                            .confirm(
                                                    MESSAGES.get("project.delete", file),
                                                    MESSAGES.get("answer.delete")))
                            .ifPresent(file -> {
                                ConfigFile.delete(file);
                                if (Project.of(session).file().equals(Optional.of(file))) {
                                    Project.of(session).forget();
                                }
                                fillMenu(session);
                            })),
            Command.named("clear-recent-projects").does((session, arguments) -> {
                session.setup().memory().addPaths(RECENT, List.of(), 0);
                fillMenu(session);
            }));

    private ProjectCommands() {}

    private static Command.Builder inProject(String name) {
        return Command.named(name).availableWhen(session -> Project.of(session).isOpen());
    }

    private static List<Document> documents(Session session, Arguments arguments) {
        List<Document> files = new StoredLayout(session).files();
        if (!arguments.get(EVERY) && !files.contains(session.document())) {
            throw MESSAGES.failure("project.unsaved", session.document().name());
        }
        return arguments.get(EVERY) ? files : List.of(session.document());
    }

    private static List<Path> recent(Session session) {
        return session.setup().memory().paths(RECENT).stream()
                .filter(Files::exists)
                .toList();
    }

    public static void fillMenu(Session session) {
        List<Path> recent = recent(session);
        session.setup()
                .controls()
                .fill(
                        "projects",
                        IntStream.range(0, recent.size())
                                .mapToObj(i -> MenuItem.titled(
                                        CommandCall.of("open-project")
                                                .with("number", i + 1)
                                                .toString(),
                                        (i + 1) + " " + Project.nameOf(recent.get(i)),
                                        InterfaceSetting.shown(recent.get(i).toString(), session.settings())))
                                .toList());
    }

    private static List<Path> kept(Session session) {
        Path folder = session.setup().folder("projects");
        return Stream.of(ProjectFile.ENDING, ".bp")
                .flatMap(ending ->
                        ConfigFile.namesIn(folder, ending).stream().map(name -> folder.resolve(name + ending)))
                .toList();
    }

    static Path unusedFile(Session session, String name) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> session.setup()
                        .folder("projects")
                        .resolve(name + (number == 1 ? "" : " " + number) + ProjectFile.ENDING))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
    }

    /** A bare name is that of a project in the user's folder. */
    private static Optional<Path> chosen(Session session, Arguments arguments) {
        if (arguments.has(NUMBER)) {
            return Optional.of(recent(session).stream()
                    .skip(arguments.get(NUMBER) - 1)
                    .findFirst()
                    .orElseThrow(() -> MESSAGES.failure("project.no-number", arguments.get(NUMBER))));
        }
        if (arguments.has(OpenCommands.PATH)) {
            Path path = arguments.get(OpenCommands.PATH);
            return Optional.of(
                    Files.isRegularFile(path)
                            ? path.toAbsolutePath().normalize()
                            : kept(session).stream()
                                    .filter(file -> file.endsWith(path)
                                            || Project.nameOf(file).equals(path.toString()))
                                    .findFirst()
                                    .orElseGet(() -> Files.isDirectory(path) ? projectFor(session, path) : path));
        }
        List<Optional<Path>> known = Stream.concat(
                        Stream.concat(recent(session).stream(), kept(session).stream())
                                .distinct()
                                .map(Optional::of),
                        Stream.of(Optional.<Path>empty()))
                .toList();
        return Palette.pick(
                        session.dialogue(),
                        MESSAGES.get("project.title"),
                        known,
                        file -> file.map(Project::nameOf).orElse(MESSAGES.get("compare.a-file")),
                        file -> file.map(path ->
                                        InterfaceSetting.shown(String.valueOf(path.getParent()), session.settings()))
                                .orElse(""))
                .flatMap(file -> file.or(() ->
                        OpenCommands.choose(session, MESSAGES.get("project.title"), false, OpenCommands.folder(session))
                                .stream()
                                .findFirst()));
    }

    /** The folder's own project, or one that is kept for it among the user's, so that nothing is written into the folder. */
    private static Path projectFor(Session session, Path given) {
        Path folder = given.toAbsolutePath().normalize();
        if (!Files.isDirectory(folder)) {
            throw MESSAGES.failure("project.no-folder", folder);
        }
        if (Files.isRegularFile(folder.resolve(ProjectFile.ENDING))) {
            return folder.resolve(ProjectFile.ENDING);
        }
        Path file = session.setup()
                .folder("projects")
                .resolve(Integer.toHexString(folder.toString().hashCode()))
                .resolve(Objects.toString(folder.getFileName(), "root") + ProjectFile.ENDING);
        if (Files.notExists(file)) {
            ConfigFile.write(
                    file,
                    ProjectFile.of(StateStore.Entry.of(
                                    "project", "path", folder, Project.AUTO_UPDATE, true, Project.TAKES_FILES, true))
                            .text(file),
                    session.setup().storage());
        }
        return file;
    }

    private static void create(Session session, Arguments arguments) {
        Path file = arguments
                .find(FOLDER.optional())
                .orElseGet(() -> session.setup().folder("projects"))
                .resolve(ConfigFile.checkedName(arguments.get(NAME)) + ProjectFile.ENDING)
                .toAbsolutePath();
        if (Files.exists(file)) {
            throw MESSAGES.failure("files.exists", file);
        }
        Project project = Project.of(session);
        project.follow();
        project.create(file, StateStore.Entry.of("project", Project.AUTO_UPDATE, true));
        project.update(new StoredLayout(session).files(), true, true);
        for (String pair : PRESETS.getOrDefault(arguments.get(PRESET), List.of())) {
            String[] parts = pair.split("=", 2);
            session.settingTable().find(parts[0]).ifPresent(setting -> project.store(setting, parts[1]));
        }
        opened(session);
    }

    private static void open(Session session, Path file, boolean withFiles) {
        Project project = Project.of(session);
        // A fault in the new one should not cost the old.
        ProjectFile.read(file.toAbsolutePath());
        if (!close(session)) {
            return;
        }
        project.load(file);
        if (withFiles) {
            project.openMembers();
        }
        if (project.hasFolder() && withFiles && Files.isDirectory(project.folder())) {
            session.workspace().setFolder(project.folder());
            session.run(CommandCall.of("file-panel").with("path", project.folder()));
            session.workspace().panel().setFocused(project.members().isEmpty());
        }
        opened(session);
    }

    private static void opened(Session session) {
        Project project = Project.of(session);
        session.setup().memory().addPaths(RECENT, project.file().stream().toList(), MOST_RECENT);
        fillMenu(session);
        if (project.members().stream()
                .allMatch(member -> session.workspace().documentOn(member).isPresent())) {
            if (project.isTrusted()) {
                session.dialogue().remark(MESSAGES.get("project.opened", project.name()));
            } else {
                session.dialogue().warn(project.trustRequest());
            }
        }
    }

    /** Returns false if the user kept one of its files open. */
    private static boolean close(Session session) {
        Project project = Project.of(session);
        if (!project.isOpen()) {
            return true;
        }
        project.follow();
        List<Document> open = project.members().stream()
                .flatMap(member -> session.workspace().documentOn(member).stream())
                .toList();
        CloseCommands.close(session, open, Arguments.NONE);
        if (open.stream().anyMatch(session.workspace().documents()::contains)) {
            return false;
        }
        project.forget();
        session.workspace().gather();
        return true;
    }

    private static final class Members extends TablePanel<Path> {
        private final Session session;

        Members(Session session) {
            super("list-panel", List.of(MESSAGES.get("heading.name"), MESSAGES.get("heading.folder")));
            this.session = session;
        }

        @Override
        public String title() {
            return Escapes.visible(Project.of(session).name());
        }

        @Override
        public String line() {
            return "project-panel";
        }

        @Override
        protected List<Path> things() {
            return Project.of(session).members();
        }

        @Override
        protected List<String> cells(Path member) {
            return List.of(String.valueOf(member.getFileName()), String.valueOf(member.getParent()));
        }

        @Override
        protected void take(Path member) {
            new FileArgument(member, Arguments.NONE).open(session);
        }

        @Override
        protected void drop(List<Path> members) {
            Project.of(session).remove(members);
        }
    }
}
