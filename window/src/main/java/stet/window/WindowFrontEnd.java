package stet.window;

import static java.util.Objects.requireNonNull;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import stet.editor.loop.Activity;
import stet.editor.loop.EditorLoop;
import stet.editor.loop.FrontEnd;
import stet.editor.prompt.Request;
import stet.editor.screen.Screen;
import stet.editor.settings.LookSetting;
import stet.editor.settings.Settings;
import stet.editor.workspace.Placement;
import stet.text.work.Daemon;
import stet.window.look.Fonts;
import stet.window.look.Glyph;
import stet.window.look.Look;

/** Carries screens from the editor's thread to Swing's, and opens the window for the first. */
public final class WindowFrontEnd implements FrontEnd {
    private final EditorLoop loop;
    private final AtomicReference<@Nullable Screen> latest = new AtomicReference<>();
    private final CompletableFuture<EditorWindow> opened = new CompletableFuture<>();
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    private final boolean unseen;

    private final Placement placement;

    private WindowFrontEnd(EditorLoop loop, boolean unseen, Placement placement) {
        this.placement = placement;
        this.loop = loop;
        this.unseen = unseen;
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
        return attach(new WindowFrontEnd(loop, false, placement), settings);
    }

    /** Goes through all that a window does, without one appearing. */
    public static WindowFrontEnd rehearse(EditorLoop loop) {
        return attach(new WindowFrontEnd(loop, true, Placement.NONE), Settings.DEFAULTS);
    }

    private static WindowFrontEnd attach(WindowFrontEnd frontEnd, Settings settings) {
        SwingUtilities.invokeLater(() -> Look.install(settings.get(LookSetting.THEME)));
        frontEnd.loop.attach(frontEnd);
        return frontEnd;
    }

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
            if (opened.isDone()) {
                opened.join().close();
            }
            closed.complete(null);
        } else if (opened.isDone() && unseen) {
            opened.join().rehearse(screen);
        } else if (opened.isDone()) {
            opened.join().show(screen);
        } else {
            open(screen);
        }
    }

    private void open(Screen first) {
        try {
            EditorWindow window = new EditorWindow(loop, first);
            if (!unseen) {
                window.open(placement);
            }
            opened.complete(window);
        } catch (RuntimeException | Error e) {
            opened.completeExceptionally(e);
            closed.completeExceptionally(e);
        }
    }

    @Override
    public void busy(Optional<Activity> activity) {
        SwingUtilities.invokeLater(() -> {
            if (opened.isDone()) {
                opened.join().showActivity(activity);
            }
        });
    }

    @Override
    public void request(Request request) {
        SwingUtilities.invokeLater(() -> opened.join().request(request));
    }
}
