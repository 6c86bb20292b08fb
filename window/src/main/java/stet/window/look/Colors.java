package stet.window.look;

import java.awt.Color;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;

/** The colours of the text area in one theme. */
public record Colors(
        Color background,
        Color text,
        Color currentLine,
        Color selection,
        Color match,
        Color number,
        Color escape,
        Color escapeBackground,
        Color error,
        Color errorBackground) {

    private static final Colors LIGHT = new Colors(
            new Color(0xFFFFFF),
            new Color(0x1F2328),
            new Color(0xF3F6FA),
            new Color(0xB3D4FC),
            new Color(0xFFE79A),
            new Color(0x858D97),
            new Color(0xB3261E),
            new Color(0x20B3261E, true),
            new Color(0xB3261E),
            new Color(0xFCE9E7));

    private static final Colors DARK = new Colors(
            new Color(0x1E1F22),
            new Color(0xD7DAE0),
            new Color(0x26282E),
            new Color(0x2B4F86),
            new Color(0x5E4D1B),
            new Color(0x767C87),
            new Color(0xFF938A),
            new Color(0x30FF938A, true),
            new Color(0xFF938A),
            new Color(0x4A2624));

    public static Colors of(Settings settings) {
        return settings.get(Setting.THEME) == Setting.Theme.DARK ? DARK : LIGHT;
    }
}
