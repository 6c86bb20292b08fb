package stet.commands.lines;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.text.bytes.Utf8;
import stet.text.file.Disk;
import stet.text.rope.Shape;
import stet.text.rope.Text;

/** Whatever lines become neighbours, a lone CR and the LF of an empty line never turn into one line end. */
class MixedLineEndsTest {
    private static final List<String> ENDS = List.of("\n", "\r", "\r", "\r\n");
    private static final List<String> LINES = List.of("", "", "", "a", "b", "c", "b".repeat(90));

    @TempDir
    Path folder;

    /** The lines of a text that ends with a line end. */
    private static List<String> linesOf(String text) {
        return text.lines().toList();
    }

    private static String mixed(Random random) {
        return Stream.generate(() -> LINES.get(random.nextInt(LINES.size())) + ENDS.get(random.nextInt(ENDS.size())))
                .limit(3 + random.nextInt(30))
                .collect(Collectors.joining());
    }

    private String after(String text, String commands) {
        TestEditor rig = new TestEditor(folder, TestEditor.tinyStorage(folder, Disk.REAL));
        byte[] bytes = Utf8.encode(text);
        rig.session
                .workspace()
                .add(new Document("made", null, Origin.of(Text.of(bytes, bytes.length, new Shape(8, 4, 16)))));
        return rig.run(commands).text();
    }

    /** The model is the same command on the same lines, with LF alone. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "delete-lines find=b",
                "keep-lines regex find=^a?$",
                "extract-lines regex find=^a?$|c",
                "delete-blank-lines",
                "sort-lines",
                "sort-lines descending",
                "sort-lines unique header",
                "reverse-lines",
                "delete-duplicate-lines",
                "keep-duplicate-lines",
                "keep-unique-lines",
                "delete-lines find=b separator=,",
                "delete-line",
                "move-line-up",
                "move-line-down",
                "swap-lines",
                "duplicate-line",
                "cut what=line",
                "move-line-down; move-line-down",
                "delete-line; delete-line"
            })
    void theLinesAreThoseOfTheModel(String command) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            String text = mixed(random) + "end\n";
            List<String> lines = linesOf(text);
            String commands = "go-to line=" + (1 + random.nextInt(lines.size())) + "; "
                    + "down select; ".repeat(random.nextInt(4)) + command;
            assertThat(linesOf(after(text, commands)))
                    .as("seed %d: %s", seed, commands)
                    .isEqualTo(linesOf(after(String.join("\n", lines) + "\n", commands)));
        }
    }

    @Test
    void shufflingLosesNoLine() {
        for (int seed = 0; seed < 60; seed++) {
            String text = mixed(new Random(seed));
            assertThat(linesOf(after(text, "shuffle-lines seed=" + seed)))
                    .containsExactlyInAnyOrderElementsOf(linesOf(text));
        }
    }

    @Test
    void aLoneCrGetsAnLfOfItsOwnBeforeAnEmptyLine() {
        TestEditor.check("|a\rb\n\nc\n", "delete-lines find=b", "|a\r\n\nc\n");
        TestEditor.check("a\r|b\n\nc\n", "delete-line", "a\r\n|\nc\n");
        TestEditor.check("a\r|b\n\nc\n", "delete-line; undo", "a\r|b\n\nc\n");
    }

    @Test
    void theLineThatHadNoEndTakesThatOfTheNewLastLine() {
        assertThat(after("c\r\nb\na", "sort-lines")).isEqualTo("a\r\nb\nc");
        for (int seed = 0; seed < 60; seed++) {
            String text = mixed(new Random(seed)).replaceAll("(?<![a-c])(\r\n|\r|(?<!\r)\n)", "d$1") + "b";
            assertThat(after(text, "sort-lines").split("[a-d]+")).containsExactlyInAnyOrder(text.split("[a-d]+"));
        }
    }

    @Test
    void deletingAGreatManyFilteredLinesKeepsTheEmptyOnes() {
        TestEditor rig = new TestEditor("a\rb\n\n".repeat(10_500)).run("filter find=b; select-all; delete-line");
        assertThat(rig.text()).isEqualTo("a\r\n\n".repeat(10_500));
    }
}
