package stet.core.store;

import java.nio.file.Path;
import stet.core.param.Address;
import stet.text.file.SafeSave;
import stet.text.file.SaveGroup;
import stet.text.file.Storage;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** New contents for several files, local or remote. No file is replaced until all have been written out. */
public final class StagedFiles implements AutoCloseable {
    private final DocumentStore store;
    private final SaveGroup group = new SaveGroup();

    public StagedFiles(DocumentStore store) {
        this.store = store;
    }

    public void add(Contents bytes, Path file, Progress progress) {
        Location location = store.locate(file);
        Storage storage = store.bytes().storage();
        if (location.isRemote()) {
            Text held = storage.hold(bytes, progress);
            group.addUpload(Address.shown(file), () -> location.upload(held));
        } else {
            group.add(SafeSave.prepare(bytes, file, storage, progress));
        }
    }

    /** Replaces the files. If that fails, the message names any that have changed. */
    public void commit() {
        group.commit();
    }

    /** Removes what was written out and not committed. */
    @Override
    public void close() {
        group.close();
    }
}
