package stet.text.pattern;

import java.util.Arrays;
import java.util.List;
import stet.text.bytes.Lanes;
import stet.text.bytes.Utf8;

/**
 * A string of bytes to look for, eight positions at a time. Bits in which a letter's cases differ are ignored, so a
 * needle with case variants may also find a few other strings.
 */
public final class Needle {
    private static final int SAMPLE = 4096;

    private final byte[] bytes;
    private final byte[] ignored;

    /** The two positions that are tested first. */
    private final int one;

    private final int other;

    private Needle(byte[] bytes, byte[] ignored, int one, int other) {
        this.bytes = bytes;
        this.ignored = ignored;
        this.one = one;
        this.other = other;
    }

    static boolean canHold(Term.Char character) {
        for (int code : character.codes()) {
            if (Utf8.lengthOf(code) != Utf8.lengthOf(character.codes()[0])) {
                return false;
            }
        }
        return true;
    }

    static Needle of(List<Term.Char> characters) {
        byte[] bytes = new byte[characters.size() * Utf8.LONGEST];
        byte[] ignored = new byte[bytes.length];
        byte[] variant = new byte[Utf8.LONGEST];
        int length = 0;
        for (Term.Char character : characters) {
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
        return new Needle(Arrays.copyOf(bytes, length), Arrays.copyOf(ignored, length), 0, length - 1);
    }

    public int length() {
        return bytes.length;
    }

    /** This needle, testing first the two of its bytes that are rarest at the start of {@code sample}. */
    public Needle tunedTo(byte[] sample, int length) {
        int[] seen = new int[256];
        for (int i = 0; i < Math.min(length, SAMPLE); i++) {
            seen[sample[i] & 0xFF]++;
        }
        int rarest = rarest(seen, -1);
        return new Needle(bytes, ignored, rarest, rarest(seen, rarest));
    }

    private int rarest(int[] seen, int except) {
        int best = 0;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < bytes.length; i++) {
            int count = seen[bytes[i] & 0xFF] + (ignored[i] == 0 ? 0 : seen[(bytes[i] ^ ignored[i]) & 0xFF]);
            if (i != except && count < fewest) {
                best = i;
                fewest = count;
            }
        }
        return best;
    }

    /** The first place from {@code from} where the needle lies wholly before {@code end}, or -1. */
    public int find(byte[] haystack, int from, int end) {
        int last = end - bytes.length;
        int at = from;
        while (at <= last) {
            // Short calls are compiled after a few kilobytes; one long loop would be interpreted for megabytes.
            int stop = Math.min(at + 4096, last - 7);
            if (at < stop) {
                at = skip(haystack, at, stop);
                if (at >= stop) {
                    continue;
                }
            }
            if (isAt(haystack, at)) {
                return at;
            }
            at++;
        }
        return -1;
    }

    /** The first place where both tested bytes fit, or some place at or past {@code stop} with none before it. */
    private int skip(byte[] haystack, int from, int stop) {
        long wantOne = Lanes.repeat(bytes[one]);
        long ignoreOne = Lanes.repeat(ignored[one]);
        long wantOther = Lanes.repeat(bytes[other]);
        long ignoreOther = Lanes.repeat(ignored[other]);
        int at = from;
        for (; at < stop; at += 8) {
            long differences = ((Lanes.read(haystack, at + one) | ignoreOne) ^ wantOne)
                    | ((Lanes.read(haystack, at + other) | ignoreOther) ^ wantOther);
            long fits = Lanes.anyZero(differences) & Lanes.HIGHS;
            if (fits != 0) {
                return at + Lanes.first(fits);
            }
        }
        return at;
    }

    private boolean isAt(byte[] haystack, int at) {
        for (int i = 0; i < bytes.length; i++) {
            if ((haystack[at + i] | ignored[i]) != bytes[i]) {
                return false;
            }
        }
        return true;
    }
}
