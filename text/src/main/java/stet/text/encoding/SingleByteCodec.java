package stet.text.encoding;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Lanes;
import stet.text.bytes.Utf8;

/** A code page, as tables. */
final class SingleByteCodec implements Codec {
    private static final int NEXT_LINE = 0x85;

    /** For each byte its UTF-8, packed with the first byte lowest. */
    private final int[] utf8 = new int[256];

    private final byte[] lengths = new byte[256];

    /** For each character of the first plane, one more than its byte; or 0. */
    private final short[] bytesOf = new short[Character.MAX_VALUE + 1];

    private final boolean asciiIsItself;

    SingleByteCodec(Encoding encoding) {
        boolean ebcdic = Arrays.equals("\n".getBytes(encoding.charset()), new byte[] {0x15});
        boolean ascii = true;
        byte[] packed = new byte[Utf8.LONGEST];
        for (int b = 0; b < 256; b++) {
            byte[] one = {(byte) b};
            String decoded = new String(one, encoding.charset());
            int code = decoded.length() == 1
                            && decoded.charAt(0) != '\uFFFD'
                            && Arrays.equals(decoded.getBytes(encoding.charset()), one)
                    ? decoded.charAt(0)
                    : Utf8.carrying(one[0]);
            // The JDK reads both of EBCDIC's line ends as LF, and so could write back only one.
            if (ebcdic && (b == 0x15 || b == 0x25)) {
                code = (b == 0x25) == encoding.swapsLineFeed() ? '\n' : NEXT_LINE;
            }
            if (code <= Character.MAX_VALUE && bytesOf[code] != 0) {
                code = Utf8.carrying(one[0]);
            } else if (code <= Character.MAX_VALUE) {
                bytesOf[code] = (short) (b + 1);
            }
            lengths[b] = (byte) Utf8.put(code, packed, 0);
            utf8[b] = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).getInt();
            ascii &= b >= 0x80 || code == b;
        }
        asciiIsItself = ascii;
    }

    @Override
    public void decode(byte[] bytes, int from, int to, ByteSink out) {
        byte[] into = out.reserve(Utf8.LONGEST * (to - from + 2));
        int size = out.size();
        int at = from;
        while (at < to) {
            if (asciiIsItself && at < to - 7) {
                long word = Lanes.read(bytes, at);
                int plain = Lanes.first(word & Lanes.HIGHS);
                Lanes.write(into, size, word);
                at += plain;
                size += plain;
                if (plain == Long.BYTES) {
                    continue;
                }
            }
            int b = bytes[at++] & 0xFF;
            Lanes.write(into, size, utf8[b]);
            size += lengths[b];
        }
        out.grew(size - out.size());
    }

    @Override
    public int encode(byte[] text, int from, int to, ByteSink out) {
        byte[] into = out.reserve(to - from);
        int size = out.size();
        int at = from;
        while (at < to) {
            int code = Utf8.codeAt(text, at, to);
            if (code > Character.MAX_VALUE || bytesOf[code] == 0) {
                return at;
            }
            into[size++] = (byte) (bytesOf[code] - 1);
            at += Utf8.lengthOf(code);
        }
        out.grew(size - out.size());
        return -1;
    }

    @Override
    public boolean mayCarry(int b) {
        return lengths[b] == Utf8.LONGEST;
    }

    @Override
    public int cut(byte[] bytes, int from, int to) {
        return from;
    }
}
