package stet.commands.filesearch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;
import stet.text.encoding.Transcoder;
import stet.text.file.StreamedContents;
import stet.text.rope.Range;

/**
 * A line of a file that has a match.
 *
 * @param line counted from 0
 * @param offset where the line starts in the file's text; or for a long line, where its excerpt does
 * @param match its first match, in bytes from the line's start
 * @param replaced what the line would become, or nothing
 * @param shown the same hit as plain UTF-8, if the line has carried bytes
 * @param whole set if the line is too long to hold, so that {@code text} is only the part around its match
 */
record FileMatch(
        Path file,
        long line,
        long offset,
        Range match,
        byte[] text,
        byte[] replaced,
        @Nullable FileMatch shown,
        @Nullable LongLine whole) {
    /** A long line: its length, and ways to write all of it as plain UTF-8, as it is and as it would become. */
    record LongLine(long length, StreamedContents.Maker text, StreamedContents.Maker replaced) {}

    FileMatch(Path file, long line, long offset, Range match, byte[] text, byte[] replaced) {
        this(file, line, offset, match, text, replaced, null, null);
    }

    /** The same hit, so many lines further down. */
    FileMatch below(long lines) {
        return new FileMatch(file, lines + line, offset, match, text, replaced, shown, whole);
    }

    /** Stands for a whole file, and shows a note in place of a line. */
    static FileMatch ofFile(Path file, String note) {
        return new FileMatch(file, -1, 0, Range.caret(0), Utf8.encode(note), new byte[0]);
    }

    FileMatch shownThrough(Transcoder transcoder) {
        byte[] plain = transcoder.convert(text);
        if (Arrays.equals(plain, text)) {
            return this;
        }
        LongUnaryOperator moved = at -> transcoder.convert(Arrays.copyOf(text, (int) Math.min(at, text.length))).length;
        Range place = new Range(moved.applyAsLong(match.from()), moved.applyAsLong(match.to()));
        return new FileMatch(
                file,
                line,
                offset,
                match,
                text,
                replaced,
                new FileMatch(file, line, offset, place, plain, transcoder.convert(replaced)),
                whole);
    }

    /** For showing and printing. Its offsets are not those of the file's text. */
    FileMatch plain() {
        return shown == null ? this : shown;
    }
}
