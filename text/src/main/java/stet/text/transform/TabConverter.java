package stet.text.transform;

import stet.text.column.TabStops;

/** Turns tabs into spaces and spaces into tabs, so that all text stays in its column. */
public final class TabConverter {
    private TabConverter() {}

    /** Puts spaces for each tab, and for each separator that the stops lay out as one. */
    public static LineTransform toSpaces(TabStops stops) {
        return (line, out) -> {
            long column = 0;
            long start = line.start();
            long end = line.end();
            for (long at = start; at < end; at++) {
                if (stops.leadsToStop(line.byteAt(at))) {
                    column += line.widthOf(start, at);
                    line.copy(start, at, out);
                    long stop = stops.after(column);
                    out.repeat(' ', stop - column);
                    column = stop;
                    start = at + 1;
                }
            }
            line.copy(start, line.past(), out);
        };
    }

    /** Writes each run of blanks as tabs and then spaces that reach the same column. A lone space stays. */
    public static LineTransform toTabs(TabStops old, TabStops wanted) {
        return (line, out) -> {
            long column = 0;
            long at = line.start();
            long end = line.end();
            while (at < end) {
                long start = at;
                while (at < end && !line.isBlankAt(at)) {
                    at++;
                }
                line.copy(start, at, out);
                column += line.widthOf(start, at);
                long target = column;
                start = at;
                for (; at < end && line.isBlankAt(at); at++) {
                    target = line.byteAt(at) == ' ' ? target + 1 : old.after(target);
                }
                boolean lone = at == start + 1 && line.byteAt(start) == ' ';
                for (; !lone && wanted.after(column) <= target; column = wanted.after(column)) {
                    out.put('\t');
                }
                out.repeat(' ', target - column);
                column = target;
            }
            line.copyLineEnd(out);
        };
    }
}
