package stet.text.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import stet.text.bytes.ByteSink;
import stet.text.rope.Contents;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Bytes that are made as they are written. */
public record StreamedContents(Maker maker) implements Contents {
    private static final int BLOCK = 256 << 10;

    public interface Maker {
        void make(TextCursor.Taker out, Progress progress);
    }

    @Override
    public void writeTo(WritableByteChannel out, Progress progress) throws IOException {
        ByteSink small = new ByteSink(1024);
        try {
            maker.make(
                    (bytes, at, count) -> {
                        if (small.size() + count > BLOCK / 4) {
                            write(out, small.array(), 0, small.size());
                            small.clear();
                        }
                        if (count > BLOCK / 4) {
                            write(out, bytes, at, count);
                        } else {
                            small.write(bytes, at, count);
                        }
                    },
                    progress);
            write(out, small.array(), 0, small.size());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void write(WritableByteChannel out, byte[] bytes, int at, int count) {
        try {
            int done = 0;
            while (done < count) {
                done += out.write(ByteBuffer.wrap(bytes, at + done, Math.min(BLOCK, count - done)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
