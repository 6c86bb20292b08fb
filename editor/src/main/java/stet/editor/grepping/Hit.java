package stet.editor.grepping;

import java.nio.file.Path;
import stet.text.bytes.Utf8;
import stet.text.rope.Range;

/**
 * A line of a file that has a match.
 *
 * @param line counted from 0
 * @param offset where the line starts in the file's text
 * @param match its first match, in bytes from the line's start
 * @param replaced what the line would become, or nothing
 */
record Hit(Path file, long line, long offset, Range match, byte[] text, byte[] replaced) {
    /** Stands for a whole file, and shows a note in place of a line. */
    static Hit ofFile(Path file, String note) {
        return new Hit(file, -1, 0, Range.caret(0), Utf8.encode(note), new byte[0]);
    }
}
