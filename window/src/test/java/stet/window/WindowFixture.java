package stet.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import stet.commands.Catalog;
import stet.commands.file.OpenCommands;
import stet.core.command.ErrorLog;
import stet.core.command.Registry;
import stet.core.command.Setup;
import stet.core.keys.Keymap;
import stet.core.loop.EditorLoop;
import stet.core.settings.Settings;
import stet.core.settings.SettingsFile;
import stet.core.state.StateStore;
import stet.core.workspace.Placement;
import stet.text.file.Storage;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.window.area.TextArea;
import stet.window.input.SystemClipboard;

/** A real window on the test display, driven by real key and mouse events from xdotool. */
final class WindowFixture implements AutoCloseable {
    final Path folder;
    final EditorLoop loop;
    final EditorWindow window;
    private final WindowFrontEnd frontEnd;

    WindowFixture(Path folder, String contents) throws Exception {
        assertThat(System.getenv("STET_TEST_DISPLAY"))
                .as("these tests take over a display: run them with ./check")
                .isNotNull();
        System.setProperty("flatlaf.useSystemFileChooser", "false");
        this.folder = folder;
        // Where the last test left it, the pointer would choose among menu entries.
        xdotool("mousemove", "0", "0");
        Path file = Files.writeString(folder.resolve("file.txt"), contents);
        Registry registry = Catalog.registry(List.of());
        SettingsFile settings =
                new SettingsFile(folder.resolve("settings.toml"), Storage.in(folder), registry.settings());
        Setup setup = new Setup(
                registry,
                Keymap.standard(Keymap.Platform.PC),
                Storage.in(folder),
                settings,
                null,
                new StateStore(null, Storage.in(folder)));
        loop = new EditorLoop(
                setup, Settings.DEFAULTS, new SystemClipboard(), new ErrorLog(folder.resolve("errors.log")));
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> loop.report(fault));
        loop.post(session -> OpenCommands.open(session, file));
        frontEnd = WindowFrontEnd.open(loop, Settings.DEFAULTS, Placement.NONE);
        window = frontEnd.opened().get();
        expect(() -> window.activeArea().isFocusOwner() && window.frame().getTransferHandler() != null, true);
    }

    static String lines(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(line -> "line " + line + "\n")
                .collect(Collectors.joining());
    }

    static <T> T swing(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        SwingUtilities.invokeLater(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }

    /** Waits until something on Swing's thread has a value. */
    <T> void expect(Callable<T> actual, T wanted) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(20);
        while (!Objects.equals(swing(actual), wanted) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(10_000_000);
        }
        assertThat(swing(actual)).isEqualTo(wanted);
    }

    /** Waits for the text, with {@code |} for the caret or {@code «»} round the selection. */
    void expectText(String wanted) {
        expect(this::marked, wanted);
    }

    /** Waits for a status field, a message or a label to be on show. */
    void expectWords(String words) {
        expect(
                () -> all(JComponent.class).stream().map(WindowFixture::wordsOf).anyMatch(text -> text.contains(words)),
                true);
    }

    private static String wordsOf(JComponent component) {
        String words = component instanceof JLabel label
                ? label.getText()
                : component instanceof AbstractButton button
                        ? button.getText()
                        : component instanceof javax.swing.text.JTextComponent field ? field.getText() : "";
        return String.valueOf(words);
    }

    private String marked() throws Exception {
        CompletableFuture<String> marked = new CompletableFuture<>();
        loop.postViewOnly(session -> {
            Text text = session.view().text();
            Range range = session.view().selection().primary();
            String inside = range.isEmpty() ? "|" : "«" + text.string(range.from(), range.to()) + "»";
            marked.complete(text.string(0, range.from()) + inside + text.string(range.to(), text.length()));
        });
        return marked.get();
    }

    void expectTopLine(int number) {
        expect(() -> window.activeArea().frame().rows().get(0).number(), "" + number);
    }

    /** The components of a kind that are on show in any window. Call it on Swing's thread. */
    <C> List<C> all(Class<C> kind) {
        List<C> found = new ArrayList<>();
        Deque<Component> left = new ArrayDeque<>(List.of(Window.getWindows()));
        while (!left.isEmpty()) {
            Component next = left.remove();
            if (next.isShowing() && kind.isInstance(next)) {
                found.add(kind.cast(next));
            }
            if (next.isShowing() && next instanceof Container container) {
                Collections.addAll(left, container.getComponents());
            }
        }
        return found;
    }

    <C> C one(Class<C> kind, Predicate<C> which) {
        expect(() -> all(kind).stream().anyMatch(which), true);
        return swing(() -> all(kind).stream().filter(which).findFirst().orElseThrow());
    }

    /** Clicks the button or menu entry whose text or tool tip starts so. */
    void click(String label) {
        AbstractButton button = one(
                AbstractButton.class, b -> (b.getText() + b.getToolTipText()).startsWith(label) && b.getWidth() > 0);
        mouse(button, swing(() -> new Rectangle(button.getSize())), "click 1");
    }

    /** Moves to the middle of part of a component, and then runs xdotool's commands. */
    void mouse(Component component, Rectangle part, String then) {
        Point origin = swing(component::getLocationOnScreen);
        xdotool(("mousemove " + (origin.x + (int) part.getCenterX()) + " " + (origin.y + (int) part.getCenterY()) + " "
                        + then)
                .strip()
                .split(" ", -1));
    }

    /** The same for the left edge of a cell of the text. Column -3 is in the line numbers. */
    void mouseAt(int row, int column, String then) {
        TextArea area = swing(window::activeArea);
        Rectangle cell = swing(() -> area.boundsOf(row, column));
        mouse(area, new Rectangle(cell.x + 1, cell.y, 0, cell.height), then);
    }

    /** The colour on the screen at the top left of a cell. */
    Color colorAt(int row, int column) throws AWTException {
        Rectangle cell = window.activeArea().boundsOf(row, column);
        Point origin = window.activeArea().getLocationOnScreen();
        return new Robot().getPixelColor(origin.x + cell.x + 3, origin.y + cell.y + 1);
    }

    void keys(String keys) {
        xdotool(("key " + keys).split(" ", -1));
    }

    void type(String text) {
        xdotool("type", "--delay", "2", "--", text);
    }

    void xdotool(String... arguments) {
        List<String> command = new ArrayList<>(List.of("xdotool"));
        Collections.addAll(command, arguments);
        try {
            assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    boolean isClosed() {
        return frontEnd.closed().isDone();
    }

    @Override
    public void close() {
        loop.cancel();
        loop.run("exit unsaved=discard");
        frontEnd.closed().join();
        assertThat(folder.resolve("errors.log")).doesNotExist();
    }
}
