package stet.text.rope;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.Samples;
import stet.text.work.Progress;

class DeltaTest {
    @TempDir
    Path folder;

    private Text onDisk(String string) {
        return Samples.tinyStorage(folder).hold(Text.of(string), new Progress());
    }

    /** Replaces a stretch by new text, or by a stretch of the text itself, as a move or a paste does. */
    private static Text edited(Text text, Random random) {
        Range gone = new Range(random.nextLong(text.length() + 1), random.nextLong(text.length() + 1));
        Range copied = new Range(random.nextLong(text.length() + 1), random.nextLong(text.length() + 1));
        Text added = random.nextBoolean()
                ? text.slice(copied.from(), copied.to())
                : Samples.tiny(Samples.string(random, List.of("a", "b"), 9));
        return text.apply(Change.of(gone.from(), random.nextBoolean() ? gone.from() : gone.to(), added));
    }

    @Test
    void theChangeAndTheChecksumAreRightAfterAnyEditsAndMoves() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            String start = Samples.string(random, List.of("a", "b", "c"), 200);
            Text earlier = random.nextBoolean() ? onDisk(start) : Samples.tiny(start);
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                earlier = edited(earlier, random);
            }
            Checksum.within(earlier, random.nextInt(100));
            Text later = earlier;
            for (int edits = random.nextInt(6); edits > 0; edits--) {
                later = edited(later, random);
            }
            String wanted = Samples.contents(later);
            assertThat(Samples.contents(earlier.apply(later.changeFrom(earlier))))
                    .as("seed " + seed)
                    .isEqualTo(wanted);
            assertThat(Samples.contents(earlier.apply(earlier.changeTo(later, new Progress()))))
                    .isEqualTo(wanted);
            CRC32 sum = new CRC32();
            sum.update(later.bytes(0, later.length()));
            assertThat(Checksum.of(later, new Progress())).as("seed " + seed).isEqualTo(sum.getValue());
        }
    }

    @Test
    void aShortStretchThatMovesToTheTopLeavesTheRestInPlace() {
        Text earlier = onDisk("0123456789".repeat(10));
        Text later = earlier.slice(95, 100).concat(earlier.slice(0, 95));
        assertThat(later.changeFrom(earlier).parts().stream().map(part -> part.from() + "-" + part.to()))
                .containsExactly("0-0", "95-100");
    }

    @Test
    void aNewPieceIsWholeCharacters() {
        Text earlier = Text.of("déjà");
        Text later = earlier.apply(Change.of(1, 3, Text.of("è")));
        assertThat(Samples.contents(later.changeFrom(earlier).parts().get(0).text()))
                .isEqualTo("è");
    }

    @Test
    void aChecksumGoesOnFromWhereItsBudgetRanOut() {
        Text text = onDisk("0123456789".repeat(100));
        int rounds = 1;
        while (Checksum.within(text, 100) == Text.UNKNOWN) {
            rounds++;
        }
        assertThat(rounds).isBetween(5, 11);
    }
}
