package stet.window.look;

import java.awt.Color;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.Settings;

/** The colours of a scheme, for AWT. */
public record AwtColors(ColorScheme scheme) {
    public static AwtColors of(Settings settings) {
        return new AwtColors(ColorScheme.of(settings));
    }

    public Color of(ColorRole role) {
        return new Color(scheme.rgb(role));
    }

    public Color background() {
        return of(ColorRole.BACKGROUND);
    }

    public Color text() {
        return of(ColorRole.TEXT);
    }

    public Color escapeBackground() {
        return new Color(scheme.rgb(ColorRole.ESCAPE) | 0x28000000, true);
    }

    public Color error() {
        return new Color(scheme.isDark() ? 0xFF938A : 0xB3261E);
    }

    public Color errorBackground() {
        return new Color(scheme.isDark() ? 0x4A2624 : 0xFCE9E7);
    }
}
