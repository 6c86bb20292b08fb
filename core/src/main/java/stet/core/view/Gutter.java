package stet.core.view;

import stet.core.document.Mark;
import stet.core.document.Marks;
import stet.core.settings.DisplaySetting;
import stet.core.settings.Settings;
import stet.text.rope.Text;
import stet.text.work.ReadBudget;

/**
 * The margin that holds line numbers and bookmarks.
 *
 * @param lines the number of lines, counting the one after a final line end; or {@link Text#UNKNOWN}
 * @param digits the room for a line's number, or 0 if there is none
 * @param cells its whole width
 */
public record Gutter(long lines, int digits, int cells) {
    private static final int FEWEST_DIGITS = 2;
    private static final int PADDING = 2;

    static Gutter of(Text text, Marks marks, Settings settings) {
        boolean counts = settings.get(DisplaySetting.COUNT_LINES);
        long last = counts ? text.lineOf(text.length(), ReadBudget.brief()) : Text.UNKNOWN;
        long lines = last == Text.UNKNOWN ? last : last + 1;
        // Until the lines are counted, room for lines of 20 bytes keeps the text from jumping sideways much.
        long most = lines == Text.UNKNOWN ? text.length() / 20 : lines;
        int digits = counts && settings.get(DisplaySetting.LINE_NUMBERS)
                ? Math.max(FEWEST_DIGITS, Long.toString(most).length())
                : 0;
        boolean badges = settings.get(DisplaySetting.SHOW_BOOKMARKS)
                && !marks.ofKind(Mark.Kind.BOOKMARK).isEmpty();
        return new Gutter(lines, digits, (digits == 0 ? 0 : digits + PADDING) + (badges ? PADDING : 0));
    }
}
