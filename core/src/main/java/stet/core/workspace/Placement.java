package stet.core.workspace;

/** Where the window is on the screen, in pixels. A side that is {@link #UNSET} is left to the window. */
public record Placement(int left, int top, int width, int height, boolean maximized) {
    public static final int UNSET = Integer.MIN_VALUE;
    public static final Placement NONE = new Placement(UNSET, UNSET, UNSET, UNSET, false);

    /** This placement, overridden by what {@code other} sets. */
    public Placement and(Placement other) {
        return new Placement(
                either(other.left, left),
                either(other.top, top),
                either(other.width, width),
                either(other.height, height),
                maximized && other.equals(NONE));
    }

    public static int either(int wanted, int fallback) {
        return wanted == UNSET ? fallback : wanted;
    }
}
