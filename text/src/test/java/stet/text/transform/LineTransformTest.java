package stet.text.transform;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Columns;
import stet.text.column.TabStops;
import stet.text.prose.Alignment;
import stet.text.prose.CaseConverter;
import stet.text.prose.LetterCase;
import stet.text.prose.Reflow;
import stet.text.rope.LineEnd;
import stet.text.rope.Range;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Transforms give the same result wherever leaves, fragments and the cores' shares of the text begin. */
class LineTransformTest {
    private static final List<String> PIECES = List.of(
            (" | | |  |\t|\n|\r\n|\r|\n\n|a|of|the|word|OF|Σ|ΟΔΟΣ|ß|İ|é|e\u0301|日本|😀|𐐀|\u2003|.|. |?|'|-|- |1. |> |// "
                            + "|<b>|<|>|&amp;|&lt|&|;|\0|\udcff|Ã©|Ã|5")
                    .split("\\|"));
    private static final TabStops STOPS = TabStops.every(4);

    private static String sample(Random random) {
        return random.ints(random.nextInt(60), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    /** The text stands between two letters that are outside the range, and must not be seen. */
    private static String run(Supplier<LineTransform> transforms, String input, Shape shape, boolean parallel) {
        byte[] bytes = Utf8.encode("A" + input + "A");
        Text text = Text.of(bytes, bytes.length, shape);
        Range range = new Range(1, bytes.length - 1);
        ByteSink out = new ByteSink(0);
        if (parallel) {
            ParallelTransform.run(transforms, text, range, out::write, new Progress());
        } else {
            transforms.get().run(text, range, out::write, new Progress());
        }
        return Utf8.decode(out.toArray());
    }

    private static String whole(Supplier<LineTransform> transforms, String input) {
        return run(transforms, input, Shape.USUAL, false);
    }

    private static void agrees(Supplier<LineTransform> transforms, boolean parallel, UnaryOperator<String> model) {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String input = sample(random);
            Shape tiny = new Shape(1 + random.nextInt(7), 4, 1 + random.nextInt(24));
            assertThat(run(transforms, input, tiny, parallel))
                    .as("seed %d", seed)
                    .isEqualTo(model.apply(input));
        }
    }

    private static UnaryOperator<String> eachLine(UnaryOperator<String> change) {
        return input -> Pattern.compile("[^\r\n]+")
                .matcher(input)
                .replaceAll(line -> Matcher.quoteReplacement(change.apply(line.group())));
    }

    @Test
    void upperCaseIsTheJdks() {
        agrees(() -> new CaseConverter(LetterCase.UPPER, false), true, input -> input.toUpperCase(Locale.ROOT));
    }

    @Test
    void lowerCaseIsTheJdksWithItsFinalSigma() {
        agrees(() -> new CaseConverter(LetterCase.LOWER, false), true, eachLine(line -> line.toLowerCase(Locale.ROOT)));
    }

    @ParameterizedTest
    @EnumSource
    void aCasingIsTheSameInFragments(LetterCase casing) {
        for (boolean keeps : List.of(false, true)) {
            Supplier<LineTransform> transforms = () -> new CaseConverter(casing, keeps);
            agrees(transforms, !casing.runsOn(), input -> whole(transforms, input));
        }
    }

    @Test
    void aMinorWordIsRaisedOnlyIfNoWordFollowsHoweverFarAway() {
        Supplier<LineTransform> title = () -> new CaseConverter(LetterCase.TITLE, false);
        String gap = " ".repeat(20_000);
        assertThat(whole(title, "war of" + gap + "words")).isEqualTo("War of" + gap + "Words");
        assertThat(whole(title, "war of" + gap + "!")).isEqualTo("War Of" + gap + "!");
    }

    private static String expanded(String line) {
        StringBuilder out = new StringBuilder();
        String[] cells = line.split("\t", -1);
        for (int i = 0; i < cells.length; i++) {
            out.append(cells[i]).append(i + 1 < cells.length ? " ".repeat(4 - Columns.widthOf(cells[i]) % 4) : "");
        }
        return out.toString();
    }

    @Test
    void tabsBecomeSpacesToTheNextStop() {
        agrees(() -> TabConverter.toSpaces(STOPS), true, eachLine(LineTransformTest::expanded));
    }

    @Test
    void spacesBecomeTheSameTabsInAnyChunks() {
        Supplier<LineTransform> transforms = () -> TabConverter.toTabs(STOPS, TabStops.every(3));
        agrees(transforms, true, input -> whole(transforms, input));
    }

    @Test
    void rot47ShiftsPrintableAscii() {
        agrees(
                () -> new Rotation(47),
                true,
                input -> input.chars()
                        .mapToObj(c -> "" + (char) (c > ' ' && c < 0x7F ? '!' + (c + 14) % 94 : c))
                        .collect(Collectors.joining()));
    }

    @Test
    void tagsGoAndEntitiesAreReadAcrossChunks() {
        UnaryOperator<String> entities = input -> Pattern.compile("&(amp|lt);")
                .matcher(input)
                .replaceAll(found -> found.group(1).equals("amp") ? "&" : "<");
        // A line end inside a tag parts the halves of an entity, which this mark stands for.
        agrees(
                TagStripper::new,
                false,
                input -> entities.apply(Pattern.compile("<[^>]*>?")
                                .matcher(input)
                                .replaceAll(tag -> tag.group().matches("(?s).*[\r\n].*") ? "¶" : ""))
                        .replace("¶", ""));
    }

    @Test
    void recodingIsTheSameInFragments() {
        Supplier<LineTransform> transforms = () -> new CharsetRecoder(UTF_8, ISO_8859_1);
        agrees(transforms, true, input -> whole(transforms, input));
    }

    @Test
    void aLongRunIsRecodedWholeOrNotAtAll() {
        Supplier<LineTransform> transforms = () -> new CharsetRecoder(UTF_8, ISO_8859_1);
        String run = "xÃ©".repeat(5000);
        assertThat(whole(transforms, run + "Ã日" + run)).isEqualTo(run + "Ã日" + "xé".repeat(5000));
    }

    @ParameterizedTest
    @EnumSource
    void alignmentIsTheSameInAnyChunks(Alignment alignment) {
        agrees(() -> alignment.within(30), false, input -> whole(() -> alignment.within(30), input));
    }

    private static Supplier<LineTransform> reflow(long width, Alignment alignment, boolean joins) {
        return () ->
                new Reflow(new Reflow.Style(width, alignment, "", false, List.of("-", ">"), joins, STOPS, LineEnd.LF));
    }

    @ParameterizedTest
    @EnumSource
    void reflowIsTheSameInAnyChunks(Alignment alignment) {
        for (boolean joins : List.of(false, true)) {
            agrees(reflow(14, alignment, joins), false, input -> whole(reflow(14, alignment, joins), input));
        }
    }

    @Test
    void aLineFarLongerThanItsHeadIsFilledToItsEnd() {
        assertThat(whole(reflow(11, Alignment.LEFT, true), "> " + "été mild ".repeat(20_000) + "\n"))
                .isEqualTo("> été mild\n".repeat(20_000));
    }

    @Test
    void aWordWiderThanTheRowStandsAlone() {
        String word = "x".repeat(300_000);
        assertThat(whole(reflow(5, Alignment.RIGHT, true), "a " + word + " b")).isEqualTo("    a\n" + word + "\n    b");
    }
}
