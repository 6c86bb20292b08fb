package stet.text.sort;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.column.Place;
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.csv.FieldCursor;
import stet.text.csv.Fields;
import stet.text.file.Storage;
import stet.text.lines.DuplicateFinder;
import stet.text.lines.LongRecord;
import stet.text.lines.Piece;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** The part of a record that a key is made of. For one thread. */
public interface KeyPart extends DuplicateFinder.Essence {
    /** A part, from the way to find it in a loaded record and the way to find it in a long one. */
    static KeyPart of(BiConsumer<Piece, ByteSink> copier, Function<LongRecord, Text> searchState) {
        return new KeyPart() {
            @Override
            public void copy(Piece record, ByteSink out) {
                copier.accept(record, out);
            }

            @Override
            public Text of(LongRecord record) {
                return searchState.apply(record);
            }
        };
    }

    static KeyPart whole() {
        return of(
                (record, out) -> out.write(record.bytes(), record.start(), record.end() - record.start()),
                LongRecord::content);
    }

    static KeyPart field(CsvFormat format, int index, Storage storage) {
        Fields fields = new Fields(format);
        return of(
                (record, out) -> fields.split(record.bytes(), record.start(), record.end())
                        .copyValue(index, out),
                record -> {
                    FieldCursor field = record.fields(format);
                    return field.moveTo(index) ? field.value(storage) : Text.EMPTY;
                });
    }

    /** The values of all fields, with nothing between them. */
    static KeyPart values(CsvFormat format, Storage storage) {
        Fields fields = new Fields(format);
        return of(
                (record, out) -> {
                    fields.split(record.bytes(), record.start(), record.end());
                    for (int i = 0; i < fields.count(); i++) {
                        fields.copyValue(i, out);
                    }
                },
                record -> LongRecord.collect(storage, out -> {
                    FieldCursor field = record.fields(format);
                    while (field.advance()) {
                        field.copyValue(out);
                    }
                }));
    }

    /** The characters that start in the display columns from {@code left} up to {@code right}. */
    static KeyPart columns(TabStops stops, long left, long right) {
        return of(
                (record, out) -> {
                    int from = offsetOf(record, stops, left);
                    out.write(
                            record.bytes(),
                            from,
                            (right == Long.MAX_VALUE ? record.end() : offsetOf(record, stops, right)) - from);
                },
                record -> {
                    Text line = record.content();
                    return line.slice(
                            offsetOf(line, stops, left, record.progress()),
                            right == Long.MAX_VALUE ? line.length() : offsetOf(line, stops, right, record.progress()));
                });
    }

    /** This part without its differences of case. */
    default KeyPart folded(Storage storage) {
        ByteSink value = new ByteSink(64);
        return of(
                (record, out) -> {
                    value.clear();
                    copy(record, value);
                    out.write(SortOrder.folded(Utf8.decode(value.array(), 0, value.size())));
                },
                record -> SortOrder.folded(of(record), storage, record.progress()));
    }

    private static int offsetOf(Piece record, TabStops stops, long column) {
        byte[] bytes = record.bytes();
        int at = record.start();
        while (at < record.end()
                && at - record.start() <= column
                && bytes[at] >= ' '
                && bytes[at] < 0x7F
                && bytes[at] != stops.separator()) {
            at++;
        }
        if (at == record.end() || at - record.start() > column) {
            return (int) Math.min(record.end(), record.start() + column);
        }
        Text line = Text.of(Arrays.copyOfRange(bytes, record.start(), record.end()));
        return record.start() + (int) offsetOf(line, stops, column, new Progress());
    }

    private static long offsetOf(Text line, TabStops stops, long column, Progress progress) {
        TextCursor cursor = new TextCursor(line);
        Place place = new Columns(cursor, stops, new Checkpoints(), progress).placeAt(0, column);
        return place.column() < column ? new Graphemes(cursor).next(place.offset()) : place.offset();
    }
}
