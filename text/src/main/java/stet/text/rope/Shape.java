package stet.text.rope;

/**
 * The sizes of a rope's nodes. Tests make them tiny, so that short texts cross every kind of boundary.
 *
 * @param leaf the most bytes in a leaf held in memory
 * @param branch the most children of a branch
 * @param extent the bytes in a leaf on disk, which is the most that a line number costs to find
 */
public record Shape(int leaf, int branch, int extent) {
    public static final Shape USUAL = new Shape(2048, 32, 256 << 10);
}
