package stet.macro.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.macro.MacroFixture;

class DraftTest {
    @TempDir
    Path home;

    private static List<Integer> lineStarts(String model) {
        return Stream.concat(
                        Stream.of(0),
                        Pattern.compile("\r\n|\r|\n").matcher(model).results().map(MatchResult::end))
                .toList();
    }

    @Test
    void agreesWithAStringThroughAnyEdits() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Function<Integer, String> some = most -> random.ints(random.nextInt(most), 0, 24)
                    .mapToObj(i -> i > 20 ? "\r" : i > 17 ? "\r\n" : "" + (char) ('a' + i))
                    .collect(Collectors.joining());
            String original = some.apply(12_000);
            StringBuilder model = new StringBuilder(original);
            TestEditor editor = MacroFixture.editor(home, original);
            MacroFixture.play(editor, session -> {
                MacroEditBuffer edits = MacroEditBuffer.of(session);
                int at = 0;
                for (int step = 0; step < 150; step++) {
                    at = Math.min(
                            model.length(),
                            random.nextInt(5) == 0 ? random.nextInt(model.length() + 1) : at + random.nextInt(30));
                    int to = Math.min(model.length(), at + random.nextInt(step % 40 == 0 ? 5000 : 6));
                    String added = some.apply(step % 50 == 0 ? 5000 : 6);
                    edits.replace(at, to, added);
                    model.replace(at, to, added);
                    List<Integer> starts = lineStarts(model.toString());
                    int line = random.nextBoolean()
                            ? random.nextInt(starts.size())
                            : Math.abs(Collections.binarySearch(starts, at) + 1) % starts.size();
                    assertThat(edits.startOfLine(line)).isEqualTo((long) starts.get(line));
                    assertThat(edits.lineOf(starts.get(line))).isEqualTo(line);
                    assertThat(edits.lineCount())
                            .isEqualTo(model.toString().lines().count());
                }
                edits.settle();
            });
            assertThat(editor.text()).isEqualTo(model.toString());
            assertThat(editor.run("undo").text()).isEqualTo(original);
        }
    }

    @Test
    void marksBetweenEditsKeepTheirLines() {
        TestEditor editor = MacroFixture.editor(home, "a\nb\n|c\nd\n").run("toggle-bookmark; start-of-file");
        MacroFixture.boxer(editor, "for (i = 1; i <= 4; i++) { GetLineText(i, s); PutLineText(i, s + \"xx\"); }");
        assertThat(editor.run("next-bookmark").marked()).isEqualTo("axx\nbxx\n|cxx\ndxx\n");
    }
}
