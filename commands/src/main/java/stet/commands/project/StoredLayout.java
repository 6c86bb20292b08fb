package stet.commands.project;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import stet.commands.file.OpenCommands;
import stet.commands.file.RecoveredTab;
import stet.commands.file.ReloadCommands;
import stet.commands.layout.TabCommands;
import stet.commands.motion.GoToCommands;
import stet.core.command.Session;
import stet.core.document.Document;
import stet.core.param.Address;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.state.StateStore;
import stet.core.view.Geometry;
import stet.core.view.View;
import stet.core.workspace.Pane;
import stet.core.workspace.Placement;
import stet.core.workspace.Tiles;
import stet.core.workspace.WindowModel;
import stet.core.workspace.Workspace;
import stet.text.encoding.FixedRecords;
import stet.text.file.FileNames;
import stet.text.message.Failure;
import stet.text.rope.Range;

/** Records which documents are open in which panes, and restores that. It serves the last session and projects. */
final class StoredLayout {
    private static final Map<String, Document.Flag> FLAGS = new TreeMap<>(Map.of(
            "read-only",
            Document.Flag.READ_ONLY,
            "following",
            ReloadCommands.FOLLOWING,
            "skipped",
            TabCommands.SKIPPED,
            "marked",
            TabCommands.MARKED));
    static final Set<String> TILING = Set.of("split", "pane", "further");

    private final Session session;
    private final Workspace workspace;

    StoredLayout(Session session) {
        this.session = session;
        this.workspace = session.workspace();
    }

    List<Document> files() {
        return workspace.documents().stream()
                .filter(document ->
                        document.path().isPresent() && document.origin().stamp() != null)
                .toList();
    }

    List<StateStore.Entry> describe(Document document) {
        StateStore.Entry file = StateStore.Entry.of(
                "file", "path", document.path().orElseThrow().toAbsolutePath().normalize());
        for (Map.Entry<String, Document.Flag> flag : FLAGS.entrySet()) {
            file = document.is(flag.getValue()) ? file.with(flag.getKey(), true) : file;
        }
        FixedRecords records = document.format().records();
        file = document.holdsBytes() ? file.with("hex", true) : file;
        file = document.is(Document.Flag.ENCODING_CHOSEN)
                ? file.with("encoding", document.origin().format().encoding().name())
                : file;
        file = records == null
                ? file
                : records.length() > 0
                        ? file.with("record-length", records.length())
                        : file.with("record-end", records.delimiter());
        List<StateStore.Entry> entries = new ArrayList<>(List.of(file));
        document.ownSettings()
                .get()
                .written()
                .forEach((name, value) -> entries.add(StateStore.Entry.of("set", "name", name, "value", value)));
        workspace.activePane().viewOf(document).ifPresent(view -> entries.add(placeOf(view)));
        return entries;
    }

    private static StateStore.Entry placeOf(View view) {
        Range range = view.selection().primary();
        return StateStore.Entry.of(
                "place",
                "anchor",
                view.selection().isBlock() ? range.head() : range.anchor(),
                "head",
                range.head(),
                "length",
                view.text().length(),
                "top",
                view.unsettledViewport().top());
    }

    static StateStore.Entry describe(String kind, Placement place) {
        return StateStore.Entry.of(
                kind,
                "left",
                place.left(),
                "top",
                place.top(),
                "width",
                place.width(),
                "height",
                place.height(),
                "maximized",
                place.maximized());
    }

    static Placement placementOf(StateStore.Entry entry) {
        return new Placement(
                (int) entry.number("left"),
                (int) entry.number("top"),
                (int) entry.number("width"),
                (int) entry.number("height"),
                entry.flag("maximized"));
    }

    List<StateStore.Entry> describeTiles() {
        List<StateStore.Entry> entries = new ArrayList<>();
        for (WindowModel window : workspace.windows()) {
            entries.addAll(entries.isEmpty() ? List.of() : List.of(describe("further", window.placement())));
            describe(window.tiles(), entries);
        }
        return entries;
    }

    private void describe(Tiles<Pane> tiles, List<StateStore.Entry> entries) {
        if (tiles instanceof Tiles.Split<Pane> split) {
            entries.add(StateStore.Entry.of(
                    "split", "side-by-side", split.sideBySide(), "percent", Math.round(100 * split.share())));
            describe(split.first(), entries);
            describe(split.second(), entries);
        } else {
            Pane pane = tiles.panes().get(0);
            Document document = pane.view().document().whole();
            String path = document.path()
                    .map(file -> FileNames.written(file.toAbsolutePath().normalize()))
                    .orElse("");
            StateStore.Entry entry =
                    StateStore.Entry.of("pane", "path", path, "active", pane == workspace.activePane());
            // Recovery brings back a document with no file under its old name.
            entries.add(path.isEmpty() && !document.isConfidential() ? entry.with("name", document.name()) : entry);
            entries.add(placeOf(pane.view()));
        }
    }

    /**
     * Opens what the entries describe.
     *
     * @param between runs once the files are open, before their places are gone to
     */
    void restore(List<StateStore.Entry> described, Runnable between) {
        Map<Document, StateStore.Entry> places = new LinkedHashMap<>();
        Deque<StateStore.Entry> entries = new ArrayDeque<>(described);
        boolean opened = false;
        while (!entries.isEmpty() && !TILING.contains(entries.getFirst().kind())) {
            StateStore.Entry entry = entries.remove();
            try {
                if (entry.kind().equals("file")) {
                    opened = false;
                    opened = open(entry);
                } else if (opened
                        && entry.kind().equals("set")
                        && !session.document().ownSettings().get().written().containsKey(entry.text("name"))) {
                    session.setHere(session.settingTable().named(entry.text("name")), entry.text("value"));
                } else if (opened && entry.kind().equals("place")) {
                    places.put(session.document(), entry);
                }
            } catch (Failure e) {
                session.dialogue().warn(e.getMessage());
            }
        }
        between.run();
        Document last = session.document();
        places.forEach((document, place) -> {
            workspace.show(document);
            place(place);
        });
        workspace.show(last);
        List<Pane> active = new ArrayList<>();
        List<Pane> vacant = new ArrayList<>();
        arrange(entries, active, vacant);
        vacant.forEach(workspace::closePane);
        while (!entries.isEmpty()
                && entries.getFirst().kind().equals("further")
                && workspace.windows().size() < Workspace.MOST_PANES) {
            workspace.addWindow();
            workspace.window().setPlacement(placementOf(entries.remove()));
            vacant.clear();
            arrange(entries, active, vacant);
            vacant.forEach(workspace::closePane);
        }
        active.stream().filter(workspace.panes()::contains).forEach(workspace::activate);
    }

    private boolean open(StateStore.Entry entry) {
        Path file = Param.toPath(entry.text("path"));
        if (!Address.mayExist(file) || workspace.documentOn(file).isPresent()) {
            return false;
        }
        Map<String, String> how = new HashMap<>(entry.values());
        how.keySet().retainAll(List.of("hex", "read-only", "encoding", "record-length", "record-end"));
        OpenCommands.open(session, file, new Arguments(how));
        FLAGS.forEach((name, flag) -> session.document()
                .set(flag, entry.flag(name) || session.document().is(flag)));
        if (entry.number("line") > 0) {
            session.run(GoToCommands.GO_TO
                    .with(GoToCommands.LINE, entry.number("line"))
                    .with(GoToCommands.COLUMN, Math.max(1, entry.number("column"))));
        }
        return true;
    }

    private void place(StateStore.Entry entry) {
        Geometry geometry = session.geometry();
        ToLongFunction<String> offset =
                key -> Math.max(0, Math.min(geometry.text().length(), entry.number(key)));
        if (session.document().is(ReloadCommands.FOLLOWING)) {
            session.view().select(Range.caret(geometry.text().length()));
        } else {
            session.view().viewport(geometry).scrollTo(geometry, offset.applyAsLong("top"));
            // In a file that has changed, the same offsets would select other text.
            boolean same = entry.number("length") == geometry.text().length();
            session.view().select(new Range(offset.applyAsLong(same ? "anchor" : "head"), offset.applyAsLong("head")));
        }
    }

    /**
     * Fills the active pane with the tiles that the next entries describe.
     *
     * @param active gets the pane that was the active one
     * @param vacant gets the panes whose documents have not come back, and which would only repeat their neighbours
     */
    private void arrange(Deque<StateStore.Entry> entries, List<Pane> active, List<Pane> vacant) {
        StateStore.Entry entry = entries.poll();
        Pane first = workspace.activePane();
        if (entry != null
                && entry.kind().equals("split")
                && workspace.tiles().panes().size() < Workspace.MOST_PANES) {
            workspace.split(entry.flag("side-by-side"));
            Pane second = workspace.activePane();
            workspace
                    .window()
                    .rearrange(workspace
                            .tiles()
                            .change(
                                    split -> split.second().panes().equals(List.of(second)),
                                    split -> split.sharing(
                                            entry.number("percent") == 0 ? 0.5 : entry.number("percent") / 100.0)));
            for (Pane half : List.of(first, second)) {
                workspace.activate(half);
                arrange(entries, active, vacant);
            }
        } else if (entry != null) {
            Optional<StateStore.Entry> place = Optional.ofNullable(entries.poll());
            documentOf(entry)
                    .ifPresentOrElse(
                            document -> {
                                workspace.show(document);
                                place.ifPresent(this::place);
                            },
                            () -> vacant.add(first));
            active.addAll(entry.flag("active") ? List.of(first) : List.of());
        }
    }

    /** What a pane showed. Work that was recovered into a tab of its own takes the place of its file. */
    private Optional<Document> documentOf(StateStore.Entry pane) {
        if (pane.text("path").isEmpty()) {
            return workspace.documents().stream()
                    .filter(document ->
                            document.path().isEmpty() && document.name().equals(pane.text("name")))
                    .findFirst();
        }
        Path file = Param.toPath(pane.text("path"));
        return RecoveredTab.find(workspace, file).or(() -> workspace.documentOn(file));
    }
}
