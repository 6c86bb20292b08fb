package stet.print;

import static java.util.Objects.requireNonNull;
import static stet.editor.Strings.SAID;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.jspecify.annotations.Nullable;

/** Finds the fonts for a text: the bundled one or the user's choice, and for what those lack, any of the system's. For one thread at a time. */
final class Faces implements AutoCloseable {
    private static final String BUNDLED = "JetBrains Mono";
    private static final List<String> STYLES = List.of("Regular", "Bold", "Italic", "BoldItalic");

    private final String family;
    private final Map<Integer, TrueTypeFont> styled = new HashMap<>();
    private final Map<String, Optional<TrueTypeFont>> fallbacks = new HashMap<>();
    private final List<TrueTypeFont> installed = new ArrayList<>();
    private final List<Closeable> open = new ArrayList<>();
    private @Nullable Deque<File> unread;

    Faces(String family) {
        this.family = family;
    }

    /** {@code style} is 1 for bold and 2 for italic, or both. */
    TrueTypeFont main(int style) {
        return styled.computeIfAbsent(
                style,
                key -> (family.equals(BUNDLED)
                                ? Optional.<TrueTypeFont>empty()
                                : first(font -> font.getNaming().getFontFamily().equals(family)
                                                && (font.getHeader().getMacStyle() & 3) == style)
                                        .or(() -> Optional.of(first(font -> font.getNaming()
                                                        .getFontFamily()
                                                        .equals(family))
                                                .orElseThrow(() -> SAID.failure("print.no-font", family)))))
                        .orElseGet(() -> bundled(style)));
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
                : fallbacks.computeIfAbsent(text, key -> first(font -> has(font, text)));
    }

    private static boolean has(TrueTypeFont font, String text) {
        try {
            CmapLookup glyphs = font.getUnicodeCmapLookup();
            return text.codePoints().allMatch(code -> glyphs.getGlyphId(code) != 0);
        } catch (IOException e) {
            return false;
        }
    }

    private interface Wanted {
        boolean test(TrueTypeFont font) throws IOException;
    }

    /** Reads no more of the system's fonts than it must. */
    private Optional<TrueTypeFont> first(Wanted wanted) {
        if (unread == null) {
            unread = new org.apache.fontbox.util.autodetect.FontFileFinder()
                    .find().stream()
                            .map(File::new)
                            .filter(file -> file.getName().matches("(?i).*\\.(ttf|otf|ttc)"))
                            .sorted(Comparator.comparing((File file) ->
                                            file.getName().matches("(?i).*(bold|italic|oblique|light|thin|black).*"))
                                    .thenComparing(file -> !file.getName().contains("Mono"))
                                    .thenComparing(File::getName))
                            .collect(Collectors.toCollection(ArrayDeque::new));
        }
        for (int i = 0; i < installed.size() || !unread.isEmpty(); ) {
            try {
                if (i == installed.size()) {
                    read(unread.remove());
                } else if (wanted.test(installed.get(i++))) {
                    return Optional.of(installed.get(i - 1));
                }
            } catch (IOException | RuntimeException e) {
                // A font that cannot be read is passed over.
            }
        }
        return Optional.empty();
    }

    private void read(File file) throws IOException {
        if (file.getName().toLowerCase(Locale.ROOT).endsWith(".ttc")) {
            TrueTypeCollection collection = new TrueTypeCollection(file);
            open.add(collection);
            collection.processAllFonts(this::take);
        } else {
            TrueTypeFont font = (file.getName().toLowerCase(Locale.ROOT).endsWith(".otf")
                            ? new OTFParser()
                            : new TTFParser())
                    .parse(new RandomAccessReadBufferedFile(file));
            open.add(font);
            take(font);
        }
    }

    /** Fonts of pictures have no outlines, and some licences forbid embedding. */
    private void take(TrueTypeFont font) throws IOException {
        boolean restricted = font.getOS2Windows() != null
                && (font.getOS2Windows().getFsType() & 0x30E) != 0
                && (font.getOS2Windows().getFsType() & 0xC) == 0;
        if ((font.getTableMap().containsKey("glyf") || font.getTableMap().containsKey("CFF "))
                && !font.getTableMap().containsKey("sbix")
                && !restricted) {
            installed.add(plain(font));
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable font : open) {
            font.close();
        }
    }
}
