package stet.text.column;

import java.util.Arrays;

/**
 * Where tabs lead. Columns count from 0.
 *
 * @param width the distance between stops, past the listed ones
 * @param listed uneven stops, rising
 * @param separator an ASCII character that is laid out as a tab is, or -1
 * @param table whether the nth separator of a line leads to the nth stop, and one in quotes to none
 * @param quote what a table's fields are quoted with, or -1
 */
public record TabStops(int width, long[] listed, int separator, boolean table, int quote) {
    public TabStops(int width, long[] listed, int separator) {
        this(width, listed, separator, false, -1);
    }

    public static TabStops every(int width) {
        return new TabStops(width, new long[0], -1);
    }

    /** The first stop past a column. */
    public long after(long column) {
        int index = Arrays.binarySearch(listed, column + 1);
        index = index >= 0 ? index : -index - 1;
        return index < listed.length ? listed[index] : column + width - column % width;
    }

    /** The last stop before a column, or 0. */
    public long before(long column) {
        long even = Math.max(0, column - 1) / width * width;
        int index = Arrays.binarySearch(listed, column);
        index = (index >= 0 ? index : -index - 1) - 1;
        if (index + 1 < listed.length) {
            return index < 0 ? 0 : listed[index];
        }
        return index < 0 ? even : Math.max(even, listed[index]);
    }

    /** How many stops there are up to a column. */
    public long zoneOf(long column) {
        int index = Arrays.binarySearch(listed, column);
        int passed = index >= 0 ? index + 1 : -index - 1;
        long last = listed.length == 0 ? 0 : listed[listed.length - 1];
        return passed < listed.length ? passed : passed + column / width - last / width;
    }

    public boolean leadsToStop(int code) {
        return code == '\t' || (code == separator && code >= 0);
    }

    boolean isLike(TabStops other) {
        return width == other.width
                && separator == other.separator
                && table == other.table
                && quote == other.quote
                && Arrays.equals(listed, other.listed);
    }
}
