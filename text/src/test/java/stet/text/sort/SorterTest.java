package stet.text.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stet.text.Samples;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.lines.DuplicateFinder;
import stet.text.lines.LineJoiner;
import stet.text.lines.LongRecord;
import stet.text.lines.Pieces;
import stet.text.rope.Range;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.work.Progress;

class SorterTest {
    @TempDir
    Path folder;

    private List<String> randomLines(Random random) {
        return Stream.generate(() -> random.ints(random.nextInt(14), 0, 4)
                        .mapToObj(i -> "ab\0é".substring(i, i + 1))
                        .collect(Collectors.joining()))
                .limit(random.nextInt(300))
                .toList();
    }

    private static Pieces piecesOf(List<String> lines) {
        Text text = Text.of(lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
        return Pieces.of(text, new Range(0, text.length()), null, 40, new Progress());
    }

    @Test
    void runsThatGoToDiskMergeAsAListSorts() {
        for (int seed = 0; seed < 100; seed++) {
            List<String> lines = randomLines(new Random(seed));
            List<String> sorted = new ArrayList<>();
            new Sorter(new Storage(folder, 16, new Shape(8, 4, 16), new PageCache(16, 4), Disk.REAL), 200)
                    .sort(piecesOf(lines), null, false, new Progress(), record -> sorted.add(record.string()));
            assertThat(sorted)
                    .as("seed " + seed)
                    .isEqualTo(lines.stream().sorted().toList());
        }
    }

    @Test
    void repeatsAreFoundInSeveralPassesWhenMemoryIsShort() {
        for (int seed = 0; seed < 100; seed++) {
            List<String> lines = randomLines(new Random(seed));
            ByteSink kept = new ByteSink(0);
            DuplicateFinder.sift(
                    piecesOf(lines),
                    DuplicateFinder.Keep.FIRST,
                    null,
                    2000,
                    new Progress(),
                    new LineJoiner(Text.EMPTY, Range.caret(0), kept::write));
            assertThat(Utf8.decode(kept.toArray()).lines())
                    .as("seed " + seed)
                    .isEqualTo(lines.stream().distinct().toList());
        }
    }

    @Test
    void bandsThatAreMergedApartKeepEqualKeysInOrder() {
        Random random = new Random(1);
        List<String> lines = random.ints(60_000, 0, 3000)
                .mapToObj(i -> i < 1000 ? "same" : "prefix " + i)
                .toList();
        Text text = Text.of(String.join("\n", lines));
        List<Long> numbers = new ArrayList<>();
        new Sorter(Storage.in(folder), 1 << 30)
                .sort(
                        Pieces.of(text, new Range(0, text.length()), null, 50_000, new Progress()),
                        null,
                        true,
                        new Progress(),
                        record -> numbers.add(record.number()));
        assertThat(numbers)
                .isEqualTo(LongStream.range(0, lines.size())
                        .boxed()
                        .sorted(Comparator.comparing(i -> lines.get(i.intValue())))
                        .toList());
    }

    @Test
    void runsOfWideRecordsAreMergedInStagesAndKeepEqualKeysInOrder() {
        for (int seed = 0; seed < 30; seed++) {
            List<String> lines = randomLines(new Random(seed));
            List<Long> numbers = new ArrayList<>();
            new Sorter(Samples.tinyStorage(folder), 60)
                    .sort(piecesOf(lines), null, true, new Progress(), record -> numbers.add(record.number()));
            assertThat(numbers)
                    .isEqualTo(LongStream.range(0, lines.size())
                            .boxed()
                            .sorted(Comparator.comparing(i -> lines.get(i.intValue())))
                            .toList());
        }
    }

    @Test
    void valuesOfOverAMegabyteAreCollatedAlikeWhetherOrNotTheyAreLoaded() {
        SortOrder.Options options = new SortOrder.Options(false, false, "root", Dates.Layout.AUTO, "");
        List<byte[]> keys = new ArrayList<>();
        for (String tail : List.of("", "é", "f")) {
            byte[] value = Utf8.encode("a".repeat(1 << 20) + tail);
            Text text = Text.of(value);
            ByteSink loaded = new ByteSink(0);
            ByteSink streamed = new ByteSink(0);
            SortOrder.LOCALE.encoder(options).write(value, 0, value.length, loaded);
            LongRecord record = new LongRecord(text, 0, value.length, value.length, 0, new Progress());
            LongKey.write(SortOrder.LOCALE, options, record, text, Storage.in(folder), streamed::write);
            assertThat(Arrays.mismatch(loaded.toArray(), streamed.toArray())).isEqualTo(-1);
            keys.add(loaded.toArray());
        }
        assertThat(Arrays.compareUnsigned(keys.get(0), keys.get(1))).isNegative();
        assertThat(Arrays.compareUnsigned(keys.get(1), keys.get(2))).isNegative();
    }
}
