package stet.text.encoding;

import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;

/**
 * Turns a file's bytes into UTF-8 and back, a block at a time. Encoding what was decoded gives the same bytes: those
 * that would not come back by themselves are {@linkplain Utf8#carrying carried}. For one thread.
 */
interface Codec {
    void decode(byte[] bytes, int from, int to, ByteSink out);

    /**
     * Encodes valid UTF-8 that has no carried bytes.
     *
     * @return -1, or the index of the first character that the encoding lacks
     */
    int encode(byte[] text, int from, int to, ByteSink out);

    /** The first index from {@code from} at which a block may end, or {@code from} or {@code to} if it sees none. */
    int cut(byte[] bytes, int from, int to);

    /** Whether {@link #cut} needs to see no more than the next character. */
    default boolean mayCutAnywhere() {
        return true;
    }

    /** Whether decoding ever carries this byte. If not, its U+10FFxx in a text is a real character. */
    default boolean mayCarry(int b) {
        return true;
    }

    /** Whether carried bytes affect how the text after them is encoded, so that only {@link #encodeCarrying} is right. */
    default boolean heedsCarried() {
        return false;
    }

    static void carry(byte[] bytes, int from, int to, ByteSink out) {
        for (int i = from; i < to; i++) {
            out.grew(Utf8.put(Utf8.carrying(bytes[i]), out.reserve(Utf8.LONGEST), out.size()));
        }
    }

    /** Encodes text and the bytes carried in it. Returns as {@link #encode} does. */
    default int encodeCarrying(byte[] text, int from, int to, ByteSink out) {
        int at = from;
        while (at < to) {
            int carried = Utf8.firstCarried(text, at, to);
            int lacking = encode(text, at, carried, out);
            if (lacking >= 0 || carried == to) {
                return lacking;
            }
            out.reserve(1)[out.size()] = (byte) Utf8.codeAt(text, carried, to);
            out.grew(1);
            at = carried + Utf8.LONGEST;
        }
        return -1;
    }
}
