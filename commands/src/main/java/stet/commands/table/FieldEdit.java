package stet.commands.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.csv.CsvFormat;
import stet.text.csv.FieldCursor;
import stet.text.csv.Fields;
import stet.text.file.Storage;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** A change to the fields of each record. It has a way for a loaded record and one for a long record, which agree. */
sealed interface FieldEdit {
    /** Writes a record anew, without its line end. */
    void write(Fields fields, Piece record, ByteSink out);

    /** The same for a long record. */
    void write(LongRecord record, Storage storage, TextCursor.Taker out);

    record Deletion(CsvFormat format, int index) implements FieldEdit {
        @Override
        public void write(Fields fields, Piece record, ByteSink out) {
            join(format, fields, record, IntStream.range(0, fields.count()).filter(i -> i != index), out);
        }

        @Override
        public void write(LongRecord record, Storage storage, TextCursor.Taker out) {
            FieldCursor field = record.fields(format);
            if (!field.moveTo(index)) {
                record.copy(record.start(), record.end(), out);
            } else if (field.isLast()) {
                record.copy(record.start(), Math.max(record.start(), field.start() - 1), out);
            } else {
                record.copy(record.start(), field.start(), out);
                record.copy(field.end() + 1, record.end(), out);
            }
        }
    }

    /** A record that lacks either field is filled up with empty ones. */
    record Move(CsvFormat format, int from, int target) implements FieldEdit {
        private int sourceOf(int i) {
            return i == target ? from : i >= from && i < target ? i + 1 : i > target && i <= from ? i - 1 : i;
        }

        @Override
        public void write(Fields fields, Piece record, ByteSink out) {
            int count = Math.max(fields.count(), Math.max(from, target) + 1);
            join(format, fields, record, IntStream.range(0, count).map(this::sourceOf), out);
        }

        @Override
        public void write(LongRecord record, Storage storage, TextCursor.Taker out) {
            FieldCursor field = record.fields(format);
            List<Range> places = new ArrayList<>();
            while (places.size() <= Math.max(from, target)) {
                places.add(field.advance() ? new Range(field.start(), field.end()) : Range.caret(record.end()));
            }
            TextCursor cursor = new TextCursor(record.text());
            for (int i = 0; i < places.size(); i++) {
                separate(format, i == 0 ? 0 : 1, out);
                cursor.copy(
                        places.get(sourceOf(i)).from(), places.get(sourceOf(i)).to(), out);
            }
            record.copy(field.end(), record.end(), out);
        }
    }

    /** The record at the offset {@code header} gets {@code name}, and those below it {@code value}. Both are written as fields. */
    record Insertion(CsvFormat format, int index, long header, String name, String value) implements FieldEdit {
        private String fieldFor(long offset, boolean blank) {
            return offset == header ? name : offset < header || blank ? "" : value;
        }

        @Override
        public void write(Fields fields, Piece record, ByteSink out) {
            int at = index < fields.count() ? fields.start(index) : record.end();
            out.write(record.bytes(), record.start(), at - record.start());
            out.repeat((char) format.separator(), index - fields.count() + 1L);
            out.write(fieldFor(record.origin() + record.start(), fields.isBlank()));
            out.repeat((char) format.separator(), index < fields.count() ? 1 : 0);
            out.write(record.bytes(), at, record.end() - at);
        }

        @Override
        public void write(LongRecord record, Storage storage, TextCursor.Taker out) {
            FieldCursor field = record.fields(format);
            byte[] added = Utf8.encode(fieldFor(record.start(), field.isRestBlank()));
            boolean within = field.moveTo(index);
            long at = within ? field.start() : record.end();
            record.copy(record.start(), at, out);
            separate(format, index - field.index(), out);
            out.take(added, 0, added.length);
            separate(format, within ? 1 : 0, out);
            record.copy(at, record.end(), out);
        }
    }

    /** {@code only} is the one field to trim, or -1 for all. */
    record Trim(CsvFormat format, int only) implements FieldEdit {
        @Override
        public void write(Fields fields, Piece record, ByteSink out) {
            for (int i = 0; i < fields.count(); i++) {
                out.repeat((char) format.separator(), i == 0 ? 0 : 1);
                if (only < 0 || i == only) {
                    fields.copyTrimmed(i, out);
                } else {
                    out.write(record.bytes(), fields.start(i), fields.end(i) - fields.start(i));
                }
            }
        }

        @Override
        public void write(LongRecord record, Storage storage, TextCursor.Taker out) {
            FieldCursor field = record.fields(format);
            while (field.advance()) {
                separate(format, field.index() == 0 ? 0 : 1, out);
                if (only >= 0 && field.index() != only) {
                    field.copyTo(out);
                } else if (!field.copyTrimmed(out)) {
                    writeValue(format, CharacterBlocks.stripped(field.value(storage)), record.progress(), out);
                }
            }
        }
    }

    /** A field gets quotes only if it has none and holds the new separator. */
    record Conversion(CsvFormat format, CsvFormat target, long hintEnd) implements FieldEdit {
        @Override
        public void write(Fields fields, Piece record, ByteSink out) {
            for (int i = 0; i < fields.count(); i++) {
                int start = fields.start(i);
                int end = fields.end(i);
                boolean whole = record.origin() + start < hintEnd || target.fieldEnd(record.bytes(), start, end) == end;
                out.repeat((char) target.separator(), i == 0 ? 0 : 1);
                if (whole) {
                    out.write(record.bytes(), start, end - start);
                } else {
                    out.write(target.written(fields.value(i)));
                }
            }
        }

        @Override
        public void write(LongRecord record, Storage storage, TextCursor.Taker out) {
            FieldCursor field = record.fields(format);
            while (field.advance()) {
                separate(target, field.index() == 0 ? 0 : 1, out);
                if (field.start() < hintEnd || field.isWholeIn(target)) {
                    field.copyTo(out);
                } else {
                    writeValue(target, field.value(storage), record.progress(), out);
                }
            }
        }
    }

    private static void join(CsvFormat format, Fields fields, Piece record, IntStream order, ByteSink out) {
        int start = out.size();
        order.forEach(i -> {
            if (i < fields.count()) {
                out.write(record.bytes(), fields.start(i), fields.end(i) - fields.start(i));
            }
            out.put(format.separator());
        });
        out.grew(out.size() > start ? -1 : 0);
    }

    private static void separate(CsvFormat format, long count, TextCursor.Taker out) {
        for (long i = 0; i < count; i++) {
            out.take(new byte[] {format.separator()}, 0, 1);
        }
    }

    /** Writes what {@link CsvFormat#written} makes of a value of any length. */
    private static void writeValue(CsvFormat format, Text value, Progress progress, TextCursor.Taker out) {
        boolean[] plain = {true};
        CharacterBlocks.eachString(value, progress, block -> plain[0] &= format.isPlain(block));
        String mark = format.mark();
        byte[] edge = Utf8.encode(plain[0] ? "" : mark);
        out.take(edge, 0, edge.length);
        CharacterBlocks.map(value, block -> block.replace(mark, mark + mark), progress, out);
        out.take(edge, 0, edge.length);
    }
}
