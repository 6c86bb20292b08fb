package stet.core.loop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.commands.file.OpenCommands;
import stet.commands.typing.TypingCommands;
import stet.core.command.ErrorLog;
import stet.core.command.Setup;
import stet.core.keys.Key;
import stet.core.keys.Keymap;
import stet.core.param.Arguments;
import stet.core.param.CommandLine;
import stet.core.prompt.Form;
import stet.core.prompt.Prompt;
import stet.core.prompt.Request;
import stet.core.render.Row;
import stet.core.screen.Screen;
import stet.core.screen.StatusField;
import stet.core.settings.ColorRole;
import stet.core.settings.Settings;
import stet.core.state.StateStore;
import stet.core.workspace.Clipboard;
import stet.text.file.Storage;
import stet.text.search.Query;

class EditorLoopTest implements FrontEnd {
    private static final String RUNAWAY = "^(a|aa)+$";

    @TempDir
    Path folder;

    private EditorLoop loop;
    private volatile Screen screen;
    private volatile Optional<Activity> activity = Optional.empty();

    @Override
    public void show(Screen next) {
        screen = next;
    }

    @Override
    public void request(Request request) {}

    @Override
    public void busy(Optional<Activity> now) {
        activity = now;
    }

    @BeforeEach
    void start() {
        Setup setup = new Setup(
                TestEditor.REGISTRY,
                Keymap.standard(Keymap.Platform.PC),
                Storage.in(folder),
                null,
                null,
                new StateStore(null, Storage.in(folder)));
        loop = new EditorLoop(
                setup, Settings.DEFAULTS, Clipboard.Shared.NONE, new ErrorLog(folder.resolve("errors.log")));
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

    private Screen settled() {
        return await(loop::isCurrent);
    }

    private static List<Row> rows(Screen of) {
        return of.tiles().panes().get(0).frame().rows();
    }

    private String firstRow() {
        return rows(settled()).get(0).spans().stream().map(Row.Span::text).collect(Collectors.joining());
    }

    private void open(String contents) throws IOException {
        Path file = Files.writeString(folder.resolve("file"), contents);
        loop.post(session -> OpenCommands.open(session, file));
    }

    @Test
    void longWorkShowsProgressScrollsStopsOnEscAndKeepsTheKeys() throws IOException {
        open(("a".repeat(70) + "!\n").repeat(100));
        settled();
        KeyGate<String> gate = new KeyGate<>(loop, () -> loop.isCurrent(screen), "esc"::equals, loop.keys()::type);
        loop.run("replace-all regex with=x find=" + RUNAWAY);
        gate.offer("1");
        gate.offer("2");
        // On a busy machine the command is noticed before it has named its work.
        await(unused -> activity.map(Activity::label).equals(Optional.of("Replacing…  Esc stops it.")));
        new PaneInput(loop, 0).scroll(5, 0);
        await(now -> rows(now).get(0).number().equals("6"));

        gate.offer("esc");
        assertThat(settled().notice().text()).startsWith("Stopped");
        for (int key = 0; key < 2; key++) {
            gate.drain();
            settled();
        }
        assertThat(firstRow()).startsWith("12aaa");
    }

    @Test
    void linesAreCountedInTheBackground() throws IOException {
        open("line\n".repeat(3_000_000));
        loop.run("end-of-file");
        Screen counted =
                await(now -> loop.isCurrent(now) && !rows(now).get(0).number().isEmpty());
        assertThat(counted.status().stream().map(StatusField::text)).contains("Ln 3,000,001, Col 1", "3,000,000 lines");
    }

    @Test
    void theFindBarSeeksHighlightsAndCountsAsItIsTypedIn() throws IOException {
        open("x\n".repeat(2_000_000) + "a needle, a needle");
        loop.run("find");
        loop.findBar().edit(Query.literal("needle"), "");
        Screen found = await(now -> now.find().summary().equals("1 of 2"));
        assertThat(rows(found).get(rows(found).size() - 1).marks())
                .containsExactly(
                        new Row.Mark(2, 8, ColorRole.MATCH),
                        new Row.Mark(12, 18, ColorRole.MATCH),
                        new Row.Mark(2, 8, ColorRole.SELECTION));
        loop.findBar().edit(Query.regex("(needle"), "");
        assertThat(settled().find().summary()).contains("never closed");
    }

    @Test
    void aQueryThatStopsMatchingGivesTheCaretBackAndUndoEditsTheQuery() {
        loop.keys().type(" az");
        loop.run("start-of-file");
        loop.run("find");
        loop.findBar().edit(Query.literal("z"), "");
        loop.findBar().edit(Query.literal("zz"), "");
        assertThat(rows(settled()).get(0).carets()).containsExactly(0);
        for (int i = 0; i < 3; i++) {
            loop.keys().pressInField(Key.parse("ctrl+z"));
        }
        assertThat(settled().find().query().find()).isEmpty();
        assertThat(firstRow()).isEqualTo(" az");
    }

    @Test
    void aCaretInSightStaysThereWhenThePaneShrinks() {
        loop.keys().type("x".repeat(70));
        settled();
        new PaneInput(loop, 0).resize(5, 20);
        Screen narrow = await(now -> rows(now).get(0).spans().get(0).width() < 20);
        assertThat(rows(narrow).get(0).carets()).hasSize(1);
    }

    @Test
    void aRunawayPatternInTheFindBarDoesNotStopTheEditor() throws IOException {
        open("a".repeat(70) + "!");
        loop.run("find");
        loop.findBar().edit(Query.regex(RUNAWAY), "");
        loop.keys().type("b");
        assertThat(firstRow()).startsWith("baaa");
    }

    @Test
    void anOutsideChangeIsNoticedAndEditsAreAutosaved() throws IOException {
        open("old");
        settled();
        Files.writeString(folder.resolve("file"), "newer");
        await(now -> rows(now).get(0).spans().get(0).text().equals("newer"));
        loop.run("set name=autosave value=1");
        loop.keys().type("x");
        await(now -> loop.isCurrent(now) && !now.tab().modified());
        assertThat(folder.resolve("file")).hasContent("xnewer");
    }

    @Test
    void anEncodingThatShowsOnlyFarIntoAFileIsFoundInTheBackground() throws IOException {
        Path file = Files.writeString(folder.resolve("late"), "line\n".repeat(4_000_000) + "déjà vu", ISO_8859_1);
        loop.post(session -> OpenCommands.open(session, file));
        await(now -> now.status().stream().anyMatch(field -> field.text().equals("windows-1252")));
        assertThat(settled().notice().text()).contains("read again");
    }

    @Test
    void aPromptWaitsForItsAnswerAndOtherInputDismissesIt() {
        loop.run("insert");
        loop.answer((Form) settled().prompt(), Arguments.NONE.with(TypingCommands.TEXT, "a"));
        assertThat(firstRow()).isEqualTo("a");
        loop.run("close");
        assertThat(settled().prompt()).isInstanceOf(Prompt.Question.class);
        loop.keys().type("b");
        await(now -> now.prompt() == null);
        assertThat(firstRow()).isEqualTo("ab");
    }

    @Test
    void anUnexpectedFaultIsLoggedAndOutlastsTheNextKey() {
        loop.post(session -> {
            throw new IllegalStateException("surprise");
        });
        loop.keys().type("a");
        assertThat(settled().notice().text()).contains("errors.log");
        assertThat(folder.resolve("errors.log")).content().contains("surprise");
        assertThat(firstRow()).isEqualTo("a");
    }

    @Test
    void aFileCutShortUnderTheEditorGivesAMessage() throws IOException {
        loop.run("set name=count-lines value=false");
        open("line\n".repeat(3_000_000));
        settled();
        Files.writeString(folder.resolve("file"), "");
        loop.run("go-to line=50%");
        assertThat(settled().notice().text()).contains("cut it short");
    }

    @Test
    void filesAreAutosavedAfterSoManyChangesOrSeconds() throws IOException {
        open("");
        loop.run("set name=autosave-changes value=2");
        loop.keys().type("a");
        assertThat(settled().tab().modified()).isTrue();
        loop.keys().type("b");
        await(now -> loop.isCurrent(now) && !now.tab().modified());
        loop.run("set name=autosave value=1");
        loop.keys().type("c");
        await(now -> loop.isCurrent(now) && !now.tab().modified());
        assertThat(folder.resolve("file")).hasContent("abc");
    }

    @Test
    void autoScrollGoesOnByItselfUntilAKey() throws IOException {
        open(TestEditor.numberedLines(100_000));
        loop.run("set name=auto-scroll-pause value=10");
        loop.run("auto-scroll");
        await(now -> rows(now).get(0).number().length() > 1);
        loop.run("toggle name=status-clock");
        String top = firstRow();
        LockSupport.parkNanos(100_000_000);
        assertThat(firstRow()).isEqualTo(top);
        assertThat(screen.status()).extracting(StatusField::line).endsWith("insert-date", "insert-time");
    }

    @Test
    void highlightsMayOutlastTheBar() {
        loop.keys().type("a b a");
        loop.run("set name=keep-highlights value=true");
        loop.run("find find=a");
        assertThat(rows(settled()).get(0).marks()).contains(new Row.Mark(4, 5, ColorRole.MATCH));
        loop.run("clear-highlights");
        assertThat(rows(settled()).get(0).marks()).noneMatch(mark -> mark.tint() == ColorRole.MATCH);
    }

    @Test
    void aMessageShowsControlCharactersAsText() {
        loop.keys().type("a");
        loop.run("find find=" + CommandLine.quote("\u001B[2J"));
        assertThat(settled().notice().text()).isEqualTo("No match for \"^[[2J\".");
    }

    @Test
    void aFailedOrWrappedSearchMayBeAnAlert() {
        loop.keys().type("a");
        loop.run("find find=z");
        assertThat(settled().notice().error()).isFalse();
        loop.run("set name=alert-wrapped value=true");
        loop.run("find find=a");
        assertThat(settled().notice()).isEqualTo(new Screen.Notice("Passed the end and went on from the start.", true));
        loop.run("set name=alert-no-match value=true");
        loop.run("find find=z");
        assertThat(settled().notice()).isEqualTo(new Screen.Notice("No match for \"z\".", true));
    }
}
