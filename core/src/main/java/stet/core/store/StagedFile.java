package stet.core.store;

import java.util.Optional;
import stet.text.file.FileGuard;
import stet.text.file.SafeSave;
import stet.text.store.FileStamp;

/** A local file's new contents, written out and waiting to take its place. Closing removes them unless they have. */
public final class StagedFile implements AutoCloseable {
    private final SafeSave save;

    StagedFile(SafeSave save) {
        this.save = save;
    }

    public void commit() {
        save.commit();
    }

    /** Commits unless the file has changed in a way that the guard does not allow. Returns whether it has committed. */
    public boolean commit(FileGuard guard) {
        return save.commit(guard);
    }

    /** After a commit, the stamp of the file as it was written; nothing for a pipe or a device. */
    public Optional<FileStamp> stamp() {
        return save.stamp();
    }

    @Override
    public void close() {
        save.close();
    }
}
