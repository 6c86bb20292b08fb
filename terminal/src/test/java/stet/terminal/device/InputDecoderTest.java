package stet.terminal.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.core.keys.Key;
import stet.text.bytes.Utf8;

class InputDecoderTest {
    private static List<Input> decode(byte[] bytes) {
        List<Input> inputs = new ArrayList<>();
        new InputDecoder(new TerminalBytes(new ByteArrayInputStream(bytes)), false, inputs::add).run();
        return inputs;
    }

    private static List<Input> decode(String written) {
        return decode(Utf8.encode(written.replace("ESC", "\u001B").replace("DEL", "\u007F")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ' ',
            value = {
                "ESC escape",
                "DEL backspace",
                "ESCDEL alt+backspace",
                "ESCf alt+f",
                "ESCF alt+shift+f",
                "ESC[A up",
                "ESCOH home",
                "ESC[1;6D ctrl+shift+left",
                "ESC[Z shift+tab",
                "ESC[3~ delete",
                "ESC[5;5~ ctrl+page-up",
                "ESCOP f1",
                "ESC[1;2R shift+f3",
                "ESC[21~ f10",
                "ESC[[C f3",
                "ESC[7^ ctrl+home",
                "ESC[d shift+left",
                "ESC[13;2u shift+enter",
                "ESC[27;6;80~ ctrl+shift+p"
            })
    void keys(String sequence, String key) {
        assertThat(decode(sequence)).containsExactly(new Input.Pressed(Key.parse(key)));
    }

    @Test
    void escapeAndThenAControlKeyAreTwoKeys() {
        assertThat(decode("ESC\u0013é"))
                .containsExactly(
                        new Input.Pressed(Key.parse("escape")),
                        new Input.Pressed(Key.parse("ctrl+s")),
                        new Input.Typed("é"));
    }

    @Test
    void aPasteIsTextWhateverItHolds() {
        assertThat(decode("ESC[200~a\r\u0011ESC[AESC[201~b"))
                .containsExactly(new Input.Pasted("a\r\u0011\u001B[A"), new Input.Typed("b"));
    }

    @Test
    void theMouseInBothEncodings() {
        assertThat(decode("ESC[<4;300;2MESC[<32;5;6MESC[<0;5;6mESC[Ma!!"))
                .containsExactly(
                        new Input.Mouse(Input.Action.PRESS, 299, 1, true, false),
                        new Input.Mouse(Input.Action.DRAG, 4, 5, false, false),
                        new Input.Mouse(Input.Action.RELEASE, 4, 5, false, false),
                        new Input.Mouse(Input.Action.WHEEL_DOWN, 0, 0, false, false));
    }

    @Test
    void anyBytesAreDecodedAndNoControlIsEverTyped() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "ESC", "[", "O", "<", "1", "27", "9999999999", ";", "~", "u", "M", "A", "\0", "\uDCE2", "\uDC80", "é");
        for (int round = 0; round < 1500; round++) {
            String written =
                    random.ints(8, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(decode(written))
                    .noneMatch(input ->
                            input instanceof Input.Typed typed && typed.text().charAt(0) < ' ');
        }
    }
}
