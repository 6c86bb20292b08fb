package stet.text.store;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** A checksum of a few spots of a file, from its first byte to a given length. It costs the same at any size. */
final class Fingerprint {
    /** The fingerprint of a file that is shorter than the length. */
    static final long TOO_SHORT = -1;

    private static final int SPOTS = 16;
    private static final int SPOT = 1024;

    private Fingerprint() {}

    static long of(FileChannel channel, Path name, long length) {
        CRC32 sum = new CRC32();
        byte[] spot = new byte[(int) Math.min(SPOT, length)];
        for (int i = 0; i < SPOTS; i++) {
            if (!FileSource.read(channel, name, (length - spot.length) * i / (SPOTS - 1), spot, 0, spot.length)) {
                return TOO_SHORT;
            }
            sum.update(spot);
        }
        return sum.getValue();
    }
}
