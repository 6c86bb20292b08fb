package stet.text.block;

/**
 * The display columns {@code left} up to {@code right} of some lines.
 *
 * @param top the start of the first line
 * @param bottom the start of the last
 */
public record Rectangle(long top, long bottom, long left, long right) {
    public long width() {
        return right - left;
    }

    public Rectangle between(long newLeft, long newRight) {
        return new Rectangle(top, bottom, newLeft, newRight);
    }
}
