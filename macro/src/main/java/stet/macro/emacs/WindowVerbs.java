package stet.macro.emacs;

import static stet.macro.emacs.core.EmacsMessages.MESSAGES;

import java.util.List;
import java.util.Map;
import stet.core.prompt.Request;
import stet.core.view.Geometry;
import stet.core.view.Viewport;
import stet.core.workspace.Pane;
import stet.core.workspace.Tiles;
import stet.core.workspace.Workspace;
import stet.macro.emacs.core.Emacs;
import stet.macro.emacs.core.VerbCall;

/** Commands for windows, which are Stet's panes. */
final class WindowVerbs {
    private static final class Remembered {
        int pane = -1;
    }

    private WindowVerbs() {}

    static void addTo(Map<String, Emacs.Verb> verbs) {
        verbs.put("split-current-window", call -> {
            Viewport viewport = viewport(call.emacs);
            boolean low = call.edits.point()
                            >= call.emacs.settled().geometry().rows().lineAway(viewport.top(), viewport.rows() / 2)
                    && viewport.rows() > 1;
            split(
                    call.emacs,
                    call.isCounted()
                            ? call.count() != 1
                            : low && call.edits.lineStart(call.edits.point()) < call.edits.length());
        });
        verbs.put("delete-window", call -> {
            others(call.emacs);
            call.emacs.stet("close-pane");
        });
        verbs.put("delete-other-windows", call -> call.emacs.stet("close-other-panes"));
        verbs.put("next-window", call -> turn(call, 1));
        verbs.put("previous-window", call -> turn(call, -1));
        verbs.put(
                "save-window",
                call -> remembered(call.emacs).pane =
                        call.emacs.session.workspace().activePane().id());
        verbs.put(
                "restore-window",
                call -> activate(
                        call.emacs,
                        panes(call.emacs).stream()
                                .filter(pane -> pane.id() == remembered(call.emacs).pane)
                                .findFirst()
                                .orElseThrow(() -> MESSAGES.failure("emacs.no-window"))));
        MotionVerbs.both(verbs, "grow-window", "shrink-window", WindowVerbs::grow);
        verbs.put("resize-window", call -> {
            if (call.isCounted() && call.count() != viewport(call.emacs).rows()) {
                grow(call.emacs, call.count() - viewport(call.emacs).rows());
            }
        });
        MotionVerbs.both(verbs, "move-window-down", "move-window-up", WindowVerbs::shift);
        verbs.put("next-page", call -> page(call.emacs, call.count(), call.isCounted()));
        verbs.put("previous-page", call -> page(call.emacs, -call.count(), call.isCounted()));
        verbs.put("scroll-next-down", call -> pageNext(call, call.count()));
        verbs.put("scroll-next-up", call -> pageNext(call, -call.count()));
        verbs.put("clear-and-redraw", call -> {
            if (call.isCounted()) {
                call.emacs.stet("line-to-center");
            }
            call.emacs.session.dialogue().request(Request.REPAINT);
        });
        verbs.put("redraw-display", call -> {
            int rows = viewport(call.emacs).rows();
            long above = !call.isCounted() || call.count() == 0
                    ? rows / 2
                    : call.count() > 0 ? call.count() - 1 : rows + call.count();
            Geometry geometry = call.emacs.session.geometry();
            viewport(call.emacs)
                    .scrollTo(
                            geometry,
                            geometry.rows().lineAway(call.edits.point(), -Math.max(0, Math.min(rows - 1, above))));
        });
        verbs.put("update-screen", call -> call.emacs.settled().dialogue().redraw());
    }

    private static Remembered remembered(Emacs emacs) {
        return emacs.session.part(Remembered.class, unused -> new Remembered());
    }

    private static List<Pane> panes(Emacs emacs) {
        return emacs.settled().workspace().tiles().panes();
    }

    /** The panes, of which there must be several. */
    private static List<Pane> others(Emacs emacs) {
        if (panes(emacs).size() == 1) {
            throw MESSAGES.failure("emacs.one-window");
        }
        return panes(emacs);
    }

    static Viewport viewport(Emacs emacs) {
        return emacs.settled().view().viewport(emacs.session.geometry());
    }

    private static void activate(Emacs emacs, Pane pane) {
        emacs.settled().workspace().activate(pane);
        emacs.beyond = false;
    }

    private static int rowsOf(Pane pane) {
        return pane.view().unsettledViewport().rows();
    }

    static void split(Emacs emacs, boolean toLower) {
        Pane upper = emacs.settled().workspace().activePane();
        int rows = rowsOf(upper);
        if (rows < 3) {
            throw MESSAGES.failure("emacs.too-small");
        }
        emacs.stet("split-down");
        upper.setRows((rows - 1) / 2);
        emacs.session.workspace().activePane().setRows(rows - 1 - (rows - 1) / 2);
        if (!toLower) {
            activate(emacs, upper);
        }
    }

    private static void turn(VerbCall call, int step) {
        List<Pane> panes = panes(call.emacs);
        long wanted = step * call.count();
        long index = !call.isCounted()
                ? Math.floorMod(panes.indexOf(call.emacs.session.workspace().activePane()) + step, panes.size())
                : wanted > 0 ? wanted - 1 : panes.size() + wanted;
        if (index < 0 || index >= panes.size()) {
            throw MESSAGES.failure("emacs.no-window");
        }
        activate(call.emacs, panes.get((int) index));
    }

    static void grow(Emacs emacs, long rows) {
        List<Pane> panes = others(emacs);
        Workspace workspace = emacs.session.workspace();
        Pane own = workspace.activePane();
        int index = panes.indexOf(own);
        Pane neighbour = panes.get(index + 1 < panes.size() ? index + 1 : index - 1);
        if (rowsOf(own) + rows < 1 || rowsOf(neighbour) - rows < 1) {
            throw MESSAGES.failure("emacs.too-small");
        }
        own.setRows((int) (rowsOf(own) + rows));
        neighbour.setRows((int) (rowsOf(neighbour) - rows));
        workspace.window().rearrange(shared(workspace.tiles()));
    }

    /** The height of some panes in rows, counting a mode line for each. */
    private static int heightOf(Tiles<Pane> tiles) {
        return !(tiles instanceof Tiles.Split<Pane> split)
                ? rowsOf(tiles.panes().get(0)) + 1
                : heightOf(split.first()) + (split.sideBySide() ? 0 : heightOf(split.second()));
    }

    /** The same layout, with each split's share set from the number of rows that its panes have. */
    private static Tiles<Pane> shared(Tiles<Pane> tiles) {
        return tiles instanceof Tiles.Split<Pane> split
                ? new Tiles.Split<>(
                        shared(split.first()),
                        shared(split.second()),
                        split.sideBySide(),
                        split.sideBySide() ? split.share() : (heightOf(split.first()) + 0.01) / heightOf(split))
                : tiles;
    }

    /** Scrolls the window. If that puts the point out of sight, it moves to the middle row. */
    static void shift(Emacs emacs, long lines) {
        Viewport viewport = viewport(emacs);
        Geometry geometry = emacs.session.geometry();
        viewport.scrollLines(geometry, lines);
        long row = geometry.rows()
                .lineStart(emacs.session.view().selection().primary().head());
        if (row < viewport.top() || row > viewport.bottom(geometry)) {
            emacs.moveTo(geometry.rows().lineAway(viewport.top(), viewport.rows() / 2));
        }
    }

    static void page(Emacs emacs, long count, boolean byLines) {
        Viewport viewport = viewport(emacs);
        Geometry geometry = emacs.session.geometry();
        long overlap = emacs.variables.number("overlap");
        long page = Math.max(1, viewport.rows() - (overlap == 0 && emacs.isPk() ? viewport.rows() / 3 : overlap));
        long top = geometry.rows().lineAway(viewport.top(), byLines ? count : count * page);
        viewport.setTop(top);
        emacs.moveTo(top);
    }

    private static void pageNext(VerbCall call, long count) {
        Pane own = call.emacs.session.workspace().activePane();
        List<Pane> panes = panes(call.emacs);
        activate(call.emacs, panes.get((panes.indexOf(own) + 1) % panes.size()));
        page(call.emacs, count, call.isCounted());
        activate(call.emacs, own);
    }
}
