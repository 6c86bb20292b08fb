package stet.text.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LineEndsTest {
    @Test
    void bothWaysOfSummingAgreeWithCountingOneByOne() {
        Random random = new Random(1);
        LineEndTally tally = new LineEndTally();
        for (int round = 0; round < 400; round++) {
            byte[] bytes = new byte[1 + random.nextInt(round < 3 ? 3_000_000 : round % 2 == 0 ? 40 : 20_000)];
            byte[] kinds = round == 0 ? new byte[] {'\n'} : new byte[] {'\n', 'a', 11, 12, (byte) 0x8A, '\r'};
            int used = Math.min(kinds.length, 5 + random.nextInt(2));
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = kinds[random.nextInt(used)];
            }
            long expected = new String(bytes, ISO_8859_1)
                    .replace("\r\n", "\n")
                    .chars()
                    .filter(LineEnds::isLineEnd)
                    .count();
            assertThat(LineEnds.count(LineEnds.sum(bytes, 0, bytes.length))).isEqualTo(expected);
            assertThat(tally.sum(bytes, bytes.length)).isEqualTo(LineEnds.sum(bytes, 0, bytes.length));
        }
    }
}
