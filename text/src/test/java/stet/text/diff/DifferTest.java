package stet.text.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stet.text.Samples;
import stet.text.bytes.Utf8;
import stet.text.work.Progress;

class DifferTest {
    private static final List<String> PARTS =
            List.of("a", "A", "é", "ß", " ", "\t", "\r", "\uDCFF", "x".repeat(20), " ".repeat(20));

    private static List<Likeness> likenesses() {
        return Stream.of(Likeness.Blanks.values())
                .flatMap(blanks -> Stream.of(new Likeness(false, blanks), new Likeness(true, blanks)))
                .toList();
    }

    @Test
    void linesThatAreTooLongToLoadAreAlikeJustWhenTheirEssencesAre() {
        int alike = 0;
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            String middle = Samples.string(random, PARTS, 10);
            String left = Samples.string(random, PARTS, 1) + middle + Samples.string(random, PARTS, 1) + "\n";
            String right = Samples.string(random, PARTS, 1) + middle + Samples.string(random, PARTS, 1) + "\n";
            for (Likeness likeness : likenesses()) {
                boolean same = likeness.essence(left).equals(likeness.essence(right));
                List<Hunk> hunks = Differ.compare(
                        Samples.tiny("top\n" + left + "end\n"),
                        Samples.tiny("top\n" + right + "end\n"),
                        likeness,
                        new Progress());
                assertThat(hunks)
                        .as("seed %d, %s", seed, likeness)
                        .isEqualTo(
                                same
                                        ? List.of()
                                        : List.of(new Hunk(
                                                new Hunk.Side(4, 4L + Utf8.encode(left).length, 1, 1),
                                                new Hunk.Side(4, 4L + Utf8.encode(right).length, 1, 1))));
                alike += same ? 1 : 0;
            }
        }
        assertThat(alike).isBetween(500, 2500);
    }
}
