package stet.editor.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stet.editor.Rig.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.editor.Rig;
import stet.editor.command.Command;
import stet.editor.command.Invocation;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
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
        Rig rig = new Rig("«a»").run("insert text=b");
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
        Rig rig = new Rig("|").run("insert text=a; insert text=b; undo; clear-undo");
        assertThat(List.of(rig.isAvailable("undo"), rig.isAvailable("redo"))).containsOnly(false);
        assertThat(rig.run("undo").text()).isEqualTo("a");
    }

    @Test
    void historyMayBeLimitedOrEndedByASave() {
        check("|", "set name=undo-limit value=2; insert text=a; insert text=b; insert text=c; undo-all", "a|");
        Rig rig = new Rig(folder).open(folder.resolve("file"));
        assertThat(rig.run("set name=undo-past-save value=false; insert text=a; save; undo")
                        .text())
                .isEqualTo("a");
    }

    @Test
    void undoSurvivesASaveOfAFileThatStaysOnDisk() throws IOException {
        String original = Rig.numberedLines(50);
        Path file = Files.writeString(folder.resolve("file"), original);
        Rig rig =
                new Rig(folder).open(file).run("replace-all find=line with=row; type text=a; save; type text=b; undo");
        assertThat(rig.session.document().isModified()).isFalse();
        assertThat(rig.run("undo-all").session.document().isModified()).isTrue();
        rig.run("save");
        assertThat(file).hasContent(original);
    }

    @Test
    void aCommandThatFailsHalfWayLeavesNoTrace() {
        Rig rig = new Rig("a|").run("insert text=b; undo");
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
        List<Command> commands = Rig.REGISTRY.subjects().stream()
                .filter(subject ->
                        !subject.name().matches("files|browsing|grepping|comparing|projects|customizing|helping"))
                .flatMap(subject -> subject.commands().stream())
                .filter(
                        command -> !command.name()
                                .matches(
                                        "clear-undo|narrow|set.*|open-settings|edit-clipboard|insert-image|filter-through|extract-.*|list-lines"))
                .toList();
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(seed);
            Supplier<String> some = () -> random.ints(random.nextInt(20), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String marked = some.get() + "|" + some.get() + (random.nextBoolean() ? "" : "«" + some.get() + "»");
            Rig rig = new Rig(marked).sized(1 + random.nextInt(4), 1 + random.nextInt(16));
            String original = rig.text();
            rig.set("wrap=" + random.nextBoolean() + "; free-caret=" + random.nextBoolean());
            for (int step = 0; step < 60; step++) {
                Command command = commands.get(random.nextInt(commands.size()));
                Arguments arguments = Arguments.NONE;
                for (Param<?> param : command.params()) {
                    arguments = param.isRequired() || random.nextBoolean()
                            ? arguments.with(param, valueFor(param, random, pieces))
                            : arguments;
                }
                try {
                    rig.session.run(new Invocation(command, arguments));
                } catch (Failure e) {
                    assertThat(e.getMessage()).isNotBlank();
                } catch (RuntimeException e) {
                    throw new AssertionError("seed " + seed + ": " + new Invocation(command, arguments), e);
                }
                assertThat(rig.session.view().selection().primary().to())
                        .isBetween(0L, rig.session.view().text().length());
                assertThat(rig.frame().rows()).isNotEmpty();
                assertThat(rig.status()).isNotEmpty();
            }
            assertThat(rig.run("undo-all").text()).as("seed " + seed).isEqualTo(original);
        }
    }

    private static Object valueFor(Param<?> param, Random random, List<String> pieces) {
        if (!param.choices().isEmpty()) {
            return param.choices().get(random.nextInt(param.choices().size()));
        }
        if (param.name().equals("hex")) {
            return "0d c3";
        }
        if (param.name().matches("from|to|command|clipboard") && param.kind() != Param.Kind.NUMBER) {
            return param.name().equals("command")
                    ? "duplicate-line"
                    : param.name().equals("clipboard") ? "1" : (1 + random.nextInt(4)) + ":" + (1 + random.nextInt(9));
        }
        boolean number = param.kind() == Param.Kind.NUMBER || param.name().matches("line|offset|column|codes");
        return number ? "" + (1 + random.nextInt(6)) : pieces.get(random.nextInt(pieces.size()));
    }
}
