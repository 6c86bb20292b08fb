package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import stet.app.RandomScript.Step;
import stet.commands.TestEditor;
import stet.core.command.Registry;
import stet.core.document.Document;
import stet.core.loop.PaneInput;
import stet.core.loop.TabInput;
import stet.core.param.CommandLine;
import stet.core.screen.Screen;
import stet.core.workspace.Pane;
import stet.core.workspace.Workspace;
import stet.text.encoding.FileFormat;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.search.Query;

/** Plays a {@link RandomScript} once, in a fresh editor and an emptied folder. */
final class ScriptPlayer {
    /** The commands after which undo need not reach the text that was opened. */
    private static final String FORGETTING = "clear-undo|reload|reopen|toggle-follow";

    /** The commands that may play one of those again, in the middle of their edits. */
    private static final String REPLAYING = "(play|repeat|run)-macro|repeat-last";

    /** What each step left: its failure, the bytes of every document, and the selection of every pane. */
    final List<String> outcomes = new ArrayList<>();

    /** The names of the commands that ran without a failure. */
    final Set<String> succeeded = new HashSet<>();

    /** What was in sight before each step: each pane's scroll position and differences. */
    final List<String> sights = new ArrayList<>();

    private final boolean slow;
    private final TestEditor editor;
    private final Workspace workspace;
    private final Document main;
    private final Map<Integer, PaneInput> mice = new HashMap<>();
    private PaneInput pressed;
    private boolean oldestIsKnown = true;
    private Text oldestText;
    private FileFormat oldestFormat;

    ScriptPlayer(Registry registry, Path home, RandomScript script) throws IOException {
        empty(home);
        Path folder = Files.createDirectories(filesIn(home));
        Files.write(folder.resolve(RandomScript.OTHER), script.otherBytes());
        editor = TestEditor.withSettings(
                registry,
                home,
                script.size() == RandomScript.Size.ON_DISK
                        ? TestEditor.tinyStorage(home, Disk.REAL)
                        : Storage.in(home));
        slow = script.size() == RandomScript.Size.SLOW;
        if (slow) {
            editor.loop.slowDown();
        }
        editor.answerer = question -> editor.asked.size() % question.answers().size();
        editor.loop.loadCommands();
        workspace = editor.session.workspace();
        workspace.setFolder(folder);
        main = editor.open(Files.write(folder.resolve(script.name()), script.bytes()))
                .session
                .document();
        noteOldest();
    }

    static Path filesIn(Path home) {
        return home.resolve("files");
    }

    private static void empty(Path home) throws IOException {
        try (Stream<Path> tree = Files.walk(home)) {
            for (Path path : tree.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }

    private void noteOldest() {
        oldestText = main.text();
        oldestFormat = main.format();
    }

    /** Throws whatever a step throws that is no {@link Failure}, and whatever drawing throws. */
    ScriptPlayer play(List<Step> steps, boolean draws) {
        for (Step step : steps) {
            if (editor.session.isEnded()) {
                break;
            }
            sights.add(sight());
            String failure = "";
            try {
                take(step);
            } catch (Failure e) {
                failure = e.getMessage();
            }
            assertThat(workspace
                            .panel()
                            .model()
                            .map(model -> model.getClass().getSimpleName())
                            .orElse(""))
                    .as("the panel, through which a script must not leave its folder")
                    .isNotEqualTo("FolderPanel");
            outcomes.add(step + " " + failure + "\n" + state());
            if (draws && slow) {
                editor.loop.screenAsItIs();
            }
            if (draws) {
                editor.loop.screen();
            }
        }
        return this;
    }

    private void take(Step step) {
        if (step instanceof RandomScript.Run run) {
            run(run.line());
        } else if (step instanceof RandomScript.Type type) {
            editor.loop.keys().type(type.text());
        } else if (step instanceof RandomScript.Key key) {
            editor.loop.keys().press(stet.core.keys.Key.parse(key.key()));
        } else if (step instanceof RandomScript.FindBar bar) {
            editor.loop.findBar().edit(Query.literal(bar.query()), "x");
        } else if (step instanceof RandomScript.Press press) {
            pressed = mouse(press.pane());
            pressed.press(press.row(), press.column(), press.unit(), press.intent());
        } else if (step instanceof RandomScript.Drag drag && pressed != null) {
            pressed.drag(drag.row(), drag.column());
        } else if (step instanceof RandomScript.Release release && pressed != null) {
            pressed.release(release.copies());
        } else if (step instanceof RandomScript.Scroll scroll) {
            mouse(scroll.pane()).scroll(scroll.rows(), scroll.columns());
        } else if (step instanceof RandomScript.Resize resize) {
            mouse(resize.pane()).resize(resize.rows(), resize.columns());
        } else if (step instanceof RandomScript.CloseTab close) {
            Document document = workspace
                    .documents()
                    .get(close.tab() % workspace.documents().size());
            new TabInput(editor.loop).close(new Screen.Tab(document, "", "", false));
        }
    }

    private void run(String line) {
        String name = new CommandLine(line).name();
        if (name.matches(REPLAYING) && succeeded.stream().anyMatch(earlier -> earlier.matches(FORGETTING))) {
            oldestIsKnown = false;
        }
        editor.loop.run(line);
        succeeded.add(name);
        if (name.matches(FORGETTING) && !main.canUndo()) {
            noteOldest();
        }
    }

    private PaneInput mouse(int pane) {
        List<Pane> panes = workspace.panes();
        return mice.computeIfAbsent(panes.get(pane % panes.size()).id(), id -> new PaneInput(editor.loop, id));
    }

    private String sight() {
        return workspace.panes().stream()
                .map(Pane::view)
                .map(view -> view.unsettledViewport().top() + " "
                        + view.unsettledViewport().left()
                        + view.diffSide().map(side -> side.leading() + " " + side.hunks()))
                .toList()
                .toString();
    }

    private String state() {
        StringBuilder state = new StringBuilder();
        for (Document document : workspace.documents()) {
            state.append(document.name() + ": " + bytesOf(document.text(), document.format()) + "\n");
        }
        for (Pane pane : workspace.panes()) {
            List<Range> ranges = pane.view().selection().ranges();
            assertThat(ranges.get(ranges.size() - 1).to())
                    .as("the end of a selection")
                    .isLessThanOrEqualTo(pane.view().text().length());
            state.append(pane.view().document().name() + ranges
                    + pane.view().selection().block() + "\n");
        }
        return state.toString();
    }

    /** A text's bytes, with those that are not UTF-8 as lone surrogates, and how they would be saved. */
    private static String bytesOf(Text text, FileFormat format) {
        return format.encoding().charset() + " " + format.lineEnd() + (format.byteOrderMark() ? " BOM " : " ")
                + text.string(0, text.length()).replace("\n", "␊").replace("\r", "␍");
    }

    /** Requires that undoing everything in the file that was opened first, unless it has been closed, restores it. */
    void checkUndo() {
        if (!oldestIsKnown || editor.session.isEnded() || !workspace.documents().contains(main)) {
            return;
        }
        main.set(Document.Flag.READ_ONLY, false);
        editor.loop.post(session -> session.run(main, session.setup().registry().parse("undo-all")));
        assertThat(bytesOf(main.text(), main.format()))
                .as("the text after undo")
                .isEqualTo(bytesOf(oldestText, oldestFormat));
    }
}
