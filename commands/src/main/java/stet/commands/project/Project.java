package stet.commands.project;

import static java.util.Objects.requireNonNull;
import static stet.commands.project.ProjectFeature.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.commands.file.OpenCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.param.Param;
import stet.core.settings.ProjectSettings;
import stet.core.settings.Settings;
import stet.core.state.ConfigFile;
import stet.core.state.StateStore;
import stet.text.column.Escapes;
import stet.text.message.Failure;
import stet.text.store.FileStamp;

/** The project that is open, if any. What it holds that could run a program or touch a file counts only once the user trusts just that. */
public final class Project {
    public static final String AUTO_UPDATE = "auto-update";
    public static final String TAKES_FILES = "takes-files";
    public static final String TAKES_SETTINGS = "takes-settings";

    private static final int MOST_NAMED = 4;

    private final Session session;
    private @Nullable Path file;
    private Optional<FileStamp> stamp = Optional.empty();
    private ProjectFile held = ProjectFile.of(StateStore.Entry.of("project"));

    private Project(Session session) {
        this.session = session;
    }

    public static Project of(Session session) {
        return session.part(Project.class, Project::new);
    }

    public boolean isOpen() {
        return file != null;
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    private Path required() {
        return file().orElseThrow(() -> MESSAGES.failure("project.none"));
    }

    static String nameOf(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.equals(ProjectFile.ENDING)
                ? String.valueOf(requireNonNull(path.getParent()).getFileName())
                : name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    public String name() {
        return file().map(Project::nameOf).orElse("");
    }

    /** The folder that it was made of, or that of its file unless Stet keeps that, or else the checkout or folder of the active document. */
    public Path folder() {
        if (hasFolder()) {
            return Param.toPath(held.head().text("path"));
        }
        return file().map(Path::getParent)
                .filter(own -> session.setup().settingsFile() == null
                        || !own.equals(session.setup().folder("projects")))
                .orElseGet(() -> checkoutOf(OpenCommands.folder(session)));
    }

    boolean hasFolder() {
        return !held.head().text("path").isEmpty();
    }

    public boolean has(String option) {
        return held.head().flag(option);
    }

    List<Path> members() {
        return List.copyOf(held.members().keySet());
    }

    public List<StateStore.Entry> extras(String kind) {
        return held.extras().stream().filter(entry -> entry.kind().equals(kind)).toList();
    }

    /** Takes its settings, and opens nothing. */
    void load(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        stamp = FileStamp.of(absolute);
        held = ProjectFile.read(absolute);
        file = absolute;
        trust().migrate();
        apply();
        session.refreshFeatures();
    }

    void create(Path path, StateStore.Entry head) {
        ConfigFile.write(
                path,
                StateStore.HEADING + "\n# " + MESSAGES.get("project.header") + "\n" + StateStore.format(List.of(head)),
                session.setup().storage());
        load(path);
        setTrusted(true);
    }

    /** Reads its file again if that has changed. */
    public void refresh() {
        if (file != null && !FileStamp.of(file).equals(stamp) && Files.exists(file)) {
            load(file);
        }
    }

    void forget() {
        file = null;
        held = ProjectFile.of(StateStore.Entry.of("project"));
        apply();
        session.refreshFeatures();
    }

    private ProjectTrust trust() {
        boolean own = session.setup().settingsFile() != null
                && required()
                        .startsWith(session.setup()
                                .folder("projects")
                                .toAbsolutePath()
                                .normalize());
        return new ProjectTrust(session.setup().memory(), required(), held, own, session.settingTable());
    }

    boolean isTrusted() {
        return file == null || trust().isTrusted();
    }

    void setTrusted(boolean trusted) {
        if (trusted) {
            trust().note(true);
        } else {
            trust().revoke();
        }
        apply();
    }

    /** Says what is left out for want of trust. */
    String trustRequest() {
        List<String> names = trust().risky().stream()
                .map(entry -> entry.kind().matches("set|setting")
                        ? entry.text("name")
                        : MESSAGES.get("project.risk." + entry.kind()))
                .distinct()
                .toList();
        return MESSAGES.get(
                "project.untrusted",
                name(),
                String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
                        + (names.size() > MOST_NAMED ? "…" : ""));
    }

    /** Asks, unless the user trusts it already. The question shows what would count. */
    public boolean askTrust() {
        String listed = StateStore.format(trust().risky().stream()
                        .map(entry -> entry.text("path").isEmpty()
                                ? entry
                                : entry.with("path", Address.shown(Param.toPath(entry.text("path")))))
                        .toList())
                .strip();
        if (!isTrusted()
                && session.dialogue()
                        .confirm(
                                MESSAGES.get(
                                        listed.length() > 600 ? "project.trust-long" : "project.trust",
                                        Escapes.visible(name()),
                                        "\n" + listed),
                                MESSAGES.get("answer.trust"))) {
            setTrusted(true);
        }
        return isTrusted();
    }

    private void apply() {
        Settings settings = Settings.DEFAULTS;
        boolean trusted = isTrusted();
        for (StateStore.Entry entry : extras("setting")) {
            try {
                settings = trusted || !trust().isRisky(entry)
                        ? settings.with(session.settingTable().named(entry.text("name")), entry.text("value"))
                        : settings;
            } catch (Failure e) {
                session.dialogue().warn(e.at(name()).getMessage());
            }
        }
        boolean confined = !settings.written().isEmpty() && !trust().reachesOut();
        session.setProjectsSettings(new ProjectSettings(settings, confined ? trust().folder() : null));
    }

    /** Makes a change and writes it. Boxer's files are only read, so such a project moves to one of Stet's. */
    private void change(Runnable change) {
        refresh();
        Path target = ProjectFile.isBoxers(required()) ? ProjectCommands.unusedFile(session, name()) : required();
        boolean trusted = isTrusted();
        boolean granted = trust().reachesOut();
        String before = held.text(target);
        change.run();
        if (!target.equals(file)) {
            session.dialogue().report(MESSAGES.get("project.converted", target));
        } else if (held.text(target).equals(before)) {
            return;
        }
        ConfigFile.write(target, held.text(target), session.setup().storage());
        file = target;
        stamp = FileStamp.of(target);
        if (trusted && (granted || !trust().risky().isEmpty())) {
            trust().note(granted);
        }
        apply();
    }

    /** With no value the project no longer sets it. */
    public void store(Param<?> setting, @Nullable String value) {
        replace(
                "setting",
                setting.name(),
                value == null ? null : StateStore.Entry.of("setting", "name", setting.name(), "value", value));
    }

    public void replace(String kind, String name, StateStore.@Nullable Entry entry) {
        change(() -> {
            held.extras()
                    .removeIf(old -> old.kind().equals(kind) && old.text("name").equals(name));
            Optional.ofNullable(entry).ifPresent(held.extras()::add);
        });
        session.refreshFeatures();
    }

    void setOption(String option, boolean on) {
        change(() -> held = held.with(held.head().with(option, on)));
    }

    void remove(List<Path> paths) {
        change(() -> paths.forEach(held.members()::remove));
    }

    /** Writes down the state of documents, and with {@code adds} makes members of those that are none. */
    void update(List<Document> documents, boolean adds, boolean withTiles) {
        StoredLayout layouts = new StoredLayout(session);
        change(() -> {
            for (Document document : documents) {
                Path path = document.path().orElseThrow().toAbsolutePath().normalize();
                if (!ProjectFile.isProject(path) && (adds || held.members().containsKey(path))) {
                    // Taking it out first leaves the members in the order of the tabs.
                    if (withTiles) {
                        held.members().remove(path);
                    }
                    held.members().put(path, layouts.describe(document));
                }
            }
            if (withTiles) {
                held.tiles().clear();
                held.tiles().addAll(layouts.describeTiles());
            }
        });
    }

    /** Updates it if it does so by itself, unless its file is being edited. */
    void follow() {
        if (file != null
                && has(AUTO_UPDATE)
                && Files.exists(file)
                && session.workspace().documentOn(file).isEmpty()) {
            if (has(TAKES_FILES)) {
                remove(members().stream()
                        .filter(member -> session.workspace().documentOn(member).isEmpty())
                        .toList());
            }
            update(new StoredLayout(session).files(), has(TAKES_FILES), true);
        }
    }

    void openMembers() {
        boolean trusted = isTrusted();
        ProjectTrust trust = trust();
        List<StateStore.Entry> entries = new ArrayList<>();
        held.members().forEach((member, described) -> {
            if (trusted || !trust.isRisky(described.get(0))) {
                described.stream()
                        .filter(entry -> trusted || !trust.isRisky(entry, member))
                        .forEach(entries::add);
            }
        });
        entries.addAll(held.tiles());
        new StoredLayout(session).restore(entries, () -> {});
        List<Path> missing = members().stream()
                .filter(member -> session.workspace().documentOn(member).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            session.dialogue()
                    .warn(MESSAGES.get(
                                    "project.missing",
                                    MESSAGES.count("files", missing.size()),
                                    Address.shown(missing.get(0)))
                            + (trusted ? "" : " " + trustRequest()));
        }
    }

    /** The nearest folder above that is a Git checkout, or else the folder itself. */
    public static Path checkoutOf(Path folder) {
        for (Path above = folder.normalize(); above != null; above = above.getParent()) {
            if (Files.exists(above.resolve(".git"))) {
                return above;
            }
        }
        return folder.normalize();
    }
}
