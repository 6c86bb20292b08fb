package stet.text.transform;

import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Writes something in place of each line. It reads the line by offsets, so a line of any length costs no memory. */
public interface LineTransform {
    /** Writes what takes the place of the reader's line, line end included. */
    void write(LineReader line, TextWriter out);

    /** Writes what it has held back, after the last line. */
    default void finish(TextWriter out) {}

    /** Transforms the lines of a range in order. {@link ParallelTransform} uses all cores. */
    default void run(Text text, Range range, TextCursor.Taker target, Progress progress) {
        LineReader line = new LineReader(text, range, progress);
        TextWriter out = new TextWriter(target, progress);
        long reported = range.from();
        while (line.advance()) {
            if (line.start() - reported > text.shape().extent()) {
                reported = line.start();
                progress.advance(reported - range.from(), range.length());
            }
            write(line, out);
        }
        finish(out);
        out.flush();
    }
}
