package stet.terminal.canvas;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import stet.core.settings.ColorRole;
import stet.core.settings.ColorScheme;
import stet.core.settings.DisplaySetting;

/** The control sequences for styles, in as many colours as the terminal has. */
public final class AnsiColors {
    public enum Depth {
        NONE,
        SIXTEEN,
        INDEXED,
        TRUE;

        public static Depth of(Map<String, String> environment) {
            String term = environment.getOrDefault("TERM", "");
            String colorTerm = environment.getOrDefault("COLORTERM", "");
            if (!environment.getOrDefault("NO_COLOR", "").isEmpty() || term.startsWith("vt")) {
                return NONE;
            }
            boolean direct = colorTerm.equals("truecolor") || colorTerm.equals("24bit") || term.endsWith("-direct");
            return direct || environment.containsKey("WT_SESSION")
                    ? TRUE
                    : term.contains("256color") ? INDEXED : SIXTEEN;
        }
    }

    private static final int OWN = -1;

    private final Map<Style, String> sequences = new EnumMap<>(Style.class);
    private final Depth depth;
    private final ColorScheme scheme;

    public AnsiColors(Depth depth, ColorScheme scheme) {
        this.scheme = scheme;
        this.depth = depth;
        DisplaySetting.Theme theme = scheme.theme();
        Map<ColorRole, Integer> own = new EnumMap<>(ColorRole.class);
        scheme.own().forEach((role, paint) -> own.put(role, paint.rgb()));
        boolean light = theme == DisplaySetting.Theme.LIGHT;
        int paper = theme == DisplaySetting.Theme.DEFAULT
                ? own.getOrDefault(ColorRole.BACKGROUND, OWN)
                : scheme.rgb(ColorRole.BACKGROUND);
        int ink = theme == DisplaySetting.Theme.DEFAULT
                ? own.getOrDefault(ColorRole.TEXT, OWN)
                : scheme.rgb(ColorRole.TEXT);
        int bar = light ? 0xE4E6EA : 0x33363B;
        int barInk = light ? 0x1F2328 : 0xDFE1E5;
        String sixteen = theme == DisplaySetting.Theme.DEFAULT ? "" : light ? "30;107" : "37;40";
        define(Style.TEXT, "", sixteen, ink, paper);
        define(
                Style.NUMBER,
                "2",
                sixteen + ";90",
                own.getOrDefault(ColorRole.LINE_NUMBER, theme == DisplaySetting.Theme.CONTRAST ? 0xC0C0C0 : 0x808690),
                own.getOrDefault(ColorRole.GUTTER, paper));
        define(
                Style.CURRENT_NUMBER,
                "1",
                sixteen + ";1",
                own.getOrDefault(ColorRole.CURRENT_NUMBER, ink),
                own.getOrDefault(ColorRole.GUTTER, paper));
        define(Style.ESCAPE, "1;4", sixteen + ";91", light ? 0xB3261E : 0xE5604F, paper);
        define(
                Style.SELECTION,
                "7",
                "97;44",
                light ? 0x1F2328 : 0xFFFFFF,
                own.getOrDefault(ColorRole.SELECTION, light ? 0xB3D4FC : 0x2F5FA8));
        define(Style.MATCH, "4", "30;43", 0x1F2328, own.getOrDefault(ColorRole.MATCH, light ? 0xFFE79A : 0xD7B85A));
        define(Style.TEXT_MARK, "1;4", "30;42", barInk, colorOf(ColorRole.TEXT_MARK));
        define(Style.BOOKMARK, "1", sixteen + ";1", barInk, colorOf(ColorRole.BOOKMARK));
        define(Style.REMOVED, "1", sixteen + ";91", barInk, colorOf(ColorRole.REMOVED));
        define(Style.REMOVED_WORD, "1;4", "97;41", barInk, colorOf(ColorRole.REMOVED_WORD));
        define(Style.ADDED, "1", sixteen + ";92", barInk, colorOf(ColorRole.ADDED));
        define(Style.ADDED_WORD, "1;4", "30;42", barInk, colorOf(ColorRole.ADDED_WORD));
        define(Style.FILLER, "", sixteen, barInk, colorOf(ColorRole.FILLER));
        define(Style.BRACKET, "1;4", sixteen + ";1;4", barInk, colorOf(ColorRole.BRACKET));
        for (int i = 1; i <= 4; i++) {
            define(
                    Style.valueOf("HIGHLIGHT" + i),
                    "1;4",
                    "30;4" + "3652".charAt(i - 1),
                    barInk,
                    colorOf(ColorRole.valueOf("HIGHLIGHT" + i)));
        }
        define(Style.TAB_ZONE, "2", "97;100", barInk, colorOf(ColorRole.TAB_ZONE));
        define(Style.RULER, "2", sixteen + ";90", 0x808690, colorOf(ColorRole.RULER));
        define(Style.RULER_CARET, "7", "97;44", barInk, colorOf(ColorRole.RULER_CARET));
        define(Style.MARGIN, "7", "97;100", barInk, colorOf(ColorRole.MARGIN));
        define(Style.BLANKS, "2", sixteen + ";90", own.getOrDefault(ColorRole.BLANKS, 0x808690), paper);
        define(Style.OTHER_CARETS, "4;7", "97;44", light ? 0xFFFFFF : 0x1F2328, colorOf(ColorRole.OTHER_CARETS));
        define(Style.BAR, "7", "30;47", barInk, bar);
        define(Style.BAR_FAINT, "7", "90;47", light ? 0x676D76 : 0x9AA0A9, bar);
        define(Style.BAR_KEY, "1;7", "34;47", light ? 0x1F56B8 : 0x8AB4F8, bar);
        define(Style.BAR_ERROR, "1;7", "31;47", light ? 0xB3261E : 0xFF938A, bar);
        define(Style.CHOSEN, "1", "97;44", 0xFFFFFF, 0x2F6FDB);
        define(Style.FIELD, "4", "97;40", barInk, light ? 0xFFFFFF : 0x141517);
        define(Style.ERROR, "1;7", "97;41", 0xFFFFFF, 0xA8281F);
    }

    private int colorOf(ColorRole role) {
        return darkUnlessChosen(scheme).rgb(role);
    }

    /** A terminal's own background is not known, and most are dark. */
    public static ColorScheme darkUnlessChosen(ColorScheme scheme) {
        return scheme.theme() == DisplaySetting.Theme.DEFAULT
                ? new ColorScheme(DisplaySetting.Theme.DARK, scheme.own())
                : scheme;
    }

    public boolean isFor(ColorScheme wanted) {
        return scheme.theme() == wanted.theme() && scheme.own().equals(wanted.own());
    }

    /** Follows a style's own sequence. With the terminal's own theme, its own sixteen colours are the ones that suit its background. */
    String sequenceFor(ColorScheme.Paint ink) {
        boolean chosen =
                scheme.theme() != DisplaySetting.Theme.DEFAULT || scheme.own().containsValue(ink);
        String codes = (ink.bold() ? ";1" : "")
                + (ink.italic() ? ";3" : "")
                + (ink.underlined() ? ";4" : "")
                + (depth == Depth.NONE
                        ? ""
                        : depth == Depth.SIXTEEN || !chosen ? nearestOfSixteen(ink.rgb()) : color(38, ink.rgb()));
        return codes.isEmpty() ? "" : "\u001B[" + codes.substring(1) + "m";
    }

    /** The colour of the same hue. Greys are the text's own colour, or faint. */
    private static String nearestOfSixteen(int rgb) {
        int[] parts = {(rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF};
        int most = Math.max(parts[0], Math.max(parts[1], parts[2]));
        int least = Math.min(parts[0], Math.min(parts[1], parts[2]));
        if (most - least < 45) {
            return most > 0x60 && most < 0xA8 ? ";90" : "";
        }
        int code = 30;
        for (int i = 0; i < parts.length; i++) {
            code += 2 * parts[i] > most + least ? 1 << i : 0;
        }
        return ";" + (code == 34 ? 94 : code);
    }

    String sequenceFor(Style style) {
        return requireNonNull(sequences.get(style));
    }

    /** {@code attributes} serves with no colour and {@code sixteen} with few, since the nearest of 16 is often unreadable. */
    private void define(Style style, String attributes, String sixteen, int foreground, int background) {
        String codes = switch (depth) {
            case NONE -> ";" + attributes;
            case SIXTEEN -> ";" + sixteen;
            case INDEXED, TRUE ->
                (style == Style.CURRENT_NUMBER ? ";1" : "") + color(38, foreground) + color(48, background);
        };
        String tidy = codes.replace(";;", ";");
        sequences.put(style, "\u001B[0" + (tidy.equals(";") ? "" : tidy) + "m");
    }

    private String color(int layer, int rgb) {
        int red = (rgb >> 16) & 0xFF;
        int green = (rgb >> 8) & 0xFF;
        int blue = rgb & 0xFF;
        if (rgb == OWN) {
            return "";
        }
        if (depth == Depth.TRUE) {
            return ";" + layer + ";2;" + red + ";" + green + ";" + blue;
        }
        boolean grey = Math.abs(red - blue) < 20 && Math.abs(red - green) < 20 && green < 245;
        int index = grey
                ? 232 + Math.max(0, Math.min(23, (green - 3) / 10))
                : 16 + 36 * level(red) + 6 * level(green) + level(blue);
        return ";" + layer + ";5;" + index;
    }

    /** The nearest of the colour cube's levels, which are 0, 95, 135, 175, 215 and 255. */
    private static int level(int value) {
        return value < 48 ? 0 : value < 115 ? 1 : (value - 35) / 40;
    }
}
