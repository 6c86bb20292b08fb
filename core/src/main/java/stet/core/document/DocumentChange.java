package stet.core.document;

import stet.text.rope.OffsetMap;
import stet.text.rope.Text;

/**
 * The one event by which everything that depends on a document's text hears that it has changed.
 *
 * @param offsets carries a place in {@code before} to its place in {@code after}
 */
public record DocumentChange(Text before, Text after, OffsetMap offsets, Cause cause) {
    public enum Cause {
        /** A command, typing included. */
        EDIT,
        /** Undo, or the taking back of a command that failed. */
        UNDO,
        REDO,
        /** The text was read again, or in another way. */
        RELOAD,
        /** A reload that only added text at the end. */
        APPEND
    }
}
