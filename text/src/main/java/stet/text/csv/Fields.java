package stet.text.csv;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;

/** The fields of one record at a time. For one thread. */
public final class Fields {
    private final CsvFormat format;
    private byte[] bytes = new byte[0];

    /** Where each field starts, and then one past where the last ends. */
    private int[] starts = new int[16];

    private int count;

    public Fields(CsvFormat format) {
        this.format = format;
    }

    /** Takes a whole record, without its line end. */
    public Fields split(byte[] record, int from, int to) {
        bytes = record;
        count = 0;
        int at = from;
        do {
            starts = count + 2 > starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
            starts[count++] = at;
            int end = format.fieldEnd(bytes, at, to);
            at = (end < 0 ? to : end) + 1;
        } while (at <= to);
        starts[count] = at;
        return this;
    }

    public int count() {
        return count;
    }

    public int start(int field) {
        return starts[field];
    }

    public int end(int field) {
        return starts[field + 1] - 1;
    }

    /** Appends a field's value, without its quotes. A field that the record lacks is empty. */
    public void copyValue(int field, ByteSink out) {
        if (field >= count) {
            return;
        }
        int end = end(field);
        int at = format.opening(bytes, starts[field], end) + 1;
        if (at == 0) {
            out.write(bytes, starts[field], end - starts[field]);
            return;
        }
        for (int i = at; i < end; i++) {
            if (bytes[i] == format.quote()) {
                boolean doubled = i + 1 < end && bytes[i + 1] == format.quote();
                out.write(bytes, at, i - at + (doubled ? 1 : 0));
                at = doubled ? ++i + 1 : i + 1;
                if (!doubled) {
                    break;
                }
            }
        }
        out.write(bytes, at, end - at);
    }

    /** Appends a field without the blanks at its edges, outside its quotes and within them. */
    public void copyTrimmed(int field, ByteSink out) {
        int from = pastBlanks(starts[field], end(field));
        int to = beforeBlanks(from, end(field));
        if (from == to || bytes[from] != format.quote()) {
            out.write(bytes, from, to - from);
        } else if (format.opening(bytes, starts[field], to) == from
                && to - from > 1
                && bytes[to - 1] == format.quote()) {
            int inner = pastBlanks(from + 1, to - 1);
            out.write(bytes, from, 1);
            out.write(bytes, inner, beforeBlanks(inner, to - 1) - inner);
            out.write(bytes, from, 1);
        } else {
            // A quote that was only text would gain a meaning at the start of the field.
            out.write(format.written(value(field).strip()));
        }
    }

    private int pastBlanks(int from, int to) {
        int at = from;
        while (at < to && (bytes[at] == ' ' || bytes[at] == '\t')) {
            at++;
        }
        return at;
    }

    private int beforeBlanks(int from, int to) {
        int at = to;
        while (at > from && (bytes[at - 1] == ' ' || bytes[at - 1] == '\t')) {
            at--;
        }
        return at;
    }

    public String value(int field) {
        ByteSink out = new ByteSink(16);
        copyValue(field, out);
        return Utf8.decode(out.toArray());
    }

    public List<String> values() {
        return IntStream.range(0, count).mapToObj(this::value).toList();
    }

    /** Whether the record has nothing but separators and blanks. */
    public boolean isBlank() {
        for (int at = starts[0]; at < starts[count] - 1; at++) {
            if (bytes[at] != format.separator() && bytes[at] != ' ' && bytes[at] != '\t') {
                return false;
            }
        }
        return true;
    }
}
