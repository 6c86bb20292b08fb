package stet.text.search;

import stet.text.pattern.Needle;
import stet.text.pattern.NeedleScan;

/** Finds a plain string with no help from the regular expression engine. */
final class NeedleMatcher extends WindowMatcher {
    private final NeedleScan needle;

    NeedleMatcher(Needle needle) {
        this.needle = new NeedleScan(needle);
    }

    @Override
    int behind() {
        return 0;
    }

    @Override
    int ahead() {
        return needle.length();
    }

    @Override
    void load(byte[] window, int windowLength, boolean endsText) {
        super.load(window, windowLength, endsText);
        needle.load(window, windowLength);
    }

    @Override
    Outcome find(int from, int limit) {
        attempt = needle.find(from);
        start = attempt;
        end = start + needle.length();
        return attempt < 0 || attempt >= limit ? Outcome.NONE : Outcome.FOUND;
    }
}
