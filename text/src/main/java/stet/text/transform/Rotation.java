package stet.text.transform;

/** The ciphers ROT13 for letters, ROT5 for digits, ROT18 for both, and ROT47. They change only ASCII. */
public final class Rotation implements LineTransform {
    private final byte[] table = new byte[256];

    public Rotation(int by) {
        for (int b = 0; b < table.length; b++) {
            table[b] = (byte) rotated(b, by);
        }
    }

    private static int rotated(int code, int by) {
        if (by == 47) {
            return code >= '!' && code <= '~' ? '!' + (code - '!' + 47) % 94 : code;
        }
        if (code >= '0' && code <= '9') {
            return by == 13 ? code : '0' + (code - '0' + 5) % 10;
        }
        int first = code >= 'a' ? 'a' : 'A';
        return by != 5 && code >= first && code < first + 26 ? first + (code - first + 13) % 26 : code;
    }

    @Override
    public void write(LineReader line, TextWriter out) {
        for (long at = line.start(); at < line.past(); at++) {
            out.put(table[line.byteAt(at)]);
        }
    }
}
