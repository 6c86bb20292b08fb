package stet.text.diff;

import java.util.Locale;

/** What is overlooked when lines are compared. Overlooking blanks also overlooks the kind of line end. */
public record DiffOptions(boolean ignoreCase, Blanks blanks) {
    public enum Blanks {
        NONE,
        EDGES,
        ALL
    }

    public static final DiffOptions EXACT = new DiffOptions(false, Blanks.NONE);

    /** What counts of a line. */
    public String essence(String line) {
        String kept = blanks == Blanks.NONE ? line : blanks == Blanks.EDGES ? line.strip() : withoutBlanks(line);
        return ignoreCase ? kept.toUpperCase(Locale.ROOT) : kept;
    }

    private static String withoutBlanks(String line) {
        StringBuilder out = new StringBuilder(line.length());
        for (int i = 0; i < line.length(); i++) {
            if (!Character.isWhitespace(line.charAt(i))) {
                out.append(line.charAt(i));
            }
        }
        return out.toString();
    }
}
