package stet.print;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.MemoryUsageSetting;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.text.column.Escapes;
import stet.text.file.NewFile;
import stet.text.file.Storage;
import stet.text.rope.Contents;

/** Draws pages into a PDF document. The printer and the preview are given the same. */
final class Pdf implements AutoCloseable {
    private static final int MOST_MISSING = 8;

    private final PDDocument document;
    private final Faces faces;
    private final PageContents drawn;
    private final IdentityHashMap<TrueTypeFont, PDType0Font> embedded = new IdentityHashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final int baseStyle;

    Pdf(String title, Settings settings, Storage storage) throws IOException {
        // The library would otherwise write its remarks on fonts over the terminal.
        java.util.logging.LogManager.getLogManager().reset();
        NewFile.createPrivateFolder(storage.spillFolder());
        document = new PDDocument(
                MemoryUsageSetting.setupMixed(storage.confidential().get() ? -1 : 16 << 20)
                        .setTempDir(storage.spillFolder().toFile())
                        .streamCache);
        document.getDocumentInformation().setTitle(Escapes.visible(title));
        document.getDocumentInformation().setCreator("Stet");
        drawn = new PageContents(storage);
        boolean screen = settings.get(PrintSetting.SCREEN_FONT);
        faces = new Faces(settings.get(screen ? DisplaySetting.FONT_FAMILY : PrintSetting.FONT));
        baseStyle = List.of(DisplaySetting.FontStyle.values())
                .indexOf(settings.get(screen ? DisplaySetting.FONT_STYLE : PrintSetting.FONT_STYLE));
    }

    int pages() {
        return document.getNumberOfPages();
    }

    /** The first few characters that no font has. */
    Set<String> missing() {
        return missing;
    }

    void add(Page page, PageGrid grid, boolean ruled) throws IOException {
        PDPage sheet = new PDPage(new PDRectangle(grid.width(), grid.height()));
        document.addPage(sheet);
        float line = 1.3f * grid.fontSize();
        try (PDPageContentStream out = new PDPageContentStream(document, sheet)) {
            row(out, page.header(), grid, grid.top());
            for (int i = 0; i < page.rows().size(); i++) {
                row(out, page.rows().get(i), grid, grid.bodyTop() + i * grid.row());
            }
            row(out, page.footer(), grid, grid.bottom() - line);
            out.setNonStrokingColor(0.5f);
            if (ruled && !page.header().isEmpty()) {
                rule(out, grid.left(), grid.height() - grid.top() - line, grid.right() - grid.left());
            }
            if (ruled && !page.footer().isEmpty()) {
                rule(out, grid.left(), grid.height() - grid.bottom() + line, grid.right() - grid.left());
            }
        }
        drawn.take(sheet);
    }

    private static void rule(PDPageContentStream out, float x, float y, float width) throws IOException {
        out.addRect(x, y, width, 0.4f);
        out.fill();
    }

    private void row(PDPageContentStream out, List<Page.Run> runs, PageGrid grid, float top) throws IOException {
        float y = grid.height() - top - grid.fontSize();
        for (Page.Run run : runs) {
            ColorScheme.Paint paint = run.paint();
            int style = baseStyle | (paint.bold() ? 1 : 0) | (paint.italic() ? 2 : 0);
            float x = grid.left() + run.column() * grid.cell();
            String text = Normalizer.normalize(run.text(), Normalizer.Form.NFC).replace("\uFE0F", "");
            Optional<TrueTypeFont> font = faces.having(text, style);
            out.setNonStrokingColor(
                    (paint.rgb() >> 16) / 255f, ((paint.rgb() >> 8) & 0xFF) / 255f, (paint.rgb() & 0xFF) / 255f);
            if (font.isEmpty() && missing.size() < MOST_MISSING) {
                missing.add(Escapes.of(text.codePointAt(0)));
            }
            if (font.orElse(null) instanceof OpenTypeFont outlines && outlines.isPostScript()) {
                // A run is one grapheme, or else ASCII with a cell to each character.
                boolean ascii = text.length() == run.cells() && text.chars().allMatch(c -> c < 0x7F);
                List<String> glyphs =
                        ascii ? text.chars().mapToObj(Character::toString).toList() : List.of(text);
                for (int i = 0; i < glyphs.size(); i++) {
                    float room = run.cells() * grid.cell() / glyphs.size();
                    trace(out, outlines, glyphs.get(i), x + i * room, y, grid.fontSize(), room);
                }
            } else if (!text.isEmpty()) {
                show(
                        out,
                        font.orElseGet(() -> faces.embeddable(style)),
                        font.isPresent() ? text : "?",
                        run,
                        grid,
                        Matrix.getTranslateInstance(x, y));
            }
            if (paint.underlined()) {
                rule(out, x, y - 1.5f, run.cells() * grid.cell());
            }
        }
    }

    private PDType0Font embed(TrueTypeFont font) throws IOException {
        if (!embedded.containsKey(font)) {
            embedded.put(font, PDType0Font.load(document, font, true));
        }
        return requireNonNull(embedded.get(font));
    }

    /** Narrow text is spaced out to its cells, and wide text is squeezed into them. */
    private void show(
            PDPageContentStream out, TrueTypeFont face, String text, Page.Run run, PageGrid grid, Matrix place)
            throws IOException {
        PDType0Font font = embed(face);
        boolean ascii = text.length() == run.cells() && text.charAt(0) < 0x7F;
        float advance = font.getStringWidth(ascii ? "0" : text) / 1000 * grid.fontSize();
        float room = ascii ? grid.cell() : run.cells() * grid.cell();
        out.beginText();
        out.setFont(font, grid.fontSize());
        out.setHorizontalScaling(advance > room ? 100 * room / advance : 100);
        out.setCharacterSpacing(Math.max(0, room - advance));
        out.setTextMatrix(place);
        out.showText(text);
        out.endText();
    }

    /** The library cannot embed part of a PostScript font, so its outlines are drawn, over unseen text that can be selected. */
    private void trace(
            PDPageContentStream out, OpenTypeFont font, String text, float x, float y, float size, float room)
            throws IOException {
        java.awt.geom.AffineTransform place =
                new java.awt.geom.AffineTransform(size / font.getUnitsPerEm(), 0, 0, size / font.getUnitsPerEm(), x, y);
        float[] p = new float[6];
        for (java.awt.geom.PathIterator path = font.getCFF()
                        .getFont()
                        .getType2CharString(font.getUnicodeCmapLookup().getGlyphId(text.codePointAt(0)))
                        .getPath()
                        .getPathIterator(place);
                !path.isDone();
                path.next()) {
            switch (path.currentSegment(p)) {
                case java.awt.geom.PathIterator.SEG_MOVETO -> out.moveTo(p[0], p[1]);
                case java.awt.geom.PathIterator.SEG_LINETO -> out.lineTo(p[0], p[1]);
                case java.awt.geom.PathIterator.SEG_CUBICTO -> out.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                default -> out.closePath();
            }
        }
        out.fill();
        out.saveGraphicsState();
        beginActualText(out, text);
        out.beginText();
        out.setRenderingMode(RenderingMode.NEITHER);
        out.setFont(embed(faces.embeddable(0)), size);
        out.setHorizontalScaling(100 * room / (0.6f * size));
        out.newLineAtOffset(x, y);
        out.showText("?");
        out.endText();
        out.endMarkedContent();
        out.restoreGraphicsState();
    }

    /** Poppler heeds the real text only when it is written in line, and the library would put it among the page's resources. */
    @SuppressWarnings("deprecation")
    private static void beginActualText(PDPageContentStream out, String text) throws IOException {
        String digits = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
        out.appendRawCommands("/Span <</ActualText <" + digits + ">>> BDC\n");
    }

    /** Follows the last page, once. Its fonts are made only as it is written. */
    Contents contents() {
        drawn.finish();
        return (channel, progress) -> {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
            document.save(out, CompressParameters.NO_COMPRESSION);
            out.flush();
        };
    }

    @Override
    public void close() throws IOException {
        try (faces;
                drawn) {
            document.close();
        }
    }
}
