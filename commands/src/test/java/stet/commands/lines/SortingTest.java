package stet.commands.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stet.commands.TestEditor.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.text.work.Cancelled;

class SortingTest {
    @TempDir
    Path folder;

    private static String sorted(String lines, String how) {
        return new TestEditor(lines.replace(' ', '\n'))
                .run(("sort-lines " + how).strip())
                .text()
                .replace('\n', ' ');
    }

    @Test
    void theSelectedLinesOrAllAreSorted() {
        check("c\n«b\na»\n", "sort-lines", "c\n«a\nb\n»");
        check("|b\r\na\r\nc", "sort-lines descending", "|c\r\nb\r\na");
        check("|b\na\n", "sort-lines; undo", "|b\na\n");
        assertThat(sorted("b a b A", "unique")).isEqualTo("A a b");
    }

    @Test
    void aKeyStartsAtAColumnOrLiesInARectangle() {
        assertThat(sorted("a3 b1 c2", "column=2")).isEqualTo("b1 c2 a3");
        assertThat(new TestEditor("a2z\nb1y\nc2a\n")
                        .run("select-block from=1:2 to=3:3; sort-lines")
                        .text())
                .isEqualTo("b1y\na2z\nc2a\n");
    }

    @Test
    void ordersOfEveryKind() {
        assertThat(sorted("z10 z2 Z1", "order=natural ignore-case")).isEqualTo("Z1 z2 z10");
        assertThat(sorted("10.0.0.10 10.0.0.9 9.1.1.1", "order=natural")).isEqualTo("9.1.1.1 10.0.0.9 10.0.0.10");
        assertThat(sorted("1e3 -2 x 99999999999999999999998 99999999999999999999997 .5", "order=number"))
                .isEqualTo("-2 x .5 1e3 99999999999999999999997 99999999999999999999998");
        assertThat(sorted("ccc é bb", "order=length")).isEqualTo("é bb ccc");
        assertThat(sorted("--x x- -x", "order=position find=x")).isEqualTo("x- -x --x");
    }

    @Test
    void aLanguageOrdersItsOwnLetters() {
        assertThat(sorted("bbb AAA aaa BBB", "order=locale locale=en")).isEqualTo("aaa AAA bbb BBB");
        assertThat(sorted("z ä a", "order=locale locale=de")).isEqualTo("a ä z");
        assertThat(sorted("z ä a", "order=locale locale=sv")).isEqualTo("a z ä");
        assertThat(sorted("coop cop co-op cook", "order=locale locale=en")).isEqualTo("cook co-op coop cop");
        assertThat(new TestEditor("a").failure("sort-lines order=locale locale=klingon"))
                .contains("not a language");
    }

    @Test
    void datesAreReadInTheLayoutThatIsGivenAndNeverGuessed() {
        assertThat(sorted("02/01/2020 01/02/2020 31.12.99", "order=date dates=dmy"))
                .isEqualTo("31.12.99 02/01/2020 01/02/2020");
        assertThat(sorted("02012020 01022020", "order=date dates=mdy")).isEqualTo("01022020 02012020");
        assertThat(sorted("2020-01-02T00:00+02:00 2020-01-01T23:00 1999-5-5", "order=date"))
                .isEqualTo("1999-5-5 2020-01-02T00:00+02:00 2020-01-01T23:00");
        assertThat(new TestEditor("01/02/2020\n").failure("sort-lines order=date"))
                .contains("Line 1", "dates=dmy");
    }

    @Test
    void emptyLinesGoFirstOrLastInEveryDocument() {
        TestEditor rig = new TestEditor("b\n\na\n")
                .run("new; insert text=\"d\\n\\nc\\n\"; for-each-document command='sort-lines empty-last'");
        assertThat(rig.text()).isEqualTo("c\nd\n\n");
        assertThat(rig.run("next-document").text()).isEqualTo("a\nb\n\n");
        assertThat(rig.run("sort-lines").text()).isEqualTo("\na\nb\n");
    }

    @Test
    void furtherKeysSettleTies() {
        assertThat(new TestEditor("city,price\nb,9\na,9\nb,10\n")
                        .run("sort-lines field=city then=price:number:descending")
                        .text())
                .isEqualTo("city,price\na,9\nb,10\nb,9\n");
    }

    @Test
    void linesAreReversedAndShuffled() {
        check("«1\n2\n3»", "reverse-lines", "«3\n2\n1»");
        String lines = TestEditor.numberedLines(50);
        String shuffled = new TestEditor(lines).run("shuffle-lines seed=1").text();
        assertThat(shuffled)
                .isNotEqualTo(lines)
                .isEqualTo(new TestEditor(lines).run("shuffle-lines seed=1").text());
        assertThat(shuffled.lines())
                .containsExactlyInAnyOrderElementsOf(lines.lines().toList());
    }

    @Test
    void aCancelledSortChangesNothing() throws IOException {
        TestEditor rig = new TestEditor(folder).open(Files.writeString(folder.resolve("f"), "b\na\n".repeat(50)));
        rig.progress.cancel();
        assertThatThrownBy(() -> rig.run("sort-lines")).isInstanceOf(Cancelled.class);
        assertThat(rig.session.document().isModified()).isFalse();
    }
}
