package stet.commands.insert;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Expands the {@code $} codes of a format. Those for the date and time are the letters of C's strftime. */
public record StampFormat(String format, ZonedDateTime now, Locale locale, String path, String name) {
    private static final String LETTERS = "aeAbBdHIjmMpSyYzxXD";
    private static final List<String> PATTERNS = List.of(
            "EEE",
            "EEE",
            "EEEE",
            "MMM",
            "MMMM",
            "dd",
            "HH",
            "hh",
            "DDD",
            "MM",
            "mm",
            "a",
            "ss",
            "yy",
            "yyyy",
            "zzz",
            "MM/dd/yy",
            "HH:mm:ss",
            "MM/dd/yy HH:mm:ss");

    /** The line and column count from 0, and are asked for only if the format has them. */
    public String at(LongSupplier line, LongSupplier column) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < format.length()) {
            char c = format.charAt(at++);
            out.append(
                    c != '$'
                            ? String.valueOf(c)
                            : at == format.length() ? "" : expand(format.charAt(at++), line, column));
        }
        return out.toString();
    }

    private String expand(char code, LongSupplier line, LongSupplier column) {
        int sinceSunday = now.getDayOfWeek().getValue() % 7;
        return switch (code) {
            case 'f' -> path;
            case 'n' -> name;
            case 'l' -> Long.toString(line.getAsLong() + 1);
            case 'c' -> Long.toString(column.getAsLong() + 1);
            case 'w' -> Integer.toString(sinceSunday);
            case 'U' -> week(sinceSunday);
            case 'W' -> week((sinceSunday + 6) % 7);
            default ->
                LETTERS.indexOf(code) < 0
                        ? String.valueOf(code)
                        : DateTimeFormatter.ofPattern(PATTERNS.get(LETTERS.indexOf(code)), locale)
                                .format(now);
        };
    }

    private String week(int daysIntoWeek) {
        return String.format(Locale.ROOT, "%02d", (now.getDayOfYear() + 6 - daysIntoWeek) / 7);
    }
}
