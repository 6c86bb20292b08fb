package stet.macro.play;

import static stet.macro.play.MacroMessages.MESSAGES;

/** A place in a macro's source. Lines and columns count from 1, and a column of 0 means the whole line. */
public record SourcePlace(String file, int line, int column) {
    public SourcePlace(String file, int line) {
        this(file, line, 0);
    }

    /** The place as a message names it. */
    public String label() {
        return MESSAGES.get(column == 0 ? "file-line" : "file-line-column", file, line, column);
    }
}
