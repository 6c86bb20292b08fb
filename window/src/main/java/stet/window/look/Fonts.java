package stet.window.look;

import static java.util.Objects.requireNonNull;

import com.formdev.flatlaf.fonts.jetbrains_mono.FlatJetBrainsMonoFont;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;

/** Finds the font for the text: the bundled one, or one of the system's. */
public final class Fonts {
    private static final class Bundled {
        static final Font REGULAR = face(FlatJetBrainsMonoFont.STYLE_REGULAR);
    }

    private Fonts() {}

    /** The regular face of the bundled font. Any thread may load it. */
    public static Font bundled() {
        return Bundled.REGULAR;
    }

    public static Font of(Settings settings) {
        String family = settings.get(DisplaySetting.FONT_FAMILY);
        DisplaySetting.FontStyle style = settings.get(DisplaySetting.FONT_STYLE);
        Font font = family.equals(FlatJetBrainsMonoFont.FAMILY) ? bundled(style) : installed(family, style);
        float zoom = (float) Math.pow(1.1, settings.number(DisplaySetting.ZOOM));
        return font.deriveFont((float) Math.round(UIScale.scale(settings.number(DisplaySetting.FONT_SIZE) * zoom)));
    }

    /** A face of the same family and size. Java's own emboldening would make the bundled font's characters wider. */
    static Font styled(Font font, boolean bold, boolean italic) {
        DisplaySetting.FontStyle style = bold && italic
                ? DisplaySetting.FontStyle.BOLD_ITALIC
                : bold ? DisplaySetting.FontStyle.BOLD : DisplaySetting.FontStyle.ITALIC;
        return (font.getFamily().equals(FlatJetBrainsMonoFont.FAMILY)
                        ? bundled(style)
                        : installed(font.getFamily(), style))
                .deriveFont(font.getSize2D());
    }

    private static Font bundled(DisplaySetting.FontStyle style) {
        return switch (style) {
            case REGULAR -> bundled();
            case BOLD -> face(FlatJetBrainsMonoFont.STYLE_BOLD);
            case ITALIC -> face(FlatJetBrainsMonoFont.STYLE_ITALIC);
            case BOLD_ITALIC -> face(FlatJetBrainsMonoFont.STYLE_BOLD_ITALIC);
        };
    }

    private static Font installed(String family, DisplaySetting.FontStyle style) {
        int awtStyle = switch (style) {
            case REGULAR -> Font.PLAIN;
            case BOLD -> Font.BOLD;
            case ITALIC -> Font.ITALIC;
            case BOLD_ITALIC -> Font.BOLD | Font.ITALIC;
        };
        Font font = new Font(family, awtStyle, 1);
        // Java answers an unknown name with its proportional default.
        return font.getFamily(Locale.ROOT).equals(Font.DIALOG) ? bundled(style) : font;
    }

    /** The bundled family, then the installed ones whose characters are all of one width. */
    public static List<String> fixedWidthFamilies() {
        Set<String> families = new LinkedHashSet<>(List.of(FlatJetBrainsMonoFont.FAMILY));
        FontRenderContext context = new FontRenderContext(null, false, true);
        for (String family : GraphicsEnvironment.getLocalGraphicsEnvironment().getAvailableFontFamilyNames()) {
            Font font = new Font(family, Font.PLAIN, 20);
            if (font.canDisplayUpTo("iW") < 0 && isFixedWidth(font, context)) {
                families.add(family);
            }
        }
        return List.copyOf(families);
    }

    static boolean isFixedWidth(Font font, FontRenderContext context) {
        return font.getStringBounds("i.", context).getWidth()
                == font.getStringBounds("Wm", context).getWidth();
    }

    private static Font face(String file) {
        return read(requireNonNull(FlatJetBrainsMonoFont.class.getResourceAsStream(file)));
    }

    static Font read(InputStream stream) {
        try (stream) {
            return Font.createFont(Font.TRUETYPE_FONT, stream);
        } catch (IOException | FontFormatException e) {
            // Java unpacks a font into the temporary folder, which may be full. The editor must still start.
            return new Font(Font.MONOSPACED, Font.PLAIN, 1);
        }
    }
}
