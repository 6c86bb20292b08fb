package stet.bench;

import java.io.IOException;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.BitSet;

/** The pixels of an Xvfb screen, read straight from the memory that the server draws into. */
final class FrameBuffer {
    private final ByteBuffer pixels;
    final int width;
    final int height;

    /** Maps the file of {@code Xvfb -fbdir}, which is in XWD format, 32 bits a pixel. */
    FrameBuffer(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            ByteBuffer all = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size());
            width = all.getInt(16);
            height = all.getInt(20);
            pixels = all.position(all.getInt(0) + 12 * all.getInt(76)).slice();
        }
    }

    /** Whether the pixel with this index, counted along the rows, is dark. */
    boolean isDark(int index) {
        VarHandle.acquireFence();
        return (pixels.get(4 * index + 1) & 0xFF) < 128;
    }

    /** How often light turns to dark along every fourth row: a measure of how much text is on the screen. */
    int ink() {
        int edges = 0;
        for (int row = 0; row < height; row += 4) {
            boolean before = true;
            for (int index = row * width; index < (row + 1) * width; index++) {
                boolean dark = isDark(index);
                edges += dark && !before ? 1 : 0;
                before = dark;
            }
        }
        return edges;
    }

    BitSet darkPixels() {
        BitSet dark = new BitSet();
        for (int index = 0; index < width * height; index++) {
            dark.set(index, isDark(index));
        }
        return dark;
    }
}
