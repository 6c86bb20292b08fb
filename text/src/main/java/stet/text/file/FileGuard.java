package stet.text.file;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import stet.text.store.FileStamp;
import stet.text.store.UserFile;

/** Watches a file while its replacement is written, so that the save destroys nothing that was written meanwhile. */
public final class FileGuard implements AutoCloseable {
    private final Path file;
    private @Nullable FileStamp expected;
    private @Nullable FileChannel channel;
    private @Nullable UserFile growing;

    /** @param expected the state that the file may be replaced in; null if there must be no file */
    public FileGuard(Path file, @Nullable FileStamp expected) {
        this.file = file;
        this.expected = expected;
    }

    /** Lets the file be appended to meanwhile. Those bytes then go to the end of the new file, as they are. */
    public void keepAppended(Storage storage) {
        FileStamp start = expected;
        if (start == null) {
            return;
        }
        try {
            channel = FileChannel.open(file, StandardOpenOption.READ);
            growing = new UserFile(channel, file, start, storage.pages(), storage.snapshots());
        } catch (IOException e) {
            // Then an append stops the save like any other change.
        }
    }

    boolean keepsAppended() {
        return growing != null;
    }

    boolean isUnchanged() {
        return Objects.equals(FileStamp.of(file).orElse(null), expected);
    }

    /** Copies what has been appended since the last call to {@code out}. Returns false after any other change. */
    boolean passAppended(FileChannel out) throws IOException {
        FileStamp before = expected;
        FileStamp now = FileStamp.of(file).orElse(null);
        if (before == null || now == null || now.equals(before)) {
            return Objects.equals(now, before);
        }
        if (growing == null || !now.key().equals(before.key()) || !growing.grow(now.size())) {
            return false;
        }
        growing.transfer(before.size(), now.size() - before.size(), out, sent -> {});
        expected = now;
        return true;
    }

    /** Copies what reached the old file between the last check and the rename. Returns whether there was any. */
    boolean passLast(FileChannel out) throws IOException {
        if (channel == null || expected == null || channel.size() <= expected.size()) {
            return false;
        }
        long size = channel.size();
        for (long at = expected.size(), sent = 1; at < size && sent > 0; at += sent) {
            sent = channel.transferTo(at, size - at, out);
        }
        return true;
    }

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // It was only read.
        }
    }
}
