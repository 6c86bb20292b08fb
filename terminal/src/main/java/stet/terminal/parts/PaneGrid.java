package stet.terminal.parts;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.loop.EditorLoop;
import stet.core.loop.PaneInput;
import stet.core.render.PaneFrame;
import stet.core.render.PopupBox;
import stet.core.render.Row;
import stet.core.screen.Screen;
import stet.core.settings.CaretSetting;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.core.view.MouseSelection;
import stet.core.workspace.Tiles;
import stet.terminal.canvas.AnsiColors;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** Draws the panes, and takes the mouse in them. */
public final class PaneGrid {
    /** What a press in a pane means to the rest of the screen. */
    public interface Host {
        void pressed();

        void contextMenu(String name, Area at);
    }

    private static final long DOUBLE_CLICK_NANOS = 400_000_000;
    private static final int WHEEL_LINES = 3;

    private final EditorLoop loop;
    private final Host host;
    private final Map<Integer, PaneInput> inputs = new HashMap<>();
    private final Map<Integer, Integer> sizes = new HashMap<>();
    private Input.@Nullable Mouse lastPress;
    private long lastPressTime;
    private int clicks;
    private Area caret = new Area(0, 1, 1, 1);

    public PaneGrid(EditorLoop loop, Host host) {
        this.loop = loop;
        this.host = host;
    }

    /** Where the active pane's caret was last drawn. */
    public Area caret() {
        return caret;
    }

    public void draw(Canvas canvas, Area area, Screen screen) {
        draw(canvas, area, screen.tiles(), screen);
    }

    private void draw(Canvas canvas, Area area, Tiles<Screen.PaneView> tiles, Screen screen) {
        if (!(tiles instanceof Tiles.Split<Screen.PaneView> split)) {
            drawPane(canvas, area, tiles.panes().get(0), screen);
        } else if (split.sideBySide()) {
            int divider = area.left() + (int) (area.width() * split.share());
            for (int row = area.top(); row < area.bottom(); row++) {
                canvas.print(row, divider, "│", Style.NUMBER, area);
            }
            canvas.onMouse(
                    new Area(divider, area.top(), 1, area.height()),
                    mouse -> drag(mouse, split, (mouse.column() - area.left() + 0.5) / area.width()));
            draw(
                    canvas,
                    new Area(area.left(), area.top(), divider - area.left(), area.height()),
                    split.first(),
                    screen);
            draw(
                    canvas,
                    new Area(divider + 1, area.top(), area.right() - divider - 1, area.height()),
                    split.second(),
                    screen);
        } else {
            int half = (int) (area.height() * split.share());
            draw(canvas, new Area(area.left(), area.top(), area.width(), half), split.first(), screen);
            draw(
                    canvas,
                    new Area(area.left(), area.top() + half, area.width(), area.height() - half),
                    split.second(),
                    screen);
            // The handle is the lower pane's title, or where there are mode lines, the upper pane's.
            int above = split.first().panes().get(0).modeLine().isEmpty() ? 0 : 1;
            canvas.onMouse(
                    new Area(area.left(), area.top() + half - above, area.width(), 1),
                    mouse -> drag(mouse, split, (mouse.row() + above - area.top() + 0.5) / area.height()));
        }
    }

    private void drag(Input.Mouse mouse, Tiles.Split<Screen.PaneView> split, double share) {
        if (mouse.action() == Input.Action.DRAG) {
            loop.dragDivider(split.second().panes().get(0).id(), share);
        } else if (mouse.action() == Input.Action.RIGHT_PRESS) {
            host.contextMenu("divider", new Area(mouse.column(), mouse.row(), 1, 1));
        }
    }

    private void drawPane(Canvas canvas, Area whole, Screen.PaneView pane, Screen screen) {
        int footer = pane.modeLine().isEmpty() || whole.height() < 2 ? 0 : 1;
        int header = screen.tiles() instanceof Tiles.Split && footer == 0 ? 1 : 0;
        if (footer > 0) {
            Area line = new Area(whole.left(), whole.bottom() - 1, whole.width(), 1);
            canvas.fill(line, pane.active() ? Style.CHOSEN : Style.BAR);
            canvas.print(line.top(), line.left() + 1, pane.modeLine(), pane.active() ? Style.CHOSEN : Style.BAR, line);
        }
        int bar = screen.settings().get(DisplaySetting.VERTICAL_SCROLL_BAR) ? 1 : 0;
        Area area = new Area(whole.left(), whole.top() + header, whole.width() - bar, whole.height() - header - footer);
        PaneFrame frame = pane.frame();
        PaneInput input = inputs.computeIfAbsent(pane.id(), id -> new PaneInput(loop, id));
        Integer size = (area.height() << 16) + area.width();
        if (!size.equals(sizes.put(pane.id(), size))) {
            input.resize(area.height(), area.width());
        }
        if (header > 0) {
            Area title = new Area(whole.left(), whole.top(), whole.width(), Math.min(1, whole.height()));
            canvas.fill(title, Style.BAR);
            canvas.print(
                    title.top(),
                    title.left() + 1,
                    screen.tabs().get(pane.tab()).label(),
                    pane.active() ? Style.BAR_KEY : Style.BAR_FAINT,
                    title);
        }
        Area text = new Area(area.left() + frame.gutter(), area.top(), area.width() - frame.gutter(), area.height());
        for (int i = 0; i < Math.min(area.height(), frame.rows().size()); i++) {
            Row row = frame.rows().get(i);
            boolean lit = row.current() && screen.settings().get(DisplaySetting.HIGHLIGHT_LINE);
            canvas.print(
                    area.top() + i,
                    text.left() - 1 - row.number().length(),
                    row.number(),
                    lit ? Style.CURRENT_NUMBER : Style.NUMBER,
                    area);
            canvas.print(area.top() + i, area.left(), row.badge(), Style.CHOSEN, area);
            if (row.fold() == Row.Fold.FOLDED) {
                canvas.print(area.top() + i, text.left() - 1, "▸", Style.CURRENT_NUMBER, area);
            }
            drawRow(
                    canvas,
                    text,
                    area.top() + i,
                    row,
                    frame.margin(),
                    AnsiColors.darkUnlessChosen(ColorScheme.of(screen.settings())));
        }
        Optional.ofNullable(frame.balloon()).ifPresent(balloon -> drawBalloon(canvas, text, balloon));
        frame.caret()
                .filter(cell -> pane.active()
                        && !screen.isInPanel()
                        && cell.row() < text.height()
                        && cell.column() < text.width())
                .ifPresent(cell -> {
                    caret = new Area(text.left() + cell.column(), text.top() + cell.row(), 1, 1);
                    canvas.placeCursor(caret.top(), caret.left());
                });
        canvas.onMouse(whole, mouse -> point(mouse, text, input, screen.settings(), frame));
        if (bar > 0 && !frame.vertical().showsAll()) {
            drawThumb(canvas, new Area(area.right(), area.top(), 1, area.height()), frame.vertical(), input);
        }
    }

    private static void drawBalloon(Canvas canvas, Area text, PopupBox balloon) {
        for (int i = 0; i < balloon.labels().size() && balloon.row() + i < text.height(); i++) {
            Area line = new Area(text.left() + balloon.column(), text.top() + balloon.row() + i, balloon.width(), 1);
            boolean chosen = i == balloon.chosen();
            canvas.fill(line, chosen ? Style.CHOSEN : Style.BAR);
            int end = canvas.print(
                    line.top(), line.left() + 1, balloon.labels().get(i), chosen ? Style.CHOSEN : Style.BAR, line);
            canvas.print(
                    line.top(),
                    Math.max(
                            end + 2,
                            line.right() - 1 - Canvas.widthOf(balloon.notes().get(i))),
                    balloon.notes().get(i),
                    chosen ? Style.CHOSEN : Style.BAR_FAINT,
                    line);
            if (balloon.swatch() >= 0) {
                canvas.print(line.top(), line.left(), "███", Style.TEXT, line);
                canvas.ink(
                        line.top(),
                        line.left(),
                        line.left() + 3,
                        new ColorScheme.Paint(balloon.swatch(), false, false, false));
            }
        }
    }

    private static void drawRow(Canvas canvas, Area text, int at, Row row, int margin, ColorScheme scheme) {
        for (Row.Span span : row.spans()) {
            canvas.print(
                    at,
                    text.left() + span.column(),
                    span.text(),
                    span.kind() == Row.Kind.ESCAPE
                            ? Style.ESCAPE
                            : span.kind() == Row.Kind.NOTE
                                    ? Style.NUMBER
                                    : span.kind() == Row.Kind.BLANK ? Style.BLANKS : Style.TEXT,
                    text);
            if (span.ink() != ColorRole.TEXT && (span.kind() == Row.Kind.PLAIN || span.kind() == Row.Kind.GLYPH)) {
                canvas.ink(
                        at,
                        text.left() + Math.max(0, span.column()),
                        Math.min(text.right(), text.left() + span.column() + span.width()),
                        scheme.paint(span.ink()));
            }
        }
        if (margin >= 0) {
            canvas.tint(at, text.left() + margin, Math.min(text.right(), text.left() + margin + 1), Style.MARGIN);
        }
        for (Row.Mark mark : row.marks()) {
            int from = text.left() + Math.max(0, mark.from());
            int to = Math.min(text.right(), text.left() + mark.to());
            if (mark.tint() == ColorRole.MISSPELLING) {
                canvas.ink(at, from, to, new ColorScheme.Paint(scheme.rgb(ColorRole.MISSPELLING), false, false, true));
            } else if (mark.tint() != ColorRole.GUIDE) {
                canvas.tint(at, from, to, Style.valueOf(mark.tint().name()));
            } else if (row.marks().stream().noneMatch(other -> other.tint() == ColorRole.SELECTION)) {
                canvas.print(at, from, "│", Style.BLANKS, text);
            }
        }
        // A terminal has one cursor, so the other carets are shown as cells.
        for (int i = row.current() ? 1 : 0; i < row.carets().size(); i++) {
            int column = text.left() + row.carets().get(i);
            canvas.tint(at, column, Math.min(text.right(), column + 1), Style.OTHER_CARETS);
        }
    }

    private static void drawThumb(Canvas canvas, Area track, PaneFrame.Thumb thumb, PaneInput input) {
        int length = (int) Math.max(1, Math.round(thumb.share() * track.height()));
        int start = (int) Math.round(thumb.position() * (track.height() - length));
        for (int i = start; i < start + length; i++) {
            canvas.print(track.top() + i, track.left(), "▐", Style.NUMBER, track);
        }
        canvas.onMouse(track, mouse -> {
            if (mouse.action() == Input.Action.PRESS || mouse.action() == Input.Action.DRAG) {
                input.scrollTo(Math.max(
                        0, Math.min(1, (mouse.row() - track.top()) / Math.max(1.0, track.height() - 1))));
            }
        });
    }

    private void point(Input.Mouse mouse, Area text, PaneInput input, Settings settings, PaneFrame frame) {
        int row = mouse.row() - text.top();
        int column = mouse.column() - text.left();
        int wheel = settings.get(CaretSetting.MOUSE_WHEEL) ? WHEEL_LINES : 0;
        boolean other = mouse.action() == Input.Action.RIGHT_PRESS || mouse.action() == Input.Action.MIDDLE_PRESS;
        if ((other
                        && input.pressButton(
                                mouse.action() == Input.Action.RIGHT_PRESS ? "right" : "middle",
                                mouse.shift(),
                                mouse.altOrCtrl(),
                                row,
                                column))
                || (mouse.action() == Input.Action.RELEASE && input.releaseButton(row, column))) {
            return;
        }
        switch (mouse.action()) {
            case PRESS -> {
                host.pressed();
                if (input.pressOn(frame, row, column)) {
                    return;
                }
                input.press(
                        Math.max(0, row),
                        Math.max(0, column),
                        column < 0 ? MouseSelection.Unit.LINE : MouseSelection.Unit.ofClicks(clicks(mouse)),
                        MouseSelection.Intent.of(mouse.shift(), mouse.altOrCtrl()));
                input.pressButton("left", mouse.shift(), mouse.altOrCtrl(), row, column);
            }
            // There is no row that is partly in sight, so the first one below the pane already scrolls.
            case DRAG -> input.drag(row >= text.height() ? row + 1 : row, column);
            case RIGHT_PRESS -> {
                input.aim(Math.max(0, row), column);
                host.contextMenu(frame.menuAt(row, column), new Area(mouse.column(), mouse.row(), 1, 1));
            }
            case WHEEL_UP -> input.scroll(mouse.shift() ? 0 : -wheel, mouse.shift() ? -wheel : 0);
            case WHEEL_DOWN -> input.scroll(mouse.shift() ? 0 : wheel, mouse.shift() ? wheel : 0);
            case WHEEL_LEFT -> input.scroll(0, -wheel);
            case WHEEL_RIGHT -> input.scroll(0, wheel);
            case MIDDLE_PRESS ->
                input.press(
                        Math.max(0, row),
                        Math.max(0, column),
                        MouseSelection.Unit.CHARACTER,
                        MouseSelection.Intent.BLOCK);
            case RELEASE -> input.release(mouse.altOrCtrl());
        }
    }

    private int clicks(Input.Mouse press) {
        boolean again = lastPress != null
                && lastPress.row() == press.row()
                && lastPress.column() == press.column()
                && System.nanoTime() - lastPressTime < DOUBLE_CLICK_NANOS;
        clicks = again ? clicks + 1 : 1;
        lastPress = press;
        lastPressTime = System.nanoTime();
        return clicks;
    }
}
