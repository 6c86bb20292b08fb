package stet.text.sort;

import stet.text.bytes.ByteSink;
import stet.text.csv.Decimal;
import stet.text.file.Storage;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.LongRecord;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Writes the key of a value from a long record, in flat memory. It is the key that an {@link SortOrder.Encoder} makes. */
public final class LongKey {
    /** More than {@link Decimal} looks beyond what it reads. */
    private static final int LOOK_AHEAD = 16;

    private final LongRecord record;
    private final TextCursor.Taker out;
    private final ByteSink key = new ByteSink(64);

    private LongKey(LongRecord record, TextCursor.Taker out) {
        this.record = record;
        this.out = out;
    }

    /** Returns false if the value is not of the order's kind. */
    public static boolean write(
            SortOrder order,
            SortOrder.Options options,
            LongRecord record,
            Text value,
            Storage storage,
            TextCursor.Taker out) {
        LongKey writer = new LongKey(record, out);
        boolean fits = writer.encode(
                order, options, order.folds(options) ? SortOrder.folded(value, storage, record.progress()) : value);
        writer.flush();
        return fits;
    }

    private boolean encode(SortOrder order, SortOrder.Options options, Text value) {
        switch (order) {
            case TEXT -> text(value);
            case NATURAL -> natural(value);
            case LOCALE -> Collation.write(value, options.locale(), options.ignoreCase(), record.progress(), out);
            case LENGTH -> length(value);
            case POSITION ->
                position(value, options.ignoreCase() ? SortOrder.folded(options.sought()) : options.sought());
            case NUMBER -> {
                return number(value, new Decimal(options.decimalComma()));
            }
            case DATE -> {
                byte[] start = value.bytes(0, Math.min(value.length(), Dates.LONGEST));
                return order.encoder(options).write(start, 0, start.length, key);
            }
        }
        return true;
    }

    private void flush() {
        out.take(key.array(), 0, key.size());
        key.clear();
    }

    private void escape(byte[] bytes, int at, int count) {
        SortOrder.escape(bytes, at, at + count, key);
        if (key.size() >= record.text().shape().extent()) {
            record.progress().check();
            flush();
        }
    }

    private void text(Text value) {
        CharacterBlocks.each(value, record.progress(), this::escape);
        key.put(0);
    }

    private void natural(Text value) {
        TextCursor cursor = new TextCursor(value);
        long at = 0;
        while (at < value.length()) {
            boolean digits = isDigit(cursor.byteAt(at));
            while (cursor.byteAt(at) == '0') {
                at++;
            }
            long end = at;
            while (end < value.length() && isDigit(cursor.byteAt(end)) == digits) {
                end++;
            }
            if (digits) {
                SortOrder.digitCount(clamped(end - at), key);
            }
            cursor.copy(at, end, this::escape);
            at = end;
        }
        key.put(0);
    }

    private static boolean isDigit(int b) {
        return b >= '0' && b <= '9';
    }

    private static int clamped(long count) {
        return (int) Math.min(Integer.MAX_VALUE, count);
    }

    private void length(Text value) {
        long[] total = {0};
        CharacterBlocks.eachString(value, record.progress(), block -> total[0] += SortOrder.characters(block));
        SortOrder.count(clamped(total[0]), key);
    }

    private void position(Text value, String sought) {
        StringBuilder window = new StringBuilder();
        long[] dropped = {0};
        long[] found = {sought.isEmpty() ? 0 : -1};
        CharacterBlocks.eachString(value, record.progress(), block -> {
            if (found[0] < 0) {
                int index = window.append(block).indexOf(sought);
                found[0] = index < 0 ? -1 : dropped[0] + index;
                int passed = Math.max(0, window.length() - sought.length());
                window.delete(0, passed);
                dropped[0] += passed;
            }
        });
        SortOrder.count(clamped(found[0] + 1), key);
    }

    /** Reads more and more of the value's start, until that holds all of the number. */
    private boolean number(Text value, Decimal decimal) {
        for (long size = 4L * LOOK_AHEAD; ; size *= 2) {
            boolean whole = value.length() <= size + 1;
            // The last byte counts too, since it may close an accountant's bracket.
            byte[] bytes = record.load(
                    whole ? value : value.slice(0, size - 1).concat(value.slice(value.length() - 1, value.length())));
            boolean found = decimal.read(bytes, 0, bytes.length);
            if (whole || decimal.reach() < size - LOOK_AHEAD) {
                decimal.writeKey(key);
                return found;
            }
        }
    }
}
