package stet.window.look;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.GraphicsEnvironment;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** A font laid on a grid of cells. What it lacks is drawn from the system's fonts, fitted to the cells. */
public final class CellFont {
    private static final int MOST_REMEMBERED = 8192;

    /** Java draws nothing for the bitmaps of colour fonts, except on macOS. */
    private static final String COLOR_FONT = "Color Emoji";

    private final Font font;
    private final FontRenderContext context;
    private final boolean fixedWidth;
    private final float width;
    private final int height;
    private final int baseline;
    private final Map<String, TextLayout> layouts = new HashMap<>();
    private final Map<String, Optional<Image>> pictures = new HashMap<>();
    private final Map<Integer, Font> styles = new HashMap<>();
    private @Nullable ColorEmoji emoji;
    private final List<Font> fallbacks = new ArrayList<>();
    private boolean searchedAll;

    public CellFont(Font font, JComponent on) {
        FontMetrics metrics = on.getFontMetrics(font);
        this.font = font;
        this.context = metrics.getFontRenderContext();
        this.fixedWidth = Fonts.isFixedWidth(font, context);
        this.width = (float) Math.max(
                1, font.getStringBounds(fixedWidth ? "0" : "N", context).getWidth());
        this.height = Math.max(metrics.getAscent() + metrics.getDescent(), Math.round(font.getSize2D() * 1.43f));
        this.baseline = metrics.getAscent() + (height - metrics.getAscent() - metrics.getDescent()) / 2;
        fallbacks.add(font);
    }

    public float width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Sets a graphics up to draw as this font was measured. */
    public void prepare(Graphics2D g) {
        g.setFont(font);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, context.getAntiAliasingHint());
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, context.getFractionalMetricsHint());
    }

    /** Makes what {@link #drawPlain} draws next bold or italic, or neither. */
    public void style(Graphics2D g, boolean bold, boolean italic) {
        int style = (bold ? Font.BOLD : 0) | (italic ? Font.ITALIC : 0);
        g.setFont(style == 0 ? font : styles.computeIfAbsent(style, key -> Fonts.styled(font, bold, italic)));
    }

    /** Draws ASCII, a cell to each character, in the row that starts at {@code top}. */
    public void drawPlain(Graphics2D g, String text, float x, int top) {
        if (fixedWidth) {
            g.drawString(text, x, top + baseline);
            return;
        }
        for (int i = 0; i < text.length(); i++) {
            drawGlyph(g, text.substring(i, i + 1), x + i * width, top, 1);
        }
    }

    /** Draws one grapheme in the middle of its cells, shrunk if it is too wide for them. */
    public void drawGlyph(Graphics2D g, String grapheme, float x, int top, int cells) {
        if (layouts.size() > MOST_REMEMBERED) {
            layouts.clear();
        }
        Optional<Image> picture = cells == 2 && mayBeEmoji(grapheme)
                ? pictures.computeIfAbsent(grapheme, this::picture)
                : Optional.empty();
        if (picture.isPresent()) {
            int size = pictureSize();
            g.drawImage(picture.get(), Math.round(x + width - size / 2f), top + (height - size) / 2, size, size, null);
            return;
        }
        TextLayout layout = layouts.computeIfAbsent(grapheme, key -> layOut(key, cells * width));
        layout.draw(g, x + (cells * width - layout.getAdvance()) / 2, top + baseline);
    }

    private static boolean mayBeEmoji(String grapheme) {
        int code = grapheme.codePointAt(0);
        return (code >= 0x1F000 && code < 0x20000)
                || (code >= 0x2300 && code < 0x2C00)
                || grapheme.indexOf('\uFE0F') > 0;
    }

    private int pictureSize() {
        return Math.min(height, Math.round(2 * width) + 1);
    }

    private Optional<Image> picture(String grapheme) {
        if (emoji == null) {
            emoji = ColorEmoji.installed();
        }
        return emoji.picture(
                grapheme, (int) Math.ceil(pictureSize() * context.getTransform().getScaleX()));
    }

    private TextLayout layOut(String grapheme, float room) {
        String shown = grapheme.replace("\uFE0F", "");
        shown = shown.isEmpty() ? " " : shown;
        Font chosen = fontFor(shown);
        TextLayout layout = new TextLayout(shown, chosen, context);
        if (layout.getAdvance() > 1.6f * room && shown.codePointCount(0, shown.length()) > 1) {
            // The font has no single picture for this sequence, so its first stands for it.
            shown = Character.toString(shown.codePointAt(0));
            layout = new TextLayout(shown, chosen, context);
        }
        return layout.getAdvance() <= room * 1.1f
                ? layout
                : new TextLayout(
                        shown, chosen.deriveFont(chosen.getSize2D() * room * 1.1f / layout.getAdvance()), context);
    }

    private Font fontFor(String grapheme) {
        if (fallbacks.size() == 1 && font.canDisplayUpTo(grapheme) >= 0) {
            fallbacks.add(new Font(Font.DIALOG, font.getStyle(), 1).deriveFont(font.getSize2D()));
        }
        for (String needed : List.of(grapheme, Character.toString(grapheme.codePointAt(0)))) {
            for (Font candidate : fallbacks) {
                if (draws(candidate, needed)) {
                    return candidate;
                }
            }
        }
        if (searchedAll) {
            return font;
        }
        searchedAll = true;
        for (String family : GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames()) {
            if (!family.contains(COLOR_FONT) || family.startsWith("Apple")) {
                fallbacks.add(new Font(family, font.getStyle(), 1).deriveFont(font.getSize2D()));
            }
        }
        return fontFor(grapheme);
    }

    private boolean draws(Font candidate, String text) {
        if (candidate.canDisplayUpTo(text) >= 0) {
            return false;
        }
        boolean mayBeBitmap =
                text.codePointAt(0) > 0x2100 && candidate.getName().equals(Font.DIALOG) && !text.isBlank();
        return !mayBeBitmap
                || !candidate.createGlyphVector(context, text).getVisualBounds().isEmpty();
    }
}
