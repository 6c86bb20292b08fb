package stet.text.column;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stet.text.Samples;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

class WrappedRowsTest {
    private static WrappedRows rows(Text text, int width, boolean byWords, int spacing) {
        return new WrappedRows(
                new Columns(new TextCursor(text), TabStops.every(4), new Checkpoints(), new Progress()),
                width,
                byWords,
                spacing);
    }

    @Test
    void aRowIsTheSameFromWhereverItIsFoundAndTheRowsCoverTheText() {
        List<String> pieces = List.of("a", "word", "abcdefghij", " ", " ", "\t", "日", "e\u0301", "\uDC93");
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            String string = Samples.string(random, pieces, 900)
                    + (seed % 2 == 0 ? "\r\n" : "\n\n")
                    + Samples.string(random, Samples.AWKWARD, 60);
            Text text = Samples.tiny(string);
            TextCursor cursor = new TextCursor(text);
            int width = 4 + random.nextInt(30);
            WrappedRows walked = rows(text, width, seed % 3 > 0, 64);
            long start = 0;
            long end = -1;
            while (end < text.length()) {
                end = walked.end(start);
                assertThat(walked.start(start)).as("seed " + seed).isEqualTo(start);
                long inside = cursor.boundary(start + random.nextInt((int) Math.max(1, end - start)));
                WrappedRows fresh = rows(text, width, seed % 3 > 0, 64);
                assertThat(List.of(fresh.start(inside), fresh.end(inside)))
                        .as("seed " + seed)
                        .containsExactly(start, end);
                assertThat(new Columns(cursor, TabStops.every(4), new Checkpoints(), new Progress())
                                .fit(start, end, Long.MAX_VALUE)
                                .column())
                        .isLessThanOrEqualTo(width + 1);
                assertThat(end + cursor.lineEndLength(end) > start || end == text.length())
                        .isTrue();
                start = end + cursor.lineEndLength(end);
            }
        }
    }

    @Test
    void theMiddleOfAnEndlessLineIsWrappedWithoutReadingItsStart() {
        Text text = Text.of("word ".repeat(1000)).repeat(100).concat(Text.blank(1L << 40));
        WrappedRows rows = rows(text, 80, true, 16 << 10);
        assertThat(rows.end(1L << 39) - rows.start(1L << 39)).isEqualTo(40);
    }
}
