package stet.editor.files;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.param.Address;
import stet.editor.param.Param;
import stet.editor.settings.Memory;
import stet.editor.settings.OwnFile;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.message.Failure;
import stet.text.store.Stamp;

/** The project that is open, if any. What it holds that could run a program counts only once the user trusts just that. */
public final class Project {
    public static final String AUTO_UPDATE = "auto-update";
    public static final String TAKES_FILES = "takes-files";
    public static final String TAKES_SETTINGS = "takes-settings";

    private static final String TRUSTED = "trusted";

    /** The settings of free text that can name no program and no file. */
    private static final Set<String> HARMLESS = Set.of(
            "colors",
            "font-family",
            "keywords",
            "file-filters",
            "tab-stops",
            "tab-character",
            "language",
            "word-characters",
            "word-pairs",
            "separator",
            "quote",
            "quote-prefix",
            "dictionary",
            "new-encoding");

    private final Session session;
    private @Nullable Path file;
    private Optional<Stamp> stamp = Optional.empty();
    private ProjectFile held = ProjectFile.of(Memory.Entry.of("project"));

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
        return file().orElseThrow(() -> SAID.failure("project.none"));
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
                .orElseGet(() -> Seeking.projectOf(Opening.folder(session)));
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

    public List<Memory.Entry> extras(String kind) {
        return held.extras().stream().filter(entry -> entry.kind().equals(kind)).toList();
    }

    /** Takes its settings, and opens nothing. */
    void load(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        stamp = Stamp.of(absolute);
        held = ProjectFile.read(absolute);
        file = absolute;
        apply();
        session.refreshExtensions();
    }

    void create(Path path, Memory.Entry head) {
        OwnFile.write(
                path,
                Memory.HEADING + "\n# " + SAID.get("project.header") + "\n" + Memory.format(List.of(head)),
                session.setup().storage());
        load(path);
    }

    /** Reads its file again if that has changed. */
    public void refresh() {
        if (file != null && !Stamp.of(file).equals(stamp) && Files.exists(file)) {
            load(file);
        }
    }

    void forget() {
        file = null;
        held = ProjectFile.of(Memory.Entry.of("project"));
        apply();
        session.refreshExtensions();
    }

    private static boolean isRisky(Memory.Entry entry) {
        return entry.kind().matches("tool|link")
                || (entry.kind().equals("file")
                        && Address.of(Param.toPath(entry.text("path"))).isPresent())
                || (entry.kind().matches("set|setting")
                        && !HARMLESS.contains(entry.text("name"))
                        && Setting.ALL.stream()
                                .anyMatch(setting -> setting.name().equals(entry.text("name"))
                                        && !Set.of(Param.Kind.FLAG, Param.Kind.NUMBER, Param.Kind.CHOICE)
                                                .contains(setting.kind())));
    }

    private List<Memory.Entry> risky() {
        return Stream.concat(
                        held.extras().stream(), held.members().values().stream().flatMap(List::stream))
                .filter(Project::isRisky)
                .toList();
    }

    private Memory.Entry trustMark() {
        try {
            return Memory.Entry.of(
                    "project",
                    "path",
                    required(),
                    "sum",
                    HexFormat.of()
                            .formatHex(java.security.MessageDigest.getInstance("SHA-256")
                                    .digest(Utf8.encode(Memory.format(risky())))));
        } catch (java.security.NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    boolean isTrusted() {
        return risky().isEmpty() || session.setup().memory().read(TRUSTED).contains(trustMark());
    }

    void setTrusted(boolean trusted) {
        Memory memory = session.setup().memory();
        Memory.Entry mark = trustMark();
        memory.write(
                TRUSTED,
                Stream.concat(
                                memory.read(TRUSTED).stream()
                                        .filter(entry -> !entry.text("path").equals(mark.text("path"))),
                                trusted ? Stream.of(mark) : Stream.empty())
                        .toList());
        apply();
    }

    /** Asks, unless the user trusts it already. The question shows what would run. */
    public boolean askTrust() {
        String listed = Memory.format(risky().stream()
                        .map(entry -> entry.text("path").isEmpty()
                                ? entry
                                : entry.with("path", Address.shown(Param.toPath(entry.text("path")))))
                        .toList())
                .strip();
        if (!isTrusted()
                && session.dialogue()
                        .confirm(
                                SAID.get(
                                        listed.length() > 600 ? "project.trust-long" : "project.trust",
                                        Escapes.visible(name()),
                                        "\n" + listed),
                                "answer.trust")) {
            setTrusted(true);
        }
        return isTrusted();
    }

    private void apply() {
        Settings settings = Settings.DEFAULTS;
        boolean trusted = isTrusted();
        for (Memory.Entry entry : extras("setting")) {
            try {
                settings = trusted || !isRisky(entry)
                        ? settings.with(Setting.named(entry.text("name")), entry.text("value"))
                        : settings;
            } catch (Failure e) {
                session.dialogue().warn(e.at(name()).getMessage());
            }
        }
        session.setProjectsSettings(settings);
    }

    /** Makes a change and writes it. Boxer's files are only read, so such a project moves to one of Stet's. */
    private void change(Runnable change) {
        refresh();
        Path target = ProjectFile.isBoxers(required()) ? Projecting.unusedFile(session, name()) : required();
        boolean trusted = isTrusted();
        String before = held.text(target);
        change.run();
        if (!target.equals(file)) {
            session.dialogue().report(SAID.get("project.converted", target));
        } else if (held.text(target).equals(before)) {
            return;
        }
        OwnFile.write(target, held.text(target), session.setup().storage());
        file = target;
        stamp = Stamp.of(target);
        if (trusted && !risky().isEmpty()) {
            setTrusted(true);
        }
        apply();
    }

    /** With no value the project no longer sets it. */
    public void store(Param<?> setting, @Nullable String value) {
        replace(
                "setting",
                setting.name(),
                value == null ? null : Memory.Entry.of("setting", "name", setting.name(), "value", value));
    }

    public void replace(String kind, String name, Memory.@Nullable Entry entry) {
        change(() -> {
            held.extras()
                    .removeIf(old -> old.kind().equals(kind) && old.text("name").equals(name));
            Optional.ofNullable(entry).ifPresent(held.extras()::add);
        });
        session.refreshExtensions();
    }

    void setOption(String option, boolean on) {
        change(() -> held = held.with(held.head().with(option, on)));
    }

    void remove(List<Path> paths) {
        change(() -> paths.forEach(held.members()::remove));
    }

    /** Writes down the state of documents, and with {@code adds} makes members of those that are none. */
    void update(List<Document> documents, boolean adds, boolean withTiles) {
        Layouts layouts = new Layouts(session);
        change(() -> {
            for (Document document : documents) {
                Path path = document.path().orElseThrow().toAbsolutePath().normalize();
                if (!ProjectFile.isProject(path) && (adds || held.members().containsKey(path))) {
                    // Taking it out first leaves the members in the order of the tabs.
                    held.members().keySet().removeIf(member -> withTiles && member.equals(path));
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
            update(new Layouts(session).files(), has(TAKES_FILES), true);
        }
    }

    void openMembers() {
        boolean trusted = isTrusted();
        new Layouts(session)
                .restore(
                        Stream.concat(
                                        held.members().values().stream()
                                                .filter(member -> trusted || !isRisky(member.get(0)))
                                                .flatMap(List::stream),
                                        held.tiles().stream())
                                .filter(entry -> trusted || !isRisky(entry))
                                .toList(),
                        () -> {});
        List<Path> missing = members().stream()
                .filter(member -> session.workspace().documentOn(member).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            session.dialogue()
                    .warn(SAID.get(
                                    "project.missing",
                                    SAID.count("files", missing.size()),
                                    Address.shown(missing.get(0)))
                            + (trusted ? "" : " " + SAID.get("project.untrusted", name())));
        }
    }
}
