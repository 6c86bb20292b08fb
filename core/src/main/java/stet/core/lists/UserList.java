package stet.core.lists;

import static stet.core.Strings.MESSAGES;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import stet.core.command.Session;
import stet.core.param.NearestName;
import stet.core.prompt.Palette;
import stet.core.prompt.Prompt;
import stet.core.state.StateStore;
import stet.text.column.Escapes;
import stet.text.store.FileStamp;

/** One of the user's lists, such as the tools, in which each entry has a name. Its file may also be edited by hand. */
public final class UserList {
    private static final class All {
        final Map<String, UserList> byName = new HashMap<>();
    }

    private final Session session;
    private final String list;
    private final String kind;
    private final Supplier<List<String>> shipped;
    private List<StateStore.Entry> entries = List.of();
    private Optional<FileStamp> read = Optional.empty();
    private boolean loaded;

    private UserList(Session session, String list, String kind, Supplier<List<String>> shipped) {
        this.shipped = shipped;
        this.session = session;
        this.list = list;
        this.kind = kind;
    }

    /** The list in the file {@code LIST.txt}, each of whose entries is a line that starts with the word {@code kind}. */
    public static UserList of(Session session, String list, String kind) {
        return of(session, list, kind, List::of);
    }

    /** The same, with lines that stand in for the file until the user has one. */
    public static UserList of(Session session, String list, String kind, Supplier<List<String>> shipped) {
        return session.part(All.class, unused -> new All())
                .byName
                .computeIfAbsent(list, key -> new UserList(session, list, kind, shipped));
    }

    private Optional<Path> file() {
        return Optional.ofNullable(session.setup().lists().folder()).map(folder -> folder.resolve(list + ".txt"));
    }

    /** The entries. The same list object is returned until the file changes, so callers can compare by identity. */
    public List<StateStore.Entry> entries() {
        Optional<FileStamp> now = file().flatMap(FileStamp::of);
        if (!loaded || !now.equals(read)) {
            loaded = true;
            read = now;
            entries = (now.isPresent() ? session.setup().lists().read(list) : StateStore.parse(shipped.get()))
                    .stream().filter(entry -> entry.kind().equals(kind)).toList();
        }
        return entries;
    }

    public Optional<StateStore.Entry> find(String name) {
        return entries().stream()
                .filter(entry -> entry.text("name").equals(name))
                .findFirst();
    }

    public StateStore.Entry named(String name) {
        return find(name)
                .orElseThrow(() -> MESSAGES.failure(
                        "user-list.unknown",
                        list + ".txt",
                        name,
                        NearestName.hint(
                                name,
                                entries().stream()
                                        .map(entry -> entry.text("name"))
                                        .toList())));
    }

    /** The entry that is named, or else the one that the user picks. */
    public Optional<StateStore.Entry> choose(
            Optional<String> name, String title, Function<StateStore.Entry, String> detail) {
        return name.or(() -> Palette.pick(
                        session.dialogue(),
                        title,
                        entries().stream()
                                .map(entry -> new Palette.Entry(
                                        entry.text("name"),
                                        Escapes.visible(entry.text("name")),
                                        "",
                                        Escapes.visible(detail.apply(entry)) + " ",
                                        ""))
                                .toList()))
                .map(this::named);
    }

    /** Puts values in place of the entry that is called {@code name}, or after all the others. Empty ones are left out. */
    public void put(String name, Map<String, String> values) {
        Map<String, String> kept = new LinkedHashMap<>(values);
        kept.values().removeIf(String::isEmpty);
        List<StateStore.Entry> all = new ArrayList<>(entries());
        int index = find(name).map(all::indexOf).orElse(all.size());
        all.removeIf(entry -> entry.text("name").equals(name));
        all.add(Math.min(index, all.size()), new StateStore.Entry(kind, kept));
        write(all);
    }

    public void remove(Collection<StateStore.Entry> gone) {
        write(entries().stream().filter(entry -> !gone.contains(entry)).toList());
    }

    public void removeIfSure(List<StateStore.Entry> gone) {
        String what = gone.size() == 1 ? gone.get(0).text("name") : MESSAGES.count("entries", gone.size());
        if (!gone.isEmpty()
                && session.dialogue()
                        .ask(new Prompt.Question(
                                MESSAGES.get("files.delete", what),
                                List.of(MESSAGES.get("answer.cancel"), MESSAGES.get("answer.delete"))))
                        .equals(Optional.of(1))) {
            remove(gone);
        }
    }

    public void move(StateStore.Entry entry, int index) {
        List<StateStore.Entry> all = new ArrayList<>(entries());
        all.remove(entry);
        all.add(Math.max(0, Math.min(index, all.size())), entry);
        write(all);
    }

    public void write(List<StateStore.Entry> all) {
        if (file().isPresent() && !session.setup().lists().write(list, all)) {
            throw MESSAGES.failure("user-list.cannot-write", file().get());
        }
        entries = List.copyOf(all);
        loaded = true;
        read = file().flatMap(FileStamp::of);
        session.refreshFeatures();
    }

    /** The list's file, which is created if it does not exist. */
    public Path created() {
        Path file = file().orElseThrow(() -> MESSAGES.failure("settings.not-in-batch"));
        if (!Files.exists(file)) {
            write(entries());
        }
        return file;
    }
}
