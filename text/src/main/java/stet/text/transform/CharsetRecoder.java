package stet.text.transform;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.Utf8;

/**
 * Takes characters back to the bytes that they were read from, and reads those again in another charset. A character
 * that has no such bytes stays, and so does a whole run between two of them if any of it cannot be read again.
 */
public final class CharsetRecoder implements LineTransform {
    private static final int BUFFER = 1024;

    /** More than any charset takes for one character, with its escape sequences. */
    private static final int LONGEST_CHARACTER = 32;

    private final CharsetDecoder decoder;
    private final CharsetEncoder encoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER);

    /** The bytes of the first 256 characters, as they are met. Asking the encoder is most of the cost. */
    private final byte[] @Nullable [] known = new byte[256][];

    /** Whether the run that was last decoded could be read. */
    private boolean valid;

    /**
     * @param meant the charset that the bytes were written in
     * @param misread the charset that they were read in
     */
    public CharsetRecoder(Charset meant, Charset misread) {
        this.decoder = meant.newDecoder();
        this.encoder = misread.newEncoder();
    }

    @Override
    public void write(LineReader line, TextWriter out) {
        long at = line.start();
        while (at < line.end()) {
            // The run is tried first, since what has been written cannot be taken back.
            long end = decodeRun(line, at, null);
            if (valid) {
                decodeRun(line, at, out);
            } else {
                line.copy(at, end, out);
            }
            at = end < line.end() ? end + Utf8.lengthOf(line.codeAt(end)) : end;
            line.copy(end, at, out);
        }
        line.copyLineEnd(out);
    }

    /** Decodes up to the first character that has no bytes, and returns where that is. */
    private long decodeRun(LineReader line, long from, @Nullable TextWriter out) {
        decoder.reset();
        bytes.clear();
        valid = true;
        int most = Math.min(BUFFER - LONGEST_CHARACTER, line.fragmentLength());
        long at = from;
        while (at < line.end()) {
            int code = line.codeAt(at);
            byte[] own = bytesOf(code);
            if (own == null) {
                break;
            }
            bytes.put(own);
            at += Utf8.lengthOf(code);
            if (bytes.position() >= most) {
                decode(false, out);
            }
        }
        decode(true, out);
        return at;
    }

    private byte @Nullable [] bytesOf(int code) {
        if (code < known.length && known[code] != null) {
            return known[code];
        }
        if (Utf8.isInvalidByte(code) || Utf8.isCarried(code)) {
            return new byte[] {(byte) code};
        }
        String character = Character.toString(code);
        if (!encoder.canEncode(character)) {
            return null;
        }
        byte[] own = character.getBytes(encoder.charset());
        if (code < known.length) {
            known[code] = own;
        }
        return own;
    }

    private void decode(boolean last, @Nullable TextWriter out) {
        bytes.flip();
        CoderResult result = CoderResult.OVERFLOW;
        while (valid && result.isOverflow()) {
            result = decoder.decode(bytes, chars.clear(), last);
            if (last && result.isUnderflow()) {
                result = decoder.flush(chars);
            }
            valid = !result.isError();
            if (out != null) {
                out.write(chars.flip().toString());
            }
        }
        if (valid) {
            bytes.compact();
        } else {
            bytes.clear();
        }
    }
}
