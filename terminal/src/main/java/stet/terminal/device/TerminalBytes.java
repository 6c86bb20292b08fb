package stet.terminal.device;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import stet.text.work.Daemon;

/** The bytes from the terminal. A thread reads them in bulk, so that the decoder can wait for one with a time limit. */
public final class TerminalBytes {
    static final int NOTHING = -1;
    static final int CLOSED = -2;

    private final BlockingQueue<byte[]> blocks = new ArrayBlockingQueue<>(64);
    private byte[] block = {0};
    private int at = 1;

    public TerminalBytes(InputStream in) {
        Daemon.start("terminal-reader", () -> {
            byte[] buffer = new byte[8192];
            int count = 0;
            while (count >= 0) {
                try {
                    count = in.read(buffer);
                } catch (IOException e) {
                    count = -1;
                }
                try {
                    if (count != 0) {
                        blocks.put(Arrays.copyOf(buffer, Math.max(0, count)));
                    }
                } catch (InterruptedException e) {
                    return;
                }
            }
        });
    }

    /** The next byte, left unread; {@link #NOTHING} if none comes in time; or {@link #CLOSED}. */
    int peek(long millis) {
        try {
            if (at == block.length && block.length > 0) {
                byte[] next = blocks.poll(millis, TimeUnit.MILLISECONDS);
                if (next == null) {
                    return NOTHING;
                }
                block = next;
                at = 0;
            }
            return block.length == 0 ? CLOSED : block[at] & 0xFF;
        } catch (InterruptedException e) {
            return CLOSED;
        }
    }

    int read(long millis) {
        int next = peek(millis);
        at += next >= 0 ? 1 : 0;
        return next;
    }
}
