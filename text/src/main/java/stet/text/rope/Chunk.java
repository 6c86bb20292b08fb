package stet.text.rope;

/**
 * The offsets {@code start} to {@code end} of a text, as they lie in an array that must not be changed.
 *
 * @param origin the offset that index 0 of the array stands for
 */
public record Chunk(byte[] bytes, long origin, long start, long end) {
    /** Where {@code offset} lies in the array. */
    public int index(long offset) {
        return (int) (offset - origin);
    }

    Chunk shifted(long by) {
        return new Chunk(bytes, origin + by, start + by, end + by);
    }
}
