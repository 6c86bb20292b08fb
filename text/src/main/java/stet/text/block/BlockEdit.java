package stet.text.block;

import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.file.Replacements;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;

/** Reads and rewrites rectangles as streams, so that memory stays flat over any number of lines. */
public final class BlockEdit {
    /** Makes the new contents of one line's part. */
    public interface Filler {
        void fill(RectangleCursor slot, ByteSink out);
    }

    private BlockEdit() {}

    public static void replace(RectangleCursor slots, Filler filler, Replacements out) {
        ByteSink bytes = new ByteSink(64);
        ByteSink scratch = new ByteSink(64);
        while (slots.advance()) {
            bytes.clear();
            filler.fill(slots, bytes);
            slots.replace(bytes, scratch, out);
        }
    }

    /** The rectangle as lines of one width, each with a line end. */
    public static Text copy(RectangleCursor slots, LineEnd lineEnd, Storage storage) {
        byte[] end = Utf8.encode(lineEnd.string());
        ByteSink line = new ByteSink(64);
        try (Spill spill = new Spill(storage)) {
            while (slots.advance()) {
                line.clear();
                line.repeat(' ', slots.copyTo(line));
                line.write(end);
                spill.write(line.array(), 0, line.size());
            }
            return spill.finish();
        }
    }

    /** Takes spaces off the end of what was written. */
    public static void trim(ByteSink out) {
        while (out.size() > 0 && out.array()[out.size() - 1] == ' ') {
            out.grew(-1);
        }
    }
}
