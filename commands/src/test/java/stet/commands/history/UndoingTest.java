package stet.commands.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stet.commands.TestEditor.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.RandomCommands;
import stet.commands.TestEditor;
import stet.core.command.Command;
import stet.core.command.Invocation;
import stet.core.param.Arguments;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.Text;

class UndoingTest {
    @TempDir
    Path folder;

    @Test
    void aRunOfTypingIsOneStepEndedByAMoveOrACommand() {
        check("|", "type text=a; type text=b; undo", "|");
        check("|", "type text=a; left; right; type text=b; undo", "a|");
        check("|", "type text=a; new-line; type text=b; type text=c; undo", "a\n|");
        check("|", "type text=abc; backspace; backspace; undo", "abc|");
        check("|", "insert text=a; insert text=b; undo", "a|");
    }

    @Test
    void redoWaitsForAnUndoAndIsLostAfterAnEdit() {
        TestEditor rig = new TestEditor("«a»").run("insert text=b");
        assertThat(rig.isAvailable("redo")).isFalse();
        assertThat(rig.press("ctrl+z").marked()).isEqualTo("«a»");
        assertThat(rig.press("ctrl+y").marked()).isEqualTo("b|");
        assertThat(rig.run("undo; insert text=c; redo").marked()).isEqualTo("c|");
    }

    @Test
    void eachDocumentHasItsOwnHistory() {
        check("|", "insert text=a; new; insert text=b; next-document; undo; next-document", "b|");
    }

    @Test
    void undoAllAndRedoAll() {
        check("|", "insert text=a; insert text=b; insert text=c; undo-all; redo", "a|");
        check("|", "insert text=a; insert text=b; undo-all; redo-all", "ab|");
    }

    @Test
    void clearingLeavesNothingToUndoOrRedo() {
        TestEditor rig = new TestEditor("|").run("insert text=a; insert text=b; undo; clear-undo");
        assertThat(List.of(rig.isAvailable("undo"), rig.isAvailable("redo"))).containsOnly(false);
        assertThat(rig.run("undo").text()).isEqualTo("a");
    }

    @Test
    void historyMayBeLimitedOrEndedByASave() {
        check("|", "set name=undo-limit value=2; insert text=a; insert text=b; insert text=c; undo-all", "a|");
        TestEditor rig = new TestEditor(folder).open(folder.resolve("file"));
        assertThat(rig.run("set name=undo-past-save value=false; insert text=a; save; undo")
                        .text())
                .isEqualTo("a");
    }

    @Test
    void undoSurvivesASaveOfAFileThatStaysOnDisk() throws IOException {
        String original = TestEditor.numberedLines(50);
        Path file = Files.writeString(folder.resolve("file"), original);
        TestEditor rig = new TestEditor(folder)
                .open(file)
                .run("replace-all find=line with=row; type text=a; save; type text=b; undo");
        assertThat(rig.session.document().isModified()).isFalse();
        assertThat(rig.run("undo-all").session.document().isModified()).isTrue();
        rig.run("save");
        assertThat(file).hasContent(original);
    }

    /** Plays commands as a macro that uses undo. */
    private static TestEditor play(TestEditor rig, String commands) {
        Command macro =
                Command.named("macro").does((session, arguments) -> session.play(rig, true, () -> rig.run(commands)));
        rig.session.run(new Invocation(macro, Arguments.NONE));
        return rig;
    }

    @Test
    void aMacroThatUndoesIsOneStepUnderAnUndoLimit() {
        TestEditor rig = new TestEditor("|").set("undo-limit=2").run("insert text=A; insert text=B");
        play(rig, "insert text=2; insert text=1; insert text=x; undo; insert text=0");
        assertThat(List.of(rig.text(), rig.run("undo").text(), rig.run("redo").text()))
                .containsExactly("AB210", "AB", "AB210");
    }

    @Test
    void aMacroThatBeginsWithUndoIsUndoneToWhereItBegan() {
        TestEditor rig = play(new TestEditor("|").run("insert text=A"), "undo; insert text=B");
        assertThat(List.of(rig.text(), rig.run("undo").text(), rig.run("undo").text()))
                .containsExactly("B", "A", "");
    }

    @Test
    void aMacroThatOnlyUndoesGoesFurtherBackEachTime() {
        TestEditor rig = new TestEditor("|").run("insert text=A; insert text=B");
        assertThat(play(play(rig, "undo"), "undo").text()).isEmpty();
    }

    @Test
    void undoInANarrowingLeavesTheBookmarksOfTheWholeInPlace() {
        TestEditor rig = new TestEditor("a\nb\nc|\nd\n").run("toggle-bookmark; go-to line=2; end-of-file select");
        rig.run("narrow; insert text=x; undo; widen; start-of-file; next-bookmark");
        assertThat(rig.marked()).isEqualTo("a\nb\nc|\nd\n");
    }

    @Test
    void aCommandThatFailsHalfWayLeavesNoTrace() {
        TestEditor rig = new TestEditor("a|").run("insert text=b; undo");
        Command failing = Command.named("failing").does((session, arguments) -> {
            session.view().edit(Change.of(0, 1, Text.of("changed")));
            throw new Failure("no");
        });
        assertThatThrownBy(() -> rig.session.run(new Invocation(failing, Arguments.NONE)))
                .hasMessage("no");
        assertThat(rig.marked()).isEqualTo("a|");
        assertThat(rig.run("redo").marked()).isEqualTo("ab|");
    }

    @Test
    void anyRunOfCommandsOnAwkwardTextDrawsAndUndoesExactly() {
        List<String> pieces =
                List.of("a", "word ", "\t", "\n", "\r", "\r\n", "e\u0301", "日", "👩\u200D👧", "\0", "\uDC93", "\uDCC3");
        RandomCommands commands = new RandomCommands(pieces, "clear-undo|narrow|set.*|extract-.*|list-lines");
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            Supplier<String> some = () -> random.ints(random.nextInt(20), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String marked = some.get() + "|" + some.get() + (random.nextBoolean() ? "" : "«" + some.get() + "»");
            TestEditor rig = new TestEditor(marked).sized(1 + random.nextInt(4), 1 + random.nextInt(16));
            String original = rig.text();
            rig.set("wrap=" + random.nextBoolean() + "; free-caret=" + random.nextBoolean());
            for (int step = 0; step < 60; step++) {
                Invocation invocation = commands.next(random);
                try {
                    rig.session.run(invocation);
                } catch (Failure e) {
                    assertThat(e.getMessage()).isNotBlank();
                } catch (RuntimeException e) {
                    throw new AssertionError("seed " + seed + ": " + invocation, e);
                }
                assertThat(rig.session.view().selection().primary().to())
                        .isBetween(0L, rig.session.view().text().length());
                assertThat(rig.frame().rows()).isNotEmpty();
            }
            assertThat(rig.run("undo-all").text()).as("seed " + seed).isEqualTo(original);
        }
    }
}
