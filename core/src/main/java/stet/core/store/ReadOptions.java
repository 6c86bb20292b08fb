package stet.core.store;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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
 * How a file is to be read, and the reading itself. It touches no editor state, so it may run on any thread.
 *
 * @param encoding null to detect it
 * @param sought how far to look for a byte that is not ASCII, when detecting
 */
public record ReadOptions(
        @Nullable Encoding encoding, @Nullable FixedRecords records, long sought) {
    /** A person should not wait for more than this to be searched. The rest is looked at in the background. */
    public static final long SOUGHT_AT_ONCE = 16 << 20;

    private static final int PREVIEW = 256 << 10;

    /** A file's bytes and their format. {@code sure} is false if all that was looked at is ASCII. */
    public record Raw(
            Text contents,
            FileFormat format,
            boolean sure,
            @Nullable FileStamp stamp) {
        /** Whether {@link #decode} has a large file to go through. */
        public boolean isSlow(Storage storage) {
            return !format.isDirect() && contents.length() > storage.memoryLimit();
        }

        /** The start of the text, to show while the rest is read. */
        public Raw preview() {
            return new Raw(contents.slice(0, Math.min(contents.length(), PREVIEW)), format, sure, stamp);
        }

        /**
         * The same, read in the format that the file had earlier as far as its byte order mark allows.
         *
         * @param convertible whether another encoding's mark shows that the file has been converted
         */
        public Raw like(FileFormat earlier, boolean convertible) {
            Encoding marked = Detector.byMark(contents).orElse(earlier.encoding());
            if (convertible && !marked.equals(earlier.encoding()) && earlier.records() == null) {
                return new Raw(contents, FileFormat.of(contents, marked, null), true, stamp);
            }
            return earlier.byteOrderMark() ? this : new Raw(contents, earlier.asSaved(), true, stamp);
        }

        public Origin decode(Storage storage, Progress progress) {
            Text text = format.decode(contents, storage, progress);
            return new Origin(text, format.withLineEndsOf(text), stamp);
        }
    }

    public Raw read(Path file, Storage storage, Progress progress) {
        Origin bytes = bytesOf(file, storage, progress);
        return examine(bytes.text(), bytes.stamp(), progress);
    }

    /** A file's bytes as they are, mark and all. */
    public static Origin bytesOf(Path file, Storage storage, Progress progress) {
        // The stamp comes first, so that a change during the reading is noticed afterwards.
        FileStamp stamp = FileStamp.of(file).orElse(null);
        Text contents = storage.open(file, progress);
        boolean grew = stamp != null && stamp.size() > 0 && contents.length() > stamp.size();
        return new Origin(grew ? contents.slice(0, requireNonNull(stamp).size()) : contents, FileFormat.PLAIN, stamp);
    }

    /** A file's text in exactly this format; nothing if it lacks the format's byte order mark. */
    public static Optional<Origin> as(FileFormat format, Path file, Storage storage, Progress progress) {
        Origin bytes = bytesOf(file, storage, progress);
        if (format.byteOrderMark()
                && !FileFormat.of(bytes.text(), format.encoding(), null).savesLike(format)) {
            return Optional.empty();
        }
        return Optional.of(new Origin(format.decode(bytes.text(), storage, progress), format, bytes.stamp()));
    }

    public Raw examine(Text contents, @Nullable FileStamp stamp, Progress progress) {
        Optional<Encoding> found =
                encoding != null ? Optional.of(encoding) : Detector.detect(contents, sought, progress);
        return new Raw(
                contents, FileFormat.of(contents, found.orElse(Encoding.UTF8), records), found.isPresent(), stamp);
    }
}
