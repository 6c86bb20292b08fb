package stet.app;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import stet.text.column.Escapes;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** The standard streams. Text goes out as UTF-8 whatever the locale. */
record Console(ReadableByteChannel in, WritableByteChannel out, WritableByteChannel err) {
    /** Thrown when whoever reads standard output has gone, as {@code head} does. That is no error. */
    static final class ReaderGone extends RuntimeException {}

    /** The property in which the launcher names piped input, after putting the terminal in its place. */
    static final String PIPED = "stet.piped";

    static Console system() {
        return new Console(
                new FileInputStream(FileDescriptor.in).getChannel(),
                new FileOutputStream(FileDescriptor.out).getChannel(),
                new FileOutputStream(FileDescriptor.err).getChannel());
    }

    /** Reads standard input to its end. Cancelling keeps what has come so far, since a pipe cannot be read again. */
    Text readAll(Storage storage, Progress progress) {
        String piped = System.getProperty(PIPED);
        try {
            return storage.readUntilCancelled(piped == null ? in : FileChannel.open(Path.of(piped)), progress);
        } catch (IOException e) {
            throw Failure.ofFile("file.cannot-read", Options.WORDS.get("standard-input"), e);
        }
    }

    /** The same streams, but with standard error taking what is written. */
    Console toErrors() {
        return new Console(in, err, err);
    }

    void write(Contents text) {
        try {
            text.writeTo(out, new Progress());
        } catch (IOException e) {
            if (isPipe()) {
                throw new ReaderGone();
            }
            throw Failure.ofFile("file.cannot-write", Options.WORDS.get("standard-output"), e);
        }
    }

    /** Whether output is a pipe, a socket or a terminal. Those cannot seek, and a write to one fails only when its far end has gone. */
    private boolean isPipe() {
        if (!(out instanceof SeekableByteChannel channel) || !channel.isOpen()) {
            return false;
        }
        try {
            channel.position(channel.position());
            return false;
        } catch (IOException e) {
            return true;
        }
    }

    void println(String lines) {
        write(Text.of(lines + "\n"));
    }

    /** Writes one line to standard error, with no control character in it. */
    void printError(String line) {
        try {
            Text.of(Escapes.visible(line) + "\n").writeTo(err, new Progress());
        } catch (IOException e) {
            // There is nowhere left to say so. The exit status still tells.
        }
    }
}
