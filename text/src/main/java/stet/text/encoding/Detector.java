package stet.text.encoding;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import stet.text.bytes.ByteSink;
import stet.text.bytes.Lanes;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.rope.Text;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/** Works out a file's encoding from its bytes. */
public final class Detector {
    /** How much is read first, and how much after the first byte that is not ASCII. */
    private static final int SAMPLE = 16 << 10;

    private static final int PIECE = 256 << 10;

    /** This many characters that are not ASCII are enough to go by. */
    private static final int ENOUGH = 200;

    /** How far past the first of them more are sought. */
    private static final int FURTHEST = 8 << 20;

    private static final int LARGEST_DECLARED_ASCII = 8 << 20;

    /** A file of odd length is taken for UTF-16 only with this many ASCII characters to show for it. */
    private static final int FEWEST_BEFORE_ODD_BYTE = 8;

    private final ByteSink evidence = new ByteSink(0);
    private int valid;
    private int invalid;

    private Detector() {}

    /**
     * The encoding, or nothing if the file goes on past {@code most} bytes that are all ASCII. Valid UTF-8 is UTF-8, and
     * so is binary data, since that keeps every byte as it is.
     */
    public static Optional<Encoding> detect(Text contents, long most, Progress progress) {
        byte[] head = contents.bytes(0, Math.min(contents.length(), SAMPLE));
        Optional<Encoding> known = byMark(contents).or(() -> byZeros(head));
        if (known.isPresent()) {
            return known;
        }
        long end = Math.min(contents.length(), most);
        int inHead = firstHigh(head, 0, head.length);
        long first = inHead < head.length || end <= head.length ? inHead : firstHigh(contents, end, progress);
        if (first >= end) {
            return end == contents.length() ? Optional.of(ofSevenBits(head, end)) : Optional.empty();
        }
        Detector detector = new Detector();
        long at = Math.max(0, first - 64);
        while (at < Math.min(contents.length(), first + FURTHEST) && detector.valid + detector.invalid < ENOUGH) {
            byte[] piece = contents.bytes(at, Math.min(contents.length(), at + SAMPLE));
            at += detector.weigh(piece, at + piece.length == contents.length());
        }
        return Optional.of(detector.verdict(head));
    }

    /** A declaration counts for less than good UTF-8, since converting a file leaves its old declaration behind. */
    private Encoding verdict(byte[] head) {
        if (valid >= 8 * invalid) {
            return Encoding.UTF8;
        }
        byte[] excerpts = evidence.toArray();
        return Declaration.in(head)
                .flatMap(declared -> Declaration.borneOut(declared, excerpts))
                .orElseGet(() -> valid >= invalid ? Encoding.UTF8 : LegacyGuess.of(excerpts));
    }

    /** For ASCII a declaration decides only how new characters are saved, which is not worth decoding a large file for. */
    private static Encoding ofSevenBits(byte[] head, long length) {
        Optional<Encoding> declared = length <= LARGEST_DECLARED_ASCII ? Declaration.in(head) : Optional.empty();
        return JisCodec.shiftsToKanji(head)
                ? declared.filter(named -> named.name().contains("2022"))
                        .orElse(Encoding.named(JisCodec.NAME).orElseThrow())
                : declared.orElse(Encoding.UTF8);
    }

    /** The encoding that a byte order mark names. */
    public static Optional<Encoding> byMark(Text contents) {
        byte[] head = Arrays.copyOf(contents.bytes(0, Math.min(contents.length(), 4)), 4);
        int start = ByteBuffer.wrap(head).getInt();
        String name = start >>> 8 == 0xEFBBBF
                ? "UTF-8"
                : start == 0x0000FEFF
                        ? "UTF-32BE"
                        : start == 0xFFFE0000 && contents.length() >= 4
                                ? "UTF-32LE"
                                : start >>> 16 == 0xFEFF ? "UTF-16BE" : start >>> 16 == 0xFFFE ? "UTF-16LE" : "";
        return name.isEmpty() ? Optional.empty() : Encoding.named(name);
    }

    /** Text has no zero bytes, unless it is UTF-16, where spaces, digits and line ends put them all on one side. */
    private static Optional<Encoding> byZeros(byte[] head) {
        int zero = 0;
        while (zero < head.length && head[zero] != 0) {
            zero++;
        }
        if (zero == head.length) {
            return Optional.empty();
        }
        int little = plainUnits(head, false);
        int big = plainUnits(head, true);
        boolean wide = (head.length % 2 == 0 || Math.max(little, big) >= FEWEST_BEFORE_ODD_BYTE)
                && Math.max(little, big) > Math.max(1, head.length / 100) + 2 * Math.max(0, Math.min(little, big));
        return wide ? Encoding.named(big > little ? "UTF-16BE" : "UTF-16LE") : Optional.of(Encoding.UTF8);
    }

    /** How many UTF-16 units are printable ASCII; or -1 if more than a few are controls, as in binary data. */
    private static int plainUnits(byte[] bytes, boolean bigEndian) {
        int plain = 0;
        int controls = 0;
        for (int at = 0; at + 1 < bytes.length; at += 2) {
            int low = bytes[bigEndian ? at + 1 : at];
            if (bytes[bigEndian ? at : at + 1] == 0 && low >= 0) {
                boolean printable = low >= ' ' || low == '\t' || LineEnds.isLineEnd(low);
                plain += printable ? 1 : 0;
                controls += printable ? 0 : 1;
            }
        }
        return controls > bytes.length / 400 ? -1 : plain;
    }

    private static long firstHigh(Text contents, long end, Progress progress) {
        AtomicLong first = new AtomicLong(end);
        InOrder.run((end + PIECE - 1) / PIECE, progress, unused -> new InOrder.Worker<Long>() {
            private final byte[] piece = new byte[PIECE];

            @Override
            public Long produce(long index) {
                int count = (int) Math.min(PIECE, end - index * PIECE);
                contents.read(index * PIECE, piece, 0, count);
                int found = firstHigh(piece, 0, count);
                return found < count ? index * PIECE + found : end;
            }

            @Override
            public boolean consume(long index, Long found) {
                first.set(found);
                return found == end;
            }
        });
        return first.get();
    }

    private static int firstHigh(byte[] bytes, int from, int to) {
        int at = from;
        while (at < to - 31
                && ((Lanes.read(bytes, at)
                                        | Lanes.read(bytes, at + 8)
                                        | Lanes.read(bytes, at + 16)
                                        | Lanes.read(bytes, at + 24))
                                & Lanes.HIGHS)
                        == 0) {
            at += 32;
        }
        while (at < to && bytes[at] >= 0) {
            at++;
        }
        return at;
    }

    /** Counts a piece's characters, and keeps those that are not ASCII with their context. Returns the bytes used. */
    private int weigh(byte[] piece, boolean last) {
        int end = last ? piece.length : Utf8.startOf(piece, 0, piece.length - Utf8.LONGEST, piece.length);
        int kept = 0;
        int at = firstHigh(piece, 0, end);
        while (at < end && valid + invalid < 8 * ENOUGH) {
            int length = Utf8.lengthAt(piece, at, piece.length);
            valid += length > 1 ? 1 : 0;
            invalid += length > 1 ? 0 : 1;
            int from = Math.max(kept, at - 32);
            kept = Math.min(end, at + 32);
            evidence.write(piece, from, Math.max(0, kept - from));
            at = valid >= ENOUGH / 4 && invalid == 0 ? end : firstHigh(piece, at + length, end);
        }
        valid = valid >= ENOUGH / 4 && invalid == 0 ? ENOUGH : valid;
        return end;
    }
}
