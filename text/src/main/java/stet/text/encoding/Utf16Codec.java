package stet.text.encoding;

import stet.text.bytes.ByteSink;
import stet.text.bytes.Lanes;
import stet.text.bytes.Utf8;

/** UTF-16, in which a lone surrogate or an odd last byte is carried. It is common enough for a loop of its own. */
record Utf16Codec(boolean bigEndian) implements Codec {
    @Override
    public void decode(byte[] bytes, int from, int to, ByteSink out) {
        byte[] into = out.reserve(Utf8.LONGEST * (to - from + 2));
        long notAscii = bigEndian ? 0x80FF80FF80FF80FFL : 0xFF80FF80FF80FF80L;
        int size = out.size();
        int at = from;
        while (at < to) {
            long word = at < to - 7 ? Lanes.read(bytes, at) : -1;
            if ((word & notAscii) == 0) {
                // Four ASCII characters: squeeze out their zero bytes.
                word = bigEndian ? word >>> 8 : word;
                word = (word | (word >>> 8)) & 0x0000FFFF0000FFFFL;
                Lanes.write(into, size, word | (word >>> 16));
                at += 8;
                size += 4;
                continue;
            }
            int code = codeAt(bytes, at, to);
            if (code >= 0 && !Utf8.isCarried(code)) {
                size += Utf8.put(code, into, size);
                at += 2 * Character.charCount(code);
            } else {
                for (int end = Math.min(to, at + 2); at < end; at++) {
                    size += Utf8.put(Utf8.carrying(bytes[at]), into, size);
                }
            }
        }
        out.grew(size - out.size());
    }

    /** The character at an index, or -1 if there is no whole one. */
    private int codeAt(byte[] bytes, int at, int to) {
        char first = at + 2 <= to ? unitAt(bytes, at) : Character.MIN_LOW_SURROGATE;
        if (!Character.isSurrogate(first)) {
            return first;
        }
        boolean pair = at + 4 <= to && Character.isSurrogatePair(first, unitAt(bytes, at + 2));
        return pair ? Character.toCodePoint(first, unitAt(bytes, at + 2)) : -1;
    }

    private char unitAt(byte[] bytes, int at) {
        return (char) (((bytes[bigEndian ? at : at + 1] & 0xFF) << 8) | (bytes[bigEndian ? at + 1 : at] & 0xFF));
    }

    @Override
    public int encode(byte[] text, int from, int to, ByteSink out) {
        byte[] into = out.reserve(2 * (to - from));
        int size = out.size();
        int at = from;
        while (at < to) {
            int code = Utf8.codeAt(text, at, to);
            if (Utf8.isInvalidByte(code)) {
                return at;
            }
            if (code > Character.MAX_VALUE) {
                size = put(Character.highSurrogate(code), into, size);
            }
            size = put(code > Character.MAX_VALUE ? Character.lowSurrogate(code) : code, into, size);
            at += Utf8.lengthOf(code);
        }
        out.grew(size - out.size());
        return -1;
    }

    private int put(int unit, byte[] into, int at) {
        into[bigEndian ? at : at + 1] = (byte) (unit >> 8);
        into[bigEndian ? at + 1 : at] = (byte) unit;
        return at + 2;
    }

    @Override
    public int cut(byte[] bytes, int from, int to) {
        return from + 2 <= to && Character.isLowSurrogate(unitAt(bytes, from)) ? from + 2 : from;
    }
}
