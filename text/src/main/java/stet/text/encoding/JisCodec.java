package stet.text.encoding;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Utf8;

/**
 * ISO-2022-JP, in which the same text can be written with several escape sequences. The JDK writes only one choice of
 * them, so this writes the {@link Habit} of the file. In a line that departs from that, the escape sequences are carried
 * and the characters between them are still text. Each line starts in ASCII.
 */
final class JisCodec implements Codec {
    static final String NAME = "ISO-2022-JP";

    /** The character sets, by the two bytes after ESC that choose each. */
    enum Shift {
        ASCII('(', 'B'),
        /** ASCII, but with a yen sign for the backslash and an overline for the tilde. */
        ROMAN('(', 'J'),
        KATAKANA('(', 'I'),
        KANJI('$', 'B'),
        KANJI_1978('$', '@');

        private final char first;
        private final char second;

        Shift(char first, char second) {
            this.first = first;
            this.second = second;
        }

        static @Nullable Shift at(byte[] bytes, int at, int to) {
            if (bytes[at] == ESC && at + ESCAPE <= to) {
                for (Shift shift : values()) {
                    if (bytes[at + 1] == shift.first && bytes[at + 2] == shift.second) {
                        return shift;
                    }
                }
            }
            return null;
        }

        boolean isKanji() {
            return this == KANJI || this == KANJI_1978;
        }

        boolean isLatin() {
            return this == ASCII || this == ROMAN;
        }
    }

    /** The sets that a file shifts to for kanji, and back to for Latin letters. */
    record Habit(Shift kanji, Shift latin) {
        static final Habit USUAL = new Habit(Shift.KANJI, Shift.ASCII);

        static Habit of(byte[] sample) {
            return new Habit(
                    count(Shift.KANJI_1978, sample) > count(Shift.KANJI, sample) ? Shift.KANJI_1978 : Shift.KANJI,
                    count(Shift.ROMAN, sample) > count(Shift.ASCII, sample) ? Shift.ROMAN : Shift.ASCII);
        }

        private static long count(Shift shift, byte[] sample) {
            return IntStream.range(0, sample.length)
                    .filter(at -> Shift.at(sample, at, sample.length) == shift)
                    .count();
        }
    }

    /** JIS X 0208 both ways, with 0 for what it lacks. Made when the first such file is read. */
    private static final class Kanji {
        static final char[] CHARACTERS = new char[1 << 15];
        static final char[] CODES = new char[1 << 16];

        static {
            Charset charset = Charset.forName(NAME);
            for (int row = '!'; row <= '~'; row++) {
                for (int cell = '!'; cell <= '~'; cell++) {
                    String one = new String(new byte[] {ESC, '$', 'B', (byte) row, (byte) cell}, charset);
                    if (one.length() == 1 && one.charAt(0) != '\uFFFD') {
                        CHARACTERS[(row << 8) | cell] = one.charAt(0);
                        CODES[one.charAt(0)] = (char) ((row << 8) | cell);
                    }
                }
            }
        }
    }

    private static final byte ESC = 0x1B;
    private static final int ESCAPE = 3;
    private static final int SHIFT_OUT = 0x0E;
    private static final int SHIFT_IN = 0x0F;
    private static final int FIRST_KATAKANA = 0xFF61;
    private static final int LAST_KATAKANA = 0xFF9F;

    /** A longer line is carried, since it may be decoded or encoded in parts. */
    private static final int LONGEST_LINE = 16 << 10;

    private final Habit habit;
    private final Codec general;
    private final ByteSink again = new ByteSink(256);
    private final ByteSink run = new ByteSink(16);

    /** The encoder's set, and whether a carried escape sequence chose it, so that it stays while it can. */
    private Shift shift = Shift.ASCII;

    private boolean chosen;

    JisCodec(Encoding encoding, Habit habit) {
        this.habit = habit;
        this.general = new CharsetCodec(encoding);
    }

    /** Whether some bytes shift to kanji anywhere. */
    static boolean shiftsToKanji(byte[] bytes) {
        for (int at = 0; at < bytes.length; at++) {
            Shift shift = Shift.at(bytes, at, bytes.length);
            if (shift != null && shift.isKanji()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void decode(byte[] bytes, int from, int to, ByteSink out) {
        int start = from;
        while (start < to) {
            int end = Math.min(to, lineFeed(bytes, start, to) + 1);
            if (end - start > LONGEST_LINE || !decodeLine(bytes, start, end, out)) {
                boolean ended = bytes[end - 1] == '\n';
                Codec.carry(bytes, start, ended ? end - 1 : end, out);
                out.write(bytes, end - 1, ended ? 1 : 0);
            }
            start = end;
        }
    }

    private static int lineFeed(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to && bytes[at] != '\n') {
            at++;
        }
        return at;
    }

    /** Tries one reading after another, and keeps the first that would be saved as the same bytes. */
    private boolean decodeLine(byte[] bytes, int from, int to, ByteSink out) {
        int mark = out.size();
        if (keeps(read(bytes, from, to, false, out), bytes, from, to, out, mark)
                || keeps(read(bytes, from, to, true, out), bytes, from, to, out, mark)) {
            return true;
        }
        general.decode(bytes, from, to, out);
        return keeps(true, bytes, from, to, out, mark);
    }

    private boolean keeps(boolean valid, byte[] bytes, int from, int to, ByteSink out, int mark) {
        again.clear();
        boolean exact = valid
                && encodeCarrying(out.array(), mark, out.size(), again) < 0
                && Arrays.equals(again.array(), 0, again.size(), bytes, from, to);
        out.grew(exact ? 0 : mark - out.size());
        return exact;
    }

    /** Returns false at a byte that is no character. */
    private static boolean read(byte[] bytes, int from, int to, boolean carriesEscapes, ByteSink out) {
        Shift set = Shift.ASCII;
        int at = from;
        while (at < to) {
            Shift next = Shift.at(bytes, at, to);
            if (next != null) {
                Codec.carry(bytes, at, carriesEscapes ? at + ESCAPE : at, out);
                set = next;
                at += ESCAPE;
                continue;
            }
            int code = characterAt(bytes, at, to, set);
            if (code < 0) {
                return false;
            }
            out.grew(Utf8.put(code, out.reserve(Utf8.LONGEST), out.size()));
            at += set.isKanji() ? 2 : 1;
        }
        return true;
    }

    private static int characterAt(byte[] bytes, int at, int to, Shift set) {
        int b = bytes[at];
        if (b < 0 || b == ESC || b == SHIFT_OUT || b == SHIFT_IN) {
            return -1;
        }
        return switch (set) {
            case ASCII -> b;
            case ROMAN -> b == '\\' ? '¥' : b == '~' ? '‾' : b;
            case KATAKANA -> b >= '!' && b - '!' <= LAST_KATAKANA - FIRST_KATAKANA ? FIRST_KATAKANA + b - '!' : -1;
            case KANJI, KANJI_1978 -> {
                int code = at + 1 < to && bytes[at + 1] > 0 ? Kanji.CHARACTERS[(b << 8) | bytes[at + 1]] : 0;
                yield code == 0 ? -1 : code;
            }
        };
    }

    /** A character's one or two bytes in a set, or -1. */
    private static int bytesOf(int code, Shift set) {
        return switch (set) {
            case ASCII -> code < 0x80 ? code : -1;
            case ROMAN ->
                code == '¥' ? '\\' : code == '‾' ? '~' : code < 0x80 && code != '\\' && code != '~' ? code : -1;
            case KATAKANA -> code >= FIRST_KATAKANA && code <= LAST_KATAKANA ? code - FIRST_KATAKANA + '!' : -1;
            case KANJI, KANJI_1978 -> code <= Character.MAX_VALUE && Kanji.CODES[code] != 0 ? Kanji.CODES[code] : -1;
        };
    }

    @Override
    public int encode(byte[] text, int from, int to, ByteSink out) {
        return write(text, from, to, false, out);
    }

    @Override
    public int encodeCarrying(byte[] text, int from, int to, ByteSink out) {
        return write(text, from, to, true, out);
    }

    private int write(byte[] text, int from, int to, boolean carries, ByteSink out) {
        restart();
        int at = from;
        while (at < to) {
            int code = Utf8.codeAt(text, at, to);
            if (carries && Utf8.isCarried(code)) {
                at = putRun(text, at, to, out);
                continue;
            }
            Shift set = setFor(code);
            if (set == null) {
                return at;
            }
            shiftTo(set, out);
            if (set.isKanji()) {
                out.put(bytesOf(code, set) >> 8);
            }
            out.put(bytesOf(code, set));
            if (code == '\n') {
                restart();
            }
            at += Utf8.lengthOf(code);
        }
        shiftBack(out);
        return -1;
    }

    private @Nullable Shift setFor(int code) {
        // The shift to Roman for one yen sign is undone at the next letter, as the JDK does.
        boolean passing = shift == Shift.ROMAN && habit.latin() == Shift.ASCII && !chosen;
        if (!passing && bytesOf(code, shift) >= 0) {
            return shift;
        }
        for (Shift set : new Shift[] {habit.latin(), Shift.ASCII, Shift.ROMAN, Shift.KATAKANA, habit.kanji()}) {
            if (bytesOf(code, set) >= 0) {
                return set;
            }
        }
        return null;
    }

    /** Writes consecutive carried bytes, and returns where they end. If they are all escape sequences, the last one holds. */
    private int putRun(byte[] text, int from, int to, ByteSink out) {
        run.clear();
        int at = from;
        for (; at < to && Utf8.isCarried(Utf8.codeAt(text, at, to)); at += Utf8.LONGEST) {
            run.put(Utf8.codeAt(text, at, to));
        }
        Shift last = Shift.at(run.array(), 0, run.size());
        if (last == null) {
            shiftBack(out);
        }
        for (int i = ESCAPE; last != null && i < run.size(); i += ESCAPE) {
            last = Shift.at(run.array(), i, run.size());
        }
        out.write(run.array(), 0, run.size());
        shift = last == null ? Shift.ASCII : last;
        chosen = last != null;
        return at;
    }

    private void shiftBack(ByteSink out) {
        if (!shift.isLatin() || (shift == Shift.ROMAN && !chosen)) {
            shiftTo(habit.latin(), out);
        }
    }

    private void shiftTo(Shift set, ByteSink out) {
        if (set != shift) {
            out.put(ESC);
            out.put(set.first);
            out.put(set.second);
            shift = set;
            chosen = false;
        }
    }

    private void restart() {
        shift = Shift.ASCII;
        chosen = false;
    }

    @Override
    public boolean heedsCarried() {
        return true;
    }

    @Override
    public boolean mayCutAnywhere() {
        return false;
    }

    /** The end of a short last line is no place to cut, since its shift state would be lost. */
    @Override
    public int cut(byte[] bytes, int from, int to) {
        int at = lineFeed(bytes, from, to);
        return at < to ? at + 1 : to - from <= LONGEST_LINE ? to : from;
    }
}
