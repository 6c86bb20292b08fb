package stet.remote;

import static stet.remote.RemoteFeature.MESSAGES;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import stet.commands.explorer.ExplorerSetting;
import stet.commands.file.OpenCommands;
import stet.core.command.Session;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.settings.FileFilter;
import stet.core.settings.Settings;
import stet.core.workspace.PanelModel;
import stet.text.column.Escapes;
import stet.text.message.Messages;

/** A server's folder, for the panel. A name that could be taken for a path or a command is left out. */
final class RemoteFolder implements PanelModel {
    private final Session session;
    private final Map<String, Connection.Entry> entries = new HashMap<>();
    private Address folder;
    private List<Item> items = List.of();
    private List<Object> madeFor = List.of();
    private int column;
    private boolean reversed;

    RemoteFolder(Session session, Address start) {
        this.session = session;
        this.folder = start;
        go(start);
    }

    Address folder() {
        return folder;
    }

    private void go(Address wanted) {
        Map.Entry<Address, List<Connection.Entry>> read = Connections.of(session)
                .use(wanted, MESSAGES.get("remote.listing", wanted), false, (connection, progress) -> {
                    String path = Connections.pathOf(wanted, connection);
                    return Map.entry(wanted.resolve(path), connection.list(path));
                });
        folder = read.getKey();
        entries.clear();
        read.getValue().stream()
                .filter(entry -> isPlain(entry.name()))
                .forEach(entry -> entries.put(entry.name(), entry));
        madeFor = List.of();
    }

    static boolean isPlain(String name) {
        return !name.matches("|\\.|\\.\\.") && name.chars().noneMatch(c -> c < ' ' || c == '/');
    }

    List<Connection.Entry> entriesOf(List<Item> chosen) {
        return chosen.stream()
                .map(item -> entries.get(item.key()))
                .filter(Objects::nonNull)
                .toList();
    }

    @Override
    public String name() {
        return "remote-panel";
    }

    @Override
    public String title() {
        return Escapes.visible(folder.toString());
    }

    @Override
    public List<String> headings() {
        return Stream.of("NAME", "SIZE", "TIME")
                .map(key -> MESSAGES.get("panel.by." + key))
                .toList();
    }

    @Override
    public List<Item> items(String filter) {
        Settings settings = session.generalSettings();
        List<Object> state = List.of(filter, settings, column, reversed);
        if (!state.equals(madeFor)) {
            madeFor = state;
            String wanted = filter.toLowerCase(Locale.ROOT);
            Comparator<Connection.Entry> order = column == 1
                    ? Comparator.comparingLong(Connection.Entry::size)
                    : column == 2
                            ? Comparator.comparing(Connection.Entry::modified)
                            : Comparator.comparing(Connection.Entry::name, String.CASE_INSENSITIVE_ORDER);
            DateTimeFormatter time =
                    DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withZone(ZoneId.systemDefault());
            items = Stream.concat(
                            filter.isEmpty() && !folder.path().equals("/")
                                    ? Stream.of(new Item("..", List.of("..", "", ""), 0, Look.CLOSED_FOLDER))
                                    : Stream.empty(),
                            entries.values().stream()
                                    .filter(entry -> (settings.get(RemoteSetting.FOLDERS) || !entry.folder())
                                            && (settings.get(RemoteSetting.HIDDEN)
                                                    || !entry.name().startsWith(".")))
                                    .filter(entry -> FileFilter.matches(
                                            FileFilter.isWild(wanted) ? wanted : "*" + wanted + "*",
                                            entry.name().toLowerCase(Locale.ROOT)))
                                    .sorted(Comparator.comparing((Connection.Entry entry) ->
                                                    !entry.name().equals(filter))
                                            .thenComparing(entry ->
                                                    settings.get(RemoteSetting.FOLDERS_FIRST) && !entry.folder())
                                            .thenComparing(reversed ? order.reversed() : order))
                                    .map(entry -> new Item(
                                            entry.name(),
                                            List.of(
                                                    Escapes.visible(entry.name()),
                                                    entry.folder() ? "" : Messages.size(entry.size()),
                                                    time.format(entry.modified())),
                                            0,
                                            entry.folder() ? Look.CLOSED_FOLDER : Look.FILE)))
                    .toList();
        }
        return items;
    }

    @Override
    public String summary(List<Item> shown) {
        return MESSAGES.count("entries", entriesOf(shown).size());
    }

    @Override
    public List<String> preview(Item item) {
        return List.of(Escapes.visible(entriesOf(List.of(item)).stream()
                .map(Connection.Entry::line)
                .findFirst()
                .orElse("")
                .replaceAll(" +", " ")));
    }

    @Override
    public void open(List<Item> chosen) {
        if (chosen.size() == 1 && chosen.get(0).look() != Look.FILE) {
            go(folder.resolve(chosen.get(0).key()));
            session.workspace().panel().setFilter("");
            return;
        }
        OpenCommands.openAll(
                session,
                chosen.stream()
                        .filter(item -> item.look() == Look.FILE)
                        .map(item -> folder.resolve(item.key()).toPath())
                        .toList(),
                Arguments.NONE);
        if (session.generalSettings().get(ExplorerSetting.PANEL_CLOSES)
                && session.workspace().panel().model().equals(Optional.of(this))) {
            session.workspace().panel().close();
        }
    }

    /** Right goes into a folder, and Left out of it. */
    @Override
    public boolean takes(String key) {
        List<Item> chosen = key.equals("FOLD")
                ? List.of(new Item("..", List.of(), 0, Look.CLOSED_FOLDER))
                : session.workspace().panel().chosen();
        boolean moves = key.equals("FOLD") || key.equals("UNFOLD");
        if (moves && chosen.size() == 1 && chosen.get(0).look() != Look.FILE) {
            open(chosen);
        }
        return moves;
    }

    @Override
    public boolean enter(String typed) {
        String name = typed.replaceAll("(?<=.)/$", "");
        boolean known = name.isEmpty()
                || name.matches("/|~|\\.\\.")
                || (entries.containsKey(name)
                        && (entries.get(name).folder() || entries.get(name).link()));
        if (known) {
            go(folder.resolve(name.isEmpty() ? ".." : name.equals("~") ? "/~" : name));
        }
        return known;
    }

    @Override
    public void remove(List<Item> chosen) {
        List<Connection.Entry> gone = entriesOf(chosen);
        if (!gone.isEmpty()
                && session.dialogue()
                        .confirm(
                                MESSAGES.get(
                                        "files.delete",
                                        gone.size() == 1
                                                ? folder.resolve(gone.get(0).name())
                                                : MESSAGES.count("files", gone.size())),
                                MESSAGES.get("answer.delete"))) {
            change((connection, progress) -> {
                for (Connection.Entry entry : gone) {
                    connection.delete(folder.resolve(entry.name()).path(), entry.folder());
                }
                return gone;
            });
        }
    }

    void change(Connections.Work<?> work) {
        Connections.of(session).use(folder, MESSAGES.get("working"), false, work);
        refresh();
    }

    @Override
    public void sortBy(int wanted) {
        reversed = wanted == column && !reversed;
        column = wanted;
    }

    @Override
    public void refresh() {
        go(folder);
    }
}
