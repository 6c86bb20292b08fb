package stet.terminal.device;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp;
import stet.text.message.Messages;

/** The terminal, taken over for full-screen use and always given back as it was found. */
public final class Tty implements AutoCloseable {
    public static final Messages WORDS = new Messages(Tty.class, "/stet/terminal/messages");

    /**
     * Alt as Esc, which xterm otherwise sends as an accented letter; the second screen; no wrapping; marked pastes;
     * the mouse with drags and unlimited positions; and changes of focus.
     */
    private static final String ENTER =
            "\u001B[?1036s\u001B[?1036h\u001B[?1049h\u001B[?7l\u001B[?2004h\u001B[?1000h\u001B[?1002h\u001B[?1006h\u001B[?1004h";

    private static final String LEAVE =
            "\u001B[?1004l\u001B[?1006l\u001B[?1002l\u001B[?1000l\u001B[?2004l\u001B[?7h\u001B[0m\u001B[?25h\u001B[?1049l\u001B[?1036r";

    private final boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    private final Terminal terminal;
    private final Attributes original;
    /** Not JLine's stream, which its own shutdown hook may close before the screen has been given back. */
    private final OutputStream out;

    private boolean entered;
    private boolean shaped;
    private boolean closed;
    private Runnable changed = () -> {};

    private Tty(Terminal terminal) {
        this.terminal = terminal;
        this.original = terminal.getAttributes();
        boolean toStandardError = terminal instanceof org.jline.terminal.spi.TerminalExt ext
                && ext.getSystemStream() == org.jline.terminal.spi.SystemStream.Error;
        this.out = windows
                ? terminal.output()
                : new FileOutputStream(toStandardError ? FileDescriptor.err : FileDescriptor.out);
    }

    /** Finds the terminal, and changes nothing yet. Fails with a clear message if there is none. */
    public static Tty open() {
        if ("dumb".equals(System.getenv("TERM"))) {
            throw WORDS.failure("dumb");
        }
        try {
            // Stet writes xterm's sequences itself. This saves JLine from running infocmp and parsing its answer.
            InfoCmp.setLoadedInfoCmp("xterm", "xterm|Stet,\n\tam,\n");
            return new Tty(TerminalBuilder.builder()
                    .system(true)
                    .provider("jni")
                    .type(System.getProperty("os.name", "").startsWith("Windows") ? "windows-vtp" : "xterm")
                    .encoding(UTF_8)
                    .dumb(false)
                    .nativeSignals(false)
                    .graphemeCluster(false)
                    .build());
        } catch (IOException | IllegalStateException e) {
            throw WORDS.failure("none");
        }
    }

    /** Takes the terminal over. {@code whenChanged} is run, on any thread, when its size or contents are no longer known. */
    public void start(Runnable whenChanged) {
        changed = whenChanged;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        enter();
    }

    /** Starts to heed resizing and job control. Linking the handlers is slow, so this follows the first screen. */
    public void watchSignals() {
        handle("WINCH", Terminal.Signal.WINCH, () -> changed.run());
        if (!windows) {
            handle("CONT", Terminal.Signal.CONT, this::enter);
            heedStop();
        }
    }

    private void heedStop() {
        handle(
                "TSTP",
                Terminal.Signal.TSTP,
                () -> suspend(Long.toString(ProcessHandle.current().pid())));
    }

    private void handle(String name, Terminal.Signal signal, Runnable action) {
        if (windows) {
            terminal.handle(signal, unused -> action.run());
        } else {
            org.jline.utils.Signals.register(name, action);
        }
    }

    private synchronized void enter() {
        if (closed || !Foreground.isOurs()) {
            return;
        }
        Attributes raw = new Attributes(original);
        raw.setLocalFlags(
                EnumSet.of(
                        Attributes.LocalFlag.ICANON,
                        Attributes.LocalFlag.ECHO,
                        Attributes.LocalFlag.IEXTEN,
                        Attributes.LocalFlag.ISIG),
                false);
        raw.setInputFlags(
                EnumSet.of(
                        Attributes.InputFlag.IXON,
                        Attributes.InputFlag.ICRNL,
                        Attributes.InputFlag.INLCR,
                        Attributes.InputFlag.ISTRIP),
                false);
        raw.setControlChar(Attributes.ControlChar.VMIN, 1);
        raw.setControlChar(Attributes.ControlChar.VTIME, 0);
        try {
            terminal.setAttributes(raw);
        } catch (IOError | IllegalStateException e) {
            // The line has been hung up, which the reader notices too.
            return;
        }
        if (!entered) {
            entered = true;
            write(ENTER);
        }
        changed.run();
    }

    private synchronized void leave() {
        if (entered) {
            write((shaped ? "\u001B[0 q" : "") + LEAVE);
            entered = false;
            try {
                terminal.setAttributes(original);
            } catch (IOError | IllegalStateException e) {
                // The line has been hung up, or JLine's shutdown hook has restored the modes already.
            }
        }
    }

    /** Stops the whole job, so that a waiting {@code git} stops too, and returns when the shell resumes it. */
    public void suspend() {
        if (windows) {
            throw WORDS.failure("cannot-suspend");
        }
        suspend("0");
    }

    private void suspend(String process) {
        leave();
        org.jline.utils.Signals.registerDefault("TSTP");
        try {
            new ProcessBuilder("sh", "-c", "kill -TSTP " + process).start().waitFor();
        } catch (IOException | InterruptedException e) {
            throw WORDS.failure("cannot-suspend");
        } finally {
            heedStop();
            enter();
        }
    }

    /** The keyboard. JLine's own stream gives one byte a call, which is slow for a long paste. */
    public InputStream input() {
        return windows
                ? terminal.input()
                : new FileInputStream(FileDescriptor.in) {
                    @Override
                    public int read(byte[] into) throws IOException {
                        try {
                            return super.read(into);
                        } catch (IOException e) {
                            // The launcher has made reading from the background fail instead of stopping the process.
                            if (Foreground.isOurs()) {
                                throw e;
                            }
                            while (!Foreground.isOurs()) {
                                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
                            }
                            enter();
                            return 0;
                        }
                    }
                };
    }

    public boolean erasesWithCtrlH() {
        return original.getControlChar(Attributes.ControlChar.VERASE) == '\b';
    }

    /** Rows, then columns. A terminal that does not say is taken for 24 by 80. */
    public int[] size() {
        try {
            Size size = terminal.getSize();
            if (size.getRows() > 0 && size.getColumns() > 0) {
                return new int[] {size.getRows(), size.getColumns()};
            }
        } catch (IOError | IllegalStateException e) {
            // The line has been hung up, which the reader notices too.
        }
        return new int[] {24, 80};
    }

    /** Sends control sequences and text, unless the terminal has been given back. */
    public synchronized void write(String sequences) {
        try {
            if (entered) {
                shaped |= sequences.endsWith(" q");
                out.write(sequences.getBytes(UTF_8));
                out.flush();
            }
        } catch (IOException e) {
            // The line has been hung up, which the reader notices too.
        }
    }

    @Override
    public synchronized void close() {
        leave();
        closed = true;
    }
}
