package stet.text.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.store.FileSource;

/**
 * Collects bytes into a text: in memory while they are few, then in a file that only the user can read. The file has
 * no name once it is open (on Windows, once the process ends), so not even a crash leaves it behind.
 */
public final class Spill implements AutoCloseable {
    private static final int BLOCK = 256 << 10;

    private final Storage storage;
    private ByteSink pending = new ByteSink(256);
    private @Nullable FileChannel file;
    private @Nullable SpillCipher cipher;
    private long size;

    public Spill(Storage storage) {
        this.storage = storage;
    }

    public long size() {
        return size;
    }

    public void write(byte[] bytes, int at, int count) {
        size += count;
        if (size <= storage.memoryLimit() || (file != null && pending.size() + count < BLOCK)) {
            pending.write(bytes, at, count);
        } else {
            flush();
            writeToFile(bytes, at, count);
        }
    }

    OutputStream asStream() {
        return new OutputStream() {
            @Override
            public void write(int b) {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int at, int count) {
                Spill.this.write(bytes, at, count);
            }
        };
    }

    /** The bytes written. The text takes over the file. */
    public Text finish() {
        FileChannel channel = file;
        if (channel == null) {
            return Text.of(pending.array(), pending.size(), storage.shape());
        }
        flush();
        file = null;
        FileSource source = new FileSource(channel, size, storage.spillFolder(), storage.pages());
        return Text.of(cipher == null ? source : cipher.opened(source, storage.pages()), storage.shape());
    }

    /** Gives back the disk space of a spill that was not finished. */
    @Override
    public void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-spill", storage.spillFolder(), e);
        }
    }

    private void flush() {
        writeToFile(pending.array(), 0, pending.size());
        if (pending.size() > 2 * BLOCK) {
            pending = new ByteSink(BLOCK);
        }
        pending.clear();
    }

    private void writeToFile(byte[] bytes, int at, int count) {
        try {
            if (file == null) {
                file = create();
                cipher = storage.confidential().get() ? new SpillCipher() : null;
            }
            for (int done = 0; done < count; done += BLOCK) {
                int length = Math.min(BLOCK, count - done);
                ByteBuffer block = cipher == null
                        ? ByteBuffer.wrap(bytes, at + done, length)
                        : cipher.next(bytes, at + done, length);
                while (block.hasRemaining()) {
                    file.write(block);
                }
            }
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-spill", storage.spillFolder(), e);
        }
    }

    private FileChannel create() throws IOException {
        Files.createDirectories(storage.spillFolder());
        return NewFile.createPrivate(storage.spillFolder(), StandardOpenOption.DELETE_ON_CLOSE)
                .channel();
    }
}
