package stet.commands.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import stet.text.file.Disk;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** A disk that can be full, and on which another program can act just after a write. It skips syncing, for speed. */
final class FillingDisk implements Disk {
    interface Action {
        void run() throws IOException;
    }

    volatile boolean full;

    /** Runs once, when the next temporary file of a save has been written. */
    volatile Action afterWrite;

    @Override
    public void write(Contents contents, FileChannel out, Path file, Progress progress) throws IOException {
        if (full && out.position() + contents.length(progress) > out.size()) {
            out.write(ByteBuffer.wrap(new byte[] {'?'}));
            throw new IOException("No space left on device");
        }
        contents.writeTo(out, progress);
        Action action = afterWrite;
        afterWrite = null;
        if (action != null) {
            action.run();
        }
    }

    @Override
    public void sync(FileChannel out, Path file) {}

    @Override
    public void syncFolder(Path folder) {}
}
