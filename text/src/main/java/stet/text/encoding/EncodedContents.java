package stet.text.encoding;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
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
import stet.text.work.InOrder;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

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

    /**
     * Carried bytes that are less than a unit of UTF-16 or UTF-32. Anywhere but at the end of the file they would shift
     * all that follows, so they are written last, wherever an edit has put them.
     */
    private record Fragment(long offset, Text bytes) {}

    private record Piece(ByteSink bytes, List<Fragment> fragments) {}

    @Override
    public void writeTo(WritableByteChannel out, Progress progress) throws IOException {
        Queue<ByteSink> spare = new ConcurrentLinkedQueue<>();
        AtomicReference<@Nullable Fragment> last = new AtomicReference<>();
        try {
            InOrder.run(
                    (text.length() + pieceSize - 1) / pieceSize, progress, own -> new Worker(out, spare, last, own));
            text.verify();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        Fragment fragment = last.get();
        if (fragment != null) {
            fragment.bytes().writeTo(out, progress);
        }
    }

    private final class Worker implements InOrder.Worker<Piece> {
        private final WritableByteChannel out;
        private final Queue<ByteSink> spare;
        private final AtomicReference<@Nullable Fragment> last;
        private final Progress progress;
        private final Codec codec = format.codecFor(format.encoding());
        private final boolean converts = !format.encoding().equals(format.origin());
        private final Codec reader = converts ? format.codecFor(format.origin()) : codec;
        private final TextCursor cursor = new TextCursor(text);
        private byte[] piece = new byte[0];

        Worker(
                WritableByteChannel out,
                Queue<ByteSink> spare,
                AtomicReference<@Nullable Fragment> last,
                Progress progress) {
            this.out = out;
            this.spare = spare;
            this.last = last;
            this.progress = progress;
        }

        @Override
        public Piece produce(long index) {
            long start = cutNear(index * pieceSize);
            int length = (int) Math.max(0, cutNear((index + 1) * pieceSize) - start);
            piece = piece.length < length ? new byte[length + length / 8] : piece;
            text.read(start, piece, 0, length);
            Piece made = new Piece(
                    Objects.requireNonNullElseGet(spare.poll(), () -> new ByteSink(length)), new ArrayList<>());
            boolean whole = !converts && codec.heedsCarried();
            int at = 0;
            while (at < length) {
                // In text that was read as UTF-8, those private characters are only themselves.
                int carried = format.carries() && !whole ? firstCarried(at, length) : length;
                int end = carried;
                while (end < length && isCarried(Utf8.codeAt(piece, end, length))) {
                    end += Utf8.LONGEST;
                }
                int lacking = whole
                        ? codec.encodeCarrying(piece, at, length, made.bytes())
                        : encode(piece, at, carried, made.bytes());
                if (lacking >= 0) {
                    throw refusal(start + lacking, Utf8.codeAt(piece, lacking, length));
                }
                putCarried(start, carried, end, made);
                at = end;
            }
            return made;
        }

        private boolean isCarried(int code) {
            return Utf8.isCarried(code) && reader.mayCarry(code & 0xFF);
        }

        private int firstCarried(int from, int to) {
            int at = Utf8.firstCarried(piece, from, to);
            while (at < to && !isCarried(Utf8.codeAt(piece, at, to))) {
                at = Utf8.firstCarried(piece, at + Utf8.LONGEST, to);
            }
            return at;
        }

        private int encode(byte[] from, int start, int end, ByteSink bytes) {
            if (format.encoding().isUtf8() && format.records() == null) {
                bytes.write(from, start, end - start);
                return -1;
            }
            return codec.encode(from, start, end, bytes);
        }

        /** In their own encoding carried bytes stay as they are. For another they must stand for characters. */
        private void putCarried(long origin, int from, int to, Piece made) {
            byte[] raw = new byte[(to - from) / Utf8.LONGEST];
            for (int i = 0; i < raw.length; i++) {
                raw[i] = (byte) Utf8.codeAt(piece, from + i * Utf8.LONGEST, to);
            }
            if (raw.length == 0) {
                return;
            }
            if (!converts) {
                putAligned(origin + from, origin + to, raw, made);
                return;
            }
            CharsetDecoder decoder = format.origin().midTextDecoder();
            ByteBuffer in = ByteBuffer.wrap(raw);
            CharBuffer chars = CharBuffer.allocate((int) (raw.length * decoder.maxCharsPerByte()) + 2);
            if (decoder.decode(in, chars, true).isError()) {
                int bad = Math.min(in.position(), raw.length - 1);
                throw badByte(origin + from + (long) bad * Utf8.LONGEST, Utf8.carrying(raw[bad]));
            }
            decoder.flush(chars);
            String meant = chars.flip().toString();
            // The JDK's UTF-32 lets surrogates through.
            if (meant.codePoints().anyMatch(code -> Character.getType(code) == Character.SURROGATE)) {
                throw badByte(origin + from, Utf8.carrying(raw[0]));
            }
            byte[] utf8 = Utf8.encode(meant);
            int lacking = encode(utf8, 0, utf8.length, made.bytes());
            if (lacking >= 0) {
                throw refusal(origin + from, Utf8.codeAt(utf8, lacking, utf8.length));
            }
        }

        /** Writes whole units. What is left of a run must be the file's own odd end, or be at the end already. */
        private void putAligned(long from, long to, byte[] raw, Piece made) {
            int whole = wholeUnits(raw);
            // Records are cut at any byte, and so is a run that is longer than a piece.
            if (whole == raw.length || format.records() != null || isWithinRun(from) || isWithinRun(to)) {
                made.bytes().write(raw);
                return;
            }
            byte[] rest = Arrays.copyOfRange(raw, whole, raw.length);
            long offset = from + (long) whole * Utf8.LONGEST;
            boolean isEnd = to == text.length()
                    || HexFormat.of().formatHex(rest).equals(format.origin().remainder());
            if (rest.length >= format.origin().unit() || !isEnd) {
                throw badByte(offset, Utf8.carrying(rest[0]));
            }
            made.bytes().write(raw, 0, whole);
            made.fragments().add(new Fragment(offset, Text.of(rest)));
        }

        /** How many of a run's first bytes are units that could have been read. UTF-16 carries only surrogates. */
        private int wholeUnits(byte[] raw) {
            int unit = format.origin().unit();
            if (unit != 2) {
                return raw.length - raw.length % unit;
            }
            int high = format.origin().name().endsWith("BE") ? 0 : 1;
            int at = 0;
            while (at + 1 < raw.length && Character.isSurrogate((char) (raw[at + high] << 8))) {
                at += 2;
            }
            return at;
        }

        private boolean isWithinRun(long offset) {
            return offset >= Utf8.LONGEST
                    && offset < text.length()
                    && Utf8.isCarried(cursor.codeAt(offset))
                    && Utf8.isCarried(cursor.codeAt(offset - Utf8.LONGEST));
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
            if (offset + REACH >= text.length()) {
                return text.length();
            }
            // The carried bytes of one character must stay together.
            long cut = new Graphemes(cursor).previous(offset + 1);
            while (cut < offset + REACH / 2 && isWithinRun(cut)) {
                cut += Utf8.LONGEST;
            }
            return cut;
        }

        private String place(long offset) {
            ReadBudget budget = ReadBudget.unlimited(progress);
            long column = new Columns(cursor, TabStops.every(1), new Checkpoints(), progress)
                    .columnOf(text.lineStart(offset, budget), offset);
            return Messages.TEXT.get("encoding.place", name, text.lineOf(offset, budget) + 1, column + 1);
        }

        private Failure refusal(long offset, int code) {
            if (Utf8.isInvalidByte(code)) {
                return badByte(offset, code);
            }
            return Messages.TEXT.failure(
                    "encoding.lacks",
                    place(offset),
                    Character.toString(code),
                    String.format(Locale.ROOT, "U+%04X", code),
                    format.encoding().name());
        }

        private Failure badByte(long offset, int code) {
            // An invalid byte in a text that carries its own has come from somewhere else.
            if (!converts || (format.carries() && Utf8.isInvalidByte(code))) {
                return Messages.TEXT.failure(
                        "encoding.stray-byte",
                        place(offset),
                        Escapes.of(code),
                        format.encoding().name());
            }
            return Messages.TEXT.failure(
                    format.origin().wider().isPresent() ? "encoding.bad-byte-wider" : "encoding.bad-byte",
                    place(offset),
                    Escapes.of(code),
                    format.origin().name(),
                    format.encoding().name(),
                    format.origin().wider().map(Encoding::name).orElse(""));
        }

        @Override
        public boolean consume(long index, Piece made) {
            for (Fragment fragment : made.fragments()) {
                // Two of them at the end would make a character that nobody wrote.
                if (last.getAndSet(fragment) != null) {
                    throw badByte(fragment.offset(), cursor.codeAt(fragment.offset()));
                }
            }
            ByteSink bytes = made.bytes();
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
