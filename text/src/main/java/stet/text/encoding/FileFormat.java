package stet.text.encoding;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.file.Storage;
import stet.text.message.Messages;
import stet.text.rope.Contents;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * How a file holds its text.
 *
 * @param encoding what the text is saved in
 * @param origin what it was read in, which says what its carried bytes mean
 * @param byteOrderMark whether the file starts with a mark, which is not part of the text
 * @param lineEnd the kind that new lines get
 * @param mixed whether other kinds were seen too
 */
public record FileFormat(
        Encoding encoding,
        Encoding origin,
        boolean byteOrderMark,
        LineEnd lineEnd,
        boolean mixed,
        @Nullable FixedRecords records) {
    public static final FileFormat PLAIN = new FileFormat(Encoding.UTF8, Encoding.UTF8, false, LineEnd.LF, false, null);

    private static final int BLOCK = 64 << 10;
    private static final int SEAM = 4096;
    private static final int PIECE = 512 << 10;

    /** The format of contents in a known encoding, before their line ends are looked at. */
    public static FileFormat of(Text contents, Encoding named, @Nullable FixedRecords records) {
        Encoding encoding = named;
        if (named.unit() > 1) {
            // A name such as UTF-16 leaves the byte order to the mark.
            encoding = Detector.byMark(contents)
                    .filter(marked -> marked.unit() == named.unit())
                    .orElse(encoding);
        }
        encoding = encoding.isUtf8() ? encoding : encoding.fittedTo(contents);
        byte[] mark = encoding.mark();
        boolean marked =
                mark.length > 0 && Arrays.equals(contents.bytes(0, Math.min(contents.length(), mark.length)), mark);
        return new FileFormat(encoding, encoding, marked, LineEnd.LF, false, records);
    }

    /** This format, with the line ends that a text has. With none to go by, the kind stays. */
    public FileFormat withLineEndsOf(Text text) {
        return withLineEnd(LineEnd.usualIn(text, lineEnd), LineEnd.areMixedIn(text));
    }

    public FileFormat withLineEnd(LineEnd kind, boolean others) {
        return new FileFormat(encoding, origin, byteOrderMark, kind, others, records);
    }

    public FileFormat withEncoding(Encoding target, boolean mark) {
        Encoding kept = target.charset().equals(origin.charset()) ? origin : target;
        return new FileFormat(kept, origin, mark && target.mark().length > 0, lineEnd, mixed, records);
    }

    /** This format, with what {@code read} has found of the same file's peculiarities. */
    public FileFormat fittedLike(FileFormat read) {
        return origin.charset().equals(read.origin.charset())
                ? new FileFormat(encoding, read.origin, byteOrderMark, lineEnd, mixed, records)
                        .withEncoding(encoding, byteOrderMark)
                : this;
    }

    /** Whether a text would be saved as the same bytes in both. */
    public boolean savesLike(FileFormat other) {
        return encoding.equals(other.encoding) && byteOrderMark == other.byteOrderMark;
    }

    /** Whether the file's bytes, after any mark, are the text's own. */
    public boolean isDirect() {
        return encoding.isUtf8() && !carries();
    }

    boolean carries() {
        return !origin.isUtf8() || records != null;
    }

    /** The bytes that the file has before its text. */
    public int markLength() {
        return byteOrderMark ? encoding.mark().length : 0;
    }

    Codec codecFor(Encoding wanted) {
        return records == null ? wanted.codec() : records.around(wanted.recordCodec());
    }

    /** The text in a file's contents. For a large file in another encoding this reads all of it once. */
    public Text decode(Text contents, Storage storage, Progress progress) {
        return decodePart(contents.slice(markLength(), contents.length()), storage, progress);
    }

    /** The text in a part of a file that starts at a character and has no mark. */
    public Text decodePart(Text encoded, Storage storage, Progress progress) {
        if (!carries()) {
            return encoded;
        }
        Text text = decodeOnDemand(encoded, storage, progress);
        return encoded.length() > storage.memoryLimit()
                ? text
                : Text.of(text.bytes(0, text.length()), (int) text.length(), storage.shape());
    }

    private Text decodeOnDemand(Text encoded, Storage storage, Progress progress) {
        int block = whole(Math.min(BLOCK, storage.shape().extent()));
        return Text.of(
                DecodedSource.measure(encoded, () -> codecFor(origin), block, storage.pages(), progress),
                storage.shape());
    }

    /** About so many bytes, but a whole number of records and of the longest characters. */
    private int whole(int bytes) {
        int step = records != null && records.length() > 0 ? records.length() : 4;
        return Math.max(1, bytes / step) * step;
    }

    /** Where {@link #grown} needs a file to be read from, given its old size. That is somewhat before its old end. */
    public long resumeOffset(long oldSize, Storage storage) {
        long before = Math.max(
                0, oldSize - markLength() - Math.min(SEAM, 4L * storage.shape().extent()));
        // The same place for many appends in a row, so that each takes the place of the last one's decoded stretch.
        int grid = carries() ? whole(storage.shape().extent()) : 1;
        return markLength() + before / grid * grid;
    }

    /** The text of a file that has grown, and how many bytes at its start are as they were. */
    public record Grown(Text text, long unchanged) {}

    /**
     * The text of a file that has been appended to, at the cost of what was appended. The old end is decoded again,
     * since it may have stopped inside a character.
     *
     * @param text the file's text when it had {@code oldSize} bytes
     * @param rest its bytes now, from {@link #resumeOffset} on
     * @return nothing if the old end is no longer there
     */
    public Optional<Grown> grown(Text text, long oldSize, Text rest, Storage storage, Progress progress) {
        long resumed = resumeOffset(oldSize, storage);
        Text oldEnd = rest.slice(0, oldSize - resumed);
        long cut = carries() && resumed > markLength() ? DecodedSource.firstCut(oldEnd, codecFor(origin)) : 0;
        if (cut < 0) {
            return Optional.empty();
        }
        Text seam = decodePart(oldEnd.slice(cut, oldEnd.length()), storage, progress);
        long kept = text.length() - seam.length();
        if (kept < 0 || !text.slice(kept, text.length()).isLike(seam, progress)) {
            return Optional.empty();
        }
        if (!carries()) {
            return Optional.of(new Grown(text.concat(rest.slice(oldEnd.length(), rest.length())), text.length()));
        }
        Text encoded = rest.slice(cut, rest.length());
        boolean small = resumed + rest.length() <= storage.memoryLimit();
        Text end = small ? decodePart(encoded, storage, progress) : decodeOnDemand(encoded, storage, progress);
        return Optional.of(new Grown(text.slice(0, kept).concat(end), kept + seam.sharedStart(end, progress)));
    }

    /** How a file that was saved in this format is read again. */
    public FileFormat asSaved() {
        return new FileFormat(encoding, encoding, byteOrderMark, lineEnd, mixed, records);
    }

    /** The contents of a file that holds {@code text}. A character that cannot be saved is reported under {@code name}. */
    public Contents encode(Text text, String name) {
        if (!encoding.charset().canEncode()) {
            throw Messages.TEXT.failure("encoding.read-only", name, encoding.name());
        }
        return marked(
                isDirect()
                        ? text
                        : new EncodedContents(
                                text,
                                this,
                                name,
                                Math.min(PIECE, 2 * text.shape().extent())));
    }

    /** Bytes that are already in this encoding, after the mark if there is one. */
    public Contents marked(Contents encoded) {
        return (out, progress) -> {
            if (byteOrderMark) {
                Text.of(encoding.mark()).writeTo(out, progress);
            }
            encoded.writeTo(out, progress);
        };
    }
}
