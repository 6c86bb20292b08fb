package stet.commands.explorer;

import static java.util.Objects.requireNonNull;
import static stet.commands.explorer.ExplorerFeature.MESSAGES;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import stet.commands.file.OpenCommands;
import stet.commands.preferences.SettingCommands;
import stet.core.command.Session;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.settings.FileFilter;
import stet.core.settings.Settings;
import stet.core.store.DocumentStore;
import stet.core.workspace.PanelModel;
import stet.text.column.Escapes;
import stet.text.file.FileNames;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.work.Progress;

/** The files under one folder, as a tree. Folders come first, and each is read when it is first shown. */
final class FolderPanel implements PanelModel {
    static final String NAME = "file-panel";
    private static final int MOST_ENTRIES = 200_000;
    private static final int PREVIEW_LINES = 8;

    private record Entry(Path path, String name, boolean folder, long size, Instant time, String access) {
        String type() {
            return folder || name.lastIndexOf('.') <= 0
                    ? ""
                    : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        }
    }

    private final Session session;
    private final Map<Path, List<Entry>> read = new HashMap<>();
    private final Set<Path> unfolded = new HashSet<>();
    private Path root;
    private List<Item> items = List.of();
    private List<Object> madeFrom = List.of();
    private String previewed = "";
    private List<String> preview = List.of();

    FolderPanel(Session session, Path root) {
        this.session = session;
        this.root = root.toAbsolutePath().normalize();
        load(this.root);
    }

    Path root() {
        return root;
    }

    private void load(Path folder) {
        read.put(
                folder,
                session.dialogue().work(MESSAGES.get("quick-open.working"), progress -> entriesOf(folder, progress)));
        madeFrom = List.of();
    }

    private static List<Entry> entriesOf(Path folder, Progress progress) {
        List<Entry> entries = new ArrayList<>();
        boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
        try (DirectoryStream<Path> paths = Files.newDirectoryStream(folder)) {
            for (Path path : paths) {
                progress.check();
                if (entries.size() == MOST_ENTRIES) {
                    throw MESSAGES.failure("panel.too-many", folder, Messages.number(MOST_ENTRIES));
                }
                if (!path.toString().endsWith(".stet-lock")) {
                    entries.add(entryOf(path, posix));
                }
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", folder, e);
        } catch (DirectoryIteratorException e) {
            throw Failure.ofFile("file.cannot-open", folder, requireNonNull(e.getCause()));
        }
        return entries;
    }

    private static Entry entryOf(Path path, boolean posix) {
        String name = FileNames.written(requireNonNull(path.getFileName()));
        try {
            BasicFileAttributes found = posix
                    ? Files.readAttributes(path, PosixFileAttributes.class)
                    : Files.readAttributes(path, BasicFileAttributes.class);
            String access = found instanceof PosixFileAttributes all
                    ? PosixFilePermissions.toString(all.permissions())
                    : Files.isWritable(path) ? "rw" : "r";
            return new Entry(
                    path,
                    name,
                    found.isDirectory(),
                    found.size(),
                    found.lastModifiedTime().toInstant(),
                    access);
        } catch (IOException e) {
            // A link that leads nowhere can still be renamed or deleted.
            return new Entry(path, name, false, 0, Instant.EPOCH, "?");
        }
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String title() {
        return Escapes.visible(FileNames.written(root));
    }

    @Override
    public List<String> headings() {
        Settings settings = session.generalSettings();
        ExplorerSetting.FileOrder order = settings.get(ExplorerSetting.FILE_ORDER);
        String arrow = settings.get(ExplorerSetting.FILE_ORDER_REVERSED) ? " ▾" : " ▴";
        return Stream.of(ExplorerSetting.FileOrder.values())
                .limit(settings.get(ExplorerSetting.PANEL_DETAILS) ? Long.MAX_VALUE : 1)
                .map(column -> MESSAGES.get("panel.by." + column.name()) + (column == order ? arrow : ""))
                .toList();
    }

    @Override
    public List<Item> items(String filter) {
        List<Object> state = List.of(filter, session.generalSettings(), root);
        if (!state.equals(madeFrom)) {
            madeFrom = state;
            List<Item> all = new ArrayList<>();
            if (filter.isEmpty() && root.getParent() != null) {
                all.add(new Item(
                        FileNames.written(root.getParent()), List.of("..", "", "", "", ""), 0, Look.CLOSED_FOLDER));
            }
            addItems(root, 0, filter.toLowerCase(Locale.ROOT), all);
            items = Collections.unmodifiableList(all);
        }
        return items;
    }

    private void addItems(Path folder, int depth, String filter, List<Item> all) {
        DateTimeFormatter time = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());
        boolean wild = FileFilter.isWild(filter);
        boolean details = session.generalSettings().get(ExplorerSetting.PANEL_DETAILS);
        // What was typed is most likely the start of a name.
        Comparator<Entry> starts = Comparator.comparing(
                entry -> !wild && !entry.name().toLowerCase(Locale.ROOT).startsWith(filter));
        for (Entry entry : read.getOrDefault(folder, List.of()).stream()
                .sorted(starts.thenComparing(order()))
                .toList()) {
            String name = entry.name().toLowerCase(Locale.ROOT);
            boolean open = unfolded.contains(entry.path());
            if (open || (wild ? entry.folder() || FileFilter.matches(filter, name) : name.contains(filter))) {
                List<String> cells = !details
                        ? List.of(Escapes.visible(entry.name()))
                        : List.of(
                                Escapes.visible(entry.name()),
                                Escapes.visible(entry.type()),
                                entry.folder() ? "" : Messages.size(entry.size()),
                                time.format(entry.time()),
                                entry.access());
                all.add(new Item(
                        FileNames.written(entry.path()),
                        cells,
                        depth,
                        !entry.folder() ? Look.FILE : open ? Look.OPEN_FOLDER : Look.CLOSED_FOLDER));
            }
            if (open) {
                addItems(entry.path(), depth + 1, filter, all);
            }
        }
    }

    private Comparator<Entry> order() {
        Comparator<Entry> byName = Comparator.comparing(Entry::name, String.CASE_INSENSITIVE_ORDER);
        Comparator<Entry> chosen = switch (session.generalSettings().get(ExplorerSetting.FILE_ORDER)) {
            case NAME -> byName;
            case TYPE -> Comparator.comparing(Entry::type).thenComparing(byName);
            case SIZE -> Comparator.comparingLong(Entry::size).thenComparing(byName);
            case TIME -> Comparator.comparing(Entry::time).thenComparing(byName);
            case ACCESS -> Comparator.comparing(Entry::access).thenComparing(byName);
        };
        return Comparator.<Entry, Boolean>comparing(entry -> !entry.folder())
                .thenComparing(
                        session.generalSettings().get(ExplorerSetting.FILE_ORDER_REVERSED)
                                ? chosen.reversed()
                                : chosen);
    }

    @Override
    public String summary(List<Item> shown) {
        long files = shown.stream().filter(item -> item.look() == Look.FILE).count();
        long folders = shown.stream()
                .filter(item -> item.look() != Look.FILE && !isUp(item))
                .count();
        return MESSAGES.count("folders", folders) + ", " + MESSAGES.count("files", files);
    }

    static boolean isUp(Item item) {
        return item.cells().get(0).equals("..");
    }

    @Override
    public void open(List<Item> chosen) {
        List<Path> files = chosen.stream()
                .filter(item -> item.look() == Look.FILE)
                .map(item -> Param.toPath(item.key()))
                .toList();
        if (files.isEmpty()) {
            chosen.stream().findFirst().ifPresent(item -> enter(item.key() + "/"));
            session.workspace().panel().setFilter("");
            return;
        }
        OpenCommands.openAll(session, files, Arguments.NONE);
        if (session.generalSettings().get(ExplorerSetting.PANEL_CLOSES)) {
            session.workspace().panel().close();
        }
    }

    @Override
    public void remove(List<Item> chosen) {
        session.run("delete-file");
    }

    @Override
    public void sortBy(int column) {
        ExplorerSetting.FileOrder[] orders = ExplorerSetting.FileOrder.values();
        ExplorerSetting.FileOrder wanted = orders[Math.min(column, orders.length - 1)];
        Settings settings = session.generalSettings();
        SettingCommands.set(
                session,
                ExplorerSetting.FILE_ORDER_REVERSED,
                ""
                        + (wanted == settings.get(ExplorerSetting.FILE_ORDER)
                                && !settings.get(ExplorerSetting.FILE_ORDER_REVERSED)),
                true);
        SettingCommands.set(session, ExplorerSetting.FILE_ORDER, wanted.name().toLowerCase(Locale.ROOT), true);
    }

    @Override
    public void refresh() {
        while (!Files.isDirectory(root) && root.getParent() != null) {
            root = root.getParent();
        }
        unfolded.removeIf(folder -> !Files.isDirectory(folder));
        previewed = "";
        load(root);
        unfolded.forEach(this::load);
    }

    @Override
    public void unfold(Item item, boolean open) {
        Path folder = Param.toPath(item.key());
        if (open && item.look() == Look.CLOSED_FOLDER && !isUp(item)) {
            load(folder);
            unfolded.add(folder);
        } else if (!open) {
            unfolded.remove(folder);
        }
        madeFrom = List.of();
    }

    @Override
    public boolean enter(String typed) {
        Path folder = root.resolve(Param.toPath(typed.isEmpty() ? ".." : typed)).normalize();
        if (!Files.isDirectory(folder)) {
            return false;
        }
        List<Entry> old = read.getOrDefault(root, List.of());
        read.clear();
        read.put(root, old);
        unfolded.clear();
        load(folder);
        root = folder;
        return true;
    }

    @Override
    public List<String> preview(Item item) {
        if (!session.generalSettings().get(ExplorerSetting.PANEL_PREVIEW)) {
            return List.of();
        }
        if (!previewed.equals(item.key())) {
            previewed = item.key();
            Path file = Param.toPath(item.key());
            String start = Files.isRegularFile(file)
                    ? new DocumentStore(session).startOf(file).text()
                    : "";
            Stream<String> lines = start.indexOf('\0') >= 0
                    ? Stream.of(MESSAGES.get("panel.binary"))
                    : start.lines().map(line -> Escapes.visible(line.replace("\t", "  ")));
            preview = Stream.concat(lines, Stream.generate(() -> ""))
                    .limit(PREVIEW_LINES)
                    .toList();
        }
        return preview;
    }
}
