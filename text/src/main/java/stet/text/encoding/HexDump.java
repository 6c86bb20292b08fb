package stet.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.HexFormat;
import stet.text.rope.Contents;
import stet.text.work.Progress;

/** Bytes as lines of text: an offset, sixteen pairs of digits, and the ASCII characters among them. */
public record HexDump(Contents bytes) implements Contents {
    private static final int ROW = 16;
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    @Override
    public void writeTo(WritableByteChannel out, Progress progress) throws IOException {
        Rows rows = new Rows(new BufferedOutputStream(Channels.newOutputStream(out), 64 << 10));
        bytes.writeTo(Channels.newChannel(rows), progress);
        rows.finish();
    }

    private static final class Rows extends OutputStream {
        private final OutputStream out;
        private final byte[] row = new byte[ROW];
        private int filled;
        private long offset;

        Rows(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(int b) throws IOException {
            row[filled++] = (byte) b;
            if (filled == ROW) {
                endRow();
            }
        }

        @Override
        public void write(byte[] from, int at, int count) throws IOException {
            for (int i = 0; i < count; i++) {
                write(from[at + i]);
            }
        }

        private void endRow() throws IOException {
            StringBuilder line = new StringBuilder(
                    HEX.toHexDigits(offset, Math.max(8, Long.toHexString(offset).length())));
            HEX.formatHex(line.append("  "), row, 0, filled).append(" ".repeat(3 * (ROW - filled) + 2));
            for (int i = 0; i < filled; i++) {
                line.append(row[i] >= ' ' && row[i] < 0x7F ? (char) row[i] : '.');
            }
            out.write(line.append('\n').toString().getBytes(UTF_8));
            offset += filled;
            filled = 0;
        }

        void finish() throws IOException {
            if (filled > 0) {
                endRow();
            }
            out.flush();
        }
    }
}
