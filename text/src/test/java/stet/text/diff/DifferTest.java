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

    private static List<DiffOptions> likenesses() {
        return Stream.of(DiffOptions.Blanks.values())
                .flatMap(blanks -> Stream.of(new DiffOptions(false, blanks), new DiffOptions(true, blanks)))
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
            for (DiffOptions diffOptions : likenesses()) {
                boolean same = diffOptions.essence(left).equals(diffOptions.essence(right));
                List<Hunk> hunks = Differ.compare(
                        Samples.tiny("top\n" + left + "end\n"),
                        Samples.tiny("top\n" + right + "end\n"),
                        diffOptions,
                        new Progress());
                assertThat(hunks)
                        .as("seed %d, %s", seed, diffOptions)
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
