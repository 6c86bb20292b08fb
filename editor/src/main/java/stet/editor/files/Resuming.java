package stet.editor.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToLongFunction;
import stet.editor.command.Session;
import stet.editor.document.Document;
import stet.editor.keys.Keymap;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.editor.settings.FileSetting;
import stet.editor.settings.Memory;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.view.Geometry;
import stet.editor.view.View;
import stet.editor.workspace.Pane;
import stet.editor.workspace.Placement;
import stet.editor.workspace.Tiles;
import stet.editor.workspace.Workspace;
import stet.text.encoding.Records;
import stet.text.message.Failure;
import stet.text.rope.Range;

/** Keeps the open files, their places, the panes and the window's size for the next start. */
public final class Resuming {
    private Resuming() {}

    /** A window and a terminal each have their own. */
    private static String listFor(Keymap.Platform platform) {
        return platform == Keymap.Platform.TERMINAL ? "terminal-session" : "session";
    }

    public static void keep(Session session) {
        Workspace workspace = session.workspace();
        List<Document> files = workspace.documents().stream()
                .filter(document ->
                        document.path().isPresent() && document.origin().stamp() != null)
                .toList();
        Memory memory = session.setup().memory();
        String list = listFor(session.setup().keymap().platform());
        Placement place = workspace.placement();
        List<Memory.Entry> entries = new ArrayList<>();
        if (!place.equals(Placement.NONE)) {
            entries.add(Memory.Entry.of(
                    "window",
                    "left",
                    place.left(),
                    "top",
                    place.top(),
                    "width",
                    place.width(),
                    "height",
                    place.height(),
                    "maximized",
                    place.maximized()));
        }
        // Neither a commit message nor a look at piped text should cost the tabs of the last real run.
        boolean passing = files.stream()
                        .allMatch(document -> document.path()
                                .orElseThrow()
                                .toString()
                                .replace('\\', '/')
                                .contains("/.git/"))
                && workspace.closed().isEmpty();
        if (passing) {
            memory.read(list).stream()
                    .filter(entry -> !entry.kind().equals("window"))
                    .forEach(entries::add);
        } else if (session.generalSettings().get(FileSetting.STARTUP) == FileSetting.Startup.RESTORE) {
            files.forEach(document -> describe(document, workspace, entries));
            describe(workspace.tiles(), workspace, entries);
        }
        memory.write(list, entries);
    }

    private static void describe(Document document, Workspace workspace, List<Memory.Entry> entries) {
        Optional<View> view = workspace.activePane().viewOf(document);
        Records records = Objects.requireNonNullElse(document.format().records(), new Records(0, -1));
        entries.add(Memory.Entry.of(
                "file",
                "path",
                document.path().orElseThrow().toAbsolutePath(),
                "hex",
                document.isHex(),
                "read-only",
                document.is(Document.Flag.READ_ONLY),
                "following",
                document.is(Document.Flag.FOLLOWING),
                "encoding",
                document.is(Document.Flag.ENCODING_CHOSEN)
                        ? document.origin().format().encoding().name()
                        : "",
                "record-length",
                records.length(),
                "record-end",
                records.delimiter()));
        document.ownSettings()
                .get()
                .written()
                .forEach((name, value) -> entries.add(Memory.Entry.of("set", "name", name, "value", value)));
        view.ifPresent(shown -> entries.add(placeOf(shown)));
    }

    private static Memory.Entry placeOf(View view) {
        Range range = view.selection().primary();
        return Memory.Entry.of(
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

    private static void describe(Tiles<Pane> tiles, Workspace workspace, List<Memory.Entry> entries) {
        if (tiles instanceof Tiles.Split<Pane> split) {
            entries.add(Memory.Entry.of("split", "side-by-side", split.sideBySide()));
            describe(split.first(), workspace, entries);
            describe(split.second(), workspace, entries);
        } else {
            Pane pane = tiles.panes().get(0);
            entries.add(Memory.Entry.of(
                    "pane",
                    "path",
                    pane.view()
                            .document()
                            .path()
                            .map(Path::toAbsolutePath)
                            .map(Path::toString)
                            .orElse(""),
                    "active",
                    pane == workspace.activePane()));
            entries.add(placeOf(pane.view()));
        }
    }

    public static Placement placement(Memory memory, Keymap.Platform platform) {
        for (Memory.Entry entry : memory.read(listFor(platform))) {
            if (entry.kind().equals("window")) {
                return new Placement(
                        (int) entry.number("left"),
                        (int) entry.number("top"),
                        (int) entry.number("width"),
                        (int) entry.number("height"),
                        entry.flag("maximized"));
            }
        }
        return Placement.NONE;
    }

    /** Does what the settings ask for at the start. {@code named} is whether files were named. */
    public static void atStart(Session session, boolean named) {
        Settings settings = session.generalSettings();
        Document first = session.document();
        if (settings.get(FileSetting.STARTUP) == FileSetting.Startup.RESTORE
                && (!named || settings.get(FileSetting.RESTORE_WITH_FILES))) {
            restore(session, !named);
            if (named && session.workspace().documents().contains(first)) {
                session.workspace().show(first);
            }
        } else {
            Recovering.atStart(session, !named);
        }
        if (!named && settings.get(FileSetting.STARTUP) == FileSetting.Startup.OPEN) {
            session.run("open");
        }
    }

    private static void restore(Session session, boolean recoversAll) {
        Map<Document, Memory.Entry> places = new LinkedHashMap<>();
        Memory memory = session.setup().memory();
        String list = listFor(session.setup().keymap().platform());
        Deque<Memory.Entry> entries = new ArrayDeque<>(memory.read(list));
        // The list is written again once all is well, so a file that crashes Stet is not tried twice.
        memory.write(
                list,
                entries.stream().filter(entry -> entry.kind().equals("window")).toList());
        boolean opened = false;
        while (!entries.isEmpty()
                && !entries.getFirst().kind().equals("split")
                && !entries.getFirst().kind().equals("pane")) {
            Memory.Entry entry = entries.remove();
            try {
                if (entry.kind().equals("file")) {
                    opened = false;
                    opened = open(session, entry);
                } else if (opened
                        && entry.kind().equals("set")
                        && !session.document().ownSettings().get().written().containsKey(entry.text("name"))) {
                    session.setHere(Setting.named(entry.text("name")), entry.text("value"));
                } else if (opened && entry.kind().equals("place")) {
                    places.put(session.document(), entry);
                }
            } catch (Failure e) {
                session.dialogue().warn(e.getMessage());
            }
        }
        // The places are in the text as it was left, unsaved edits and all.
        Recovering.atStart(session, recoversAll);
        Document last = session.document();
        places.forEach((document, place) -> {
            session.workspace().show(document);
            place(session, place);
        });
        session.workspace().show(last);
        List<Pane> active = new ArrayList<>();
        arrange(session, entries, active);
        active.forEach(session.workspace()::activate);
    }

    private static boolean open(Session session, Memory.Entry entry) {
        Path file = Param.toPath(entry.text("path"));
        if (!Files.isRegularFile(file) || session.workspace().documentOn(file).isPresent()) {
            return false;
        }
        Arguments how =
                Arguments.NONE.with(Opening.HEX, entry.flag("hex")).with(Opening.READ_ONLY, entry.flag("read-only"));
        how = entry.text("encoding").isEmpty() ? how : how.with(EncodingParam.ENCODING, entry.text("encoding"));
        how = entry.number("record-length") > 0
                ? how.with(EncodingParam.RECORD_LENGTH, entry.number("record-length"))
                : entry.values().containsKey("record-end") && entry.number("record-end") >= 0
                        ? how.with(EncodingParam.RECORD_END, entry.number("record-end"))
                        : how;
        Opening.open(session, file, how);
        session.document().set(Document.Flag.FOLLOWING, entry.flag("following"));
        return true;
    }

    private static void place(Session session, Memory.Entry entry) {
        Geometry geometry = session.geometry();
        ToLongFunction<String> offset =
                key -> Math.max(0, Math.min(geometry.text().length(), entry.number(key)));
        if (session.document().is(Document.Flag.FOLLOWING)) {
            session.view().select(Range.caret(geometry.text().length()));
        } else {
            session.view().viewport(geometry).scrollTo(geometry, offset.applyAsLong("top"));
            // In a file that has changed, the same offsets would select other text.
            boolean same = entry.number("length") == geometry.text().length();
            session.view().select(new Range(offset.applyAsLong(same ? "anchor" : "head"), offset.applyAsLong("head")));
        }
    }

    /** Fills the active pane with the tiles that the next entries describe. */
    private static void arrange(Session session, Deque<Memory.Entry> entries, List<Pane> active) {
        Workspace workspace = session.workspace();
        Memory.Entry entry = entries.poll();
        Pane first = workspace.activePane();
        if (entry != null
                && entry.kind().equals("split")
                && workspace.tiles().panes().size() < Workspace.MOST_PANES) {
            workspace.split(entry.flag("side-by-side"));
            Pane second = workspace.activePane();
            for (Pane half : List.of(first, second)) {
                workspace.activate(half);
                arrange(session, entries, active);
            }
        } else if (entry != null) {
            Optional<Memory.Entry> place = Optional.ofNullable(entries.poll());
            workspace.documentOn(Param.toPath(entry.text("path"))).ifPresent(document -> {
                workspace.show(document);
                place.ifPresent(found -> place(session, found));
            });
            active.addAll(entry.flag("active") ? List.of(first) : List.of());
        }
    }
}
