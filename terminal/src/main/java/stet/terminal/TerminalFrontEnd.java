package stet.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import stet.core.loop.Activity;
import stet.core.loop.EditorLoop;
import stet.core.loop.FrontEnd;
import stet.core.loop.KeyGate;
import stet.core.prompt.Request;
import stet.core.screen.Screen;
import stet.core.settings.ColorScheme;
import stet.terminal.canvas.AnsiColors;
import stet.terminal.canvas.Display;
import stet.terminal.device.Input;
import stet.terminal.device.InputDecoder;
import stet.terminal.device.TerminalBytes;
import stet.terminal.device.Tty;
import stet.text.work.Daemon;

/** Runs the terminal on the calling thread. Everything that happens reaches it through one queue. */
public final class TerminalFrontEnd implements FrontEnd {
    private final Tty tty;
    private final EditorLoop loop;
    private final AnsiColors.Depth depth = AnsiColors.Depth.of(System.getenv());
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final Display display = new Display();
    private final KeyGate<Input> gate;
    private @Nullable TerminalView view;
    private @Nullable AnsiColors colors;
    private int[] size = {0, 0};
    private boolean drawnOnce;
    private boolean drawFailed;
    private boolean ended;
    private boolean hungUp;

    public TerminalFrontEnd(Tty tty, EditorLoop loop) {
        this.tty = tty;
        this.loop = loop;
        this.gate = new KeyGate<>(
                loop,
                () -> view != null && loop.isCurrent(view.screen()),
                input -> input.is(loop.keys().stopKey().toString()),
                input -> requireNonNull(view).take(input));
    }

    /** Returns when the user has left, with the terminal as it was found. */
    public void run() {
        try (tty) {
            tty.start(() -> events.add(this::resized));
            loop.attach(this);
            Daemon.start("terminal-keys", () -> {
                new InputDecoder(
                                new TerminalBytes(tty.input()),
                                tty.erasesWithCtrlH(),
                                input -> events.add(() -> arrived(input)))
                        .run();
                events.add(() -> hungUp = true);
            });
            while (!ended && !hungUp) {
                handle(events.take());
                if (events.isEmpty() && view != null && !ended) {
                    drawOrReport(view);
                }
            }
        } catch (InterruptedException e) {
            hungUp = true;
        }
        if (!ended) {
            throw Tty.WORDS.failure("hung-up");
        }
    }

    /** Goes through drawing a screen without sending it, so that the classes for that are loaded. */
    public static void rehearse(Tty tty, EditorLoop loop) throws InterruptedException {
        TerminalFrontEnd frontEnd = new TerminalFrontEnd(tty, loop);
        frontEnd.resized();
        loop.attach(frontEnd);
        new InputDecoder(
                        new TerminalBytes(new ByteArrayInputStream("x\u001B[B\u0006e".getBytes(UTF_8))),
                        false,
                        frontEnd::arrived)
                .run();
        for (Runnable event = frontEnd.events.take();
                event != null;
                event = frontEnd.events.poll(300, TimeUnit.MILLISECONDS)) {
            frontEnd.handle(event);
            if (frontEnd.view != null) {
                frontEnd.draw(frontEnd.view);
            }
        }
    }

    private void handle(Runnable event) {
        try {
            event.run();
            gate.drain();
        } catch (RuntimeException e) {
            loop.report(e);
        }
    }

    private void resized() {
        size = tty.size();
        display.forget();
    }

    private void arrived(Input input) {
        // The wheel changes no text, so it need not wait for a long command.
        if (input instanceof Input.Blurred) {
            loop.focusLost();
        } else if (view != null
                && input instanceof Input.Mouse mouse
                && mouse.action().isWheel()) {
            view.take(input);
        } else {
            gate.offer(input);
        }
    }

    /** Only the first of a row of faults is reported, since each report makes a new screen to draw. */
    private void drawOrReport(TerminalView shown) {
        try {
            draw(shown);
            drawFailed = false;
        } catch (RuntimeException e) {
            if (!drawFailed) {
                loop.report(e);
            }
            drawFailed = true;
        }
    }

    private void draw(TerminalView shown) {
        ColorScheme scheme = ColorScheme.of(shown.screen().settings());
        if (colors == null || !colors.isFor(scheme)) {
            colors = new AnsiColors(depth, scheme);
        }
        tty.write(display.changesFor(shown.draw(size[0], size[1]), colors));
        if (!drawnOnce) {
            drawnOnce = true;
            loop.firstScreenDrawn();
            tty.watchSignals();
            if (!Arrays.equals(size, tty.size())) {
                events.add(this::resized);
            }
        }
    }

    @Override
    public void show(Screen screen) {
        events.add(() -> {
            ended = screen.ended();
            view = view != null ? view : new TerminalView(loop, screen);
            view.show(screen);
        });
    }

    @Override
    public void request(Request request) {
        events.add(() -> {
            TerminalView shown = requireNonNull(view);
            switch (request) {
                case MENU_BAR -> shown.openMenu("bar", null);
                case CONTEXT_MENU -> shown.openContextMenu();
                case SUSPEND -> tty.suspend();
                case REPAINT -> display.forget();
                case BEEP -> tty.write("\u0007");
                default -> {}
            }
        });
    }

    @Override
    public void busy(Optional<Activity> activity) {
        events.add(() -> {
            if (view != null) {
                view.show(activity);
            }
        });
    }
}
