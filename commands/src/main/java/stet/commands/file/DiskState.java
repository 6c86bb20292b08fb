package stet.commands.file;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stet.core.document.Origin;
import stet.core.store.FileBytes;
import stet.text.encoding.FileFormat;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.store.BackingFiles;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** How a file's contents compare with what a document read from it or saved to it. Its name and time do not count. */
enum DiskState {
    SAME,
    APPENDED,
    CHANGED,
    MISSING;

    /**
     * Judges a file. It touches no editor state, so it may run on any thread.
     *
     * @param now the file's stamp, taken before this is called
     */
    static DiskState of(Origin origin, Path file, @Nullable FileStamp now, Storage storage, Progress progress) {
        FileStamp then = origin.stamp();
        if (now == null) {
            return MISSING;
        }
        // A small file is compared even with its old stamp, since a clock may be too coarse to show a change.
        boolean unreadable = origin.isWrapped();
        if (FileStamp.isIdentical(now, then) && (now.size() > storage.memoryLimit() || unreadable)) {
            return SAME;
        }
        if (then == null || now.size() < then.size() || unreadable) {
            // Two containers of one text may differ, so those can be compared only once they have been opened.
            return CHANGED;
        }
        try {
            BackingFiles backing = origin.text().backing();
            if (backing.isExposedTo(file, now)) {
                // The old text is read from this very file, so its checks are all that there is to go by.
                backing.verify();
            } else {
                Text contents = new FileBytes(storage).open(file, progress);
                // The files that a kernel makes up have sizes that mean nothing.
                boolean madeUp = contents.length() != now.size()
                        && FileStamp.isIdentical(then, FileStamp.of(file).orElse(null));
                if (!madeUp && !startsWith(contents, then.size(), origin, storage, progress)) {
                    return CHANGED;
                }
            }
            return now.size() == then.size() ? SAME : APPENDED;
        } catch (Failure e) {
            return CHANGED;
        }
    }

    private static boolean startsWith(Text contents, long size, Origin origin, Storage storage, Progress progress) {
        if (contents.length() < size) {
            return false;
        }
        Text start = contents.slice(0, size);
        FileFormat format = origin.format();
        if (origin.kind() == Origin.Kind.ENCODED) {
            return storage.hold(format.encode(origin.text(), ""), progress).isLike(start, progress);
        }
        byte[] mark = start.bytes(0, Math.min(size, format.markLength()));
        return Arrays.equals(mark, Arrays.copyOf(format.encoding().mark(), format.markLength()))
                && format.decode(start, storage, progress).isLike(origin.text(), progress);
    }
}
