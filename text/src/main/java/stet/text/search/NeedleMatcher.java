package stet.text.search;

import stet.text.pattern.Needle;

/** Finds a plain string with no help from the regular expression engine. */
final class NeedleMatcher extends WindowMatcher {
    private Needle needle;
    private boolean tuned;

    NeedleMatcher(Needle needle) {
        this.needle = needle;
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
    Outcome find(int from, int limit) {
        if (!tuned) {
            needle = needle.tunedTo(bytes, length);
            tuned = true;
        }
        attempt = needle.find(bytes, from, Math.min(length, limit - 1 + needle.length()));
        start = attempt;
        end = start + needle.length();
        return attempt < 0 ? Outcome.NONE : Outcome.FOUND;
    }
}
