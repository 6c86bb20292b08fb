package stet.text.rope;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import stet.text.work.Progress;

/** Bytes that can be written out, whether or not they are ever held anywhere. */
public interface Contents {
    void writeTo(WritableByteChannel out, Progress progress) throws IOException;

    /** The number of bytes, found by producing them. */
    default long length(Progress progress) {
        long[] count = {0};
        OutputStream counter = new OutputStream() {
            @Override
            public void write(int b) {
                count[0]++;
            }

            @Override
            public void write(byte[] bytes, int at, int length) {
                count[0] += length;
            }
        };
        try {
            writeTo(Channels.newChannel(counter), progress);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return count[0];
    }
}
