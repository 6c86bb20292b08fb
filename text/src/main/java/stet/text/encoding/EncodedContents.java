package stet.text.encoding;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;
import stet.text.column.Checkpoints;
import stet.text.column.Columns;
import stet.text.column.Escapes;
import stet.text.column.Graphemes;
import stet.text.column.TabStops;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Effort;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/** A text as the bytes of a file in some format, encoded on all cores as it is written. */
final class EncodedContents implements Contents {
    private static final int REACH = 256 << 10;

    private final Text text;
    private final FileFormat format;
    private final String name;
    private final int pieceSize;

    EncodedContents(Text text, FileFormat format, String name, int pieceSize) {
        this.text = text;
        this.format = format;
        this.name = name;
        this.pieceSize = pieceSize;
    }

    @Override
    public void writeTo(WritableByteChannel out, Progress progress) throws IOException {
        Queue<ByteSink> spare = new ConcurrentLinkedQueue<>();
        try {
            InOrder.run((text.length() + pieceSize - 1) / pieceSize, progress, own -> new Worker(out, spare, own));
            text.verify();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private final class Worker implements InOrder.Worker<ByteSink> {
        private final WritableByteChannel out;
        private final Queue<ByteSink> spare;
        private final Progress progress;
        private final Codec codec = format.codecFor(format.encoding());
        private final TextCursor cursor = new TextCursor(text);
        private byte[] piece = new byte[0];

        Worker(WritableByteChannel out, Queue<ByteSink> spare, Progress progress) {
            this.out = out;
            this.spare = spare;
            this.progress = progress;
        }

        @Override
        public ByteSink produce(long index) {
            long start = cutNear(index * pieceSize);
            int length = (int) Math.max(0, cutNear((index + 1) * pieceSize) - start);
            piece = piece.length < length ? new byte[length + length / 8] : piece;
            text.read(start, piece, 0, length);
            ByteSink bytes = Objects.requireNonNullElseGet(spare.poll(), () -> new ByteSink(length));
            int at = 0;
            while (at < length) {
                // In text that was read as UTF-8, those private characters are only themselves.
                int carried = format.carries() ? Utf8.firstCarried(piece, at, length) : length;
                int end = carried;
                while (end < length && Utf8.isCarried(Utf8.codeAt(piece, end, length))) {
                    end += Utf8.LONGEST;
                }
                int lacking = encode(piece, at, carried, bytes);
                if (lacking >= 0) {
                    throw refusal(start + lacking, Utf8.codeAt(piece, lacking, length));
                }
                putCarried(start, carried, end, bytes);
                at = end;
            }
            return bytes;
        }

        private int encode(byte[] from, int start, int end, ByteSink bytes) {
            if (format.encoding().isUtf8() && format.records() == null) {
                bytes.write(from, start, end - start);
                return -1;
            }
            return codec.encode(from, start, end, bytes);
        }

        /** In their own encoding carried bytes stay as they are. For another they must stand for characters. */
        private void putCarried(long origin, int from, int to, ByteSink bytes) {
            byte[] raw = new byte[(to - from) / Utf8.LONGEST];
            for (int i = 0; i < raw.length; i++) {
                raw[i] = (byte) Utf8.codeAt(piece, from + i * Utf8.LONGEST, to);
            }
            if (raw.length == 0 || format.encoding().equals(format.origin())) {
                bytes.write(raw, 0, raw.length);
                return;
            }
            try {
                byte[] meant = Utf8.encode(format.origin()
                        .charset()
                        .newDecoder()
                        .decode(ByteBuffer.wrap(raw))
                        .toString());
                int lacking = encode(meant, 0, meant.length, bytes);
                if (lacking >= 0) {
                    throw refusal(origin + from, Utf8.codeAt(meant, lacking, meant.length));
                }
            } catch (CharacterCodingException e) {
                throw refusal(origin + from, Utf8.carrying(raw[0]));
            }
        }

        /** After a line feed if one is near, since shift states end there; otherwise between characters. */
        private long cutNear(long offset) {
            if (offset == 0 || offset >= text.length()) {
                return Math.min(offset, text.length());
            }
            for (int reach : new int[] {512, REACH}) {
                byte[] ahead = text.bytes(offset, Math.min(text.length(), offset + reach));
                for (int i = 0; i < ahead.length; i++) {
                    if (ahead[i] == '\n') {
                        return offset + i + 1;
                    }
                }
            }
            return offset + REACH >= text.length() ? text.length() : new Graphemes(cursor).previous(offset + 1);
        }

        private Failure refusal(long offset, int code) {
            Effort effort = Effort.unlimited(progress);
            long column = new Columns(cursor, TabStops.every(1), new Checkpoints(), progress)
                    .columnOf(text.lineStart(offset, effort), offset);
            String place = Messages.TEXT.get("encoding.place", name, text.lineOf(offset, effort) + 1, column + 1);
            if (Utf8.isInvalidByte(code) || Utf8.isCarried(code)) {
                return Messages.TEXT.failure(
                        format.origin().wider().isPresent() ? "encoding.bad-byte-wider" : "encoding.bad-byte",
                        place,
                        Escapes.of(code),
                        format.origin().name(),
                        format.encoding().name(),
                        format.origin().wider().map(Encoding::name).orElse(""));
            }
            String number = String.format(Locale.ROOT, "U+%04X", code);
            return Messages.TEXT.failure(
                    "encoding.lacks",
                    place,
                    Character.toString(code),
                    number,
                    format.encoding().name());
        }

        @Override
        public boolean consume(long index, ByteSink bytes) {
            try {
                int done = 0;
                while (done < bytes.size()) {
                    done += out.write(ByteBuffer.wrap(bytes.array(), done, Math.min(REACH, bytes.size() - done)));
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bytes.clear();
            spare.add(bytes);
            return true;
        }
    }
}
