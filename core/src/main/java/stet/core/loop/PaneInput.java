package stet.core.loop;

import java.util.OptionalInt;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.param.CommandCall;
import stet.core.prompt.Prompt;
import stet.core.render.PaneFrame;
import stet.core.render.PopupBox;
import stet.core.render.Row;
import stet.core.settings.DisplaySetting;
import stet.core.view.Geometry;
import stet.core.view.MouseSelection;
import stet.core.view.Popup;
import stet.core.view.View;
import stet.core.view.Viewport;
import stet.core.workspace.Pane;
import stet.text.rope.Selection;

/** What the mouse and the size of a pane mean to the editor. Positions are as {@link MouseSelection} takes them. */
public final class PaneInput {
    private final JobQueue jobs;
    private final int id;

    /** Used only on the editor's thread. */
    private final MouseSelection pointer = new MouseSelection();

    private boolean onRuler;
    private boolean holdsMargin;

    /** The button that is down, if the keymap binds every key and so takes buttons too. Used only on the front end's thread. */
    private @Nullable Key held;

    public PaneInput(JobQueue jobs, int id) {
        this.jobs = jobs;
        this.id = id;
    }

    /** Gives the size in cells, line numbers included. */
    public void resize(int rows, int columns) {
        jobs.postViewOnly(session -> session.workspace().pane(id).ifPresent(pane -> {
            View view = pane.view();
            try {
                if (!view.unsettledViewport().hasSize(rows, columns)) {
                    view.keepCaretInSight(session.geometry(view));
                }
            } finally {
                pane.resize(rows, columns);
            }
        }));
    }

    /** Takes a press on a popup's entry or on a fold mark. Returns false if it is on neither. */
    public boolean pressOn(PaneFrame frame, int row, double column) {
        PopupBox balloon = frame.balloon();
        OptionalInt entry = balloon == null ? OptionalInt.empty() : balloon.entryAt(row, column);
        entry.ifPresent(index -> jobs.run(CommandCall.of("popup").with("number", index + 1)));
        boolean folds = column < 0
                && column > -1.4
                && row >= 0
                && row < frame.rows().size()
                && frame.rows().get(row).fold() != Row.Fold.NONE;
        if (folds) {
            point((session, view) -> {
                Geometry geometry = session.geometry();
                Viewport viewport = view.viewport(geometry);
                long line = geometry.lineStart(geometry.rows().lineAway(viewport.top(), view.textRow(geometry, row)));
                session.tellFeatures(feature -> feature.foldMarkClicked(session, line));
            });
        }
        return folds || entry.isPresent();
    }

    /** Says that the pointer rests on a cell, or with a negative row, that it has moved on. */
    public void hover(int row, double column) {
        jobs.postViewOnly(session -> session.workspace()
                .pane(id)
                .map(Pane::view)
                .filter(view -> view.popup().filter(Popup::isList).isEmpty()
                        && session.modeOf(view).hasLines())
                .ifPresent(view -> {
                    view.setPopup(null);
                    Geometry geometry = session.geometry(view);
                    Viewport viewport = view.viewport(geometry);
                    long line = geometry.rows().lineAway(viewport.top(), view.textRow(geometry, row));
                    long offset = geometry.rows().offsetAt(line, viewport.left() + (long) column);
                    if (row >= viewport.header()
                            && column >= 0
                            && offset < geometry.rows().lineEnd(line)) {
                        session.languageSupport().hover(session, view, offset);
                    }
                }));
    }

    public void press(int row, double column, MouseSelection.Unit unit, MouseSelection.Intent intent) {
        point((session, view) -> {
            session.modeOf(view)
                    .pressedAt(view, view.viewport(session.geometry()).left() + column);
            Geometry geometry = session.geometry();
            Viewport viewport = view.viewport(geometry);
            onRuler = row < viewport.header();
            holdsMargin = onRuler
                    && row == 0
                    && geometry.settings().get(DisplaySetting.RULER)
                    && session.modeOf(view).hasLines()
                    && viewport.left() + (long) column + 1
                            == geometry.settings().get(DisplaySetting.TEXT_WIDTH);
            if (!onRuler) {
                pointer.press(view, geometry, view.textRow(geometry, row), column, unit, intent);
                if (unit == MouseSelection.Unit.WORD) {
                    session.languageSupport().doubleClicked(session);
                }
            } else if (!holdsMargin) {
                goToColumn(view, geometry, column);
            }
        });
    }

    /** Moves the caret to the column that was clicked on the ruler. A click at its far right also scrolls. */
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
        held = jobs.setup().keymap().bindsEveryKey() ? new Key(button, ctrl, false, shift, false) : null;
        tell("press-", row, column);
        return held != null;
    }

    /** Offers a release to the keymap. Returns true if the front end should do no more with it, which is never so for the left button. */
    public boolean releaseButton(int row, double column) {
        boolean taken = isTakenByKeymap();
        tell("release-", row, column);
        held = null;
        return taken;
    }

    private boolean isTakenByKeymap() {
        return held != null && !held.name().equals("left");
    }

    private void tell(String action, int row, double column) {
        if (held != null) {
            Key key = new Key(action + held.name(), held.ctrl(), false, held.shift(), false);
            if (!action.equals("press-") || !jobs.answersKeystroke(new Prompt.Press(key, ""))) {
                point((session, view) -> session.setup()
                        .keymap()
                        .commandFor(Keymap.ANY)
                        .ifPresent(line -> session.run(CommandCall.parse(line)
                                .with("keys", key)
                                .with("row", Math.max(0, row))
                                .with("column", Math.max(0, (long) column)))));
            }
        }
    }

    public void drag(int row, double column) {
        if (isTakenByKeymap()) {
            tell("drag-", row, column);
            return;
        }
        point((session, view) -> {
            Viewport viewport = view.viewport(session.geometry());
            if (holdsMargin) {
                session.setHere(
                        DisplaySetting.TEXT_WIDTH,
                        "" + Math.max(1, Math.min(10_000, viewport.left() + (long) column + 1)));
            } else if (!onRuler) {
                pointer.drag(view, session.geometry(), view.textRow(session.geometry(), row), column);
            }
        });
    }

    /** Ends a press. Dragged text is moved, or copied. */
    public void release(boolean copies) {
        point((session, view) -> pointer.release(view)
                .ifPresent(
                        offset -> session.tellFeatures(feature -> feature.selectionDragged(session, offset, copies))));
    }

    /** Prepares for a context menu at a point. */
    public void aim(int row, double column) {
        point((session, view) -> {
            int header = view.viewport(session.geometry()).header();
            if (row >= header) {
                pointer.aim(view, session.geometry(), view.textRow(session.geometry(), row), column);
            }
            session.setup().controls().fill("offers", session.languageSupport().offers(session));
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
        jobs.postViewOnly(session -> session.workspace()
                .pane(id)
                .ifPresent(pane ->
                        session.dialogue().remark(session.layout(pane.view()).scrollTo(position))));
    }

    /** Scrolls so that a column is at the left edge. */
    public void scrollToColumn(long column) {
        look((view, geometry) -> {
            Viewport viewport = view.viewport(geometry);
            viewport.scrollColumns(geometry, column - viewport.left());
        });
    }

    private void point(BiConsumer<Session, View> action) {
        jobs.post(session -> session.workspace().pane(id).ifPresent(pane -> {
            session.workspace().activate(pane);
            session.workspace().panel().setFocused(false);
            action.accept(session, pane.view());
        }));
    }

    private void look(BiConsumer<View, Geometry> action) {
        jobs.postViewOnly(session -> session.workspace()
                .pane(id)
                .ifPresent(pane -> action.accept(pane.view(), session.geometry(pane.view()))));
    }
}
