package stet.commands.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import stet.commands.TestEditor;
import stet.core.document.Document;
import stet.core.document.Origin;
import stet.text.bytes.Utf8;
import stet.text.file.Disk;
import stet.text.message.Failure;
import stet.text.rope.Shape;
import stet.text.rope.Text;

/** In tiny ropes a record of over 64 bytes is long. Each command must make of it what it makes of a loaded one. */
class LongRecordsTest {
    private static final List<String> WORDS = List.of(
            "a",
            "b",
            "A",
            "é",
            "ß",
            "😀",
            "\0",
            "\uDCFF",
            " ",
            "\t",
            "0",
            "007",
            "12",
            "-3.5",
            "(4)",
            "1,200",
            "2e3",
            "2024-03-05",
            "x".repeat(40),
            "0".repeat(30),
            "9".repeat(70),
            " ".repeat(50));
    private static final List<String> ENDS = List.of("\n", "\n", "\r\n", "\r");

    @TempDir
    Path folder;

    private static <T> T any(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    private static String words(Random random, int most) {
        return Stream.generate(() -> any(random, WORDS))
                .limit(random.nextInt(most))
                .collect(Collectors.joining());
    }

    /** Many records share a long start, and many are the same. */
    private static String records(Random random, Supplier<String> maker) {
        List<String> records = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int i = 2 + random.nextInt(12); i > 0; i--) {
            int kind = records.isEmpty() ? 0 : random.nextInt(4);
            records.add(kind < 2 ? maker.get() : any(random, records) + (kind == 2 ? "" : any(random, WORDS)));
            text.append(records.get(records.size() - 1))
                    .append(i == 1 && random.nextBoolean() ? "" : any(random, ENDS));
        }
        return text.toString();
    }

    private static String field(Random random) {
        String plain = words(random, 6);
        return switch (random.nextInt(10)) {
            case 0 -> "\"" + plain + "\"";
            case 1 -> " \" " + plain + "\"\",\r\n|" + words(random, 9) + " \"";
            case 2 -> "\"" + plain + "\"" + words(random, 3).replace("\0", "|") + "z";
            case 3 -> "\t\"" + plain + "|";
            case 4 -> "";
            default -> plain;
        };
    }

    private static String row(Random random) {
        return random.nextInt(12) == 0
                ? " ,".repeat(40)
                : Stream.generate(() -> field(random))
                        .limit(1 + random.nextInt(5))
                        .collect(Collectors.joining(","));
    }

    private String outcome(String text, Shape shape, String commands) {
        TestEditor rig = new TestEditor(folder, TestEditor.tinyStorage(folder, Disk.REAL));
        byte[] bytes = Utf8.encode(text);
        rig.session.workspace().add(new Document("made", null, Origin.of(Text.of(bytes, bytes.length, shape))));
        try {
            rig.run(commands);
        } catch (Failure e) {
            return "failed: " + e.getMessage();
        }
        return rig.text() + rig.said + (rig.asked.isEmpty() ? "" : rig.offered());
    }

    private void agree(String commands, Function<Random, String> texts) {
        int done = 0;
        for (int seed = 0; seed < 40; seed++) {
            String text = texts.apply(new Random(31L * commands.hashCode() + seed));
            String expected = outcome(text, Shape.USUAL, commands);
            assertThat(outcome(text, new Shape(8, 4, 16), commands))
                    .as("seed %d: %s", seed, text)
                    .isEqualTo(expected);
            done += expected.startsWith("failed: ") ? 0 : 1;
        }
        assertThat(done).as("runs of %s that did not fail", commands).isGreaterThan(5);
    }

    static Stream<String> sorts() {
        return Stream.of(
                        "text",
                        "number",
                        "natural",
                        "locale",
                        "date dates=ymd",
                        "length",
                        "position find=éa",
                        "position find=X0")
                .flatMap(order -> Stream.of("", " descending unique", " ignore-case empty-last")
                        .map(more -> "sort-lines order=" + order + more));
    }

    @ParameterizedTest
    @MethodSource("sorts")
    @ValueSource(
            strings = {
                "sort-lines unique",
                "sort-lines column=30",
                "sort-lines header",
                "reverse-lines",
                "shuffle-lines seed=3",
                "keep-lines find=12",
                "delete-lines regex find=a$",
                "keep-lines regex find=^x+9",
                "extract-lines find=é",
                "delete-blank-lines",
                "delete-duplicate-lines",
                "keep-unique-lines ignore-case",
                "keep-duplicate-lines",
                "list-lines",
                "list-lines ignore-case which=duplicate",
                "total decimal=point",
                "word-count",
                "filter find=12; select-all; copy; end-filter; select-all; paste"
            })
    void longLinesGiveWhatLoadedOnesDo(String commands) {
        agree(commands, random -> records(random, () -> words(random, 14)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sort-lines field=2",
                "sort-lines field=3 empty-last then=1:natural:descending",
                "sort-lines field=1 unique",
                "keep-lines field=2 regex find=^$",
                "delete-lines find=12",
                "delete-duplicate-lines field=2",
                "list-lines field=2",
                "delete-field field=1",
                "delete-field field=3",
                "trim-fields",
                "trim-fields field=2",
                "insert-field field=2 name=n value=v",
                "insert-field field=9 value=v",
                "move-field field=1 to=3",
                "move-field field=3 to=2",
                "convert-separator to=|",
                "convert-separator to=tab",
                "to-fixed-width"
            })
    void longRecordsGiveWhatLoadedOnesDo(String command) {
        agree(command + " separator=,", random -> "a,b,c\n" + records(random, () -> row(random)));
    }

    @Test
    void longRowsOfSeparatorsAreBlank() {
        agree("show-table separator=,; delete-blank-lines", random -> "a,b,c\n" + records(random, () -> row(random)));
    }

    @Test
    void aFieldOfLongRecordsIsTotalled() {
        agree(
                "total field=n",
                random -> "text,n\n"
                        + Stream.generate(() -> "x".repeat(random.nextInt(150)) + "," + random.nextInt(99) + "\n")
                                .limit(9)
                                .collect(Collectors.joining()));
    }

    @Test
    void aQuoteThatIsNeverClosedIsNamedByItsLine() {
        assertThat(outcome("id,n\n1,2\n\"3,4\n" + "5,6\n".repeat(500), new Shape(8, 4, 16), "total field=n"))
                .startsWith("failed: The record at line 3 has a quote that is never closed.");
    }
}
