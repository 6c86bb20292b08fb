package stet.text.sort;

import java.util.Locale;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.csv.Decimal;
import stet.text.file.Storage;
import stet.text.lines.CharacterBlocks;
import stet.text.lines.LongRecord;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The ways in which values compare. Each turns a value into bytes that compare as it should. */
public enum SortOrder {
    TEXT,
    NUMBER,
    NATURAL,
    LOCALE,
    DATE,
    LENGTH,
    POSITION;

    /** Appends a value's key. No key is the start of another, so several can follow each other. For one thread. */
    public interface Encoder {
        /** Returns false if the value is not of its kind. It then sorts as zero, or before all dates. */
        boolean write(byte[] bytes, int from, int to, ByteSink out);
    }

    /** What some of the orders need. {@code sought} is the text whose position counts. */
    public record Options(boolean ignoreCase, boolean decimalComma, String locale, Dates.Layout dates, String sought) {}

    public Encoder encoder(Options options) {
        Encoder exact = switch (this) {
            case TEXT -> SortOrder::text;
            case NATURAL -> SortOrder::natural;
            case NUMBER -> number(new Decimal(options.decimalComma()));
            case LOCALE -> Collation.of(options.locale(), options.ignoreCase());
            case DATE -> new Dates(options.dates());
            case LENGTH -> (bytes, from, to, out) -> count(characters(Utf8.decode(bytes, from, to)), out);
            case POSITION ->
                (bytes, from, to, out) -> count(
                        Utf8.decode(bytes, from, to)
                                        .indexOf(options.ignoreCase() ? folded(options.sought()) : options.sought())
                                + 1,
                        out);
        };
        if (!folds(options)) {
            return exact;
        }
        return (bytes, from, to, out) -> {
            byte[] folded = Utf8.encode(folded(Utf8.decode(bytes, from, to)));
            return exact.write(folded, 0, folded.length, out);
        };
    }

    /** A text without its differences of case. Capitals are used, as by other sorting programs. */
    public static String folded(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    /** The same of a text of any length. */
    static Text folded(Text text, Storage storage, Progress progress) {
        return LongRecord.collect(storage, out -> CharacterBlocks.map(text, SortOrder::folded, progress, out));
    }

    /** Whether ignoring case means folding the value before its key is made. */
    boolean folds(Options options) {
        return options.ignoreCase() && (this == TEXT || this == NATURAL || this == POSITION);
    }

    static int characters(String text) {
        return text.codePointCount(0, text.length());
    }

    private static Encoder number(Decimal decimal) {
        return (bytes, from, to, out) -> {
            boolean found = decimal.read(bytes, from, to);
            decimal.writeKey(out);
            return found;
        };
    }

    static boolean count(int value, ByteSink out) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            out.put(value >>> shift);
        }
        return true;
    }

    /** Ends with a zero, for which the bytes 0 and 1 make room by becoming two bytes each. */
    private static boolean text(byte[] bytes, int from, int to, ByteSink out) {
        escape(bytes, from, to, out);
        out.put(0);
        return true;
    }

    static void escape(byte[] bytes, int from, int to, ByteSink out) {
        int at = from;
        for (int i = from; i < to; i++) {
            if ((bytes[i] & 0xFE) == 0) {
                out.write(bytes, at, i - at);
                out.put(1);
                out.put(bytes[i] + 1);
                at = i + 1;
            }
        }
        out.write(bytes, at, to - at);
    }

    /** A run of digits sorts where a digit would, and then by its length without leading zeros. */
    private static boolean natural(byte[] bytes, int from, int to, ByteSink out) {
        int at = from;
        while (at < to) {
            boolean digits = bytes[at] >= '0' && bytes[at] <= '9';
            int end = at;
            while (end < to && (bytes[end] >= '0' && bytes[end] <= '9') == digits) {
                end++;
            }
            while (digits && at < end && bytes[at] == '0') {
                at++;
            }
            if (digits) {
                digitCount(end - at, out);
            }
            escape(bytes, at, end, out);
            at = end;
        }
        out.put(0);
        return true;
    }

    /** What goes before the digits of a number in a natural key. */
    static void digitCount(int digits, ByteSink out) {
        out.put('0');
        out.put(Math.min(255, digits));
        if (digits >= 255) {
            count(digits, out);
        }
    }
}
