package stet.text.file;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import stet.text.rope.Contents;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** Writes a text straight to a channel as replacements in it arrive, for when nothing needs the result as a text. */
public final class EditedStream implements Replacements {
    private static final int BLOCK = 256 << 10;

    /** Makes the replacements. */
    public interface Edit {
        void make(Replacements replacements, Progress progress);
    }

    private final Text text;
    private final WritableByteChannel out;
    private final Progress progress;
    private long done;

    private EditedStream(Text text, WritableByteChannel out, Progress progress) {
        this.text = text;
        this.out = out;
        this.progress = progress;
    }

    /** The text as it would be after an edit, which is made each time that it is written. */
    public static Contents of(Text text, Edit edit) {
        return (out, progress) -> {
            EditedStream stream = new EditedStream(text, out, progress);
            try {
                edit.make(stream, progress);
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            stream.copyUpTo(text.length());
            text.verify();
        };
    }

    @Override
    public boolean bridges(long from, long to) {
        return true;
    }

    @Override
    public void replace(long from, long to, byte[] bytes, int at, int count) {
        try {
            copyUpTo(from);
            int written = 0;
            while (written < count) {
                written += out.write(ByteBuffer.wrap(bytes, at + written, Math.min(BLOCK, count - written)));
            }
            done = to;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void copyUpTo(long end) throws IOException {
        if (end - done > BLOCK) {
            text.slice(done, end).writeTo(out, progress);
            return;
        }
        ByteBuffer gap = ByteBuffer.wrap(text.bytes(done, end));
        while (gap.hasRemaining()) {
            out.write(gap);
        }
    }
}
