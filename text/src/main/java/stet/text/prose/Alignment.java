package stet.text.prose;

import java.util.List;
import stet.text.column.Columns;

/** Where a line's words stand within a width. */
public enum Alignment {
    LEFT,
    CENTER,
    RIGHT,
    JUSTIFIED;

    /** Words with no blanks around them, placed in a width. {@code turn} varies which gaps are widened first. */
    public String place(String words, long width, int turn) {
        int spare = (int) Math.max(0, width - Columns.widthOf(words));
        if (this != JUSTIFIED || words.isEmpty()) {
            return " ".repeat(words.isEmpty() || this == LEFT ? 0 : this == RIGHT ? spare : spare / 2) + words;
        }
        List<String> all = List.of(words.split(" +", -1));
        int gaps = all.size() - 1;
        int spaces = (int) Math.max(gaps, width - Columns.widthOf(String.join("", all)));
        StringBuilder out = new StringBuilder(all.get(0));
        for (int i = 0; i < gaps; i++) {
            // Taking the left, middle and right gaps by turns keeps the white from running down the page.
            int extra = spaces % gaps;
            int first = (gaps - extra) * (turn % 3) / 2;
            out.append(" ".repeat(spaces / gaps + (i >= first && i < first + extra ? 1 : 0)))
                    .append(all.get(i + 1));
        }
        return out.toString();
    }
}
