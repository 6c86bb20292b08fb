package stet.terminal.canvas;

/** What a cell is, which decides how it looks. */
public enum Style {
    TEXT,
    NUMBER,
    CURRENT_NUMBER,
    ESCAPE,
    SELECTION,
    MATCH,
    TEXT_MARK,
    BOOKMARK,
    TAB_ZONE,
    RULER,
    RULER_CARET,
    MARGIN,
    BLANKS,
    OTHER_CARETS,
    REMOVED,
    REMOVED_WORD,
    ADDED,
    ADDED_WORD,
    FILLER,
    BRACKET,
    HIGHLIGHT1,
    HIGHLIGHT2,
    HIGHLIGHT3,
    HIGHLIGHT4,
    BAR,
    BAR_FAINT,
    BAR_KEY,
    BAR_ERROR,
    CHOSEN,
    FIELD,
    ERROR;

    /** Whether a language's inks can be read on it. */
    boolean takesInk() {
        return this == TEXT || this == BOOKMARK || this == TAB_ZONE || this == REMOVED || this == ADDED;
    }
}
