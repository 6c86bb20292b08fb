package stet.print;

import static java.util.Objects.requireNonNull;
import static stet.print.PrintFeature.MESSAGES;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** Finds the fonts for a text: the bundled one or the user's choice, and for what those lack, any of the system's. For one thread at a time. */
final class Faces implements AutoCloseable {
    private static final String BUNDLED = "JetBrains Mono";
    private static final List<String> STYLES = List.of("Regular", "Bold", "Italic", "BoldItalic");

    private final String family;
    private final Map<Integer, TrueTypeFont> styled = new HashMap<>();
    private final Map<Integer, TrueTypeFont> substitutes = new HashMap<>();
    private final Map<String, Optional<TrueTypeFont>> fallbacks = new HashMap<>();
    private final InstalledFonts installed = new InstalledFonts();

    Faces(String family) {
        this.family = family;
    }

    /** {@code style} is 1 for bold and 2 for italic, or both. */
    TrueTypeFont main(int style) {
        return styled.computeIfAbsent(
                style,
                key -> family.equals(BUNDLED)
                        ? bundled(style)
                        : plain(installed
                                .ofFamily(family, style)
                                .orElseThrow(() -> MESSAGES.failure("print.no-font", family))));
    }

    /** A font that can be embedded, for a question mark. The user's choice may be one that cannot. */
    TrueTypeFont embeddable(int style) {
        return main(style) instanceof OpenTypeFont outlines && outlines.isPostScript()
                ? substitutes.computeIfAbsent(style, this::bundled)
                : main(style);
    }

    private TrueTypeFont bundled(int style) {
        try (InputStream in = requireNonNull(Faces.class.getResourceAsStream(
                "/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-" + STYLES.get(style) + ".ttf"))) {
            return plain(new TTFParser().parse(new RandomAccessReadBuffer(in)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ligatures would join cells, and spoil the text that is copied out. */
    private static TrueTypeFont plain(TrueTypeFont font) {
        font.setEnableGsub(false);
        return font;
    }

    Optional<TrueTypeFont> having(String text, int style) {
        return has(main(style), text)
                ? Optional.of(main(style))
                : fallbacks.computeIfAbsent(
                        text,
                        key -> installed.covering(text, font -> has(font, text)).map(Faces::plain));
    }

    private static boolean has(TrueTypeFont font, String text) {
        try {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            return text.codePoints().allMatch(code -> glyphs.getGlyphId(code) != 0);
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        installed.close();
    }
}
