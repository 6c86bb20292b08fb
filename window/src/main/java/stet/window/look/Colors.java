package stet.window.look;

import java.awt.Color;
import stet.editor.settings.Scheme;
import stet.editor.settings.Settings;
import stet.editor.settings.Tint;

/** The colours of a scheme, for AWT. */
public record Colors(Scheme scheme) {
    public static Colors of(Settings settings) {
        return new Colors(Scheme.of(settings));
    }

    public Color of(Tint tint) {
        return new Color(scheme.rgb(tint));
    }

    public Color background() {
        return of(Tint.BACKGROUND);
    }

    public Color text() {
        return of(Tint.TEXT);
    }

    public Color escapeBackground() {
        return new Color(scheme.rgb(Tint.ESCAPE) | 0x28000000, true);
    }

    public Color error() {
        return new Color(scheme.isDark() ? 0xFF938A : 0xB3261E);
    }

    public Color errorBackground() {
        return new Color(scheme.isDark() ? 0x4A2624 : 0xFCE9E7);
    }
}
