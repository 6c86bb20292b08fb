package stet.window;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.util.UIScale;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import stet.core.loop.Activity;
import stet.core.loop.EditorLoop;
import stet.core.loop.FrontEnd;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.core.workspace.Placement;
import stet.text.work.Daemon;
import stet.window.look.Fonts;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** Carries screens from the editor's thread to Swing's, and keeps a window open for each that they have. */
public final class WindowFrontEnd implements FrontEnd {
    private static final int CASCADE_STEP = 32;

    private final EditorLoop loop;
    private final AtomicReference<@Nullable Screen> latest = new AtomicReference<>();
    private final CompletableFuture<EditorWindow> opened = new CompletableFuture<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();
    private final Map<Integer, EditorWindow> windows = new LinkedHashMap<>();
    private final boolean unseen;
    private final Placement placement;
    private DisplaySetting.Theme theme;
    private int active = -1;

    private WindowFrontEnd(EditorLoop loop, boolean unseen, Placement placement, Settings settings) {
        this.placement = placement;
        this.loop = loop;
        this.unseen = unseen;
        this.theme = ColorScheme.of(settings).theme();
    }

    /** Connects to the display. Fails with a clear message if there is none. */
    public static void connect() {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Stet");
        try {
            if (GraphicsEnvironment.isHeadless()) {
                throw Look.WORDS.failure("no-display");
            }
            GraphicsEnvironment.getLocalGraphicsEnvironment();
        } catch (AWTError e) {
            throw Look.WORDS.failure("cannot-connect", String.valueOf(System.getenv("DISPLAY")));
        } catch (UnsatisfiedLinkError e) {
            throw Look.WORDS.failure("headless-java");
        }
        Daemon.start("fonts", () -> List.of(Fonts.bundled(), Glyph.load()).forEach(Font::getFamily));
    }

    /** Opens a window on an editor. */
    public static WindowFrontEnd open(EditorLoop loop, Settings settings, Placement placement) {
        return attach(new WindowFrontEnd(loop, false, placement, settings));
    }

    /** Goes through all that a window does, without one appearing. */
    public static WindowFrontEnd rehearse(EditorLoop loop) {
        return attach(new WindowFrontEnd(loop, true, Placement.NONE, Settings.DEFAULTS));
    }

    private static WindowFrontEnd attach(WindowFrontEnd frontEnd) {
        SwingUtilities.invokeLater(() -> Look.install(frontEnd.theme));
        frontEnd.loop.attach(frontEnd);
        return frontEnd;
    }

    /** Completes with the first window. */
    public CompletableFuture<EditorWindow> opened() {
        return opened;
    }

    /** Completes when the user has left. */
    public CompletableFuture<Void> closed() {
        return closed;
    }

    @Override
    public void show(Screen screen) {
        // Screens that Swing has had no time for are skipped.
        if (latest.getAndSet(screen) == null) {
            SwingUtilities.invokeLater(this::showLatest);
        }
    }

    private void showLatest() {
        Screen screen = requireNonNull(latest.getAndSet(null));
        if (screen.ended()) {
            windows.values().forEach(EditorWindow::close);
            closed.complete(null);
            return;
        }
        if (ColorScheme.of(screen.settings()).theme() != theme) {
            theme = ColorScheme.of(screen.settings()).theme();
            Look.install(theme);
            FlatLaf.updateUI();
        }
        for (Screen.WindowView view : screen.windows()) {
            EditorWindow window = windows.get(view.id());
            if (window == null) {
                open(view, screen.in(view));
            } else if (unseen) {
                window.rehearse(screen.in(view));
            } else {
                window.show(screen.in(view));
            }
        }
        for (int id : List.copyOf(windows.keySet())) {
            if (screen.windows().stream().noneMatch(view -> view.id() == id)) {
                requireNonNull(windows.remove(id)).close();
            }
        }
        if (active >= 0
                && active != screen.window()
                && !requireNonNull(windows.get(screen.window())).frame().isActive()) {
            requireNonNull(windows.get(screen.window())).request(Request.RAISE);
        }
        active = screen.window();
    }

    private void open(Screen.WindowView view, Screen first) {
        try {
            EditorWindow window = new EditorWindow(loop, view.id(), first);
            Rectangle last =
                    windows.containsKey(active) ? windows.get(active).frame().getBounds() : null;
            int step = UIScale.scale(CASCADE_STEP);
            windows.put(view.id(), window);
            if (!unseen) {
                window.open(
                        !opened.isDone()
                                ? placement
                                : last == null || !view.placement().equals(Placement.NONE)
                                        ? view.placement()
                                        : new Placement(last.x + step, last.y + step, last.width, last.height, false),
                        !opened.isDone());
            }
            opened.complete(window);
        } catch (RuntimeException | Error e) {
            if (opened.completeExceptionally(e)) {
                closed.completeExceptionally(e);
            } else {
                throw e;
            }
        }
    }

    @Override
    public void busy(Optional<Activity> activity) {
        SwingUtilities.invokeLater(() -> windows.values().forEach(window -> window.showActivity(activity)));
    }

    @Override
    public void request(Request request) {
        SwingUtilities.invokeLater(() -> {
            if (request.isCascade()) {
                int step = UIScale.scale(CASCADE_STEP);
                WindowPlacement.cascade(
                        windows.values().stream().map(EditorWindow::frame).toList(),
                        request == Request.CASCADE_DOWN ? 0 : step,
                        request == Request.CASCADE_RIGHT ? 0 : step);
            } else {
                windows.forEach((id, window) -> {
                    if (id == active || request.resizesAllWindows()) {
                        window.request(request);
                    }
                });
            }
        });
    }
}
