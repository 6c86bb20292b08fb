package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the data tools to the shell's own, on seeded random input. */
class AgreementTest {
    private static final int SEEDS = 25;

    @TempDir
    Path folder;

    private static String lines(Random random, int most, String... pieces) {
        return Stream.generate(() -> random.ints(random.nextInt(6), 0, pieces.length)
                        .mapToObj(i -> pieces[i])
                        .collect(Collectors.joining("", "", "\n")))
                .limit(random.nextInt(most))
                .collect(Collectors.joining());
    }

    private void agree(String input, String step, String peer) throws Exception {
        Files.writeString(folder.resolve("in"), input);
        assertThat(Outcome.of(folder, input, "--batch", "-e", step).out())
                .as(step + " on " + input)
                .isEqualTo(Outcome.ofShell(folder, "LC_ALL=C " + peer + " in").out());
    }

    @Test
    void sortingAgreesWithGnuSort() throws Exception {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            String words = lines(random, 200, "a", "B", "b", " ", "_", "10");
            agree(words + lines(random, 50, "é", "日", "😀", "～"), "sort-lines", "sort");
            agree(words, "sort-lines descending unique", "sort -ru");
            agree(words, "sort-lines ignore-case", "sort -sf");
            agree(
                    random.doubles(100)
                            .mapToObj(value -> BigDecimal.valueOf(value - 0.5)
                                            .movePointRight(random.nextInt(30))
                                            .setScale(random.nextInt(3), RoundingMode.DOWN)
                                            .toPlainString()
                                    + "\n")
                            .collect(Collectors.joining()),
                    "sort-lines order=number",
                    "sort -sn");
            agree(words, "delete-duplicate-lines", "awk '!seen[$0]++'");
        }
    }

    @Test
    void siftingAgreesWithGrep() throws Exception {
        List<String> patterns = List.of("ab", "^a", "b$", "a.*c", "^$", "(a|bc)+c", "[^a ]{2}", "a[^b]*b", "c *$");
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Random random = new Random(seed);
            String input = lines(random, 60, "a", "b", "c", " ", "A");
            String pattern = patterns.get(random.nextInt(patterns.size()));
            boolean keeps = random.nextBoolean();
            boolean anyCase = random.nextBoolean();
            agree(
                    input,
                    (keeps ? "keep" : "delete") + "-lines regex find='" + pattern + "' ignore-case=" + anyCase,
                    "grep -E" + (keeps ? "" : "v") + (anyCase ? "i" : "") + " '" + pattern + "'");
        }
    }

    @Test
    void patchTurnsTheFirstFileIntoTheSecond() throws Exception {
        for (int seed = 0; seed < 4 * SEEDS; seed++) {
            Random random = new Random(seed);
            String old = lines(random, 80, "a", "b", "é", "\r") + "x".repeat(random.nextInt(2));
            StringBuilder changed = new StringBuilder(old);
            for (int edits = random.nextInt(5); edits > 0; edits--) {
                int at = random.nextInt(changed.length() + 1);
                changed.replace(at, Math.min(changed.length(), at + random.nextInt(20)), lines(random, 4, "a", "z"));
            }
            Path left = Files.writeString(folder.resolve("left"), old);
            Path right = Files.writeString(folder.resolve("right"), changed);
            Files.write(
                    folder.resolve("patch"),
                    Outcome.of(folder, "", "--batch", "--diff", left.toString(), right.toString())
                            .bytes());
            assertThat(Outcome.ofShell(folder, "patch --binary -F0 left patch").status())
                    .as("seed " + seed)
                    .isZero();
            assertThat(left).as("seed " + seed).hasSameBinaryContentAs(right);
        }
    }

    @Test
    void findingInFilesPrintsWhatGrepDoes() throws Exception {
        Files.createDirectories(folder.resolve("tree/sub"));
        Random random = new Random(1);
        for (int i = 0; i < 80; i++) {
            Files.writeString(
                    folder.resolve("tree/" + (i % 3 == 0 ? "sub/" : "") + i), lines(random, 30, "a", "b", "é"));
        }
        Outcome outcome = Outcome.ofShell(
                folder,
                "\"$STET\" --batch -e 'find-in-files find=aé path=tree' | sort >ours; grep -rn aé tree | sort | cmp - ours && wc -l <ours");
        assertThat(Integer.parseInt(outcome.out().strip())).isGreaterThan(20);
    }
}
