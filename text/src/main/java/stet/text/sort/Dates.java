package stet.text.sort;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import stet.text.bytes.ByteSink;

/** Reads the first date in a value, with any time and zone after it, whatever stands between its parts. */
public final class Dates implements SortOrder.Encoder {
    public enum Layout {
        AUTO,
        YMD,
        MDY,
        DMY
    }

    /** A date whose day and month cannot be told apart. */
    public static final class Ambiguous extends RuntimeException {
        Ambiguous(String value) {
            super(value, null, false, false);
        }
    }

    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";
    /** How many bytes at the start of a value are looked through. */
    static final int LONGEST = 100;

    private final Matcher date = java.util.regex.Pattern.compile(
                    "(?i)(?<!\\d)(?:(\\d{1,4})[^\\p{L}\\d:]{1,2}(\\d{1,2})[^\\p{L}\\d:]{1,2}(\\d{1,4})(?![\\d:])|(\\d{8}|\\d{6})(?!\\d)"
                            + "|(?:(\\d{1,2})(?:st|nd|rd|th)?\\W{0,2})?(?<!\\p{L})(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\\p{L}{0,6}\\W{0,3}(\\d{1,4})(?:st|nd|rd|th)?(?:\\W{1,2}(\\d{4}|\\d\\d)(?![\\d:]))?)"
                            + "(?:\\D{1,4}(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)?\\s?(?:([ap])\\.?m\\b)?\\s?(?:([-+])(\\d\\d):?(\\d\\d)(?!\\d))?)?")
            .matcher("");
    private final Layout layout;

    Dates(Layout layout) {
        this.layout = layout;
    }

    @Override
    public boolean write(byte[] bytes, int from, int to, ByteSink out) {
        boolean found = date.reset(new String(bytes, from, Math.min(LONGEST, to - from), ISO_8859_1))
                .find();
        long seconds = Long.MIN_VALUE;
        try {
            seconds = found ? day().toEpochDay() * 86_400 + time() : seconds;
        } catch (DateTimeException e) {
            found = false;
        }
        SortOrder.count((int) (seconds >>> 32) ^ Integer.MIN_VALUE, out);
        SortOrder.count((int) seconds, out);
        SortOrder.count(
                found && date.group(12) != null ? Integer.parseInt((date.group(12) + "00000000").substring(0, 9)) : 0,
                out);
        return found;
    }

    private int number(int group) {
        return date.group(group) == null ? 0 : Integer.parseInt(date.group(group));
    }

    private LocalDate day() {
        if (date.group(6) != null) {
            int month = MONTHS.indexOf(date.group(6).toLowerCase(Locale.ROOT)) / 4 + 1;
            // With no year, as in a system log, all are taken to be of one leap year.
            return date.group(5) != null
                    ? of(date.group(7), month, number(5))
                    : date.group(7).length() == 4
                            ? of(date.group(7), month, 1)
                            : of(Objects.requireNonNullElse(date.group(8), "2000"), month, number(7));
        }
        String packed = date.group(4);
        boolean yearFirst = layout == Layout.YMD
                || (packed == null ? date.group(1).length() > 2 : layout == Layout.AUTO && packed.length() == 8);
        int first = packed == null ? 0 : yearFirst ? packed.length() - 4 : 2;
        List<String> parts = packed == null
                ? List.of(date.group(1), date.group(2), date.group(3))
                : List.of(packed.substring(0, first), packed.substring(first, first + 2), packed.substring(first + 2));
        if (yearFirst) {
            return of(parts.get(0), Integer.parseInt(parts.get(1)), Integer.parseInt(parts.get(2)));
        }
        if (layout == Layout.AUTO && !date.group().matches("\\d+\\.\\d+\\.\\d{4}.*")) {
            throw new Ambiguous(date.group());
        }
        return of(
                parts.get(2),
                Integer.parseInt(parts.get(layout == Layout.MDY ? 0 : 1)),
                Integer.parseInt(parts.get(layout == Layout.MDY ? 1 : 0)));
    }

    private static LocalDate of(String year, int month, int day) {
        int value = Integer.parseInt(year);
        return LocalDate.of(year.length() > 2 ? value : value + (value < 70 ? 2000 : 1900), month, day);
    }

    private long time() {
        int hour = date.group(13) == null
                ? number(9)
                : number(9) % 12 + (date.group(13).equalsIgnoreCase("p") ? 12 : 0);
        return 3600L * hour
                + 60L * number(10)
                + number(11)
                - ("-".equals(date.group(14)) ? -60L : 60L) * (60 * number(15) + number(16));
    }
}
