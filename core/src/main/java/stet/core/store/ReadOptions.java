package stet.core.store;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.command.Container;
import stet.core.document.Envelope;
import stet.core.document.Origin;
import stet.text.encoding.Detector;
import stet.text.encoding.Encoding;
import stet.text.encoding.FileFormat;
import stet.text.encoding.FixedRecords;
import stet.text.file.Storage;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/**
 * How a file's bytes are to be decoded, which is the last step of reading. Any thread may use it.
 *
 * @param encoding null to detect it
 * @param sought how far to look for a byte that is not ASCII, when detecting
 */
public record ReadOptions(
        @Nullable Encoding encoding, @Nullable FixedRecords records, long sought) {
    /** A person should not wait for more than this to be searched. The rest is looked at in the background. */
    public static final long SOUGHT_AT_ONCE = 16 << 20;

    /** Detects the encoding from the whole file. */
    public static final ReadOptions DETECT = new ReadOptions(null, null, Long.MAX_VALUE);

    private static final int PREVIEW = 256 << 10;

    /**
     * A file's bytes, out of their container and not yet decoded.
     *
     * @param sure false if the encoding is a guess, since all that was looked at is ASCII
     */
    public record Raw(
            Text contents,
            FileFormat format,
            boolean sure,
            @Nullable FileStamp stamp,
            Envelope envelope) {
        /** Whether {@link #decode} has a large file to go through. */
        public boolean isSlow(Storage storage) {
            return !format.isDirect() && contents.length() > storage.memoryLimit();
        }

        /** The start of the text, to show while the rest is read. */
        public Raw preview() {
            return new Raw(contents.slice(0, Math.min(contents.length(), PREVIEW)), format, sure, stamp, envelope);
        }

        /**
         * The same bytes in the format that the file had earlier, as far as its byte order mark allows.
         *
         * @param convertible whether another encoding's mark shows that the file has been converted
         */
        public Raw like(FileFormat earlier, boolean convertible) {
            Encoding marked = Detector.byMark(contents).orElse(earlier.encoding());
            if (convertible && !marked.equals(earlier.encoding()) && earlier.records() == null) {
                return new Raw(contents, FileFormat.of(contents, marked, null), true, stamp, envelope);
            }
            return earlier.byteOrderMark() ? this : new Raw(contents, earlier.asSaved(), true, stamp, envelope);
        }

        public Origin decode(Storage storage, Progress progress) {
            Text text = format.decode(contents, storage, progress);
            return new Origin(text, format.withLineEndsOf(text), stamp, envelope.kind());
        }

        /** The text in exactly this format; nothing if the bytes lack the format's byte order mark. */
        public Optional<Origin> decodeAs(FileFormat exact, Storage storage, Progress progress) {
            if (exact.byteOrderMark()
                    && !FileFormat.of(contents, exact.encoding(), null).savesLike(exact)) {
                return Optional.empty();
            }
            return Optional.of(new Origin(exact.decode(contents, storage, progress), exact, stamp, envelope.kind()));
        }
    }

    /** Asks for the encoding and the records that a format has. */
    public static ReadOptions of(FileFormat format) {
        return new ReadOptions(format.encoding(), format.records(), 0);
    }

    /** Finds the format of bytes that are in no container. */
    public Raw examine(Text contents, @Nullable FileStamp stamp, Progress progress) {
        return examine(new Container.Opened(contents, Envelope.NONE), stamp, progress);
    }

    /** Finds the format of what a container held. */
    public Raw examine(Container.Opened inside, @Nullable FileStamp stamp, Progress progress) {
        Text contents = inside.contents();
        Optional<Encoding> found =
                encoding != null ? Optional.of(encoding) : Detector.detect(contents, sought, progress);
        return new Raw(
                contents,
                FileFormat.of(contents, found.orElse(Encoding.UTF8), records),
                found.isPresent(),
                stamp,
                inside.envelope());
    }
}
