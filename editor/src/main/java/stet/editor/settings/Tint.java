package stet.editor.settings;

import static stet.editor.Strings.SAID;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import stet.editor.param.Param;

/** The parts of a pane whose colours the setting {@code colors} can change. */
public enum Tint {
    SELECTION(0xB3D4FC, 0x2B4F86),
    MATCH(0xFFE79A, 0x5E4D1B),
    TEXT_MARK(0xC4EFC0, 0x2C5434),
    BOOKMARK(0xEFE9FB, 0x312B45),
    TAB_ZONE(0xF1F3F6, 0x27292E),
    REMOVED(0xFDECEA, 0x3D2527),
    REMOVED_WORD(0xF7BDB8, 0x74333A),
    ADDED(0xE6F7E9, 0x213527),
    ADDED_WORD(0xA9E7B5, 0x2C6139),
    FILLER(0xEEEFF1, 0x18191B),
    RULER(0xF3F4F6, 0x2B2D30),
    RULER_CARET(0xB3D4FC, 0x2B4F86),
    MARGIN(0xE3B9B4, 0x5A3A38),
    BLANKS(0xB9BFC7, 0x535860),
    GUTTER(0xFFFFFF, 0x1E1F22),
    CURRENT_NUMBER(0x1F2328, 0xD7DAE0),
    OTHER_CARETS(0x2F6FDB, 0x6EA2F5);

    private final int onLight;
    private final int onDark;

    Tint(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    /** The colours that tell a table's fields apart, counted from 1. */
    public static int hue(int hue, boolean dark) {
        return (dark
                        ? List.of(0x6EA2F5, 0x7EC58A, 0xE0A458, 0xC793E8, 0x5CC4C4)
                        : List.of(0x1F56B8, 0x1A7338, 0xA35200, 0x7B37B5, 0x0B7178))
                .get(hue - 1);
    }

    /** Its colour unless the user has chosen another, as 0xRRGGBB. */
    public int usual(boolean dark) {
        return dark ? onDark : onLight;
    }

    /** Reads a list such as {@code margin=#FF0000 bookmark=#DDEEFF}. */
    static Map<Tint, Integer> parseColors(String written) {
        Map<Tint, Integer> colors = new EnumMap<>(Tint.class);
        for (String pair : written.isBlank() ? new String[0] : written.strip().split("[\\s,]+", -1)) {
            if (!pair.matches("[\\w-]+=#\\p{XDigit}{6}")) {
                throw SAID.failure("settings.bad-color", pair);
            }
            int equals = pair.indexOf('=');
            colors.put(
                    Param.choice("colors", SELECTION).parse(pair.substring(0, equals)),
                    Integer.parseInt(pair.substring(equals + 2), 16));
        }
        return colors;
    }
}
