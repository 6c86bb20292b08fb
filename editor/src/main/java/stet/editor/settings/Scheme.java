package stet.editor.settings;

import static stet.editor.Strings.SAID;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import stet.editor.param.Param;

/** The colours of a theme, with the user's own in place of any. */
public record Scheme(LookSetting.Theme theme, Map<Tint, Paint> own) {
    /** A colour as 0xRRGGBB, and for an ink, its style. */
    public record Paint(int rgb, boolean bold, boolean italic, boolean underlined) {
        /** Reads {@code #RRGGBB} or a CSS name, and then any of {@code /bold}, {@code /italic} and {@code /underline}. */
        public static Paint parse(String written) {
            List<String> parts = List.of(written.split("/", -1));
            OptionalInt rgb = NamedColors.parse(parts.get(0));
            if (rgb.isEmpty() || !Set.of("bold", "italic", "underline").containsAll(parts.subList(1, parts.size()))) {
                throw SAID.failure("settings.bad-color", written);
            }
            return new Paint(
                    rgb.getAsInt(), parts.contains("bold"), parts.contains("italic"), parts.contains("underline"));
        }

        public String written() {
            return NamedColors.hex(rgb)
                    + (bold ? "/bold" : "")
                    + (italic ? "/italic" : "")
                    + (underlined ? "/underline" : "");
        }
    }

    public static Scheme of(Settings settings) {
        LookSetting.Theme theme = settings.get(LookSetting.THEME);
        return new Scheme(
                theme != LookSetting.Theme.SYSTEM
                        ? theme
                        : SystemTheme.IS_DARK ? LookSetting.Theme.DARK : LookSetting.Theme.LIGHT,
                settings.get(LookSetting.COLORS));
    }

    public boolean isDark() {
        return theme == LookSetting.Theme.DARK || theme == LookSetting.Theme.CONTRAST;
    }

    public Paint paint(Tint tint) {
        Paint chosen = own.get(tint);
        return chosen != null
                ? chosen
                : tint == Tint.GUTTER
                        ? paint(Tint.BACKGROUND)
                        : new Paint(tint.usual(theme), false, false, tint == Tint.LINK);
    }

    public int rgb(Tint tint) {
        return paint(tint).rgb();
    }

    /** Reads a list such as {@code margin=#FF0000 comment=gray/italic}. */
    static Map<Tint, Paint> parse(String written) {
        Map<Tint, Paint> colors = new EnumMap<>(Tint.class);
        for (String pair : written.isBlank() ? new String[0] : written.strip().split("[\\s,]+", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw SAID.failure("settings.bad-color", pair);
            }
            colors.put(
                    Param.choice("colors", Tint.SELECTION).parse(pair.substring(0, equals)),
                    Paint.parse(pair.substring(equals + 1)));
        }
        return colors;
    }
}
