package stet.text.search;

/** What to search for. With {@code word}, no letter, digit or underscore may touch the match. */
public record Query(String find, boolean regex, boolean ignoreCase, boolean word) {
    public static Query literal(String find) {
        return new Query(find, false, false, false);
    }

    public static Query regex(String find) {
        return new Query(find, true, false, false);
    }
}
