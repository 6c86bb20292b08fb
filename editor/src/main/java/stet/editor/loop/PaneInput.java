package stet.editor.loop;

import java.util.function.BiConsumer;
import stet.editor.Strings;
import stet.editor.frame.FrameLayout;
import stet.editor.view.Geometry;
import stet.editor.view.Pointer;
import stet.editor.view.View;
import stet.editor.view.Viewport;
import stet.text.message.Messages;
import stet.text.rope.Text;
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
        point((view, geometry) -> pointer.press(view, geometry, row, column, unit, extend));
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
        loop.glance(session -> session.workspace().pane(id).ifPresent(pane -> {
            FrameLayout layout = new FrameLayout(pane.view(), session.geometry(pane.view()));
            layout.scrollTo(position, new Progress());
            long line = layout.lineOf(pane.view().unsettledViewport().top());
            session.dialogue()
                    .remark(
                            line == Text.UNKNOWN || layout.lines() == Text.UNKNOWN
                                    ? Strings.SAID.get("scroll.percent", Math.round(100 * position))
                                    : Strings.SAID.get(
                                            "scroll.line", Messages.number(line + 1), Messages.number(layout.lines())));
        }));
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
