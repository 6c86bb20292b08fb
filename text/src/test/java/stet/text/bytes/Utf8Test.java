package stet.text.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class Utf8Test {
    @Test
    void anyBytesDecodeAndEncodeToThemselves() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            byte[] bytes = new byte[random.nextInt(10)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) (random.nextBoolean() ? 0x80 + random.nextInt(0x40) : random.nextInt(256));
            }
            assertThat(Utf8.encode(Utf8.decode(bytes))).isEqualTo(bytes);
        }
    }

    @Test
    void everyCharacterAgreesWithTheJdk() {
        StringBuilder all = new StringBuilder();
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
                .filter(code -> Character.getType(code) != Character.SURROGATE)
                .forEach(all::appendCodePoint);
        byte[] bytes = all.toString().getBytes(UTF_8);
        assertThat(Arrays.equals(Utf8.encode(all.toString()), bytes)).isTrue();
        assertThat(Utf8.decode(bytes).contentEquals(all)).isTrue();
    }

    @Test
    void overlongFormsAndSurrogatesAreSingleInvalidBytes() {
        assertThat(Utf8.decode(HexFormat.of().parseHex("c080eda080f4908080")).chars())
                .hasSize(9)
                .allMatch(Utf8::isInvalidByte);
    }
}
