package stet.text.transform;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.InOrder;
import stet.text.work.Progress;

/**
 * Transforms lines on all cores, where no line's result depends on another's. Each share of the work is the lines that
 * start in one block of the text. A share's result waits in memory for its turn, so a share stops at a long line or
 * when its result has grown large, and the rest of it is written straight out when that turn comes.
 */
public final class ParallelTransform implements InOrder.Worker<ParallelTransform.Share> {
    /** With {@code unfinished}, the reader is on a line that has yet to be written. */
    record Share(LineReader line, LineTransform transform, TextWriter out, boolean unfinished) {}

    private final Supplier<? extends LineTransform> transforms;
    private final Text text;
    private final Range range;
    private final TextCursor.Taker target;
    private final Progress progress;
    private final int block;
    private final Queue<TextWriter> spare = new ConcurrentLinkedQueue<>();

    private ParallelTransform(
            Supplier<? extends LineTransform> transforms,
            Text text,
            Range range,
            TextCursor.Taker target,
            Progress progress) {
        this.transforms = transforms;
        this.text = text;
        this.range = range;
        this.target = target;
        this.progress = progress;
        this.block = text.shape().extent();
    }

    /** Takes a new transform for each share, so that a transform may keep buffers. */
    public static void run(
            Supplier<? extends LineTransform> transforms,
            Text text,
            Range range,
            TextCursor.Taker target,
            Progress progress) {
        int block = text.shape().extent();
        if (range.length() <= block) {
            transforms.get().run(text, range, target, progress);
        } else {
            ParallelTransform work = new ParallelTransform(transforms, text, range, target, progress);
            InOrder.run((range.length() + block - 1) / block, progress, own -> work);
        }
    }

    @Override
    public Share produce(long index) {
        LineReader line = new LineReader(text, new Range(firstLineOf(index), range.to()), progress);
        LineTransform transform = transforms.get();
        TextWriter out = Objects.requireNonNullElseGet(spare.poll(), () -> new TextWriter(null, progress));
        while (line.past() < endOf(index) && line.advance()) {
            if (line.end() - line.start() > block / 4 || out.size() > 2 * block) {
                return new Share(line, transform, out, true);
            }
            transform.write(line, out);
        }
        return new Share(line, transform, out, false);
    }

    @Override
    public boolean consume(long index, Share share) {
        TextWriter out = share.out();
        out.setTarget(target);
        if (share.unfinished()) {
            do {
                share.transform().write(share.line(), out);
            } while (share.line().past() < endOf(index) && share.line().advance());
        }
        out.flush();
        out.setTarget(null);
        spare.add(out);
        return true;
    }

    private long endOf(long index) {
        return Math.min(range.to(), range.from() + (index + 1) * block);
    }

    /** The first start of a line in a block, or at least the block's end if it has none. */
    private long firstLineOf(long index) {
        if (index == 0) {
            return range.from();
        }
        TextCursor cursor = new TextCursor(text);
        long end = cursor.nextLineEnd(endOf(index - 1) - 1, endOf(index));
        return Math.min(range.to(), end + cursor.lineEndLength(end));
    }
}
