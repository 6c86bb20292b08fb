package stet.editor.loop;

import java.util.function.BiConsumer;
import stet.editor.frame.Layout;
import stet.editor.view.Geometry;
import stet.editor.view.Pointer;
import stet.editor.view.View;
import stet.editor.view.Viewport;
import stet.text.work.Progress;

/** What the mouse and the size of a pane mean to the editor. Positions are as {@link Pointer} takes them. */
public final class PaneInput {
    private final EditorLoop loop;
    private final int id;

    /** Used only on the editor's thread. */
    private final Pointer pointer = new Pointer();

    public PaneInput(EditorLoop loop, int id) {
        this.loop = loop;
        this.id = id;
    }

    /** Gives the size in cells, line numbers included. */
    public void resize(int rows, int columns) {
        loop.glance(session -> session.workspace().pane(id).ifPresent(pane -> pane.resize(rows, columns)));
    }

    public void press(int row, double column, Pointer.Unit unit, boolean extend) {
        point((view, geometry) -> {
            Pointer.chooseSide(view, geometry, column);
            pointer.press(view, Geometry.of(view, geometry.settings(), new Progress()), row, column, unit, extend);
        });
    }

    public void drag(int row, double column) {
        point((view, geometry) -> pointer.drag(view, geometry, row, column));
    }

    /** Prepares for a context menu at a point. */
    public void aim(int row, double column) {
        point((view, geometry) -> pointer.aim(view, geometry, row, column));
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

    private void point(BiConsumer<View, Geometry> action) {
        loop.post(session -> session.workspace().pane(id).ifPresent(pane -> {
            session.workspace().activate(pane);
            action.accept(pane.view(), session.geometry());
        }));
    }

    private void look(BiConsumer<View, Geometry> action) {
        loop.glance(session -> session.workspace()
                .pane(id)
                .ifPresent(pane -> action.accept(pane.view(), session.geometry(pane.view()))));
    }
}
