package stet.text.diff;

/** Lines of the left text, and those that the right text has in their place. Either may be none. */
public record Hunk(Side left, Side right) {
    /** Whole lines, of which the first is {@code line}, counted from 0. */
    public record Side(long from, long to, long line, long lines) {}

    public Side side(boolean onLeft) {
        return onLeft ? left : right;
    }
}
