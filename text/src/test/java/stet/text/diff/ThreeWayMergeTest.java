package stet.text.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.text.Samples;
import stet.text.rope.Text;
import stet.text.work.Progress;

class ThreeWayMergeTest {
    private static Text lines(String written) {
        return Text.of(written.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource({
        // base, mine, theirs, keeping mine, taking theirs, conflicts
        "a/b/c/, A/b/c/, a/B/c/, A/B/c/, A/B/c/, 0",
        "a/b/c/, a/X/c/, a/X/c/, a/X/c/, a/X/c/, 0",
        "a/b/c/, a/X/c/, a/Y/c/d/, a/X/c/d/, a/Y/c/d/, 1",
        "a/b/, a/x/b/, a/y/b/, a/x/b/, a/y/b/, 1",
        "a/b/c/, a/X/c/, a/, a/X/c/, a/, 1",
        "a/b/c/, a/x/b/c/, a/B/c/, a/x/B/c/, a/x/B/c/, 0",
        "a/b/, a/B, a/b/c/, a/B, a/b/c/, 1",
        "a/b/, a/b/c/, a/B, a/b/c/, a/B, 1",
    })
    void changesConflictOnlyWhereTheyOverlapAndDiffer(
            String base, String mine, String theirs, String keeping, String taking, int conflicts) {
        ThreeWayMerge merge = ThreeWayMerge.of(lines(base), lines(mine), lines(theirs), new Progress());
        assertThat(Samples.contents(lines(mine).apply(merge.keepingMine()))).isEqualTo(keeping.replace('/', '\n'));
        assertThat(Samples.contents(lines(mine).apply(merge.takingTheirs()))).isEqualTo(taking.replace('/', '\n'));
        assertThat(merge.conflicts()).isEqualTo(conflicts);
    }

    @Test
    void changesToDifferentLinesAllArrive() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            StringBuilder base = new StringBuilder();
            StringBuilder mine = new StringBuilder();
            StringBuilder theirs = new StringBuilder();
            StringBuilder both = new StringBuilder();
            for (int line = random.nextInt(40); line > 0; line--) {
                String old = "line " + line + "\n";
                String next = ("new " + line + "\n").repeat(random.nextInt(3));
                int who = random.nextInt(6);
                base.append(old);
                mine.append(who == 0 ? next : old);
                theirs.append(who == 1 ? next : old);
                both.append(who <= 1 ? next : old);
            }
            Text old = Text.of(base.toString());
            Text my = Text.of(mine.toString());
            ThreeWayMerge merge = ThreeWayMerge.of(old, my, Text.of(theirs.toString()), new Progress());
            assertThat(merge.conflicts()).as("seed " + seed).isZero();
            assertThat(Samples.contents(my.apply(merge.keepingMine()))).isEqualTo(both.toString());
            assertThat(Samples.contents(old.apply(merge.ofBase()))).isEqualTo(theirs.toString());
        }
    }
}
