package stet.text.prose;

import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The ways of changing the case of letters, by Unicode's full rules and no language's own. */
public enum Casing {
    UPPER,
    LOWER,
    INVERTED,
    WORDS,
    SENTENCES,
    TITLE,
    FIRST;

    private static final Set<String> MINOR = Set.of(
            "a an the and but or nor for so yet as at by in of on to up via per from into onto over with upon off out than like near amid"
                    .split(" ", -1));

    /** Whether a line's result depends on the lines before it. */
    public boolean runsOn() {
        return this == SENTENCES || this == FIRST;
    }

    /** Something that changes lines, which must come in order if this {@link #runsOn}. */
    public UnaryOperator<String> changer(boolean keepCapitals) {
        boolean[] atStart = {true};
        return line -> switch (this) {
            case UPPER -> line.toUpperCase(Locale.ROOT);
            case LOWER -> line.toLowerCase(Locale.ROOT);
            case INVERTED ->
                line.codePoints()
                        .mapToObj(code -> Character.isUpperCase(code)
                                ? Character.toString(code).toLowerCase(Locale.ROOT)
                                : Character.toString(code).toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining());
            default -> capitalized(keepCapitals ? line : line.toLowerCase(Locale.ROOT), atStart);
        };
    }

    private String capitalized(String line, boolean[] atStart) {
        StringBuilder out = new StringBuilder(line.length());
        int lastLetter = line.length();
        while (lastLetter > 0 && !isInWord(line.codePointBefore(lastLetter))) {
            lastLetter--;
        }
        boolean first = true;
        int at = 0;
        while (at < line.length()) {
            int code = line.codePointAt(at);
            int rest = at + Character.charCount(code);
            int end = rest;
            if (Character.isLetterOrDigit(code)) {
                while (end < line.length() && isInWord(line.codePointAt(end))) {
                    end += Character.charCount(line.codePointAt(end));
                }
                boolean raised = runsOn()
                        ? atStart[0]
                        : this == WORDS
                                || first
                                || end >= lastLetter
                                || !MINOR.contains(line.substring(at, end).toLowerCase(Locale.ROOT));
                code = raised ? Character.toTitleCase(code) : code;
                first = false;
                atStart[0] = false;
            } else if (this == SENTENCES && ".?!".indexOf(code) >= 0) {
                atStart[0] |= end == line.length() || !Character.isLetterOrDigit(line.codePointAt(end));
            }
            out.appendCodePoint(code).append(line, rest, end);
            at = end;
        }
        return out.toString();
    }

    private static boolean isInWord(int code) {
        return Character.isLetterOrDigit(code)
                || code == '\''
                || code == '’'
                || Character.getType(code) == Character.NON_SPACING_MARK;
    }
}
