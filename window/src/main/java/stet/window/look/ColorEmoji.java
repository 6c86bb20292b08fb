package stet.window.look;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;

/**
 * Pictures from the emoji font of Linux systems. It holds PNG images in OpenType's CBDT table, which Java can choose
 * among but not draw.
 */
final class ColorEmoji {
    private static final List<String> PLACES = List.of(
            "/usr/share/fonts/truetype/noto",
            "/usr/share/fonts/noto",
            "/usr/share/fonts/truetype",
            "/usr/share/fonts/google-noto-emoji",
            "/usr/share/fonts/google-noto-color-emoji-fonts");
    private static final int OFFSET_ARRAY_INDEX = 1;
    private static final int PNG_WITH_SMALL_METRICS = 17;

    private final @Nullable Font font;
    private final ByteBuffer file;

    private ColorEmoji(@Nullable Font font, ByteBuffer file) {
        this.font = font;
        this.file = file;
    }

    /** The system's emoji, of which there are none if it has no such font. */
    static ColorEmoji installed() {
        for (String place : PLACES) {
            Path path = Path.of(place, "NotoColorEmoji.ttf");
            try (FileChannel channel = FileChannel.open(path)) {
                Font font = Font.createFont(Font.TRUETYPE_FONT, path.toFile());
                return new ColorEmoji(font, channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
            } catch (IOException | FontFormatException e) {
                // It may be in the next place.
            }
        }
        return new ColorEmoji(null, ByteBuffer.allocate(0));
    }

    /** The picture of a grapheme, {@code size} pixels square. */
    Optional<Image> picture(String grapheme, int size) {
        if (font == null || !font.canDisplay(grapheme.codePointAt(0))) {
            return Optional.empty();
        }
        char[] chars = grapheme.replace("\uFE0F", "").toCharArray();
        FontRenderContext context = new FontRenderContext(null, true, false);
        int glyph = font.layoutGlyphVector(context, chars, 0, chars.length, Font.LAYOUT_LEFT_TO_RIGHT)
                .getGlyphCode(0);
        try {
            byte[] png = png(glyph);
            BufferedImage image =
                    ImageIO.read(new javax.imageio.stream.MemoryCacheImageInputStream(new ByteArrayInputStream(png)));
            return Optional.ofNullable(image).map(large -> shrunk(large, size));
        } catch (IOException | IndexOutOfBoundsException | NegativeArraySizeException e) {
            return Optional.empty();
        }
    }

    /** The glyph's image in the first strike, or no bytes. */
    private byte[] png(int glyph) {
        int locations = table("CBLC");
        int ranges = locations + file.getInt(locations + 8);
        for (int i = 0; i < file.getInt(locations + 16); i++) {
            int range = ranges + 8 * i;
            int index = ranges + file.getInt(range + 4);
            boolean holds = glyph >= file.getChar(range) && glyph <= file.getChar(range + 2);
            if (holds
                    && file.getChar(index) == OFFSET_ARRAY_INDEX
                    && file.getChar(index + 2) == PNG_WITH_SMALL_METRICS) {
                int data = table("CBDT")
                        + file.getInt(index + 4)
                        + file.getInt(index + 8 + 4 * (glyph - file.getChar(range)));
                byte[] png = new byte[Math.min(file.getInt(data + 5), file.capacity())];
                file.get(data + 9, png);
                return png;
            }
        }
        return new byte[0];
    }

    private int table(String name) {
        int tag = ByteBuffer.wrap(name.getBytes(UTF_8)).getInt();
        for (int i = 0; i < file.getChar(4); i++) {
            if (file.getInt(12 + 16 * i) == tag) {
                return file.getInt(12 + 16 * i + 8);
            }
        }
        return file.capacity();
    }

    /** Halves at most in each step, since one long step would skip most pixels. */
    private static Image shrunk(BufferedImage image, int size) {
        int next = Math.max(size, image.getWidth() / 2);
        BufferedImage smaller = new BufferedImage(next, next, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D g = smaller.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, 0, 0, next, next, null);
        g.dispose();
        return next == size ? smaller : shrunk(smaller, size);
    }
}
