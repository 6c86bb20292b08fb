package stet.text.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import stet.text.Samples;
import stet.text.rope.Range;
import stet.text.search.Query;
import stet.text.search.Search;
import stet.text.work.Progress;

class LineSetTest {
    @Test
    void theMatchingLinesAreThoseOfAListWhateverTheirLengths() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder();
        List<Long> starts = new ArrayList<>();
        for (int i = 0; i < 5000; i++) {
            boolean matches = random.nextInt(4) > 0;
            if (matches) {
                starts.add((long) text.length());
            }
            text.append("x".repeat(i % 1000 == 0 ? 20_000 : random.nextInt(i % 10 == 0 ? 300 : 9)))
                    .append(matches ? "a\n" : "\r\n");
        }
        LineSet lines = LineSet.matching(
                Samples.tiny(text.toString()),
                new Range(0, text.length()),
                Search.of(Query.regex("a$")),
                false,
                new Progress());
        assertThat(lines.size()).isEqualTo(starts.size());
        for (int i = 1; i < starts.size(); i++) {
            assertThat(lines.at(i)).isEqualTo(starts.get(i));
            assertThat(lines.rank(starts.get(i))).isEqualTo(i);
            assertThat(lines.lower(starts.get(i))).isEqualTo(starts.get(i - 1));
            assertThat(lines.ceiling(starts.get(i - 1) + 1)).isEqualTo(starts.get(i));
        }
    }
}
