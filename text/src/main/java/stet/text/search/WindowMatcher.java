package stet.text.search;

/** Finds matches in a window: a stretch of the text in an array. Positions are indexes of that array. */
abstract class WindowMatcher {
    enum Outcome {
        FOUND,
        NONE,
        /** The attempt at {@link #attempt} ran into the end of the window. */
        UNDECIDED
    }

    byte[] bytes = new byte[0];
    int length;

    /** Where the attempt that gave the last outcome began. Only {@code \K} makes a match start later. */
    int attempt;

    int start;
    int end;

    /** How many bytes the window must hold before the first attempt. */
    abstract int behind();

    /** How many bytes the window must hold past the last attempt. */
    abstract int ahead();

    /** Takes a new window, which ends between characters and never inside a CRLF. */
    void load(byte[] window, int windowLength, boolean endsText) {
        bytes = window;
        length = windowLength;
    }

    /** Makes attempts from {@code from} up to, not at, {@code limit}. In one window, {@code from} never goes back. */
    abstract Outcome find(int from, int limit);

    /** Where a group of the last match starts, or -1 if it took no part. Group 0 is the match. */
    int groupStart(int group) {
        return start;
    }

    int groupEnd(int group) {
        return end;
    }
}
