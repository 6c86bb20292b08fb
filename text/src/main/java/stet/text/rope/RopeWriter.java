package stet.text.rope;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stet.text.store.Source;
import stet.text.work.Progress;

/** Writes a rope's leaves to a channel, gathering small ones and copying runs of a file inside the kernel. */
final class RopeWriter {
    private static final int BUFFER = 64 << 10;

    private final WritableByteChannel out;
    private final Progress progress;
    private final long total;
    private final byte[] buffer = new byte[BUFFER];
    private int buffered;
    private long written;
    private @Nullable Source runSource;
    private long runStart;
    private long runEnd;

    private RopeWriter(WritableByteChannel out, Progress progress, long total) {
        this.out = out;
        this.progress = progress;
        this.total = total;
    }

    static void write(Node root, WritableByteChannel out, Progress progress) throws IOException {
        List<Leaf> leaves = new ArrayList<>();
        root.visit(0, 0, root.length, (leaf, from, to) -> leaves.add(leaf));
        RopeWriter writer = new RopeWriter(out, progress, root.length);
        for (Leaf leaf : leaves) {
            writer.add(leaf);
        }
        writer.flush();
    }

    private void add(Leaf leaf) throws IOException {
        if (leaf instanceof Extent extent) {
            if (extent.source != runSource || extent.position != runEnd) {
                flush();
                runSource = extent.source;
                runStart = extent.position;
            }
            runEnd = extent.position + extent.length;
        } else {
            if (runSource != null || buffered + leaf.size() > BUFFER) {
                flush();
            }
            leaf.read(0, buffer, buffered, leaf.size());
            buffered += leaf.size();
        }
    }

    private void flush() throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, buffered);
        while (bytes.hasRemaining()) {
            wrote(out.write(bytes));
        }
        buffered = 0;
        if (runSource != null) {
            runSource.transfer(runStart, runEnd - runStart, out, this::wrote);
            runSource = null;
        }
    }

    private void wrote(long count) {
        written += count;
        progress.advance(written, total);
    }
}
