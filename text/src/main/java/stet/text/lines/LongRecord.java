package stet.text.lines;

import java.util.function.Consumer;
import stet.text.csv.CsvFormat;
import stet.text.csv.FieldCursor;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Heap;
import stet.text.work.Progress;

/**
 * A line or CSV record that is too long to load, and is worked on where it lies in its text.
 *
 * @param end where it stops, before its line end
 * @param past the start of the next record
 * @param piece which of the {@link Pieces} it is, counted from 0
 */
public record LongRecord(Text text, long start, long end, long past, int piece, Progress progress) {
    /** The length in bytes beyond which a record is not loaded: a megabyte, except in the tiny ropes of tests. */
    public static int threshold(Text text) {
        return 4 * text.shape().extent();
    }

    /** This record, for work that outlasts the pass that found it. */
    public LongRecord with(Progress other) {
        return new LongRecord(text, start, end, past, piece, other);
    }

    /** The record, without its line end. */
    public Text content() {
        return text.slice(start, end);
    }

    /** A cursor that is before the record's first field. */
    public FieldCursor fields(CsvFormat format) {
        return new FieldCursor(format, text, start, end, progress);
    }

    public byte[] lineEnd() {
        return text.bytes(end, past);
    }

    /** Writes the record with its line end. */
    public void copyTo(TextCursor.Taker out) {
        copy(start, past, out);
    }

    public void copyLineEndTo(TextCursor.Taker out) {
        out.take(lineEnd(), 0, (int) (past - end));
    }

    /** Writes a range of the text. */
    public void copy(long from, long to, TextCursor.Taker out) {
        CharacterBlocks.each(text.slice(from, to), progress, out);
    }

    /** The bytes of a value from this record, for work that needs them at once. Fails if they are too many. */
    public byte[] load(Text value) {
        // Work on a loaded value takes several times its size, as bytes, as a string and as the result.
        int most = Heap.part(16);
        if (value.length() > most) {
            throw Messages.TEXT.failure("lines.too-long", Pieces.lineAt(text, start), Messages.size(most));
        }
        return value.bytes(0, value.length());
    }

    /** Collects a value that is made from this record, on disk if it is large. */
    public static Text collect(Storage storage, Consumer<TextCursor.Taker> maker) {
        try (Spill spill = new Spill(storage)) {
            maker.accept(spill::write);
            return spill.finish();
        }
    }
}
