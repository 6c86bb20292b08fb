package stet.text.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import stet.text.bytes.Utf8;
import stet.text.lines.CharacterBlocks;
import stet.text.rope.Text;
import stet.text.work.Progress;

/** What stands for a line in a comparison: its essence, or if that is long, the SHA-256 digest of it. */
public final class LineDigest {
    private final int threshold;
    private final StringBuilder start = new StringBuilder();
    private final MessageDigest digest;

    private LineDigest(int threshold) {
        this.threshold = threshold;
        try {
            this.digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For a line in an array. An essence of more than {@code threshold} characters counts as long. */
    public static String of(byte[] bytes, int from, int to, DiffOptions diffOptions, int threshold) {
        String essence = essence(bytes, from, to, diffOptions);
        if (essence.length() <= threshold) {
            return essence;
        }
        LineDigest digest = new LineDigest(threshold);
        digest.add(essence);
        return digest.finish();
    }

    /** The same for a line of any length. */
    public static String of(Text line, DiffOptions diffOptions, int threshold, Progress progress) {
        boolean edges = diffOptions.blanks() == DiffOptions.Blanks.EDGES;
        LineDigest digest = new LineDigest(threshold);
        DiffOptions within = new DiffOptions(diffOptions.ignoreCase(), DiffOptions.Blanks.NONE);
        CharacterBlocks.each(
                edges ? CharacterBlocks.stripped(line) : line,
                progress,
                (bytes, at, count) -> digest.add(
                        edges
                                ? within.essence(Utf8.decode(bytes, at, at + count))
                                : essence(bytes, at, at + count, diffOptions)));
        return digest.finish();
    }

    private static String essence(byte[] bytes, int from, int to, DiffOptions diffOptions) {
        return !diffOptions.ignoreCase() && diffOptions.blanks() == DiffOptions.Blanks.NONE
                ? new String(bytes, from, to - from, ISO_8859_1)
                : diffOptions.essence(Utf8.decode(bytes, from, to));
    }

    private void add(String part) {
        if (start.length() <= threshold) {
            start.append(part);
        }
        digest.update(Utf8.encode(part));
    }

    /** No essence goes on after an LF, so none can be taken for a digest. */
    private String finish() {
        return start.length() <= threshold
                ? start.toString()
                : "\n" + HexFormat.of().formatHex(digest.digest());
    }
}
