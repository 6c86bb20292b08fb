package stet.core.workspace;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import stet.core.Strings;
import stet.core.document.Document;
import stet.core.document.DocumentChange;
import stet.core.document.Origin;
import stet.core.view.View;
import stet.text.encoding.FileFormat;
import stet.text.rope.Text;

/** The open documents, in the order of their tabs, and the panes. There is always at least one of each. */
public final class Workspace {
    /** A file that was closed, and where its caret was. */
    public record Closed(Path file, long caret) {}

    public static final int MOST_PANES = 16;

    private final List<Document> documents = new ArrayList<>();
    private final FileIndex files;
    private final Deque<Closed> closed = new ArrayDeque<>();
    private final Panel panel = new Panel();
    private final JumpList jumps = new JumpList(this);
    private Path folder = Path.of("").toAbsolutePath();
    private final List<WindowModel> windows = new ArrayList<>();
    private final List<Document> visited = new ArrayList<>();
    private FileFormat newFormat = FileFormat.PLAIN;
    private WindowModel window;
    private Pane active;
    private Consumer<Document> closeListener = document -> {};
    private BiConsumer<Document, DocumentChange> changeListener = (document, change) -> {};
    private int panesMade;
    private long activations;

    public Workspace(Document first) {
        this(first, FileIndex.Probe.REAL);
    }

    public Workspace(Document first, FileIndex.Probe probe) {
        files = new FileIndex(probe);
        adopt(first);
        active = new Pane(panesMade++, new View(first));
        window = new WindowModel(active);
        windows.add(window);
    }

    /** A workspace with one empty, untitled document. */
    public static Workspace blank(FileFormat format) {
        Workspace workspace = new Workspace(untitled(List.of(), new Origin(Text.EMPTY, format, null)));
        workspace.newFormat = format;
        return workspace;
    }

    public Panel panel() {
        return panel;
    }

    public JumpList jumps() {
        return jumps;
    }

    /** Where dialogs start when no document says otherwise. */
    public Path folder() {
        return folder;
    }

    public void setFolder(Path working) {
        folder = working;
    }

    public List<WindowModel> windows() {
        return List.copyOf(windows);
    }

    /** The window that holds the active pane. */
    public WindowModel window() {
        return window;
    }

    public Optional<WindowModel> window(int id) {
        return windows.stream().filter(one -> one.id() == id).findFirst();
    }

    /** Opens and activates a window that shows the same place as the active pane. */
    public void addWindow() {
        if (windows.size() == MOST_PANES) {
            throw Strings.MESSAGES.failure("windows.too-many", MOST_PANES);
        }
        windows.add(new WindowModel(new Pane(panesMade++, active.view().copy())));
        activate(windows.get(windows.size() - 1).current());
    }

    /** Closes a window, unless it is the last. Its documents stay open. */
    public void closeWindow(WindowModel gone) {
        if (windows.size() > 1 && windows.remove(gone)) {
            gone.tiles().panes().forEach(Pane::dispose);
            activate((gone == window ? windows.get(windows.size() - 1) : window).current());
        }
    }

    /** The panes of all windows. */
    public List<Pane> panes() {
        List<Pane> all = new ArrayList<>();
        windows.forEach(one -> all.addAll(one.tiles().panes()));
        return all;
    }

    public void noteVisit() {
        visited.remove(view().document());
        visited.add(0, view().document());
    }

    /** The documents, the latest that was active first. */
    public List<Document> byVisit() {
        return Stream.concat(visited.stream(), documents.stream()).distinct().toList();
    }

    public void sort(Comparator<Document> order) {
        documents.sort(order);
    }

    /** Adds and shows an empty document. Later ones that replace a last, closed document get the same format. */
    public void addEmpty(FileFormat format) {
        newFormat = format;
        addUnfiled(new Origin(Text.EMPTY, format, null));
    }

    private static Document untitled(List<Document> others, Origin origin) {
        Set<String> taken = new HashSet<>();
        others.forEach(document -> taken.add(document.name()));
        int number = 1;
        while (taken.contains(Strings.MESSAGES.get("untitled", number))) {
            number++;
        }
        return new Document(Strings.MESSAGES.get("untitled", number), null, origin);
    }

    public List<Document> documents() {
        return List.copyOf(documents);
    }

    public View view() {
        return active.view();
    }

    /** Adds and shows a document with no file. */
    public void addUntitled(Text text) {
        addUnfiled(Origin.of(text));
    }

    public void addUnfiled(Origin origin) {
        if (origin.text().isEmpty()) {
            insert(untitled(documents, origin));
        } else {
            add(untitled(isOnlyBlank() ? List.of() : documents, origin));
        }
    }

    /** Adds and shows a document. It takes the place of a lone, untouched, untitled one. */
    public void add(Document document) {
        boolean replaces = isOnlyBlank();
        insert(document);
        if (replaces) {
            close(documents.get(0));
        }
    }

    /** Adds and shows a document, and keeps even an untouched, untitled one. */
    public void addBeside(Document document) {
        insert(document);
    }

    private boolean isOnlyBlank() {
        Document only = documents.get(0);
        return documents.size() == 1
                && only.path().isEmpty()
                && only.saveHandler().isEmpty()
                && only.text().isEmpty()
                && !only.canUndo()
                && !only.canRedo();
    }

    /** Has a listener told of every change to every document, from now on. */
    public void setChangeListener(BiConsumer<Document, DocumentChange> listener) {
        changeListener = listener;
    }

    private void adopt(Document document) {
        documents.add(document);
        files.add(document);
        document.watch(change -> changeListener.accept(document, change));
    }

    private void insert(Document document) {
        adopt(document);
        show(document);
    }

    /** The view of a document that the user would expect a command to use: one in sight, or else the active pane's. */
    public View viewOf(Document document) {
        return Stream.concat(Stream.of(active), panes().stream())
                .map(Pane::view)
                .filter(view -> view.document() == document)
                .findFirst()
                .orElseGet(() -> active.viewFor(document));
    }

    /** Grows each time that a document is shown or a pane is made the active one. */
    public long activations() {
        return activations;
    }

    public void show(Document document) {
        activations++;
        active.show(document);
    }

    /** The document that is open on a file, under any of its names. The file need not exist. */
    public Optional<Document> documentOn(Path file) {
        return files.documentOn(file);
    }

    /** Drops a document, saved or not. Panes that showed it turn to its neighbour. */
    public void close(Document document) {
        documents().stream()
                .filter(part -> part != document && part.whole() == document)
                .forEach(this::close);
        if (!documents.contains(document)) {
            return;
        }
        long caret = active.viewOf(document)
                .map(view -> view.selection().primary().head())
                .orElse(0L);
        document.path().ifPresent(file -> {
            closed.removeIf(old -> old.file().equals(file));
            closed.push(new Closed(file, caret));
        });
        document.detach();

        int index = documents.indexOf(document);
        documents.remove(index);
        files.remove(document);
        visited.remove(document);
        if (documents.isEmpty()) {
            adopt(untitled(documents, new Origin(Text.EMPTY, newFormat, null)));
        }
        for (Pane pane : panes()) {
            if (pane.view().document() == document) {
                pane.show(documents.get(Math.min(index, documents.size() - 1)));
            }
            pane.forget(document);
        }
        closeListener.accept(document);
    }

    /** Names what is told of each document after it has been closed. */
    public void setCloseListener(Consumer<Document> listener) {
        closeListener = listener;
    }

    /** The files closed in this run, latest first. */
    public Deque<Closed> closed() {
        return closed;
    }

    public void move(Document document, int index) {
        documents.remove(document);
        documents.add(Math.max(0, Math.min(index, documents.size())), document);
    }

    /** The panes of the active window. */
    public Tiles<Pane> tiles() {
        return window.tiles();
    }

    public Pane activePane() {
        return active;
    }

    /** The pane with this id, unless it has been closed. */
    public Optional<Pane> pane(int id) {
        for (Pane pane : panes()) {
            if (pane.id() == id) {
                return Optional.of(pane);
            }
        }
        return Optional.empty();
    }

    public void activate(Pane pane) {
        activations++;
        active = pane;
        for (WindowModel one : windows) {
            window = one.tiles().panes().contains(pane) ? one : window;
        }
        window.setCurrent(pane);
    }

    /** Halves the active pane. The new half shows the same place, and becomes active. */
    public void split(boolean sideBySide) {
        if (tiles().panes().size() == MOST_PANES) {
            throw Strings.MESSAGES.failure("split.too-many", MOST_PANES);
        }
        Pane old = active;
        Pane added = new Pane(panesMade++, old.view().copy());
        Tiles<Pane> both = new Tiles.Split<>(new Tiles.One<>(old), new Tiles.One<>(added), sideBySide, 0.5);
        window.rearrange(tiles().replace(pane -> pane == old ? both : new Tiles.One<>(pane)));
        activate(added);
    }

    /** Closes a pane, unless it is the last. Its documents stay open. */
    public void closePane(Pane pane) {
        List<Pane> panes = tiles().panes();
        if (panes.size() > 1) {
            int index = panes.indexOf(pane);
            activate(pane != active ? active : panes.get(index == 0 ? 1 : index - 1));
            window.rearrange(tiles().without(pane));
            pane.dispose();
        }
    }

    /** Leaves only the active pane. */
    public void gather() {
        windows().stream().filter(other -> other != window).forEach(this::closeWindow);
        closeOtherPanes();
    }

    public void closeOtherPanes() {
        tiles().panes().stream().filter(pane -> pane != active).forEach(this::closePane);
    }
}
