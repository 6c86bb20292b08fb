package stet.text.diff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jgit.diff.Edit;
import stet.text.bytes.Lanes;
import stet.text.lines.LongRecord;
import stet.text.message.Messages;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Heap;
import stet.text.work.Progress;
import stet.text.work.ReadBudget;

/**
 * Compares two texts in flat memory. Equal stretches are passed over as bytes. At a difference, a window of lines from
 * each side is compared, and widened until the two come back into step. As in diff and patch, only LF ends a line.
 */
public final class Differ {
    private static final int BLOCK = 128 << 10;
    private static final int FIRST_WINDOW = 32 << 10;
    private static final int WIDEST = Math.min(32 << 20, Heap.part(16));

    /** A line in a window takes up to a few hundred bytes on each side, however short it is. */
    private static final int MOST_LINES = Heap.part(8) / 128;

    /** So many equal lines are taken as being back in step. Fewer could be blank lines or braces. */
    private static final int IN_STEP = 12;

    private static final int MOST_HUNKS = Math.min(2_000_000, Heap.part(4) / (1 << 20) * 8_000);

    /** One text, and how far it has been compared. */
    private static final class Reader {
        final Text text;
        final byte[] block = new byte[BLOCK];
        final List<String> lines = new ArrayList<>();
        long[] starts = new long[64];

        /** The start of the last line that was too long to load, and its digest, which a wider window needs again. */
        long digested = -1;

        String digest = "";
        long at;
        long line;

        Reader(Text text) {
            this.text = text;
        }

        /** Reads the lines that start within {@code size} bytes. */
        void load(int size, DiffOptions diffOptions, int threshold, Progress progress) {
            long aim = Math.min(text.length(), at + size);
            long end = pastLineFeed(text, aim, progress);
            boolean endsLong = end - aim > threshold;
            byte[] bytes = text.bytes(at, endsLong ? aim : end);
            lines.clear();
            int start = 0;
            for (int i = 0; i < bytes.length && lines.size() < MOST_LINES; i++) {
                if (bytes[i] == '\n' || (i == bytes.length - 1 && !endsLong)) {
                    add(LineDigest.of(bytes, start, i + 1, diffOptions, threshold), i + 1);
                    start = i + 1;
                }
            }
            if (endsLong && lines.size() < MOST_LINES) {
                if (digested != at + start) {
                    digested = at + start;
                    digest = LineDigest.of(text.slice(digested, end), diffOptions, threshold, progress);
                }
                add(digest, end - at);
            }
        }

        private void add(String line, long past) {
            lines.add(line);
            starts = lines.size() == starts.length ? Arrays.copyOf(starts, 2 * starts.length) : starts;
            starts[lines.size()] = past;
        }

        boolean isLast() {
            return at + starts[lines.size()] == text.length();
        }

        Hunk.Side side(int from, int to) {
            return new Hunk.Side(at + starts[from], at + starts[to], line + from, to - from);
        }

        void pass(int count) {
            at += starts[count];
            line += count;
        }
    }

    private final Reader left;
    private final Reader right;
    private final DiffOptions diffOptions;
    private final Progress progress;
    private final List<Hunk> hunks = new ArrayList<>();

    private Differ(Text left, Text right, DiffOptions diffOptions, Progress progress) {
        this.left = new Reader(left);
        this.right = new Reader(right);
        this.progress = progress;
        this.diffOptions = diffOptions;
    }

    public static List<Hunk> compare(Text left, Text right, DiffOptions diffOptions, Progress progress) {
        Differ differ = new Differ(left, right, diffOptions, progress);
        while (differ.skipEqual()) {
            differ.resolve();
        }
        return differ.hunks;
    }

    static long pastLineFeed(Text text, long offset, Progress progress) {
        TextCursor cursor = new TextCursor(text);
        long at = offset;
        while (at < text.length()) {
            at = text.lineEnd(at, ReadBudget.unlimited(progress));
            if (at < text.length() && cursor.byteAt(at++) == '\n') {
                break;
            }
        }
        return at;
    }

    /** Moves both to the start of the first line that differs. Returns false if none does. */
    private boolean skipEqual() {
        long leftStart = left.at;
        long rightStart = right.at;
        for (long done = 0; ; done += BLOCK) {
            progress.advance(leftStart + done, left.text.length());
            int leftCount = (int) Math.min(BLOCK, left.text.length() - leftStart - done);
            int rightCount = (int) Math.min(BLOCK, right.text.length() - rightStart - done);
            left.text.read(leftStart + done, left.block, 0, leftCount);
            right.text.read(rightStart + done, right.block, 0, rightCount);
            int differs = Arrays.mismatch(left.block, 0, leftCount, right.block, 0, rightCount);
            int whole = differs < 0 ? leftCount : differs;
            while (whole > 0 && left.block[whole - 1] != '\n') {
                whole--;
            }
            if (whole > 0) {
                long lines = lineFeeds(left.block, whole);
                left.at = leftStart + done + whole;
                right.at = rightStart + done + whole;
                left.line += lines;
                right.line += lines;
            }
            if (differs >= 0 || leftCount < BLOCK) {
                return differs >= 0;
            }
        }
    }

    private static int lineFeeds(byte[] bytes, int length) {
        int count = 0;
        int at = 0;
        for (; at + Long.BYTES <= length; at += Long.BYTES) {
            count += Long.bitCount(Lanes.zeros(Lanes.read(bytes, at) ^ Lanes.repeat('\n')));
        }
        for (; at < length; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    private void resolve() {
        int threshold = LongRecord.threshold(left.text);
        for (int size = Math.min(FIRST_WINDOW, left.text.shape().extent()); ; size = Math.min(WIDEST, 4 * size)) {
            left.load(size, diffOptions, threshold, progress);
            right.load(size, diffOptions, threshold, progress);
            List<Edit> edits = TokenSequence.diff(left.lines, right.lines, progress);
            // What follows the last run of equal lines may differ only because the windows end there.
            int sound = edits.size();
            while (sound >= 0
                    && !(left.isLast() && right.isLast())
                    && equalAfter(edits, sound) < Math.min(IN_STEP, Math.max(1, left.lines.size() / 2))) {
                sound--;
            }
            if (sound >= 0 || size >= WIDEST) {
                int taken = sound >= 0 ? sound : edits.size();
                edits.subList(0, taken)
                        .forEach(edit -> add(new Hunk(
                                left.side(edit.getBeginA(), edit.getEndA()),
                                right.side(edit.getBeginB(), edit.getEndB()))));
                left.pass(taken < edits.size() ? edits.get(taken).getBeginA() : left.lines.size());
                right.pass(taken < edits.size() ? edits.get(taken).getBeginB() : right.lines.size());
                return;
            }
        }
    }

    /** The equal lines that follow the first {@code count} edits. */
    private int equalAfter(List<Edit> edits, int count) {
        return (count < edits.size() ? edits.get(count).getBeginA() : left.lines.size())
                - (count == 0 ? 0 : edits.get(count - 1).getEndA());
    }

    private void add(Hunk hunk) {
        boolean joins = !hunks.isEmpty()
                && hunks.get(hunks.size() - 1).left().to() == hunk.left().from()
                && hunks.get(hunks.size() - 1).right().to() == hunk.right().from();
        Hunk last = joins ? hunks.remove(hunks.size() - 1) : null;
        hunks.add(last == null ? hunk : new Hunk(joined(last.left(), hunk.left()), joined(last.right(), hunk.right())));
        if (hunks.size() > MOST_HUNKS) {
            throw Messages.TEXT.failure("diff.too-many", Messages.number(MOST_HUNKS));
        }
    }

    private static Hunk.Side joined(Hunk.Side a, Hunk.Side b) {
        return new Hunk.Side(a.from(), b.to(), a.line(), a.lines() + b.lines());
    }
}
