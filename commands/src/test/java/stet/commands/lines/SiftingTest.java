package stet.commands.lines;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import stet.commands.TestEditor;

class SiftingTest {
    private static String after(String text, String commands) {
        return new TestEditor(text).run(commands).text();
    }

    @Test
    void linesAreKeptOrDeletedByWhatTheyHoldBeginOrEndWith() {
        assertThat(after("ab\nba\nc\n", "delete-lines find=a")).isEqualTo("c\n");
        assertThat(after("ab\nba\nc\n", "delete-lines find=a line-start")).isEqualTo("ba\nc\n");
        assertThat(after("ab\nbA\nc\n", "keep-lines find=a line-end ignore-case"))
                .isEqualTo("bA\n");
        TestEditor rig = new TestEditor("a\n«a\nb\na»\n").run("delete-lines find=a");
        assertThat(rig.text()).isEqualTo("a\nb\n");
        assertThat(rig.said).containsExactly("Deleted 2 lines.");
        assertThat(rig.run("undo").text()).isEqualTo("a\na\nb\na\n");
    }

    @Test
    void blankLinesGo() {
        assertThat(after("a\n\n \t\r\nb\n", "delete-blank-lines")).isEqualTo("a\nb\n");
    }

    @Test
    void duplicatesAreDeletedOrKeptWithNoSorting() {
        assertThat(after("b\na\nb\r\nB\na", "delete-duplicate-lines")).isEqualTo("b\na\nB\n");
        assertThat(after("b\na\nB\n", "delete-duplicate-lines ignore-case")).isEqualTo("b\na\n");
        assertThat(after("b\na\nb\n", "keep-unique-lines")).isEqualTo("a\n");
        assertThat(after("b\na\nb\n", "keep-duplicate-lines")).isEqualTo("b\nb\n");
        assertThat(after("k,v\n1,x\n2,\"x\"\n3,y\n", "delete-duplicate-lines field=v"))
                .isEqualTo("k,v\n1,x\n3,y\n");
    }

    @Test
    void linesAreListedWithTheirCountsAndNumbers() {
        TestEditor rig = new TestEditor("b\na\nb\nc\n");
        assertThat(rig.run("list-lines").text()).isEqualTo("1\t2\ta\n2\t1,3\tb\n1\t4\tc\n");
        assertThat(rig.run("close; list-lines which=duplicate").text()).isEqualTo("2\t1,3\tb\n");
        assertThat(rig.run("close; list-lines which=unique").text()).isEqualTo("1\t2\ta\n1\t4\tc\n");
        assertThat(rig.run("close").text()).isEqualTo("b\na\nb\nc\n");
    }

    @Test
    void linesAndMatchesAreExtractedToANewDocument() {
        TestEditor rig = new TestEditor("id=1 id=22\nnone\n");
        assertThat(rig.run("extract-lines find=id").text()).isEqualTo("id=1 id=22\n");
        assertThat(rig.run("extract-matches regex find=id=(\\d+) with=#$1").text())
                .isEqualTo("#1\n#22\n");
        assertThat(rig.names()).hasSize(3);
    }

    @Test
    void numbersAreTotalledExactly() {
        TestEditor rig = new TestEditor("$0.10\n0.20 €1,000.20\n0.20").run("total");
        assertThat(rig.offered())
                .startsWith("Count:  4", "Sum:  1000.70", "Mean:  250.175", "Median:  0.2", "Mode:  0.2");
        assertThat(rig.answering("1000.70").run("total; select-all; paste").text())
                .isEqualTo("1000.70");
        assertThat(new TestEditor("1,5 1.000,25").run("total").offered()).contains("Sum:  1001,75");
        assertThat(new TestEditor("a,b\n1,x\n").failure("total field=b")).contains("Line 2", "\"x\"");
    }

    @Test
    void wordsAreCounted() {
        assertThat(new TestEditor("«é b\nc»\nd e f").run("word-count").offered())
                .containsExactly(
                        "Lines:  2", "Words:  3", "Characters:  4", "Percent of the document:  50", "Copy All");
    }
}
