package stet.core.settings;

import java.util.Collections;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stet.text.message.Resources;

/** Colours as CSS writes them, and as 0xRRGGBB. */
public final class NamedColors {
    private static final class Table {
        static final Map<String, Integer> ALL =
                Collections.unmodifiableMap(Resources.lines(NamedColors.class, "colors.txt").stream()
                        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                        .collect(Collectors.toMap(
                                line -> line.substring(0, line.indexOf(' ')),
                                line -> Integer.parseInt(line.substring(line.indexOf(' ') + 1), 16),
                                (a, b) -> a,
                                TreeMap::new)));
    }

    private NamedColors() {}

    public static Map<String, Integer> all() {
        return Table.ALL;
    }

    /** Reads {@code #RRGGBB}, {@code #RGB}, {@code rgb(r, g, b)} or a name. */
    public static OptionalInt parse(String written) {
        String plain = written.replace(" ", "").toLowerCase(Locale.ROOT);
        if (plain.matches("#(\\p{XDigit}{3}){1,2}")) {
            return OptionalInt.of(Integer.parseInt(
                    plain.length() == 7
                            ? plain.substring(1)
                            : plain.substring(1).replaceAll("\\w", "$0$0"),
                    16));
        }
        if (plain.matches("rgb\\(\\d{1,3},\\d{1,3},\\d{1,3}\\)")) {
            return Stream.of(plain.substring(4, plain.length() - 1).split(",", -1))
                    .mapToInt(part -> Math.min(255, Integer.parseInt(part)))
                    .reduce((a, b) -> (a << 8) | b);
        }
        Integer named = all().get(plain);
        return named == null ? OptionalInt.empty() : OptionalInt.of(named);
    }

    public static String hex(int rgb) {
        return "#" + HexFormat.of().withUpperCase().toHexDigits(rgb, 6);
    }
}
