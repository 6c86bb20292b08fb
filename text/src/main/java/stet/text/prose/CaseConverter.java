package stet.text.prose;

import java.util.Locale;
import java.util.Set;
import stet.text.bytes.Utf8;
import stet.text.transform.LineReader;
import stet.text.transform.LineTransform;
import stet.text.transform.TextWriter;

/**
 * Changes the case of letters, by Unicode's full rules and no language's own. A long line is taken in fragments. Lines
 * must come in order if the casing {@linkplain LetterCase#runsOn runs on}.
 */
public final class CaseConverter implements LineTransform {
    private static final Set<String> MINOR = Set.of(
            "a an the and but or nor for so yet as at by in of on to up via per from into onto over with upon off out than like near amid"
                    .split(" ", -1));

    private static final int LONGEST_MINOR =
            MINOR.stream().mapToInt(String::length).max().orElseThrow();

    /** How many bytes around a fragment are read, to tell whether a sigma ends its word or a word is a minor one. */
    private static final int CONTEXT = 256;

    private final LetterCase casing;
    private final boolean keepCapitals;
    private boolean atSentenceStart = true;
    private boolean beforeFirstWord;
    private boolean inWord;

    /** Where the last word of the line ends. Only titles need it. */
    private long wordsEnd;

    public CaseConverter(LetterCase casing, boolean keepCapitals) {
        this.casing = casing;
        this.keepCapitals = keepCapitals;
    }

    @Override
    public void write(LineReader line, TextWriter out) {
        beforeFirstWord = true;
        inWord = false;
        wordsEnd = line.end();
        while (casing == LetterCase.TITLE && wordsEnd > line.start() && !isInWord(line.codeBefore(wordsEnd))) {
            wordsEnd -= Utf8.lengthOf(line.codeBefore(wordsEnd));
        }
        long from = line.start();
        while (from < line.end()) {
            long to = line.characterNear(from + line.fragmentLength());
            out.write(
                    switch (casing) {
                        case UPPER -> line.string(from, to).toUpperCase(Locale.ROOT);
                        case LOWER -> lowered(line, from, to);
                        case INVERTED -> inverted(line.string(from, to));
                        default -> capitalized(line, from, to);
                    });
            from = to;
        }
        line.copyLineEnd(out);
    }

    /** A capital sigma is the one letter whose small form depends on its neighbours. */
    private static String lowered(LineReader line, long from, long to) {
        String own = line.string(from, to);
        if (own.indexOf('Σ') < 0) {
            return own.toLowerCase(Locale.ROOT);
        }
        String before = line.string(line.characterNear(from - CONTEXT), from);
        String after = line.string(to, line.characterNear(to + CONTEXT));
        String all = (before + own + after).toLowerCase(Locale.ROOT);
        return all.substring(
                before.toLowerCase(Locale.ROOT).length(),
                all.length() - after.toLowerCase(Locale.ROOT).length());
    }

    private static String inverted(String fragment) {
        StringBuilder out = new StringBuilder(fragment.length());
        fragment.codePoints().forEach(code -> {
            boolean upper = Character.isUpperCase(code);
            if (code < 0x80) {
                out.append((char) (upper ? Character.toLowerCase(code) : Character.toUpperCase(code)));
            } else {
                String one = Character.toString(code);
                out.append(upper ? one.toLowerCase(Locale.ROOT) : one.toUpperCase(Locale.ROOT));
            }
        });
        return out.toString();
    }

    private String capitalized(LineReader line, long from, long to) {
        long horizon = line.characterNear(to + CONTEXT);
        String own = keepCapitals ? line.string(from, to) : lowered(line, from, to);
        String seen = to == horizon ? own : own + line.string(to, horizon);
        StringBuilder out = new StringBuilder(own.length());
        int copied = 0;
        int at = 0;
        while (at < own.length()) {
            int code = own.codePointAt(at);
            int next = at + Character.charCount(code);
            if (inWord && isInWord(code)) {
                at = next;
                continue;
            }
            inWord = Character.isLetterOrDigit(code);
            if (inWord) {
                boolean raised = casing.runsOn()
                        ? atSentenceStart
                        : casing == LetterCase.WORDS || beforeFirstWord || !staysSmall(seen, at, wordsEnd > horizon);
                if (raised) {
                    out.append(own, copied, at).appendCodePoint(Character.toTitleCase(code));
                    copied = next;
                }
                beforeFirstWord = false;
                atSentenceStart = false;
            } else if (casing == LetterCase.SENTENCES && (code == '.' || code == '?' || code == '!')) {
                atSentenceStart |= next == seen.length() || !Character.isLetterOrDigit(seen.codePointAt(next));
            }
            at = next;
        }
        return out.append(own, copied, own.length()).toString();
    }

    /** Whether the word at an index is a minor one, and not the last of its title. */
    private static boolean staysSmall(String seen, int start, boolean wordsFollow) {
        int end = start;
        while (end < seen.length() && isInWord(seen.codePointAt(end))) {
            end += Character.charCount(seen.codePointAt(end));
        }
        if (end - start > LONGEST_MINOR
                || !MINOR.contains(seen.substring(start, end).toLowerCase(Locale.ROOT))) {
            return false;
        }
        while (end < seen.length() && !isInWord(seen.codePointAt(end))) {
            end += Character.charCount(seen.codePointAt(end));
        }
        return wordsFollow || end < seen.length();
    }

    private static boolean isInWord(int code) {
        return Character.isLetterOrDigit(code)
                || code == '\''
                || code == '’'
                || Character.getType(code) == Character.NON_SPACING_MARK;
    }
}
