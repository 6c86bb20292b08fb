package stet.core.render;

import java.util.List;
import stet.core.settings.ColorRole;

/**
 * One line on screen. Columns count from the left edge of the text in sight; a character cut by that edge starts
 * before 0.
 *
 * @param number the line number as it is shown, or nothing while it is not known
 * @param badge what stands for a bookmark beside the number, or nothing
 * @param current whether the primary caret is on this line
 */
public record Row(
        String number,
        String badge,
        boolean current,
        List<Span> spans,
        List<Mark> marks,
        List<Integer> carets,
        Fold fold) {
    public Row(String number, String badge, boolean current, List<Span> spans, List<Mark> marks, List<Integer> carets) {
        this(number, badge, current, spans, marks, carets, Fold.NONE);
    }

    /** What the margin shows of the block under the line. */
    public enum Fold {
        NONE,
        OPEN,
        FOLDED
    }

    /** Text that takes {@code width} cells. Tabs have no span. */
    public record Span(int column, int width, String text, Kind kind, ColorRole ink) {
        public Span(int column, int width, String text, Kind kind) {
            this(
                    column,
                    width,
                    text,
                    kind,
                    kind == Kind.ESCAPE
                            ? ColorRole.ESCAPE
                            : kind == Kind.NOTE
                                    ? ColorRole.LINE_NUMBER
                                    : kind == Kind.BLANK ? ColorRole.BLANKS : ColorRole.TEXT);
        }
    }

    public enum Kind {
        /** ASCII, a cell to each character. */
        PLAIN,
        /** One grapheme. */
        GLYPH,
        /** The ASCII stand-in for something that cannot be shown as it is. */
        ESCAPE,
        /** ASCII that is no part of the document. */
        NOTE,
        /** One narrow character that stands for a blank or a line end. */
        BLANK
    }

    /** A background or a line for the cells from {@code from} up to {@code to}. Later marks cover earlier ones. */
    public record Mark(int from, int to, ColorRole tint) {}
}
