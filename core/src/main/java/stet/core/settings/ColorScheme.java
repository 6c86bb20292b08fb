package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import stet.core.param.Param;

/** The colours of a theme, with the user's own in place of any. */
public record ColorScheme(DisplaySetting.Theme theme, Map<ColorRole, Paint> own) {
    /** A colour as 0xRRGGBB. The styles apply only to roles that colour text. */
    public record Paint(int rgb, boolean bold, boolean italic, boolean underlined) {
        /** Reads {@code #RRGGBB} or a CSS name, and then any of {@code /bold}, {@code /italic} and {@code /underline}. */
        public static Paint parse(String written) {
            List<String> parts = List.of(written.split("/", -1));
            OptionalInt rgb = NamedColors.parse(parts.get(0));
            if (rgb.isEmpty() || !Set.of("bold", "italic", "underline").containsAll(parts.subList(1, parts.size()))) {
                throw MESSAGES.failure("settings.bad-color", written);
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

    public static ColorScheme of(Settings settings) {
        DisplaySetting.Theme theme = settings.get(DisplaySetting.THEME);
        return new ColorScheme(
                theme != DisplaySetting.Theme.SYSTEM
                        ? theme
                        : SystemTheme.IS_DARK ? DisplaySetting.Theme.DARK : DisplaySetting.Theme.LIGHT,
                settings.get(DisplaySetting.COLORS));
    }

    public boolean isDark() {
        return theme == DisplaySetting.Theme.DARK || theme == DisplaySetting.Theme.CONTRAST;
    }

    public Paint paint(ColorRole role) {
        Paint chosen = own.get(role);
        return chosen != null
                ? chosen
                : role == ColorRole.GUTTER
                        ? paint(ColorRole.BACKGROUND)
                        : new Paint(role.usual(theme), false, false, role == ColorRole.LINK);
    }

    public int rgb(ColorRole role) {
        return paint(role).rgb();
    }

    /** Reads a list such as {@code margin=#FF0000 comment=gray/italic}. */
    public static Map<ColorRole, Paint> parse(String written) {
        Map<ColorRole, Paint> colors = new EnumMap<>(ColorRole.class);
        for (String pair : written.isBlank() ? new String[0] : written.strip().split("[\\s,]+", -1)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw MESSAGES.failure("settings.bad-color", pair);
            }
            colors.put(
                    Param.choice("colors", ColorRole.SELECTION).parse(pair.substring(0, equals)),
                    Paint.parse(pair.substring(equals + 1)));
        }
        return colors;
    }
}
