package stet.text.rope;

import java.io.IOException;
import java.nio.channels.WritableByteChannel;
import stet.text.work.Progress;

/** Bytes that can be written out, whether or not they are ever held anywhere. */
public interface Contents {
    void writeTo(WritableByteChannel out, Progress progress) throws IOException;
}
