package stet.text.file;

/** Takes replacements in a text, in order. */
public interface Replacements {
    /** Whether two replacements that span this stretch may come as one. Any thread may ask. */
    boolean bridges(long from, long to);

    /** Replaces a range, which must not start before the end of the last one, with bytes of an array. */
    void replace(long from, long to, byte[] bytes, int at, int count);
}
