package stet.text.sort;

import java.util.Arrays;
import stet.text.bytes.ByteSink;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.Graphemes;
import stet.text.column.Place;
import stet.text.column.TabStops;
import stet.text.csv.CsvFormat;
import stet.text.csv.Fields;
import stet.text.lines.Piece;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** The part of a record that a key is made of. For one thread. */
public interface Part {
    /** Appends that part's bytes. */
    void copy(Piece record, ByteSink out);

    static Part whole() {
        return (record, out) -> out.write(record.bytes(), record.start(), record.end() - record.start());
    }

    static Part field(CsvFormat format, int index) {
        Fields fields = new Fields(format);
        return (record, out) ->
                fields.split(record.bytes(), record.start(), record.end()).copyValue(index, out);
    }

    /** The characters that start in the display columns from {@code left} up to {@code right}. */
    static Part columns(TabStops stops, long left, long right) {
        return (record, out) -> {
            int from = offsetOf(record, stops, left);
            out.write(
                    record.bytes(),
                    from,
                    (right == Long.MAX_VALUE ? record.end() : offsetOf(record, stops, right)) - from);
        };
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
        TextCursor cursor = new TextCursor(Text.of(Arrays.copyOfRange(bytes, record.start(), record.end())));
        Place place = new Columns(cursor, stops, new Checkpoints(), new Progress()).placeAt(0, column);
        return record.start()
                + (int) (place.column() < column ? new Graphemes(cursor).next(place.offset()) : place.offset());
    }
}
