package stet.terminal;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.core.keys.Key;
import stet.core.loop.Activity;
import stet.core.loop.EditorLoop;
import stet.core.param.Param;
import stet.core.prompt.Form;
import stet.core.prompt.Prompt;
import stet.core.screen.FindView;
import stet.core.screen.PanelView;
import stet.core.screen.Screen;
import stet.core.settings.DisplaySetting;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.workspace.SearchState;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;
import stet.terminal.device.Tty;
import stet.terminal.parts.Bars;
import stet.terminal.parts.PaneGrid;
import stet.terminal.parts.PanelColumn;
import stet.terminal.prompts.FindLines;
import stet.terminal.prompts.MenuOverlay;
import stet.terminal.prompts.Overlay;

/** The whole screen: where each part goes, and which of them an input is for. For the terminal's own thread. */
final class TerminalView implements PaneGrid.Host {
    private final EditorLoop loop;
    private final Bars bars;
    private final PaneGrid panes;
    private final FindLines find;
    private final PanelColumn panel;
    private Screen screen;
    private Optional<Activity> activity = Optional.empty();
    private @Nullable Overlay prompt;
    private @Nullable MenuOverlay menu;
    private @Nullable Runnable awaitingScreen;
    private Canvas drawn = new Canvas(0, 0);

    /** What took the last press, and so takes its drags wherever they go. */
    private Consumer<Input.Mouse> grabbed = mouse -> {};

    TerminalView(EditorLoop loop, Screen first) {
        this.loop = loop;
        this.screen = first;
        this.bars = new Bars(loop);
        this.panes = new PaneGrid(loop, this);
        this.find = new FindLines(loop);
        this.panel = new PanelColumn(loop, this);
        Prompt<?> asked = first.drawnPrompt();
        this.prompt = asked == null ? null : Overlay.of(asked, loop);
    }

    Screen screen() {
        return screen;
    }

    void show(Screen next) {
        Prompt<?> asked = next.drawnPrompt();
        if (asked != screen.drawnPrompt() && (prompt == null || asked == null || !prompt.takes(asked))) {
            prompt = asked == null ? null : Overlay.of(asked, loop);
        }
        screen = next;
        if (loop.isCurrent(next)) {
            find.show(next.find());
            if (next.isInPanel()) {
                find.blur();
            }
            Runnable waiting = awaitingScreen;
            awaitingScreen = null;
            if (waiting != null) {
                waiting.run();
            }
        }
    }

    void show(Optional<Activity> now) {
        activity = now;
    }

    @Override
    public void pressed() {
        find.blur();
    }

    @Override
    public void contextMenu(String name, Area at) {
        openMenu(name, at);
    }

    /** Opens the menu bar, or at a place a context menu, once the screen shows the inputs so far. */
    void openMenu(String name, @Nullable Area at) {
        awaitingScreen = () -> menu = new MenuOverlay(name, at, loop, screen, () -> menu = null);
        show(screen);
    }

    void openContextMenu() {
        PanelView shown = screen.panel();
        openMenu(
                shown != null && shown.focused() ? shown.name() : "text",
                screen.isInPanel() ? panel.cursor() : panes.caret());
    }

    private @Nullable Overlay overlay() {
        return prompt != null ? prompt : menu;
    }

    void take(Input given) {
        Overlay overlay = overlay();
        boolean pastesInField = given.is("ctrl+v") && (overlay != null || find.isFocused());
        // Keys that were typed before Stet took the terminal have a line feed for Enter.
        boolean breaksLine = given.is("ctrl+j")
                && (overlay != null
                        || find.isFocused()
                        || !loop.setup().keymap().bindsEveryKey());
        boolean stops = overlay != null && given.is(loop.keys().stopKey().toString());
        Input input = pastesInField
                ? new Input.Pasted(loop.shortClip())
                : breaksLine || stops ? new Input.Pressed(Key.parse(stops ? "escape" : "enter")) : given;
        if (input instanceof Input.Mouse mouse) {
            point(mouse);
        } else if (input.is("f1")
                && screen.prompt() instanceof Form form
                && !form.command().isEmpty()
                && form.fields().get(0).param().kind() != Param.Kind.KEYS) {
            loop.explain(form.command());
        } else if (overlay != null) {
            overlay.take(input);
        } else if (!find.isFocused()) {
            edit(input);
        } else if (!find.take(input, screen.find())
                && input instanceof Input.Pressed pressed
                && !loop.keys().pressInField(pressed.key())) {
            openMenuFor(pressed);
        }
    }

    private void edit(Input input) {
        if (input instanceof Input.Typed typed) {
            loop.keys().type(typed.text());
        } else if (input instanceof Input.Pasted pasted) {
            loop.keys().paste(pasted.text());
        } else if (input instanceof Input.Pressed pressed && !loop.keys().press(pressed.key())) {
            openMenuFor(pressed);
        }
    }

    private void openMenuFor(Input.Pressed pressed) {
        if (pressed.key().alt()) {
            MenuOverlay bar = new MenuOverlay("bar", null, loop, screen, () -> menu = null);
            menu = bar.turnTo(pressed) ? bar : null;
        }
        if (menu == null && loop.setup().keymap().commandFor(pressed.key()).isEmpty()) {
            loop.keys().remarkUnbound(pressed.key());
        }
    }

    private void point(Input.Mouse mouse) {
        if (mouse.action() != Input.Action.DRAG && mouse.action() != Input.Action.RELEASE) {
            grabbed = drawn.mouseAt(mouse.column(), mouse.row());
        }
        grabbed.accept(mouse);
    }

    Canvas draw(int rows, int columns) {
        Canvas canvas = new Canvas(rows, columns);
        Settings settings = screen.settings();
        DisplaySetting.TabBar tabs = settings.get(DisplaySetting.TAB_BAR);
        boolean hints = settings.get(DisplaySetting.HINT_LINE) && rows > 5;
        boolean status = settings.get(DisplaySetting.STATUS_BAR) && rows > 2;
        int top = tabs == DisplaySetting.TabBar.TOP && rows > 3 ? 1 : 0;
        int statusRow = rows - (hints ? 2 : 1);
        int bottom = status ? statusRow : statusRow + 1;
        if (tabs == DisplaySetting.TabBar.BOTTOM && rows > 3) {
            bars.drawTabs(canvas, --bottom, screen);
        } else if (top > 0) {
            bars.drawTabs(canvas, 0, screen);
        }
        int findTop = bottom - FindLines.rowsFor(screen.find());
        Area room = new Area(0, top, columns, findTop - top);
        PanelView side = screen.panel();
        panes.draw(canvas, side == null ? room : panel.draw(canvas, room, side), screen);
        if (findTop < bottom) {
            find.draw(canvas, findTop, screen.find());
        }
        drawMessages(canvas, status, statusRow, findTop);
        Overlay overlay = overlay();
        if (hints && (overlay != null || find.isFocused())) {
            bars.drawHints(
                    canvas, rows - 1, Tty.WORDS.get(overlay != null ? overlay.hints() : find.hints(screen.find())));
        } else if (hints && screen.isInPanel()) {
            bars.drawHints(canvas, rows - 1, Tty.WORDS.get("hints.panel"));
        } else if (hints && loop.setup().keymap().bindsEveryKey()) {
            bars.drawHints(canvas, rows - 1, Tty.WORDS.get("hints.emacs"));
        } else if (hints) {
            bars.drawCommandHints(canvas, rows - 1);
        }
        if (overlay != null) {
            canvas.hideCursor();
            canvas.onClick(new Area(0, 0, columns, rows), overlay::dismiss);
            overlay.draw(canvas, new Area(0, 1, columns, Math.max(1, bottom - 1)));
        }
        canvas.shapeCursor(
                settings.get(screen.overwriting() ? InterfaceSetting.OVERWRITE_CARET : InterfaceSetting.CARET),
                settings.get(InterfaceSetting.CARET_BLINK) > 0,
                Stream.of(InterfaceSetting.CARET, InterfaceSetting.OVERWRITE_CARET, InterfaceSetting.CARET_BLINK)
                        .anyMatch(setting -> settings.written().containsKey(setting.name())));
        drawn = canvas;
        return canvas;
    }

    private void drawMessages(Canvas canvas, boolean status, int statusRow, int textBottom) {
        Screen.Notice notice = screen.notice();
        String said = notice == null ? "" : notice.text();
        boolean fits = status && notice != null && !notice.error() && Canvas.widthOf(said) < canvas.columns();
        if (status) {
            bars.drawStatus(canvas, statusRow, menu != null ? menu.help() : fits ? said : "", screen.status());
        }
        if (screen.find().tone() == FindView.Tone.BAD_PATTERN && screen.find().bar() != SearchState.Bar.CLOSED) {
            bars.drawBanner(canvas, textBottom, screen.find().summary(), Style.BAR_ERROR);
        }
        if (notice != null && !fits) {
            bars.drawBanner(canvas, textBottom, said, notice.error() ? Style.ERROR : Style.BAR);
        }
        activity.ifPresent(now -> bars.drawActivity(canvas, statusRow, now));
    }
}
