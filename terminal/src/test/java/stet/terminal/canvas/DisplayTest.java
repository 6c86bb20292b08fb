package stet.terminal.canvas;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stet.core.settings.ColorScheme;
import stet.core.settings.Settings;

class DisplayTest {
    private final AnsiColors colors = new AnsiColors(AnsiColors.Depth.NONE, ColorScheme.of(Settings.DEFAULTS));

    private static Canvas canvas(String text) {
        Canvas canvas = new Canvas(3, 20);
        canvas.print(1, 0, text, Style.TEXT);
        return canvas;
    }

    @Test
    void onlyChangedCellsAreSent() {
        Display display = new Display();
        assertThat(display.changesFor(canvas("one two"), colors)).contains("one two");
        assertThat(display.changesFor(canvas("one two"), colors)).isEmpty();
        assertThat(display.changesFor(canvas("one tWo"), colors)).isEqualTo("\u001B[?25l\u001B[0m\u001B[2;6HW");
    }

    @Test
    void halfOfAWideCharacterIsNeverLeft() {
        Canvas canvas = canvas("日本語");
        canvas.print(1, 1, "ab", Style.TEXT);
        canvas.print(1, 19, "本", Style.TEXT);
        assertThat(Arrays.copyOfRange(canvas.cells, 20, 26)).containsExactly(" ", "a", "b", " ", "語", Canvas.COVERED);
        assertThat(canvas.cells[39]).isEqualTo(" ");
    }

    @Test
    void controlCharactersAreDrawnAsEscapes() {
        assertThat(String.join("", canvas("\u001B]0;x\u0007\u009B").cells).strip())
                .isEqualTo("^[]0;x^G<U+009B>");
    }

    @ParameterizedTest
    @CsvSource({
        "COLORTERM, truecolor, '0;38;2;255;255;255;48;2;47;95;168'",
        "TERM, xterm-256color, 0;38;5;231;48;5;25",
        "TERM, linux, 0;97;44",
        "NO_COLOR, 1, 0;7"
    })
    void colourSuitsTheTerminal(String variable, String value, String codes) {
        AnsiColors chosen =
                new AnsiColors(AnsiColors.Depth.of(Map.of(variable, value)), ColorScheme.of(Settings.DEFAULTS));
        assertThat(chosen.sequenceFor(Style.SELECTION)).isEqualTo("\u001B[" + codes + "m");
    }
}
