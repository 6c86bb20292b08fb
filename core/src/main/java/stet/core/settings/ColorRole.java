package stet.core.settings;

import java.util.List;
import java.util.Locale;

/** The parts of a pane that have a colour, which the setting {@code colors} can change. Each has one for light, dark and high contrast. */
public enum ColorRole {
    BACKGROUND(Layer.PAPER, 0xFFFFFF, 0x1E1F22, 0x000000),
    TEXT(Layer.INK, 0x1F2328, 0xD7DAE0, 0xFFFFFF),
    CURRENT_LINE(Layer.PAPER, 0xF3F6FA, 0x26282E, 0x161616),
    SELECTION(Layer.PAPER, 0xB3D4FC, 0x2B4F86, 0x0040B0),
    MATCH(Layer.PAPER, 0xFFE79A, 0x5E4D1B, 0x5C4A00),
    TEXT_MARK(Layer.PAPER, 0xC4EFC0, 0x2C5434, 0x005418),
    BOOKMARK(Layer.PAPER, 0xEFE9FB, 0x312B45, 0x32205C),
    TAB_ZONE(Layer.PAPER, 0xF1F3F6, 0x27292E, 0x202020),
    BRACKET(Layer.PAPER, 0xD5E3DC, 0x41484F, 0x005858),
    HIGHLIGHT1(Layer.PAPER, 0xFFD9A8, 0x6B4419, 0x6B3800),
    HIGHLIGHT2(Layer.PAPER, 0xB5ECEC, 0x1D5557, 0x005050),
    HIGHLIGHT3(Layer.PAPER, 0xF9CDE8, 0x66304F, 0x700048),
    HIGHLIGHT4(Layer.PAPER, 0xDDEFA0, 0x49561C, 0x405000),
    REMOVED(Layer.PAPER, 0xFDECEA, 0x3D2527, 0x3C0000),
    REMOVED_WORD(Layer.PAPER, 0xF7BDB8, 0x74333A, 0x8C0000),
    ADDED(Layer.PAPER, 0xE6F7E9, 0x213527, 0x002C00),
    ADDED_WORD(Layer.PAPER, 0xA9E7B5, 0x2C6139, 0x006000),
    FILLER(Layer.PAPER, 0xEEEFF1, 0x18191B, 0x202020),
    RULER(Layer.PAPER, 0xF3F4F6, 0x2B2D30, 0x202020),
    RULER_CARET(Layer.PAPER, 0xB3D4FC, 0x2B4F86, 0x0040B0),
    GUTTER(Layer.PAPER, 0xFFFFFF, 0x1E1F22, 0x000000),
    MARGIN(Layer.LINE, 0xE3B9B4, 0x5A3A38, 0xFF8080),
    GUIDE(Layer.LINE, 0xE1E4E8, 0x36393F, 0x707070),
    MISSPELLING(Layer.LINE, 0xD1242F, 0xF0706A, 0xFF6060),
    OTHER_CARETS(Layer.LINE, 0x2F6FDB, 0x6EA2F5, 0x60C0FF),
    BLANKS(Layer.INK, 0xB9BFC7, 0x535860, 0x909090),
    LINE_NUMBER(Layer.INK, 0x858D97, 0x767C87, 0xC0C0C0),
    CURRENT_NUMBER(Layer.INK, 0x1F2328, 0xD7DAE0, 0xFFFF00),
    ESCAPE(Layer.INK, 0xB3261E, 0xFF938A, 0xFF9090),
    KEYWORD(Layer.INK, 0x7B37B5, 0xC793E8, 0xFFA0FF),
    TYPE(Layer.INK, 0x0B7178, 0x5CC4C4, 0x40FFFF),
    FUNCTION(Layer.INK, 0x1F56B8, 0x6EA2F5, 0x90C8FF),
    VARIABLE(Layer.INK, 0x9A3B57, 0xE58FA8, 0xFFB0C0),
    DIRECTIVE(Layer.INK, 0x7D6400, 0xD6C26A, 0xFFFF60),
    STRING(Layer.INK, 0x1A7338, 0x7EC58A, 0x80FF80),
    NUMBER(Layer.INK, 0xA35200, 0xE0A458, 0xFFC060),
    COMMENT(Layer.INK, 0x6A737D, 0x858C97, 0xC0C0C0),
    OPERATOR(Layer.INK, 0x3D4C63, 0xAEB8C8, 0xFFFFFF),
    PUNCTUATION(Layer.INK, 0x1F2328, 0xD7DAE0, 0xFFFFFF),
    LINK(Layer.INK, 0x1F56B8, 0x6EA2F5, 0x90C8FF),
    ERROR(Layer.INK, 0xC0221B, 0xF7786F, 0xFF8080);

    public enum Layer {
        PAPER,
        INK,
        LINE
    }

    /** The text colours that a table's fields take in turn. */
    public static final List<ColorRole> FIELDS = List.of(TEXT, FUNCTION, STRING, NUMBER, KEYWORD, TYPE);

    private final Layer layer;
    private final int onLight;
    private final int onDark;
    private final int inContrast;

    ColorRole(Layer layer, int onLight, int onDark, int inContrast) {
        this.layer = layer;
        this.onLight = onLight;
        this.onDark = onDark;
        this.inContrast = inContrast;
    }

    public Layer layer() {
        return layer;
    }

    public String written() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    int usual(DisplaySetting.Theme theme) {
        return theme == DisplaySetting.Theme.DARK
                ? onDark
                : theme == DisplaySetting.Theme.CONTRAST ? inContrast : onLight;
    }
}
