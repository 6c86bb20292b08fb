package stet.text.pattern;

import java.util.Arrays;
import java.util.List;
import stet.text.bytes.Utf8;

/**
 * A string of bytes to look for. Bits in which a letter's cases differ are ignored, so a needle with case variants may
 * also find a few other strings.
 *
 * @param bytes with the ignored bits set
 */
public record Needle(byte[] bytes, byte[] ignored) {
    static boolean canHold(PatternNode.Char character) {
        for (int code : character.codes()) {
            if (Utf8.lengthOf(code) != Utf8.lengthOf(character.codes()[0])) {
                return false;
            }
        }
        return true;
    }

    static Needle of(List<PatternNode.Char> characters) {
        byte[] bytes = new byte[characters.size() * Utf8.LONGEST];
        byte[] ignored = new byte[bytes.length];
        byte[] variant = new byte[Utf8.LONGEST];
        int length = 0;
        for (PatternNode.Char character : characters) {
            int size = Utf8.put(character.codes()[0], bytes, length);
            for (int code : character.codes()) {
                Utf8.put(code, variant, 0);
                for (int i = 0; i < size; i++) {
                    ignored[length + i] |= (byte) (variant[i] ^ bytes[length + i]);
                }
            }
            length += size;
        }
        for (int i = 0; i < length; i++) {
            bytes[i] |= ignored[i];
        }
        return new Needle(Arrays.copyOf(bytes, length), Arrays.copyOf(ignored, length));
    }

    public int length() {
        return bytes.length;
    }
}
