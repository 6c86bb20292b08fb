package stet.editor.journal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import stet.editor.document.Origin;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.encoding.Records;
import stet.text.message.Failure;
import stet.text.rope.Change;
import stet.text.rope.LineEnd;
import stet.text.rope.OffsetMap;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.store.Stamp;
import stet.text.work.Progress;

/**
 * The bytes of a journal: a signature and version, a heading, then changes. The heading and each change end with a
 * checksum, so a record that a crash cut short is known and left out.
 */
final class JournalFormat {
    static final int VERSION = 1;

    private static final long SIGNATURE = 0x537465744A726E6CL;
    private static final int SEAM = 4096;

    /** Up to this size the whole base is summed, so a file that was only touched is known to be the same. */
    static final int LARGEST_SUMMED = 64 << 20;

    /** A document up to this size is copied into its journal, which then needs no other file. */
    private static final int LARGEST_COPIED = 1 << 20;

    private JournalFormat() {}

    private interface Body {
        void write(DataOutputStream out) throws IOException;
    }

    static void writeHeading(OutputStream stream, String name, Optional<Path> path, Origin origin) throws IOException {
        Stamp stamp = origin.stamp();
        Text base = origin.text();
        boolean copied = stamp == null || base.length() <= LARGEST_COPIED;
        record(stream, out -> {
            out.writeLong(SIGNATURE);
            out.writeInt(VERSION);
            out.writeUTF(name);
            out.writeUTF(path.map(Path::toString).orElse(""));
            out.writeLong(stamp == null ? -1 : stamp.size());
            out.writeUTF(stamp == null ? "" : stamp.modified().toString());
            writeFormat(out, origin.format());
            out.writeLong(base.length());
            out.writeLong(seamSum(base, base.length()));
            out.writeBoolean(copied);
            writeText(out, copied ? base : Text.EMPTY);
        });
    }

    static void writeChange(OutputStream stream, Change change, FileFormat format, boolean hex) throws IOException {
        record(stream, out -> {
            writeFormat(out, format);
            out.writeBoolean(hex);
            out.writeInt(change.parts().size());
            for (Change.Part part : change.parts()) {
                out.writeLong(part.from());
                out.writeLong(part.to());
                writeText(out, part.text());
            }
        });
    }

    /** A checksum of a text's first {@code length} bytes, or past {@link #LARGEST_SUMMED} of their ends; -1 if unreadable. */
    static long seamSum(Text text, long length) {
        try {
            CRC32 sum = new CRC32();
            long head = length <= LARGEST_SUMMED ? length : SEAM;
            for (long at = 0; at < head; at += 256 << 10) {
                sum.update(text.bytes(at, Math.min(head, at + (256 << 10))));
            }
            sum.update(text.bytes(Math.max(0, length - SEAM), length));
            return sum.getValue();
        } catch (Failure e) {
            return -1;
        }
    }

    private static void record(OutputStream stream, Body body) throws IOException {
        CheckedOutputStream checked = new CheckedOutputStream(stream, new CRC32());
        DataOutputStream out = new DataOutputStream(checked);
        body.write(out);
        out.writeLong(checked.getChecksum().getValue());
    }

    private static void writeText(DataOutputStream out, Text text) throws IOException {
        out.writeLong(text.length());
        text.writeTo(Channels.newChannel(out), new Progress());
    }

    private static void writeFormat(DataOutputStream out, FileFormat format) throws IOException {
        for (Encoding encoding : List.of(format.encoding(), format.origin())) {
            out.writeUTF(encoding.name());
            out.writeBoolean(encoding.swapsLineFeed());
        }
        out.writeBoolean(format.byteOrderMark());
        out.writeUTF(format.lineEnd().name());
        out.writeBoolean(format.mixed());
        Records records = Objects.requireNonNullElse(format.records(), new Records(0, -1));
        out.writeInt(records.length());
        out.writeInt(records.delimiter());
    }

    /** What a journal holds, up to its first damaged record. Nothing if even the heading is damaged or too new. */
    static Optional<Journalled> read(Text journal) {
        return new Reader(journal).read();
    }

    /** The file that a journal is for, read from its start alone. */
    static Optional<Path> pathIn(Text journal) {
        try {
            Reader reader = new Reader(journal);
            reader.name();
            return reader.path();
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static final class Reader {
        private final Text journal;
        private final CheckedInputStream checked;
        private final DataInputStream in;
        private long position;

        Reader(Text journal) {
            this.journal = journal;
            this.checked = new CheckedInputStream(stream(), new CRC32());
            this.in = new DataInputStream(checked);
        }

        private InputStream stream() {
            TextCursor cursor = new TextCursor(journal);
            return new InputStream() {
                @Override
                public int read() {
                    return position < journal.length() ? cursor.byteAt(position++) : -1;
                }

                @Override
                public int read(byte[] into, int at, int most) {
                    int count = (int) Math.min(most, journal.length() - position);
                    journal.read(position, into, at, count);
                    position += count;
                    return count == 0 && most > 0 ? -1 : count;
                }
            };
        }

        String name() throws IOException {
            if (in.readLong() != SIGNATURE || in.readInt() > VERSION) {
                throw new IOException("not a journal that this version reads");
            }
            return in.readUTF();
        }

        Optional<Path> path() throws IOException {
            return Optional.of(in.readUTF()).filter(path -> !path.isEmpty()).map(Path::of);
        }

        Optional<Journalled> read() {
            Journalled result = null;
            try {
                String name = name();
                Optional<Path> path = path();
                long size = in.readLong();
                String modified = in.readUTF();
                FileFormat format = format();
                long length = in.readLong();
                long seam = in.readLong();
                boolean copied = in.readBoolean();
                Text copy = text();
                verify();
                Journalled.Base base = new Journalled.Base(
                        size, modified, format, length, seam, copied ? Optional.of(copy) : Optional.empty());
                result = new Journalled(
                        name, path, base, copied ? copy : Text.blank(length), OffsetMap.NONE, format, false);
                while (position < journal.length()) {
                    result = next(result);
                }
            } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
                // The rest was being written when the crash came.
            }
            return Optional.ofNullable(result);
        }

        private Journalled next(Journalled before) throws IOException {
            FileFormat format = format();
            boolean hex = in.readBoolean();
            List<Change.Part> parts = new ArrayList<>();
            for (int count = in.readInt(); count > 0; count--) {
                parts.add(new Change.Part(in.readLong(), in.readLong(), text()));
            }
            verify();
            Change change = new Change(parts);
            return new Journalled(
                    before.name(),
                    before.path(),
                    before.base(),
                    before.text().apply(change),
                    before.offsets().then(change.offsets()),
                    format,
                    hex);
        }

        private FileFormat format() throws IOException {
            Encoding encoding = new Encoding(Charset.forName(in.readUTF()), in.readBoolean());
            Encoding origin = new Encoding(Charset.forName(in.readUTF()), in.readBoolean());
            boolean mark = in.readBoolean();
            LineEnd lineEnd = LineEnd.valueOf(in.readUTF());
            boolean mixed = in.readBoolean();
            Records records = new Records(in.readInt(), in.readInt());
            return new FileFormat(
                    encoding,
                    origin,
                    mark,
                    lineEnd,
                    mixed,
                    records.length() == 0 && records.delimiter() < 0 ? null : records);
        }

        private Text text() throws IOException {
            long length = in.readLong();
            Text text = journal.slice(position, position + length);
            byte[] block = new byte[(int) Math.min(length, 256 << 10)];
            for (long left = length; left > 0; left -= block.length) {
                in.readFully(block, 0, (int) Math.min(left, block.length));
            }
            return text;
        }

        private void verify() throws IOException {
            long sum = checked.getChecksum().getValue();
            if (in.readLong() != sum) {
                throw new IOException("damaged record");
            }
            checked.getChecksum().reset();
        }
    }
}
