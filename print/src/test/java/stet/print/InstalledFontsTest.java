package stet.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstalledFontsTest {
    @TempDir
    Path folder;

    private final InstalledFonts fonts = new InstalledFonts();

    @BeforeEach
    void install() throws IOException {
        MadeFonts.write(folder, "First", "Regular", "一");
        MadeFonts.write(folder, "Second", "Regular", "二");
        MadeFonts.write(folder, "Second", "Bold", "二");
        Files.write(
                folder.resolve("Cut.ttf"), Arrays.copyOf(Files.readAllBytes(folder.resolve("Second-Bold.ttf")), 400));
        System.setProperty(InstalledFonts.FOLDER, folder.toString());
    }

    @AfterEach
    void remove() throws IOException {
        System.clearProperty(InstalledFonts.FOLDER);
        fonts.close();
    }

    @Test
    void aCharacterThatNoFontHasParsesNone() {
        assertThat(fonts.covering(Character.toString(0x10FC00), font -> true)).isEmpty();
        assertThat(fonts.parsedCount()).isZero();
    }

    @Test
    void onlyTheFontThatHasACharacterIsParsed() throws IOException {
        assertThat(fonts.covering("二", font -> true).orElseThrow().getName()).isEqualTo("Second-Regular");
        assertThat(fonts.parsedCount()).isOne();
    }

    @Test
    void onlyTheFaceThatIsAskedForIsParsed() throws IOException {
        assertThat(fonts.ofFamily("Nonesuch", 0)).isEmpty();
        assertThat(fonts.ofFamily("Second", 1).orElseThrow().getName()).isEqualTo("Second-Bold");
        assertThat(fonts.parsedCount()).isOne();
    }

    @Test
    void coverageHoldsEveryCharacterThatTheLibraryFinds() throws IOException {
        Path file = folder.resolve("Real.ttf");
        try (InputStream in =
                getClass().getResourceAsStream("/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-Regular.ttf")) {
            Files.copy(in, file);
        }
        BitSet codes = Coverage.of(file).get(0);
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBufferedFile(file))) {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            int[] known = IntStream.range(0, 0x20000)
                    .filter(code -> glyphs.getGlyphId(code) != 0)
                    .toArray();
            assertThat(IntStream.of(known)).hasSizeGreaterThan(1000).allMatch(codes::get);
            assertThat(codes.cardinality()).isLessThan(known.length + 10);
        }
    }
}
