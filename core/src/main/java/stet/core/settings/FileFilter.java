package stet.core.settings;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;

/** A named kind of file. {@code patterns} are wildcards with semicolons between them. */
public record FileFilter(String label, String patterns) {
    /** Reads a list such as {@code Logs|*.log, C|*.c;*.h}. */
    static List<FileFilter> parseAll(String written) {
        List<FileFilter> filters = new ArrayList<>();
        for (String entry : written.isBlank() ? new String[0] : written.split("[,\n]", -1)) {
            int bar = entry.indexOf('|');
            if (bar < 0
                    || entry.substring(0, bar).isBlank()
                    || entry.substring(bar + 1).isBlank()) {
                throw MESSAGES.failure("settings.bad-filter", entry.strip());
            }
            filters.add(new FileFilter(
                    entry.substring(0, bar).strip(), entry.substring(bar + 1).strip()));
        }
        return filters;
    }

    public static boolean isWild(String name) {
        return name.indexOf('*') >= 0 || name.indexOf('?') >= 0;
    }

    /** Whether a name fits any of the patterns. */
    public static boolean matches(String patterns, String name) {
        for (String pattern : patterns.split(";", -1)) {
            if (fits(pattern.strip(), name)) {
                return true;
            }
        }
        return false;
    }

    // The JDK's globs give meaning to brackets and braces too, and backtrack exponentially on many stars.
    private static boolean fits(String pattern, String name) {
        int at = 0;
        int in = 0;
        int star = -1;
        int resume = 0;
        while (in < name.length()) {
            if (at < pattern.length() && pattern.charAt(at) == '*') {
                star = at++;
                resume = in;
            } else if (at < pattern.length() && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(in))) {
                at++;
                in++;
            } else if (star >= 0) {
                at = star + 1;
                in = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(at).replace("*", "").isEmpty();
    }
}
