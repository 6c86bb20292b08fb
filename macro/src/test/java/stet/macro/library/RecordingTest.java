package stet.macro.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.macro.MacroFixture;
import stet.macro.play.StetScript;
import stet.text.message.Failure;
import stet.text.rope.Range;
import stet.text.search.Query;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;

class RecordingTest {
    @TempDir
    Path home;

    private List<String> saved(TestEditor editor) throws IOException {
        editor.answering("Replace").run("save-macro name=m");
        return Files.readAllLines(home.resolve("macros/m.stet"));
    }

    @Test
    void commandsAreRecordedWithTheirArgumentsAndPlayAsOneStep() throws IOException {
        TestEditor editor = MacroFixture.editor(home, "|a\nb\n").press("alt+m");
        assertThat(editor.status()).contains("● Recording");
        editor.type("x y")
                .answering("duplicate-line", List.of("> "))
                .run("palette; indent-with")
                .press("down home alt+m");
        assertThat(saved(editor))
                .containsExactly("type text='x y'", "duplicate-line", "indent-with text='> '", "down", "home");
        assertThat(editor.press("shift+f4").text()).isEqualTo("x ya\n> x ya\nx yb\n> x yb\n");
        assertThat(editor.run("undo").text()).isEqualTo("x ya\n> x ya\nb\n");
    }

    @Test
    void aPauseLeavesStepsOut() throws IOException {
        TestEditor editor = MacroFixture.editor(home, "")
                .run("record-macro")
                .type("a")
                .run("pause-recording")
                .type("b");
        assertThat(editor.status()).contains("Recording paused");
        assertThat(saved(editor.run("pause-recording; repeat times=2; left; record-macro")))
                .containsExactly("type text=a", "repeat times=2 command=left");
    }

    @Test
    void itPlaysUnderTheSettingsOfTheMoment() {
        TestEditor editor = MacroFixture.editor(home, "  a|")
                .run("record-macro")
                .type("\nb")
                .run("record-macro; undo-all")
                .set("auto-indent=false");
        assertThat(editor.run("play-macro").text()).isEqualTo("  a\nb");
    }

    @Test
    void itPlaysSeveralTimesOnlyOnceThereIsOne() {
        TestEditor editor = MacroFixture.editor(home, "");
        assertThat(editor.isAvailable("play-macro")).isFalse();
        assertThat(editor.failure("play-macro")).isEqualTo("There is no macro yet. Alt+M records one.");
        editor.run("record-macro")
                .type("ab")
                .run("record-macro")
                .answering(List.of("100000"))
                .run("repeat-macro");
        assertThat(editor.text()).hasSize(200_002);
        assertThat(editor.run("undo").text()).isEqualTo("ab");
    }

    @Test
    void searchesOfTheFindBarAreRecordedAndEndARepeat() throws IOException {
        TestEditor editor = MacroFixture.editor(home, "|x1 x2 x3 y").run("record-macro; find");
        editor.session.searchState().setQuery(Query.literal("x"));
        editor.session.view().select(new Range(0, 1));
        editor.run("escape; right").type("!").run("record-macro");
        assertThat(saved(editor)).startsWith("find find=x missing=stop", "right");
        assertThat(editor.run("play-macro until-failure").text()).isEqualTo("x!1 x!2 x!3 y");
    }

    @Test
    void typingInTheFindBarAndThenEnterAreOneSearch() {
        TestEditor editor = MacroFixture.editor(home, "|x1 x2 x3 x4").run("record-macro; find");
        editor.session.searchState().setQuery(Query.literal("x"));
        editor.session.view().select(new Range(0, 1));
        editor.run("find-next; escape").type("y").run("record-macro");
        assertThat(editor.run("play-macro until-failure").text()).isEqualTo("y1 y2 y3 y4");
    }

    @Test
    void aRepeatEndsWhereTheTextDoes() {
        TestEditor editor = MacroFixture.editor(home, "|a\nb\nc\n")
                .run("record-macro; end")
                .type(";")
                .run("down; start-of-line; record-macro; play-macro until-failure");
        assertThat(editor.text()).isEqualTo("a;\nb;\nc;\n");
        assertThat(editor.run("up; record-macro; start-of-line")
                        .type("-")
                        .run("up; record-macro; play-macro until-failure")
                        .text())
                .isEqualTo("-a;\n-b;\n-c;\n");
    }

    @Test
    void itPlaysOnEachSelectedLineThoughItAddsLines() {
        TestEditor editor = MacroFixture.editor(home, "|a\nb\nc\nd")
                .run(
                        "record-macro; duplicate-line; record-macro; go-to line=3; go-to line=5 select; play-macro each-line");
        assertThat(editor.text()).isEqualTo("a\na\nb\nb\nc\nc\nd");
    }

    @Test
    void stoppingRestoresTheDocument() {
        TestEditor editor =
                MacroFixture.editor(home, "").run("record-macro").type("a").run("record-macro");
        Daemon.start("stopper", () -> {
            LockSupport.parkNanos(100_000_000);
            editor.progress.cancel();
        });
        assertThatThrownBy(() -> editor.run("play-macro times=1000000000")).isInstanceOf(Cancelled.class);
        assertThat(editor.marked()).isEqualTo("a|");
    }

    @Test
    void aSavedMacroHasItsCommentAndKeyAndLoadsInALaterRun() {
        MacroFixture.editor(home, "")
                .run("record-macro")
                .type("hi")
                .run("record-macro; save-macro name=greet comment='Says hi' keys=ctrl+f11");
        TestEditor later = MacroFixture.editor(home, "");
        later.session.refreshFeatures();
        assertThat(later.press("ctrl+f11")
                        .run("load-macro name=greet play; play-macro")
                        .text())
                .isEqualTo("hihihi");
        assertThat(later.run("macro-panel").panel().preview()).containsExactly("Says hi");
    }

    @Test
    void loadingChecksThatItIsAMacro() throws IOException {
        TestEditor editor = MacroFixture.editor(home, "");
        assertThat(editor.failure("load-macro name=" + Files.writeString(home.resolve("x.stet"), "# c\nDear Sir")))
                .contains("x.stet line 2: ");
        assertThat(editor.failure("load-macro name=" + Files.writeString(home.resolve("x.mac"), "up")))
                .contains("is not a macro");
    }

    @Test
    void anyScriptGivesAResultOrAClearError() {
        List<String> words = List.of(
                "type text=",
                "go-to line=",
                "repeat times=2 command=",
                "find find=",
                " regex",
                "'",
                "\"",
                "\\",
                "=",
                " ",
                "\n",
                "\n",
                "#",
                "1",
                "(",
                "é",
                "undo",
                "delete");
        Random random = new Random(2);
        TestEditor editor = MacroFixture.editor(home, "some text");
        int ran = 0;
        for (int round = 0; round < 1000; round++) {
            try {
                MacroFixture.play(
                        editor,
                        StetScript.parse(
                                "s",
                                random.ints(4, 0, words.size())
                                        .mapToObj(words::get)
                                        .collect(Collectors.joining())
                                        .lines()
                                        .toList(),
                                MacroFixture.REGISTRY));
                ran++;
            } catch (Failure e) {
                assertThat(e.getMessage()).startsWith("s line ");
            }
        }
        assertThat(ran).isGreaterThan(50);
    }
}
