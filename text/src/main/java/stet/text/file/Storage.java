package stet.text.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import stet.text.message.Failure;
import stet.text.message.Messages;
import stet.text.rope.Shape;
import stet.text.rope.Text;
import stet.text.store.PageCache;
import stet.text.store.Source;
import stet.text.work.Progress;

/**
 * Where text is kept when it is too large for memory.
 *
 * @param spillFolder where large results go; not the temporary folder, which is often memory
 * @param memoryLimit the most bytes of a file, or of one result, that are held in memory
 */
public record Storage(Path spillFolder, int memoryLimit, Shape shape, PageCache pages) {
    public static Storage in(Path spillFolder) {
        return new Storage(spillFolder, 8 << 20, Shape.USUAL, new PageCache(64 << 10, 256));
    }

    /** Opens a file. A large one stays on disk; a small one, a pipe or a device is read now. */
    public Text open(Path file, Progress progress) {
        if (Files.isDirectory(file)) {
            throw Messages.TEXT.failure("file.is-folder", file);
        }
        try {
            FileChannel channel = FileChannel.open(file, StandardOpenOption.READ);
            if (Files.isRegularFile(file) && channel.size() > memoryLimit) {
                return Text.of(new Source(channel, channel.size(), file.toString(), pages), shape);
            }
            try (channel) {
                Text text = readUntilCancelled(channel, progress);
                progress.check();
                return text;
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-open", file, e);
        }
    }

    /** Reads a channel to its end. Cancelling closes it, which also ends a read that is waiting, and keeps the rest. */
    public Text readUntilCancelled(ReadableByteChannel in, Progress progress) throws IOException {
        Runnable unhook = progress.onCancel(() -> close(in));
        try (Spill spill = new Spill(this)) {
            ByteBuffer buffer = ByteBuffer.allocate(128 << 10);
            try {
                while (in.read(buffer.clear()) >= 0) {
                    spill.write(buffer.array(), 0, buffer.position());
                }
            } catch (ClosedChannelException e) {
                if (!progress.isCancelled()) {
                    throw e;
                }
            }
            return spill.finish();
        } finally {
            unhook.run();
        }
    }

    private static void close(ReadableByteChannel in) {
        try {
            in.close();
        } catch (IOException e) {
            // It counts as closed all the same.
        }
    }
}
