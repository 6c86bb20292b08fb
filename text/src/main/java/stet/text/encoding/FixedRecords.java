package stet.text.encoding;

import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;

/**
 * A file with no line ends, which is shown as a line for each record. The added line ends are not saved, and any CR or
 * LF within a record is carried.
 *
 * @param length the bytes in a record, or 0 if a delimiter ends each
 * @param delimiter the byte that ends a record and stays part of it, or -1
 */
public record FixedRecords(int length, int delimiter) {
    public static final int LONGEST = 1 << 20;

    Codec around(Codec inner) {
        return new Codec() {
            private final ByteSink record = new ByteSink(256);

            @Override
            public void decode(byte[] bytes, int from, int to, ByteSink out) {
                int start = from;
                while (start < to) {
                    int end = length > 0 ? Math.min(to, start + length) : pastDelimiter(bytes, start, to);
                    record.clear();
                    inner.decode(bytes, start, end, record);
                    copyCarryingLineEnds(out);
                    if (length > 0 ? end - start == length : (bytes[end - 1] & 0xFF) == delimiter) {
                        out.write(new byte[] {'\n'}, 0, 1);
                    }
                    start = end;
                }
            }

            private void copyCarryingLineEnds(ByteSink out) {
                int at = 0;
                for (int end = LineEnds.first(record.array(), 0, record.size());
                        end >= 0;
                        end = LineEnds.first(record.array(), at, record.size())) {
                    ByteSink original = new ByteSink(4);
                    inner.encode(record.array(), end, end + 1, original);
                    out.write(record.array(), at, end - at);
                    Codec.carry(original.array(), 0, original.size(), out);
                    at = end + 1;
                }
                out.write(record.array(), at, record.size() - at);
            }

            @Override
            public int encode(byte[] text, int from, int to, ByteSink out) {
                int at = from;
                while (at < to) {
                    int end = LineEnds.first(text, at, to);
                    int lacking = inner.encode(text, at, end < 0 ? to : end, out);
                    if (lacking >= 0 || end < 0) {
                        return lacking;
                    }
                    at = end + 1;
                }
                return -1;
            }

            @Override
            public boolean mayCutAnywhere() {
                return length > 0;
            }

            @Override
            public int cut(byte[] bytes, int from, int to) {
                return length > 0 || from == to ? from : pastDelimiter(bytes, from, to);
            }
        };
    }

    private int pastDelimiter(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && (bytes[at] & 0xFF) != delimiter) {
            at++;
        }
        return Math.min(to, at + 1);
    }
}
