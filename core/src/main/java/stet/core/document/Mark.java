package stet.core.document;

import stet.text.rope.Range;

/**
 * A place in a document that follows edits.
 *
 * @param id tells it from all others, and is larger for a later mark
 * @param label a bookmark's digit, or nothing
 */
public record Mark(Kind kind, long id, Range range, String label) {
    public enum Kind {
        BOOKMARK,
        TEXT,
        /** Where a jump left from. */
        JUMP,
        /** Lines that are folded away: from the start of the first to the end of the last. */
        FOLD,
        /** The last edit. */
        EDIT
    }

    public long offset() {
        return range.from();
    }

    public Mark at(Range moved) {
        return new Mark(kind, id, moved, label);
    }
}
