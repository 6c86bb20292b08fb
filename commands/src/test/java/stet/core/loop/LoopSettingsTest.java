package stet.core.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.command.ErrorLog;
import stet.core.prompt.Request;
import stet.core.render.Row;
import stet.core.screen.Screen;
import stet.core.settings.Settings;
import stet.core.view.MouseSelection;
import stet.core.workspace.Clipboard;
import stet.text.search.Query;

/** Settings that only the running loop heeds. */
class LoopSettingsTest implements FrontEnd {
    @TempDir
    Path home;

    private final List<Request> requests = new CopyOnWriteArrayList<>();
    private EditorLoop loop;
    private volatile Screen screen;

    @Override
    public void show(Screen next) {
        screen = next;
    }

    @Override
    public void request(Request request) {
        requests.add(request);
    }

    @Override
    public void busy(Optional<Activity> now) {}

    @BeforeEach
    void start() {
        loop = new EditorLoop(
                new TestEditor(home).session.setup(),
                Settings.DEFAULTS,
                Clipboard.Shared.NONE,
                new ErrorLog(home.resolve("errors.log")));
        loop.attach(this);
        loop.firstScreenDrawn();
    }

    @AfterEach
    void stop() {
        loop.run("exit unsaved=discard");
        await(Screen::ended);
    }

    private Screen await(Predicate<Screen> condition) {
        while (screen == null || !condition.test(screen)) {
            LockSupport.parkNanos(1_000_000);
            assertThat(Thread.interrupted()).as("timed out").isFalse();
        }
        return screen;
    }

    private Screen run(String... lines) {
        Stream.of(lines).forEach(loop::run);
        return await(loop::isCurrent);
    }

    @Test
    void aFailureRingsTheBellOnlyIfTheSettingSaysSo() {
        run("no-such-command");
        assertThat(requests).doesNotContain(Request.BEEP);
        run("set name=beep-on-error value=true", "no-such-command");
        assertThat(requests).containsOnlyOnce(Request.BEEP);
    }

    @Test
    void earlierSearchesAreListedByTheAlphabetIfTheSettingSaysSo() {
        assertThat(run("insert text=abc", "find find=b", "find find=a", "find find=c", "find")
                        .find()
                        .history())
                .containsExactly("c", "a", "b");
        assertThat(run("set name=sort-search-history value=true").find().history())
                .containsExactly("a", "b", "c");
    }

    @Test
    void theFindBarReadsAPatternInTheChosenSyntax() {
        run("insert text='abc axc'", "start-of-file", "set name=search-syntax value=brief", "find");
        loop.findBar().edit(new Query("a?c", true, true, false), "x");
        loop.findBar().run("replace-all");
        assertThat(firstRow()).isEqualTo("x x");
    }

    private String firstRow() {
        return run().tiles().panes().get(0).frame().rows().get(0).spans().stream()
                .map(Row.Span::text)
                .collect(Collectors.joining());
    }

    /** Selects "abc" of "abcdef", presses within it, and lets go at the end of the line. */
    private String afterDragging() {
        PaneInput input = new PaneInput(
                loop,
                run("insert text=abcdef", "start-of-file", "find find=abc")
                        .tiles()
                        .panes()
                        .get(0)
                        .id());
        input.press(0, 1, MouseSelection.Unit.CHARACTER, MouseSelection.Intent.PLAIN);
        input.drag(0, 6);
        input.release(false);
        return firstRow();
    }

    @Test
    void theMouseMovesSelectedText() {
        assertThat(afterDragging()).isEqualTo("defabc");
    }

    @Test
    void theMouseMovesNoTextIfDraggingIsTurnedOff() {
        run("set name=drag-text value=false");
        assertThat(afterDragging()).isEqualTo("abcdef");
    }
}
