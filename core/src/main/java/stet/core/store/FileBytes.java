package stet.core.store;

import java.nio.file.Path;
import java.util.Optional;
import stet.core.document.Origin;
import stet.text.encoding.FileFormat;
import stet.text.file.SafeSave;
import stet.text.file.Storage;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.store.FileStamp;
import stet.text.work.Progress;

/** Reads and writes the very bytes of local files, with no container or encoding in between. Any thread may use it. */
public record FileBytes(Storage storage) {
    /** A file's bytes. A large file stays on disk. */
    public Text open(Path file, Progress progress) {
        return storage.open(file, progress);
    }

    /** A file's bytes, with the stamp that it had. A pipe or a device has no stamp. */
    public Origin read(Path file, Progress progress) {
        // The stamp comes first, so that a change during the reading is noticed afterwards.
        FileStamp stamp = FileStamp.of(file).orElse(null);
        Text contents = open(file, progress);
        if (stamp != null && stamp.size() > 0 && contents.length() > stamp.size()) {
            contents = contents.slice(0, stamp.size());
        }
        return new Origin(contents, FileFormat.PLAIN, stamp);
    }

    /** The bytes from an offset on of a file that has grown; nothing if it has done more than grow. */
    public Optional<Text> openGrown(Path file, FileStamp now, long from, Text earlier, Progress progress) {
        return storage.openGrown(file, now, from, earlier, progress);
    }

    /** Replaces a file, or leaves it as it was. */
    public void save(Contents contents, Path file, Progress progress) {
        SafeSave.save(contents, file, storage, progress);
    }

    /** Writes a file's new contents beside it, and leaves the file itself alone until they are committed. */
    public StagedFile stage(Contents contents, Path file, Progress progress) {
        return new StagedFile(SafeSave.prepare(contents, file, storage, progress));
    }

    /** Copies a file, with its owner and permissions, over any earlier backup. */
    public void backUp(Path file, Path backup, Progress progress) {
        SafeSave.backUp(file, backup, storage, progress);
    }

    /** Whether a save would be refused because the file is marked read-only. */
    public static boolean isReadOnly(Path file) {
        return SafeSave.isReadOnly(file);
    }
}
