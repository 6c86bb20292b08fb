package stet.terminal.parts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stet.core.loop.EditorLoop;
import stet.core.loop.PanelInput;
import stet.core.param.CommandCall;
import stet.core.screen.PanelView;
import stet.core.workspace.PanelModel;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** Draws the panel beside the text, and takes the mouse in it. */
public final class PanelColumn {
    private static final int NARROW = 28;
    private static final long DOUBLE_CLICK_NANOS = 400_000_000;

    private final EditorLoop loop;
    private final PaneGrid.Host host;
    private int first;
    private int cursor = -1;
    private int pressed = -1;
    private long pressedAt;
    private Area cursorCell = new Area(0, 1, 1, 1);

    public PanelColumn(EditorLoop loop, PaneGrid.Host host) {
        this.loop = loop;
        this.host = host;
    }

    /** Where the cursor was last drawn. */
    public Area cursor() {
        return cursorCell;
    }

    /** Draws it at the left or the foot of {@code room}, and returns the room that is left. */
    public Area draw(Canvas canvas, Area room, PanelView view) {
        int[] widths = new int[view.headings().size()];
        for (int i = 1; i < widths.length; i++) {
            int column = i;
            widths[i] = 1
                    + Math.min(
                            20,
                            Math.max(
                                    Canvas.widthOf(view.headings().get(i)),
                                    view.items().stream()
                                            .skip(first)
                                            .limit(100)
                                            .mapToInt(item ->
                                                    Canvas.widthOf(item.cells().get(column)))
                                            .max()
                                            .orElse(0)));
        }
        int details = IntStream.of(widths).sum();
        int height = Math.min(room.height() - 1, Math.max(6, room.height() / 2));
        Area area = view.below()
                ? new Area(room.left(), room.bottom() - height, room.width(), height)
                : new Area(room.left(), room.top(), Math.min(NARROW + details, room.width() * 3 / 4), room.height());
        widths[0] = Math.max(12, area.width() - details);
        if (view.grid()) {
            area = new Area(area.left(), area.top(), Math.min(room.width(), NARROW + 1), area.height());
            Arrays.fill(widths, area.width() / widths.length + (widths.length > 4 ? 1 : 0));
            area = new Area(area.left(), area.top(), IntStream.of(widths).sum(), area.height());
        }
        if (view.below() && widths.length > 1) {
            widths[0] = Math.min(
                    area.width() / 2,
                    3
                            + view.items().stream()
                                    .skip(first)
                                    .limit(100)
                                    .mapToInt(item -> Canvas.widthOf(item.key()))
                                    .max()
                                    .orElse(8));
            Arrays.fill(widths, 1, widths.length, (area.width() - widths[0]) / (widths.length - 1));
        }
        canvas.fill(area, Style.BAR);
        canvas.onClick(area, () -> loop.run("panel"));
        canvas.print(
                area.top(),
                area.left() + Math.min(1, area.width() - Canvas.widthOf(view.title())),
                view.title(),
                Style.BAR_KEY,
                area);
        canvas.fill(new Area(area.left() + 1, area.top() + 1, area.width() - 2, 1), Style.FIELD);
        int typed = canvas.print(area.top() + 1, area.left() + 1, view.filter(), Style.FIELD, area);
        int preview = area.height() > 16
                ? view.preview().size()
                : Math.min(3, view.preview().size());
        drawCells(
                canvas,
                new Area(area.left(), area.top() + 2, area.width(), 1),
                view.grid() ? "" : " ",
                view.headings(),
                widths,
                Style.BAR_FAINT,
                true);
        drawItems(
                canvas,
                new Area(area.left(), area.top() + 3, area.width(), Math.max(1, area.height() - 4 - preview)),
                view,
                widths);
        for (int i = 0; i < preview; i++) {
            Area line = new Area(area.left(), area.bottom() - 1 - preview + i, area.width(), 1);
            canvas.fill(line, Style.FIELD);
            canvas.print(line.top(), line.left() + 1, view.preview().get(i), Style.FIELD, line);
        }
        canvas.print(area.bottom() - 1, area.left() + 1, view.summary(), Style.BAR_FAINT, area);
        if (view.focused()) {
            canvas.placeCursor(area.top() + 1, Math.min(typed, area.right() - 1));
        }
        return view.below()
                ? new Area(room.left(), room.top(), room.width(), room.height() - height)
                : new Area(area.right(), room.top(), room.width() - area.width(), room.height());
    }

    private void drawItems(Canvas canvas, Area list, PanelView view, int[] widths) {
        if (view.cursor() != cursor) {
            cursor = view.cursor();
            first = Math.max(cursor - list.height() + 1, Math.min(first, cursor));
        }
        first = Math.max(0, Math.min(first, view.items().size() - list.height()));
        for (int i = first; i < Math.min(view.items().size(), first + list.height()); i++) {
            PanelModel.Item item = view.items().get(i);
            String lead = " ".repeat(2 * item.depth() + 1)
                    + switch (item.look()) {
                        case PLAIN -> "";
                        case FILE -> "  ";
                        case CLOSED_FOLDER -> "▸ ";
                        case OPEN_FOLDER -> "▾ ";
                    };
            Style style = view.grid() || !view.chosen().contains(item.key())
                    ? Style.BAR
                    : view.focused() ? Style.CHOSEN : Style.BAR_KEY;
            drawCells(
                    canvas,
                    new Area(list.left(), list.top() + i - first, list.width(), 1),
                    view.grid() ? "" : lead,
                    item.cells(),
                    widths,
                    style,
                    false);
            if (!item.match().isEmpty()) {
                int left = list.left() + widths[0];
                int right = Math.min(list.right(), left + widths[1] - 1);
                canvas.tint(
                        list.top() + i - first,
                        left + Canvas.widthOf(item.before(item.match().from())),
                        Math.min(
                                right,
                                left + Canvas.widthOf(item.before(item.match().to()))),
                        Style.MATCH);
            }
        }
        cursorCell = new Area(list.left() + 2, list.top() + cursor - first + 1, 1, 1);
        canvas.onMouse(
                list,
                mouse -> point(
                        mouse,
                        first + mouse.row() - list.top(),
                        view.grid() ? Math.min(widths.length - 1, (mouse.column() - list.left()) / widths[0]) : -1,
                        view.name()));
    }

    private void drawCells(
            Canvas canvas, Area row, String lead, List<String> cells, int[] widths, Style style, boolean sorts) {
        canvas.fill(row, style);
        int left = row.left();
        for (int i = 0; i < widths.length && left < row.right(); i++) {
            Area cell = new Area(left, row.top(), Math.min(widths[i] - 1, row.right() - left), 1);
            String line = CommandCall.of("sort-panel").with("column", i + 1).toString();
            canvas.print(row.top(), left, (i == 0 ? lead : "") + cells.get(i), style, cell);
            if (sorts) {
                canvas.onClick(cell, () -> loop.run(line));
            }
            left += widths[i];
        }
    }

    /** {@code column} is negative unless the panel is a grid. */
    private void point(Input.Mouse mouse, int index, int column, String menu) {
        if (mouse.action() == Input.Action.PRESS) {
            host.pressed();
            if (column < 0 && index == pressed && System.nanoTime() - pressedAt < DOUBLE_CLICK_NANOS) {
                loop.run("panel do=open");
            } else {
                new PanelInput(loop).press(index, column, mouse.altOrCtrl(), mouse.shift());
            }
            pressed = index;
            pressedAt = System.nanoTime();
        } else if (mouse.action() == Input.Action.RIGHT_PRESS) {
            new PanelInput(loop).aim(index);
            host.contextMenu(menu, new Area(mouse.column(), mouse.row(), 1, 1));
        } else {
            first = Math.max(
                    0,
                    first
                            + (mouse.action() == Input.Action.WHEEL_DOWN
                                    ? 3
                                    : mouse.action() == Input.Action.WHEEL_UP ? -3 : 0));
        }
    }
}
