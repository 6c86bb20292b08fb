package stet.text.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;

/**
 * Any other charset, through the JDK. What is decoded is encoded again and compared: a whole block at once, failing
 * that a line, and failing that a character. Only what does not come back is carried.
 */
final class CharsetCodec implements Codec {
    /** In a charset with shift states a longer line is carried, since an encoder might be made to cut it. */
    private static final int LONGEST_SHIFTED_LINE = 16 << 10;

    private static final int LONGEST_CHARACTER = 6;

    /** No charset without shift states uses a lower byte for the second half of a character. */
    private static final int LOWEST_TRAIL = 0x30;

    private final CharsetDecoder decoder;
    private final @Nullable CharsetEncoder encoder;
    private final int unit;
    private final byte lineFeed;

    /** Whether the charset has shift states. Each line is then encoded on its own, from the first state. */
    private final boolean shifts;

    private final ByteSink again = new ByteSink(256);
    private CharBuffer chars = CharBuffer.allocate(0);

    CharsetCodec(Encoding encoding) {
        Charset charset = encoding.charset();
        decoder = charset.newDecoder();
        encoder = charset.canEncode() ? charset.newEncoder() : null;
        unit = encoding.unit();
        lineFeed = encoder != null && unit == 1 && "\n".getBytes(charset).length == 1
                ? "\n".getBytes(charset)[0]
                : (byte) '\n';
        shifts = encoder == null
                || encoding.name().contains("ISCII")
                || Stream.of("日", "한", "中")
                        .anyMatch(one -> (one + one).getBytes(charset).length != 2 * one.getBytes(charset).length);
    }

    @Override
    public void decode(byte[] bytes, int from, int to, ByteSink out) {
        if (!shifts && decodeExactly(bytes, from, to, out)) {
            return;
        }
        int start = from;
        while (start < to) {
            int end = unit == 1 ? pastLineFeed(bytes, start, to, lineFeed) : to;
            if (shifts && end - start > LONGEST_SHIFTED_LINE) {
                Codec.carry(bytes, start, end, out);
            } else if (!decodeExactly(bytes, start, end, out)) {
                decodeByCharacter(bytes, start, end, out);
            }
            start = end;
        }
    }

    private static int pastLineFeed(byte[] bytes, int from, int to, byte lineFeed) {
        int at = from;
        while (at < to && bytes[at] != lineFeed) {
            at++;
        }
        return Math.min(to, at + 1);
    }

    private void decodeByCharacter(byte[] bytes, int from, int to, ByteSink out) {
        int mark = out.size();
        int at = from;
        int tried = shifts || unit > 1 ? to : from;
        while (at < to) {
            // A stretch of ASCII is tried whole, once. By the character, 15 MB with a rare code on each line took 6 s.
            if (at >= tried && bytes[at] >= 0) {
                tried = at;
                while (tried < to && bytes[tried] >= 0) {
                    tried++;
                }
                at = decodeExactly(bytes, at, tried, out) ? tried : at;
                continue;
            }
            int length = unit;
            while (length <= LONGEST_CHARACTER
                    && at + length <= to
                    && decodeStrictly(bytes, at, at + length).isEmpty()) {
                length += unit;
            }
            boolean whole = length <= LONGEST_CHARACTER && at + length <= to && !startsBadly(bytes, at, length);
            int end = whole ? at + length : Math.min(to, at + unit);
            if (!whole || !decodeExactly(bytes, at, end, out)) {
                Codec.carry(bytes, at, end, out);
            }
            at = end;
        }
        // Characters that come back one by one may still combine, or share a shift, when they are encoded together.
        if (encoder != null && !comesBack(out, mark, bytes, from, to)) {
            out.grew(mark - out.size());
            boolean endsLine = bytes[to - 1] == lineFeed && unit == 1;
            Codec.carry(bytes, from, endsLine ? to - 1 : to, out);
            if (endsLine && !decodeExactly(bytes, to - 1, to, out)) {
                Codec.carry(bytes, to - 1, to, out);
            }
        }
    }

    /** Whether what decoded is a shift followed by a character, instead of one character. */
    private boolean startsBadly(byte[] bytes, int at, int length) {
        return shifts && length > 1 && bytes[at] >= 0 && bytes[at] < ' ';
    }

    /** The characters of some bytes, or none if any are not valid. */
    private CharBuffer decodeStrictly(byte[] bytes, int from, int to) {
        int room = (int) ((to - from) * decoder.maxCharsPerByte()) + 2;
        chars = chars.capacity() < room ? CharBuffer.allocate(room) : chars.clear();
        boolean valid = decoder.reset()
                        .decode(ByteBuffer.wrap(bytes, from, to - from), chars, true)
                        .isUnderflow()
                && decoder.flush(chars).isUnderflow();
        return valid ? chars.flip() : chars.limit(0);
    }

    /** Decodes some bytes if they would come back the same. Otherwise writes nothing. */
    private boolean decodeExactly(byte[] bytes, int from, int to, ByteSink out) {
        int mark = out.size();
        byte[] text = decodeStrictly(bytes, from, to).toString().getBytes(UTF_8);
        out.write(text, 0, text.length);
        boolean exact = text.length > 0
                && Utf8.firstCarried(text, 0, text.length) == text.length
                && (encoder == null || comesBack(out, mark, bytes, from, to));
        out.grew(exact ? 0 : mark - out.size());
        return exact;
    }

    private boolean comesBack(ByteSink text, int mark, byte[] bytes, int from, int to) {
        again.clear();
        return encodeCarrying(text.array(), mark, text.size(), again) < 0
                && Arrays.equals(again.array(), 0, again.size(), bytes, from, to);
    }

    @Override
    public int encode(byte[] text, int from, int to, ByteSink out) {
        int start = from;
        while (start < to) {
            int end = shifts ? pastLineFeed(text, start, to, (byte) '\n') : to;
            int lacking = encodeRun(text, start, end, out);
            if (lacking >= 0) {
                return lacking;
            }
            start = end;
        }
        return -1;
    }

    private int encodeRun(byte[] text, int from, int to, ByteSink out) {
        if (encoder == null) {
            return from;
        }
        String string = new String(text, from, to - from, UTF_8);
        if (string.indexOf('\uFFFD') >= 0) {
            // That may stand for an invalid byte, which as a lone surrogate no encoder accepts.
            string = Utf8.decode(Arrays.copyOfRange(text, from, to));
        }
        CharBuffer in = CharBuffer.wrap(string.toCharArray());
        int room = (int) (string.length() * encoder.maxBytesPerChar()) + 16;
        ByteBuffer into = ByteBuffer.wrap(out.reserve(room), out.size(), room);
        if (!encoder.reset().encode(in, into, true).isUnderflow()) {
            return from + Utf8.encode(string.substring(0, in.position())).length;
        }
        encoder.flush(into);
        out.grew(into.position() - out.size());
        return -1;
    }

    @Override
    public boolean mayCutAnywhere() {
        return unit > 1;
    }

    @Override
    public int cut(byte[] bytes, int from, int to) {
        for (int at = from; at < to && unit == 1; at++) {
            if (shifts ? bytes[at] == lineFeed : bytes[at] >= 0 && bytes[at] < LOWEST_TRAIL) {
                return at + 1;
            }
        }
        if (shifts || unit > 1) {
            return from;
        }
        // Any other ASCII byte is a character or the end of one, but for the digits within GB18030's longest.
        for (int at = from; at < to; at++) {
            if (bytes[at] > '9') {
                return at + 1;
            }
        }
        // This is right at the end of the file, where a last line of kanji has no such byte.
        return to;
    }
}
