package stet.text.search;

import stet.text.bytes.HexPairs;

/** What to search for. With {@code word}, no letter, digit or underscore may touch the match. With {@code hex}, the text and any replacement are {@link HexPairs}, and the other options do not apply. */
public record Query(String find, boolean regex, boolean ignoreCase, boolean word, boolean hex, Extras extras) {
    /** The rarer options. With {@code shortest}, repeats take as little as they can. */
    public record Extras(
            SearchSyntax syntax, boolean shortest, boolean lineStart, boolean lineEnd, boolean firstInLine) {
        public static final Extras NONE = new Extras(SearchSyntax.USUAL, false, false, false, false);
    }

    public Query(String find, boolean regex, boolean ignoreCase, boolean word, boolean hex) {
        this(find, regex, ignoreCase, word, hex, Extras.NONE);
    }

    public Query with(Extras others) {
        return new Query(find, regex, ignoreCase, word, hex, others);
    }

    public Query finding(String other) {
        return new Query(other, regex, ignoreCase, word, hex, extras);
    }

    public Query(String find, boolean regex, boolean ignoreCase, boolean word) {
        this(find, regex, ignoreCase, word, false);
    }

    /** This query, read as bytes if {@code preferred} and it can be. */
    public Query asHexIf(boolean preferred) {
        return new Query(
                find,
                regex,
                ignoreCase,
                word,
                preferred && !regex && !find.isBlank() && HexPairs.isValid(find),
                extras);
    }

    public static Query literal(String find) {
        return new Query(find, false, false, false);
    }

    public static Query regex(String find) {
        return new Query(find, true, false, false);
    }
}
