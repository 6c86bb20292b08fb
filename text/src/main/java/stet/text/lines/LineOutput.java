package stet.text.lines;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.text.bytes.ByteSink;
import stet.text.bytes.LineEnds;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * Writes records in a new order. Each keeps its own line end, and the result ends with one only if the text did. If it
 * did not, the record that had none takes the line end of the one that is now last.
 */
public final class LineOutput implements AutoCloseable {
    private static final int BLOCK = 256 << 10;

    private final Pieces source;
    private final LineJoiner out;
    private final Storage storage;
    private final Progress progress;
    private final ByteSink pending = new ByteSink(1024);

    /** Where line ends are mixed, what follows the record that had none waits here until the last is known. */
    private @Nullable Spill waiting;

    /** The length of the last record's line end. */
    private int lastEnd;

    /** The same, with any LF that had to go before it. */
    private int lastWritten;

    public LineOutput(Pieces source, LineJoiner out, Storage storage, Progress progress) {
        this.source = source;
        this.out = out;
        this.storage = storage;
        this.progress = progress;
    }

    /** Takes a record from {@code from} to {@code end}, and its line end up to {@code past}. */
    public void write(byte[] bytes, int from, int end, int past) {
        // The last line end stays, since an empty line that follows must be kept apart from it.
        if (pending.size() >= BLOCK && from < end) {
            flush();
        } else if (pending.size() >= BLOCK) {
            byte[] kept = Arrays.copyOfRange(pending.array(), pending.size() - lastEnd, pending.size());
            pending.grew(-lastEnd);
            flush();
            pending.write(kept);
        }
        int before = pending.size();
        LineJoiner.append(bytes, from, past - from, pending);
        lastEnd = past - end;
        lastWritten = pending.size() - before - (end - from);
        if (past == end) {
            supplyLineEnd();
        }
    }

    public void write(LongRecord record) {
        flush();
        record.copy(record.start(), record.end(), waiting == null ? out : waiting::write);
        write(record.lineEnd(), 0, 0, record.lineEnd().length);
    }

    private void supplyLineEnd() {
        Optional<LineEnd> only = onlyLineEnd();
        if (only.isPresent()) {
            pending.write(only.get().string());
            lastEnd = only.get().string().length();
            lastWritten = lastEnd;
        } else {
            flush();
            waiting = new Spill(storage);
        }
    }

    /** The kind of line end that the records have, if they have just one. */
    private Optional<LineEnd> onlyLineEnd() {
        Text text = source.text().slice(source.range().from(), source.range().to());
        long[] counts = new long[3];
        CharacterBlocks.each(text, progress, (bytes, at, count) -> {
            int end = LineEnds.first(bytes, at, at + count);
            while (end >= 0) {
                int past = LineEnds.past(bytes, end, at + count);
                counts[past - end == 2 ? 0 : bytes[end] == '\n' ? 1 : 2]++;
                end = LineEnds.first(bytes, past, at + count);
            }
        });
        return Arrays.stream(counts).filter(count -> count > 0).count() == 1
                ? Optional.of(counts[0] > 0 ? LineEnd.CRLF : counts[1] > 0 ? LineEnd.LF : LineEnd.CR)
                : Optional.empty();
    }

    private void flush() {
        if (waiting == null) {
            out.takeLines(pending.array(), 0, pending.size());
        } else {
            waiting.write(pending.array(), 0, pending.size());
        }
        pending.clear();
    }

    public void finish() {
        boolean ended = LineEnds.isLineEnd(
                new TextCursor(source.text()).byteAt(source.range().to() - 1));
        byte[] spare = Arrays.copyOfRange(pending.array(), pending.size() - lastEnd, pending.size());
        pending.grew(ended ? 0 : -lastWritten);
        flush();
        if (waiting != null) {
            Text rest = waiting.finish();
            out.take(spare, 0, spare.length);
            out.expect(new TextCursor(rest).byteAt(0));
            CharacterBlocks.each(rest, progress, out);
        }
    }

    @Override
    public void close() {
        if (waiting != null) {
            waiting.close();
        }
    }
}
