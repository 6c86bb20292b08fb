package stet.print;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.fontbox.ttf.FontHeaders;
import org.apache.fontbox.ttf.OS2WindowsMetricsTable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.fontbox.util.autodetect.FontFileFinder;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.jspecify.annotations.Nullable;

/** The system's fonts. One is parsed only once its headers or its character map show that it is the one wanted. */
final class InstalledFonts implements Closeable {
    /** The system property that names a folder whose fonts are taken in place of the system's. */
    static final String FOLDER = "stet.fonts";

    private record Face(File file, int index) {}

    private final Map<File, List<BitSet>> coverage = new HashMap<>();
    private final Map<File, List<FontHeaders>> headers = new HashMap<>();
    private final Map<Face, Optional<TrueTypeFont>> parsed = new HashMap<>();
    private final List<Closeable> open = new ArrayList<>();
    private @Nullable List<File> files;

    /** How many faces have been parsed whole. */
    int parsedCount() {
        return parsed.size();
    }

    /** Regular faces of fixed width come first. */
    private List<File> files() {
        if (files == null) {
            String folder = System.getProperty(FOLDER);
            files = (folder == null ? new FontFileFinder().find() : new FontFileFinder().find(folder))
                    .stream()
                            .map(File::new)
                            .filter(file -> file.getName().matches("(?i).*\\.(ttf|otf|ttc)"))
                            .sorted(Comparator.comparing((File file) ->
                                            file.getName().matches("(?i).*(bold|italic|oblique|light|thin|black).*"))
                                    .thenComparing(file -> !file.getName().contains("Mono"))
                                    .thenComparing(File::getName))
                            .toList();
        }
        return files;
    }

    /** The first font that may have every character of a text, and passes {@code sure}. */
    Optional<TrueTypeFont> covering(String text, Predicate<TrueTypeFont> sure) {
        int[] codes = text.codePoints().toArray();
        for (File file : files()) {
            List<BitSet> faces = coverageOf(file);
            for (int i = 0; i < faces.size(); i++) {
                Optional<TrueTypeFont> font = Arrays.stream(codes).allMatch(faces.get(i)::get)
                        ? font(new Face(file, i)).filter(sure)
                        : Optional.empty();
                if (font.isPresent()) {
                    return font;
                }
            }
        }
        return Optional.empty();
    }

    /** The face of a family that has a style, which is 1 for bold and 2 for italic, or both; or else any of its faces. */
    Optional<TrueTypeFont> ofFamily(String family, int style) {
        Predicate<FontHeaders> named = face -> family.equals(face.getFontFamily());
        return first(named.and(face -> (Objects.requireNonNullElse(face.getHeaderMacStyle(), 0) & 3) == style))
                .or(() -> first(named));
    }

    private Optional<TrueTypeFont> first(Predicate<FontHeaders> wanted) {
        for (File file : files()) {
            List<FontHeaders> faces = headersOf(file);
            for (int i = 0; i < faces.size(); i++) {
                Optional<TrueTypeFont> font =
                        wanted.test(faces.get(i)) && hasOutlines(file, i) ? font(new Face(file, i)) : Optional.empty();
                if (font.isPresent()) {
                    return font;
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasOutlines(File file, int index) {
        return coverageOf(file).stream().skip(index).limit(1).anyMatch(codes -> !codes.isEmpty());
    }

    private List<BitSet> coverageOf(File file) {
        return coverage.computeIfAbsent(file, key -> {
            try {
                return Coverage.of(file.toPath());
            } catch (IOException e) {
                // A font that cannot be read is passed over.
                return List.of();
            }
        });
    }

    private List<FontHeaders> headersOf(File file) {
        return headers.computeIfAbsent(file, key -> {
            List<FontHeaders> faces = new ArrayList<>();
            try {
                if (hasEnding(file, ".ttc")) {
                    TrueTypeCollection.processAllFontHeaders(file, faces::add);
                } else {
                    faces.add(parserFor(file).parseTableHeaders(new RandomAccessReadBufferedFile(file)));
                }
            } catch (IOException | RuntimeException e) {
                // A font that cannot be read is passed over.
            }
            return faces;
        });
    }

    private static boolean hasEnding(File file, String ending) {
        return file.getName().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private static TTFParser parserFor(File file) {
        return hasEnding(file, ".otf") ? new OTFParser() : new TTFParser();
    }

    private Optional<TrueTypeFont> font(Face face) {
        return headersOf(face.file()).stream()
                .skip(face.index())
                .findFirst()
                .filter(InstalledFonts::mayBeEmbedded)
                .flatMap(own -> parsed.computeIfAbsent(face, key -> parse(face.file(), own)));
    }

    /** Some licences forbid it. */
    private static boolean mayBeEmbedded(FontHeaders face) {
        OS2WindowsMetricsTable metrics = face.getOS2Windows();
        return metrics == null || (metrics.getFsType() & 0x30E) == 0 || (metrics.getFsType() & 0xC) != 0;
    }

    private Optional<TrueTypeFont> parse(File file, FontHeaders face) {
        try {
            if (hasEnding(file, ".ttc")) {
                TrueTypeCollection collection = new TrueTypeCollection(file);
                open.add(collection);
                return Optional.ofNullable(collection.getFontByName(face.getName()));
            }
            TrueTypeFont font = parserFor(file).parse(new RandomAccessReadBufferedFile(file));
            open.add(font);
            return Optional.of(font);
        } catch (IOException | RuntimeException e) {
            // A font that cannot be read is passed over.
            return Optional.empty();
        }
    }

    @Override
    public void close() throws IOException {
        for (Closeable font : open) {
            font.close();
        }
    }
}
