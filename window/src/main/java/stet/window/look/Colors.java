package stet.window.look;

import java.awt.Color;
import java.util.Map;
import stet.editor.settings.LookSetting;
import stet.editor.settings.Settings;
import stet.editor.settings.Tint;

/** The colours of the text area in one theme, with the user's own in place of any of its tints. */
public record Colors(
        Color background,
        Color text,
        Color currentLine,
        Color number,
        Color escape,
        Color escapeBackground,
        Color error,
        Color errorBackground,
        boolean dark,
        Map<Tint, Integer> own) {
    public static Colors of(Settings settings) {
        Map<Tint, Integer> own = settings.get(LookSetting.COLORS);
        return settings.get(LookSetting.THEME) == LookSetting.Theme.DARK
                ? new Colors(
                        new Color(0x1E1F22),
                        new Color(0xD7DAE0),
                        new Color(0x26282E),
                        new Color(0x767C87),
                        new Color(0xFF938A),
                        new Color(0x30FF938A, true),
                        new Color(0xFF938A),
                        new Color(0x4A2624),
                        true,
                        own)
                : new Colors(
                        new Color(0xFFFFFF),
                        new Color(0x1F2328),
                        new Color(0xF3F6FA),
                        new Color(0x858D97),
                        new Color(0xB3261E),
                        new Color(0x20B3261E, true),
                        new Color(0xB3261E),
                        new Color(0xFCE9E7),
                        false,
                        own);
    }

    /** The colour of text of a {@link Row.Span#hue}. */
    public Color ofHue(int hue) {
        return hue == 0 ? text : new Color(Tint.hue(hue, dark));
    }

    public Color of(Tint tint) {
        return new Color(own.getOrDefault(tint, tint.usual(dark)));
    }
}
