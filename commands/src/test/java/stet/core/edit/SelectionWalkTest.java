package stet.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.commands.TestEditor;
import stet.core.command.Session;
import stet.core.view.Rectangles;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.work.Progress;

class SelectionWalkTest {
    private static final int TOO_MANY_CARETS = Rectangles.MOST_CARETS + 1;
    private static final int WALKED = SelectionWalk.MOST_LISTED + 1;

    private static String textOf(TestEditor rig) {
        Text text = rig.session.view().text();
        return text.string(0, text.length());
    }

    private static List<Range> listed(SelectionWalk walk) {
        List<Range> all = new ArrayList<>();
        walk.forEach(new Progress(), all::add);
        return all;
    }

    @ParameterizedTest
    @CsvSource({"1, select-all", "2, select-block from=3:2 to=end:4", "3, go-to line=5 column=2; end-of-file select"})
    void itWalksWhatWouldBeListed(int seed, String selecting) {
        List<String> pieces = List.of("a", "b", "\t", "日", "\n", "\r\n", "\r");
        String text = new Random(seed)
                .ints(40 * WALKED, 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
        Session session = new TestEditor(text).run("filter find=a; " + selecting).session;
        assertThat(listed(SelectionWalk.ofText(session).orElseThrow()))
                .isEqualTo(Rectangles.spread(session.view().selection(), session.geometry()).ranges().stream()
                        .map(range -> new Range(range.from(), range.to()))
                        .toList());
        assertThat(listed(SelectionWalk.ofLines(session).orElseThrow()))
                .isEqualTo(Rectangles.lines(session.view().selection(), session.geometry()));
    }

    @Test
    void aRectangleOfOverAMillionLinesChangesCaseAndStaysSelected() {
        TestEditor rig =
                new TestEditor("ab c\n".repeat(TOO_MANY_CARETS)).run("select-block from=1:1 to=end:3; upper-case");
        assertThat(textOf(rig).equals("AB c\n".repeat(TOO_MANY_CARETS))).isTrue();
        assertThat(textOf(rig.run("rotate")).equals("NO c\n".repeat(TOO_MANY_CARETS)))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "upper-case, 'A /b/'",
        "trim-lines, 'a/b/'",
        "indent text=>, '>a /b/'",
        "delete-line, b/",
        "unwrap, a/b/"
    })
    void overAMillionFilteredLinesAreEditedAndTheHiddenOnesSpared(String command, String pair) {
        TestEditor rig = new TestEditor("a \nb\n".repeat(TOO_MANY_CARETS)).run("filter find=a; select-all; " + command);
        assertThat(textOf(rig).equals(pair.replace('/', '\n').repeat(TOO_MANY_CARETS)))
                .isTrue();
    }

    @Test
    void deletingALastLineWithNoLineEndTakesTheOneBefore() {
        TestEditor rig =
                new TestEditor("a\r\nb\r\n".repeat(WALKED) + "a").run("filter find=a; select-all; delete-line");
        assertThat(textOf(rig)).isEqualTo("b\r\n".repeat(WALKED).strip());
    }

    @Test
    void aBookmarkOnAHiddenLineStaysThereWhenLinesAreAdded() {
        TestEditor rig = new TestEditor("a a\nb\n".repeat(WALKED) + "a a\n|marked\na a\n")
                .run("toggle-bookmark; filter find='a a'; select-all; break-lines width=1")
                .run("end-filter; start-of-file; next-bookmark");
        assertThat(rig.marked()).endsWith("b\na\na\n|marked\na\na\n");
    }

    @Test
    void aResultThatIsTheSameIsNoEdit() {
        TestEditor rig = new TestEditor("AB c\n".repeat(WALKED)).run("select-block from=1:1 to=end:3; upper-case");
        assertThat(rig.session.document().canUndo()).isFalse();
    }
}
