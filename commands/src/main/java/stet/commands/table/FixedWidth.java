package stet.commands.table;

import static stet.commands.table.TableFeature.MESSAGES;

import java.util.Arrays;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.csv.FieldCursor;
import stet.text.csv.Fields;
import stet.text.file.Storage;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.lines.Pieces;
import stet.text.message.Messages;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Heap;
import stet.text.work.Progress;

/** Writes a table with spaces in place of separators. It reads the table twice, first to measure its columns. */
final class FixedWidth {
    /** The width of each is held. */
    private static final int MOST_FIELDS = Heap.part(8) / (1 << 20) * 100_000;

    private static final int WIDEST_GATHERED = 500;
    private static final byte[] SPACES = Utf8.encode(" ".repeat(4096));

    /** The widest value that has been seen in each column. */
    private static final class Widths {
        long[] widest = new long[16];

        void note(int field, long width) {
            widest = field < widest.length ? widest : Arrays.copyOf(widest, field + field / 2);
            widest[field] = Math.max(widest[field], width);
        }
    }

    private final CsvFormat format;
    private final long gap;
    private final Storage storage;
    private final Widths widths = new Widths();

    FixedWidth(CsvFormat format, long gap, Storage storage) {
        this.format = format;
        this.gap = gap;
        this.storage = storage;
    }

    void write(Pieces pieces, Progress progress, TextCursor.Taker out) {
        pieces.<Widths>run(progress, own -> this::measure, this::note, this::measure);
        // Padding can make a piece a great many times its size, so wide tables are not gathered piece by piece.
        if (Arrays.stream(widths.widest).sum() > WIDEST_GATHERED) {
            Fields fields = new Fields(format);
            pieces.inTurn(progress, record -> write(record, fields, out), record -> write(record, out));
            return;
        }
        pieces.rewriteEach(
                progress,
                () -> {
                    Fields fields = new Fields(format);
                    return (record, made) -> write(record, fields, made::write);
                },
                record -> write(record, out),
                out);
    }

    private Widths measure(Piece piece) {
        Widths seen = new Widths();
        Fields fields = new Fields(format);
        while (piece.advance()) {
            fields.split(piece.bytes(), piece.start(), piece.end());
            for (int i = 0; i < fields.count() - 1; i++) {
                seen.note(i, Columns.widthOf(flat(fields.value(i))));
            }
        }
        return seen;
    }

    private void note(Widths seen) {
        for (int i = 0; i < seen.widest.length; i++) {
            widths.note(i, seen.widest[i]);
        }
    }

    private void measure(LongRecord record) {
        FieldCursor field = record.fields(format);
        while (field.advance() && !field.isLast()) {
            if (field.index() >= MOST_FIELDS) {
                throw MESSAGES.failure(
                        "table.too-many-fields",
                        Pieces.lineAt(record.text(), record.start()),
                        Messages.number(MOST_FIELDS));
            }
            widths.note((int) field.index(), copyFlat(field, record, (bytes, at, count) -> {}));
        }
    }

    private void write(Piece record, Fields fields, TextCursor.Taker out) {
        fields.split(record.bytes(), record.start(), record.end());
        for (int i = 0; i < fields.count(); i++) {
            String value = flat(fields.value(i));
            put(value, out);
            if (i + 1 < fields.count()) {
                pad(i, Columns.widthOf(value), out);
            }
        }
        out.take(record.bytes(), record.end(), record.past() - record.end());
    }

    private void write(LongRecord record, TextCursor.Taker out) {
        FieldCursor field = record.fields(format);
        while (field.advance()) {
            long width = copyFlat(field, record, out);
            if (!field.isLast()) {
                pad((int) field.index(), width, out);
            }
        }
        record.copyLineEndTo(out);
    }

    /** Writes a field's value on one line, and returns its width. */
    private long copyFlat(FieldCursor field, LongRecord record, TextCursor.Taker out) {
        if (field.end() - field.start() <= record.text().shape().extent()) {
            ByteSink bytes = new ByteSink(16);
            field.copyValue(bytes::write);
            String value = flat(Utf8.decode(bytes.array(), 0, bytes.size()));
            put(value, out);
            return Columns.widthOf(value);
        }
        Progress progress = record.progress();
        Text value = LongRecord.collect(
                storage, flattened -> CharacterBlocks.map(field.value(storage), FixedWidth::flat, progress, flattened));
        CharacterBlocks.each(value, progress, out);
        return new Columns(new TextCursor(value), TabStops.every(1), new Checkpoints(), progress)
                .columnOf(0, value.length());
    }

    private void pad(int field, long width, TextCursor.Taker out) {
        for (long left = widths.widest[field] + gap - width; left > 0; left -= SPACES.length) {
            out.take(SPACES, 0, (int) Math.min(left, SPACES.length));
        }
    }

    private static void put(String text, TextCursor.Taker out) {
        byte[] bytes = Utf8.encode(text);
        out.take(bytes, 0, bytes.length);
    }

    private static String flat(String value) {
        return LineEnd.LF.forAll(value).replace('\n', ' ').replace('\t', ' ');
    }
}
