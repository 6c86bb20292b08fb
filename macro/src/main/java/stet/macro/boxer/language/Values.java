package stet.macro.boxer.language;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Conversions among the four kinds of value: Integer, Character, Double and String. */
public final class Values {
    private static final Pattern FLOAT = Pattern.compile("\\s*[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Values() {}

    public static int toInt(Object value) {
        if (value instanceof Integer number) {
            return number;
        }
        return value instanceof Character c
                ? c
                : value instanceof Double number ? number.intValue() : leadingInt((String) value);
    }

    private static int leadingInt(String written) {
        String text = written.stripLeading();
        int result = 0;
        for (int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
                at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
                at++) {
            result = result * 10 + text.charAt(at) - '0';
        }
        return text.startsWith("-") ? -result : result;
    }

    public static double toFloat(Object value) {
        if (value instanceof String text) {
            Matcher number = FLOAT.matcher(text);
            return number.lookingAt() ? Double.parseDouble(number.group().strip()) : 0;
        }
        return value instanceof Double number ? number : toInt(value);
    }

    /** A number is cut to eight bits. A character that comes from text stays whole, whatever its code. */
    public static char toChar(Object value) {
        if (value instanceof String text) {
            return text.isEmpty() ? '\0' : text.charAt(0);
        }
        return value instanceof Character c ? c : (char) (toInt(value) & 0xFF);
    }

    /** A character's code, as a value that a char variable takes whole. */
    public static Object code(int code) {
        if (code > 0xFF && code <= Character.MAX_VALUE) {
            return (char) code;
        }
        return code;
    }

    /** Converts a value to a string. A number becomes the character with that code. */
    public static String toText(Object value) {
        if (value instanceof String text) {
            return text;
        }
        int code = toInt(value);
        return code == 0 ? "" : Character.toString(Character.isValidCodePoint(code) ? code : code & 0xFF);
    }

    /** Converts a value to a string for a message. A number is written in digits. */
    public static String shown(Object value) {
        return value instanceof Integer
                ? value.toString()
                : value instanceof Double ? Printf.format("%.2f", List.of(value)) : toText(value);
    }

    static boolean isTrue(Object value) {
        return value instanceof Double number ? number != 0 : toInt(value) != 0;
    }

    public static Integer of(boolean truth) {
        return truth ? 1 : 0;
    }

    static String upToNull(String text) {
        int end = text.indexOf('\0');
        return end < 0 ? text : text.substring(0, end);
    }
}
