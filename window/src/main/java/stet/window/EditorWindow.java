package stet.window;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Desktop;
import java.awt.Graphics;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;
import stet.core.loop.Activity;
import stet.core.loop.EditorLoop;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.InterfaceSetting;
import stet.core.workspace.Placement;
import stet.core.workspace.SearchState;
import stet.text.message.Messages;
import stet.window.area.TextArea;
import stet.window.area.TilesPanel;
import stet.window.bars.Banner;
import stet.window.bars.FindBar;
import stet.window.bars.Menus;
import stet.window.bars.SidePanel;
import stet.window.bars.StatusBar;
import stet.window.bars.TabStrip;
import stet.window.bars.Toolbar;
import stet.window.input.FileDrop;
import stet.window.input.Keyboard;
import stet.window.look.AwtColors;
import stet.window.look.Logo;
import stet.window.look.Look;
import stet.window.prompts.PromptLayer;

/** One window. It belongs to Swing's thread. */
public final class EditorWindow {

    private final EditorLoop loop;
    private final JFrame frame = new JFrame();
    private final StatusBar status;
    private final Menus menus;
    private final Toolbar toolbar;
    private final TabStrip tabs;
    private final TilesPanel tiles;
    private final PromptLayer prompts;
    private final Keyboard keyboard;
    private final JPanel docks = new JPanel(new BorderLayout());
    private final JPanel around = new JPanel(new BorderLayout());
    private final JPanel middle = new JPanel(new BorderLayout());
    private final JPanel strips = new JPanel(new BorderLayout());

    private @Nullable Banner banner;
    private @Nullable FindBar findBar;
    private @Nullable SidePanel panel;
    private Screen screen;

    private final int id;
    private List<Object> barMadeFor = List.of();
    private String language = "";

    EditorWindow(EditorLoop loop, int id, Screen first) {
        this.id = id;
        this.loop = loop;
        this.screen = first;
        status = new StatusBar(loop);
        menus = new Menus(loop, () -> screen, status::hint);
        toolbar = new Toolbar(loop, menus, docks);
        tabs = new TabStrip(loop, menus);
        tiles = new TilesPanel(loop, menus);
        prompts = new PromptLayer(frame, loop);
        keyboard = new Keyboard(frame, loop, new KeyboardHost());
        menus.attach("status", status);

        JPanel body = new JPanel(new BorderLayout());
        body.add(strips, BorderLayout.NORTH);
        body.add(tiles, BorderLayout.CENTER);
        middle.add(body, BorderLayout.CENTER);

        around.add(middle, BorderLayout.CENTER);
        docks.add(around, BorderLayout.CENTER);
        frame.add(docks, BorderLayout.CENTER);
        frame.add(status, BorderLayout.SOUTH);

        frame.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                if (screen.windows().size() == 1) {
                    loop.leave();
                } else {
                    loop.post(session -> session.workspace().window(id).ifPresent(session.workspace()::closeWindow));
                }
            }

            @Override
            public void windowActivated(WindowEvent event) {
                // An input would dismiss a prompt, and the system also activates a window when another opens or closes.
                if (screen.window() != id) {
                    loop.postIdle(session -> session.workspace()
                            .window(id)
                            .ifPresent(window -> session.workspace().activate(window.current())));
                }
            }

            @Override
            public void windowDeactivated(WindowEvent event) {
                if (event.getOppositeWindow() == null) {
                    loop.focusLost();
                }
            }
        });
    }

    void open(Placement placement, boolean first) {
        WindowPlacement.place(frame, placement);
        InterfaceSetting.StartAs size = screen.settings().get(InterfaceSetting.START_AS);
        if (size == InterfaceSetting.StartAs.MAXIMIZED || (first && size == InterfaceSetting.StartAs.MINIMIZED)) {
            frame.setExtendedState(
                    size == InterfaceSetting.StartAs.MAXIMIZED ? JFrame.MAXIMIZED_BOTH : JFrame.ICONIFIED);
        }
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keyboard);
        show(screen);
        tiles.activeArea().afterFirstText(() -> finishOpening(first));
        // Laying out now tells the editor the size of the pane while the window manager is still at work.
        frame.addNotify();
        frame.validate();
        frame.setVisible(true);
        tiles.activeArea().requestFocusInWindow();
    }

    /** Lays the window out and paints it where nobody sees, which loads the classes for doing so. */
    void rehearse(Screen next) {
        show(next);
        frame.setTitle("");
        frame.setSize(800, 600);
        frame.addNotify();
        frame.validate();
        Graphics unseen = frame.createImage(800, 600).getGraphics();
        frame.getRootPane().paint(unseen);
        unseen.dispose();
        Logo.images();
    }

    /** What the first screen can do without. */
    private void finishOpening(boolean first) {
        if (first) {
            loop.firstScreenDrawn();
        }

        frame.setIconImages(Logo.images());
        WindowPlacement.follow(frame, id, loop);
        frame.setTransferHandler(new FileDrop(loop));
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            Desktop.getDesktop().setQuitHandler((event, response) -> {
                response.cancelQuit();
                loop.leave();
            });
        }
    }

    void show(Screen next) {
        screen = next;
        renewWords(next);
        TextArea before = frame.isShowing() ? tiles.activeArea() : null;
        tiles.show(next);
        showBars(next);
        boolean findOpened = showFindBar(next);
        boolean promptChanged = prompts.show(next);
        Component owner = frame.getMostRecentFocusOwner();
        boolean astray = (next.isInPanel() && !(owner instanceof TextArea) && !prompts.isOpen())
                || owner == null
                || !owner.isShowing()
                || !tiles.activeArea().equals(before);
        if (!prompts.isOpen() && !findOpened && (astray || promptChanged)) {
            tiles.activeArea().requestFocusInWindow();
        }
        if (findOpened || promptChanged || astray) {
            keyboard.pause();
        }
        menus.screenShown();
        keyboard.drain();
    }

    /** Makes afresh what was made in another language, or for other keys. */
    private void renewWords(Screen next) {
        String spoken = System.getProperty(Messages.LANGUAGE, "");
        if (!spoken.equals(language)) {
            language = spoken;
            strips.removeAll();
            Optional.ofNullable(panel).ifPresent(around::remove);
            banner = null;
            findBar = null;
            panel = null;
        }
        List<Object> wanted =
                List.of(spoken, loop.setup().keymap(), next.settings().get(InterfaceSetting.MENU_LETTERS));
        if (!wanted.equals(barMadeFor)) {
            barMadeFor = wanted;
            frame.setJMenuBar(menus.bar());
            frame.getRootPane().revalidate();
        }
    }

    private void showBars(Screen next) {
        String title = Look.WORDS.get(
                "title",
                next.settings().get(InterfaceSetting.TITLE_PATH)
                        ? (next.tab().modified() ? "*" : "") + next.tab().location()
                        : next.tab().label());
        if (!title.equals(frame.getTitle())) {
            frame.setTitle(Look.literal(title));
        }
        toolbar.show(next);
        tabs.show(next);
        String side = tabs.getTabPlacement() == SwingConstants.TOP ? BorderLayout.NORTH : BorderLayout.SOUTH;
        if (!side.equals(((BorderLayout) middle.getLayout()).getConstraints(tabs))) {
            middle.add(tabs, side);
            middle.revalidate();
        }
        status.show(next);
        if (panel == null && next.panel() != null) {
            panel = new SidePanel(loop, menus);
            around.add(panel, BorderLayout.WEST);
        }
        if (panel != null) {
            panel.show(next.panel(), AwtColors.of(next.settings()));
        }
        if (banner == null && Banner.noticeOf(next).isPresent()) {
            banner = new Banner(loop);
            strips.add(banner, BorderLayout.SOUTH);
            strips.revalidate();
        }
        if (banner != null) {
            banner.show(next);
        }
    }

    private boolean showFindBar(Screen next) {
        if (findBar == null && next.find().bar() != SearchState.Bar.CLOSED) {
            findBar = new FindBar(loop);
            strips.add(findBar, BorderLayout.NORTH);
            strips.revalidate();
        }
        if (findBar != null && findBar.isVisible() && next.find().bar() == SearchState.Bar.CLOSED) {
            tiles.activeArea().requestFocusInWindow();
            keyboard.pause();
        }
        return findBar != null && findBar.show(next);
    }

    void showActivity(Optional<Activity> activity) {
        status.showActivity(activity);
        frame.getGlassPane().setCursor(activity.isPresent() ? Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR) : null);
        frame.getGlassPane().setVisible(activity.isPresent());

        keyboard.drain();
    }

    void request(Request request) {
        switch (request) {
            case MENU_BAR -> frame.getJMenuBar().getMenu(0).doClick(0);
            case CONTEXT_MENU -> {
                if (panel != null && screen.isInPanel()) {
                    panel.popUp();
                    return;
                }
                Rectangle caret = tiles.activeArea().caretBounds();
                menus.popUp("text", tiles.activeArea(), new Point(caret.x, caret.y + caret.height));
            }
            case RAISE -> {
                frame.setExtendedState(frame.getExtendedState() & ~java.awt.Frame.ICONIFIED);
                frame.toFront();
            }
            case MAXIMIZE, MAXIMIZE_ALL -> frame.setExtendedState(JFrame.MAXIMIZED_BOTH);
            case RESTORE, RESTORE_ALL, CASCADE, CASCADE_DOWN, CASCADE_RIGHT -> frame.setExtendedState(JFrame.NORMAL);
            case REPAINT -> frame.repaint();
            case BEEP -> frame.getToolkit().beep();
            case SUSPEND, MINIMIZE, MINIMIZE_ALL ->
                frame.setExtendedState(frame.getExtendedState() | java.awt.Frame.ICONIFIED);
        }
    }

    void close() {
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keyboard);
        frame.dispose();
    }

    public JFrame frame() {
        return frame;
    }

    public TextArea activeArea() {
        return tiles.activeArea();
    }

    /** The screen on show. */
    public Screen screen() {
        return screen;
    }

    private final class KeyboardHost implements Keyboard.Host {
        @Override
        public void aboutToType(boolean locks) {
            if (screen.window() != id) {
                loop.post(session -> session.workspace()
                        .window(id)
                        .ifPresent(window -> session.workspace().activate(window.current())));
            }
            if (locks) {
                status.showLocks();
            }
            tiles.activeArea().typing();
        }

        @Override
        public boolean explainsMenu() {
            return menus.explainArmed();
        }

        @Override
        public boolean isCurrent() {
            return loop.isCurrent(screen);
        }

        @Override
        public boolean isPrompting() {
            return prompts.isOpen();
        }

        @Override
        public boolean isTextArea(Component component) {
            return component instanceof TextArea;
        }
    }
}
