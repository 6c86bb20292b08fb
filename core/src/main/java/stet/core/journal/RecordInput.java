package stet.core.journal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.zip.CRC32;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.encoding.FixedRecords;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Reads the fields of a journal's records, and checks each record against the checksum that ends it. */
final class RecordInput extends DataInputStream {
    private final Bytes bytes;

    RecordInput(Text journal) {
        this(new Bytes(journal));
    }

    private RecordInput(Bytes bytes) {
        super(bytes);
        this.bytes = bytes;
    }

    private static final class Bytes extends InputStream {
        final Text journal;
        final TextCursor cursor;
        final CRC32 sum = new CRC32();
        long position;

        Bytes(Text journal) {
            this.journal = journal;
            this.cursor = new TextCursor(journal);
        }

        @Override
        public int read() {
            if (position == journal.length()) {
                return -1;
            }
            int next = cursor.byteAt(position++);
            sum.update(next);
            return next;
        }

        @Override
        public int read(byte[] into, int at, int most) {
            int count = (int) Math.min(most, journal.length() - position);
            journal.read(position, into, at, count);
            sum.update(into, at, count);
            position += count;
            return count == 0 && most > 0 ? -1 : count;
        }
    }

    boolean hasMore() {
        return bytes.position < bytes.journal.length();
    }

    private Encoding readEncoding(int version) throws IOException {
        Encoding plain = new Encoding(Charset.forName(readUTF()), readBoolean());
        return version == 1 ? plain : plain.withPeculiarities(readUTF());
    }

    FileFormat readFormat(int version) throws IOException {
        Encoding encoding = readEncoding(version);
        Encoding origin = readEncoding(version);
        boolean mark = readBoolean();
        LineEnd lineEnd = LineEnd.valueOf(readUTF());
        boolean mixed = readBoolean();
        FixedRecords records = new FixedRecords(readInt(), readInt());
        return new FileFormat(
                encoding,
                origin,
                mark,
                lineEnd,
                mixed,
                records.length() == 0 && records.delimiter() < 0 ? null : records);
    }

    /** A length, and that many bytes. */
    Text readText() throws IOException {
        long length = readLong();
        Text text = bytes.journal.slice(bytes.position, bytes.position + length);
        byte[] block = new byte[(int) Math.min(length, 256 << 10)];
        for (long left = length; left > 0; left -= block.length) {
            readFully(block, 0, (int) Math.min(left, block.length));
        }
        return text;
    }

    /** A record is all there, and its bytes are not those that were written. */
    static final class Damaged extends IOException {}

    void endRecord() throws IOException {
        long sum = bytes.sum.getValue();
        if (readLong() != sum) {
            throw new Damaged();
        }
        bytes.sum.reset();
    }
}
