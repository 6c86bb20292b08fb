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
    BAR,
    BAR_FAINT,
    BAR_KEY,
    BAR_ERROR,
    CHOSEN,
    FIELD,
    ERROR
}
