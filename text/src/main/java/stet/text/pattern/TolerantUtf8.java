package stet.text.pattern;

import org.jcodings.IntHolder;
import org.jcodings.unicode.UnicodeEncoding;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;

/**
 * UTF-8 for Joni in which an invalid byte is one character and CR ends a line. Joni's own UTF-8 hangs or throws on
 * invalid bytes.
 */
final class TolerantUtf8 extends UnicodeEncoding {
    static final TolerantUtf8 INSTANCE = new TolerantUtf8();

    private TolerantUtf8() {
        super("UTF-8", 1, Utf8.LONGEST, leadLengths());
        isUTF8 = true;
    }

    private static int[] leadLengths() {
        int[] lengths = new int[256];
        for (int lead = 0; lead < lengths.length; lead++) {
            lengths[lead] = lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
        }
        return lengths;
    }

    @Override
    public int length(byte[] bytes, int at, int end) {
        return at >= end || bytes[at] >= 0 ? 1 : Utf8.lengthAt(bytes, at, end);
    }

    @Override
    public boolean isNewLine(byte[] bytes, int at, int end) {
        return at < end && LineEnds.isLineEnd(bytes[at]);
    }

    @Override
    public int mbcToCode(byte[] bytes, int at, int end) {
        return at >= end ? 0 : Utf8.codeAt(bytes, at, end);
    }

    @Override
    public int codeToMbcLength(int code) {
        // Joni files a class member of one byte under its code, which for an invalid byte is far out of that table.
        return Utf8.isInvalidByte(code) ? 3 : Utf8.lengthOf(code);
    }

    @Override
    public int codeToMbc(int code, byte[] into, int at) {
        return Utf8.put(code, into, at);
    }

    @Override
    public int[] ctypeCodeRange(int type, IntHolder singleByteEnd) {
        singleByteEnd.value = 0x80;
        return ctypeCodeRange(type);
    }

    @Override
    public int leftAdjustCharHead(byte[] bytes, int first, int at, int end) {
        // Callers pass ends that cut the character in question.
        return at <= first ? at : Utf8.startOf(bytes, first, at, bytes.length);
    }

    @Override
    public boolean isReverseMatchAllowed(byte[] bytes, int at, int end) {
        return true;
    }
}
