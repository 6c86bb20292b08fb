package stet.editor.loop;

import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import stet.editor.clipping.Pasting;
import stet.editor.command.Session;
import stet.editor.frame.Balloon;
import stet.editor.frame.Frame;
import stet.editor.frame.Layout;
import stet.editor.frame.Row;
import stet.editor.keys.Key;
import stet.editor.keys.Keymap;
import stet.editor.marks.Folding;
import stet.editor.prompt.Prompt;
import stet.editor.settings.LookSetting;
import stet.editor.view.Geometry;
import stet.editor.view.Pointer;
import stet.editor.view.Popup;
import stet.editor.view.View;
import stet.editor.view.Viewport;
import stet.editor.workspace.Pane;
import stet.text.rope.Selection;

/** What the mouse and the size of a pane mean to the editor. Positions are as {@link Pointer} takes them. */
public final class PaneInput {
    private final EditorLoop loop;
    private final int id;

    /** Used only on the editor's thread. */
    private final Pointer pointer = new Pointer();

    private boolean onRuler;
    private boolean holdsMargin;

    /** The button that is down, if the keymap is told of buttons. Used only on the front end's thread. */
    private @Nullable Key held;

    public PaneInput(EditorLoop loop, int id) {
        this.loop = loop;
        this.id = id;
    }

    /** Gives the size in cells, line numbers included. */
    public void resize(int rows, int columns) {
        loop.glance(session -> session.workspace().pane(id).ifPresent(pane -> pane.resize(rows, columns)));
    }

    /** Takes a press on a popup's entry or on a fold mark. Returns false if it is on neither. */
    public boolean pressOn(Frame frame, int row, double column) {
        Balloon balloon = frame.balloon();
        OptionalInt entry = balloon == null ? OptionalInt.empty() : balloon.entryAt(row, column);
        entry.ifPresent(index -> loop.run("popup number=" + (index + 1)));
        boolean folds = column < 0
                && column > -1.4
                && row >= 0
                && row < frame.rows().size()
                && frame.rows().get(row).fold() != Row.Fold.NONE;
        if (folds) {
            point((session, view) -> {
                Geometry geometry = session.geometry();
                Viewport viewport = view.viewport(geometry);
                Folding.toggle(
                        session, geometry.lineStart(geometry.rows().lineAway(viewport.top(), viewport.textRow(row))));
            });
        }
        return folds || entry.isPresent();
    }

    /** Says that the pointer rests on a cell, or with a negative row, that it has moved on. */
    public void hover(int row, double column) {
        loop.glance(session -> session.workspace()
                .pane(id)
                .map(Pane::view)
                .filter(view -> view.popup().filter(Popup::isList).isEmpty()
                        && !view.document().isHex())
                .ifPresent(view -> {
                    view.setPopup(null);
                    Geometry geometry = session.geometry(view);
                    Viewport viewport = view.viewport(geometry);
                    long line = geometry.rows().lineAway(viewport.top(), viewport.textRow(row));
                    long offset = geometry.rows().offsetAt(line, viewport.left() + (long) column);
                    if (row >= viewport.header()
                            && column >= 0
                            && offset < geometry.rows().lineEnd(line)) {
                        session.assistant().hover(session, view, offset);
                    }
                }));
    }

    public void press(int row, double column, Pointer.Unit unit, Pointer.Intent intent) {
        point((session, view) -> {
            Pointer.chooseSide(view, session.geometry(), column);
            Geometry geometry = session.geometry();
            Viewport viewport = view.viewport(geometry);
            onRuler = row < viewport.header();
            holdsMargin = onRuler
                    && row == 0
                    && session.settings().get(LookSetting.RULER)
                    && !view.document().isHex()
                    && viewport.left() + (long) column + 1 == session.settings().get(LookSetting.TEXT_WIDTH);
            if (!onRuler) {
                pointer.press(view, geometry, viewport.textRow(row), column, unit, intent);
                if (unit == Pointer.Unit.WORD) {
                    session.assistant().doubleClicked(session);
                }
            } else if (!holdsMargin) {
                goToColumn(view, geometry, column);
            }
        });
    }

    /** A click on the ruler. At its far right the view scrolls on. */
    private static void goToColumn(View view, Geometry geometry, double column) {
        Viewport viewport = view.viewport(geometry);
        Geometry rows = geometry.rows();
        view.selectQuietly(Selection.caret(
                rows.offsetAt(rows.lineStart(view.selection().primary().head()), viewport.left() + (long) column)));
        if (column >= viewport.columns() - 1) {
            viewport.scrollColumns(geometry, viewport.columns() / 2);
        }
    }

    /** Offers a press of the left, middle or right button to a keymap that takes everything. Returns whether one does. */
    public boolean pressButton(String button, boolean shift, boolean ctrl, int row, double column) {
        held = loop.setup().keymap().takesAll() ? new Key(button, ctrl, false, shift, false) : null;
        tell("press-", row, column);
        return held != null;
    }

    /** Returns true if the release is the keymap's alone, which the left button's never is. */
    public boolean releaseButton(int row, double column) {
        boolean taken = isKeymaps();
        tell("release-", row, column);
        held = null;
        return taken;
    }

    private boolean isKeymaps() {
        return held != null && !held.name().equals("left");
    }

    private void tell(String action, int row, double column) {
        if (held != null) {
            Key key = new Key(action + held.name(), held.ctrl(), false, held.shift(), false);
            if (!action.equals("press-") || !loop.answersKeystroke(new Prompt.Press(key, ""))) {
                point((session, view) -> session.setup()
                        .keymap()
                        .commandFor(Keymap.ANY)
                        .ifPresent(line -> session.run(line + " keys=" + key + " row=" + Math.max(0, row) + " column="
                                + Math.max(0, (long) column))));
            }
        }
    }

    public void drag(int row, double column) {
        if (isKeymaps()) {
            tell("drag-", row, column);
            return;
        }
        point((session, view) -> {
            Viewport viewport = view.viewport(session.geometry());
            if (holdsMargin) {
                session.setHere(
                        LookSetting.TEXT_WIDTH,
                        "" + Math.max(1, Math.min(10_000, viewport.left() + (long) column + 1)));
            } else if (!onRuler) {
                pointer.drag(view, session.geometry(), viewport.textRow(row), column);
            }
        });
    }

    /** Ends a press. Dragged text is moved, or copied. */
    public void release(boolean copies) {
        point((session, view) -> pointer.release(view).ifPresent(offset -> Pasting.drop(session, offset, copies)));
    }

    /** Prepares for a context menu at a point. */
    public void aim(int row, double column) {
        point((session, view) -> {
            int header = view.viewport(session.geometry()).header();
            if (row >= header) {
                pointer.aim(
                        view,
                        session.geometry(),
                        view.viewport(session.geometry()).textRow(row),
                        column);
            }
            session.setup().controls().fill("offers", session.assistant().offers(session));
        });
    }

    public void scroll(long lines, long columns) {
        look((view, geometry) -> {
            view.viewport(geometry).scrollLines(geometry, lines);
            if (columns != 0) {
                view.viewport(geometry).scrollColumns(geometry, columns);
            }
        });
    }

    /** Scrolls to where the vertical thumb has a position from 0 to 1. */
    public void scrollTo(double position) {
        loop.glance(session -> session.workspace()
                .pane(id)
                .ifPresent(pane -> session.dialogue()
                        .remark(Layout.of(pane.view(), session.geometry(pane.view()))
                                .scrollTo(position))));
    }

    /** Scrolls so that a column is at the left edge. */
    public void scrollToColumn(long column) {
        look((view, geometry) -> {
            Viewport viewport = view.viewport(geometry);
            viewport.scrollColumns(geometry, column - viewport.left());
        });
    }

    private void point(BiConsumer<Session, View> action) {
        loop.post(session -> session.workspace().pane(id).ifPresent(pane -> {
            session.workspace().activate(pane);
            session.workspace().panel().setFocused(false);
            action.accept(session, pane.view());
        }));
    }

    private void look(BiConsumer<View, Geometry> action) {
        loop.glance(session -> session.workspace()
                .pane(id)
                .ifPresent(pane -> action.accept(pane.view(), session.geometry(pane.view()))));
    }
}
