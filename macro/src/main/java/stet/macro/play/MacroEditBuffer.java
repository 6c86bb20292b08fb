package stet.macro.play;

import static stet.macro.play.MacroMessages.MESSAGES;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.document.Document;
import stet.core.view.View;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.message.Messages;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.ReadBudget;

/**
 * The active document as a macro reads and edits it. Edits gather in a small window of bytes and reach the document as
 * one change, which makes a loop over a million lines some ten times quicker. Whoever uses it calls {@link #settle}
 * before anything else looks at the session.
 */
public final class MacroEditBuffer {
    /** The longest text that becomes a macro's string. */
    public static final int LONGEST_STRING = 64 << 20;

    private static final int WINDOW = 4096;
    private static final int MARGIN = 512;
    private static final int LONGEST_WALK = 64;

    private final Session session;
    private final byte[] window = new byte[4 * WINDOW];
    private @Nullable View view;
    private long start;
    private int size;
    private long length;

    /** The range of the window that differs from the document, and how much longer it has become. */
    private long dirtyFrom = -1;

    private long dirtyTo;
    private long growth;
    private long @Nullable [] watched;
    private long point;
    private boolean plainCaret;
    private boolean moved;

    /** The version of the text for which the cached line count and line offset are valid. */
    private @Nullable Text counted;

    private long lineEnds;
    private long knownLine;
    private long knownStart;

    private MacroEditBuffer(Session session) {
        this.session = session;
    }

    public static MacroEditBuffer of(Session session) {
        return session.part(MacroEditBuffer.class, MacroEditBuffer::new);
    }

    /** Fails for a string that has outgrown the limit. */
    public static String checked(String text) {
        if (text.length() > LONGEST_STRING) {
            throw new Halt(MESSAGES.failure("macro.long-string", Messages.size(LONGEST_STRING)));
        }
        return text;
    }

    private View view() {
        View open = view;
        if (open == null) {
            open = session.view();
            view = open;
            size = 0;
            length = open.text().length();
            watched = null;
            Selection selection = open.selection();
            point = selection.primary().head();
            plainCaret = selection.isEmpty()
                    && !selection.isBlock()
                    && selection.ranges().size() == 1;
            if (open.text() != counted) {
                counted = open.text();
                forgetLines();
            }
        }
        return open;
    }

    private void forgetLines() {
        lineEnds = -1;
        knownLine = 0;
        knownStart = 0;
    }

    /** Applies the buffered edits and the caret to the document, and empties the buffer. */
    public void settle() {
        if (view != null) {
            flush();
            view = null;
        }
    }

    private void flush() {
        if (dirtyFrom >= 0) {
            long from = dirtyFrom;
            dirtyFrom = -1;
            apply(Change.of(from, dirtyTo - growth, Text.of(Arrays.copyOfRange(window, (int) (from - start), (int)
                    (dirtyTo - start)))));
        } else if (moved) {
            view().select(Range.caret(point));
        }
        moved = false;
    }

    private void apply(Change change) {
        View open = view();
        if (plainCaret) {
            open.edit(change, Selection.caret(point));
        } else {
            open.edit(change);
        }
        counted = open.text();
        watched = null;
    }

    public Text text() {
        View open = view();
        if (dirtyFrom >= 0) {
            flush();
        }
        return open.text();
    }

    public long length() {
        view();
        return length;
    }

    public long point() {
        view();
        return point;
    }

    /** Whether there is one caret and nothing is selected. */
    public boolean isPlainCaret() {
        view();
        return plainCaret;
    }

    public void moveTo(long offset) {
        view();
        point = offset;
        plainCaret = true;
        moved = true;
    }

    private void load(long offset) {
        Text text = text();
        start = Math.max(0, offset - (offset < start && size > 0 ? WINDOW - MARGIN : MARGIN));
        size = (int) Math.min(WINDOW, length - start);
        text.read(start, window, 0, size);
    }

    /** From 0 to 255, or -1 outside the text. */
    public int byteAt(long offset) {
        if (offset < 0 || offset >= length()) {
            return -1;
        }
        if (offset < start || offset >= start + size) {
            load(offset);
        }
        return window[(int) (offset - start)] & 0xFF;
    }

    /** The character at an offset, a line feed for any line end, or -1. */
    public int codeAt(long offset) {
        int lead = byteAt(offset);
        if (lead < 0x80) {
            return lead == '\r' ? '\n' : lead;
        }
        if (offset + Utf8.LONGEST > start + size && start + size < length) {
            load(offset);
        }
        return Utf8.codeAt(window, (int) (offset - start), size);
    }

    /** The offset past a character or a whole line end. */
    public long after(long offset) {
        int lead = byteAt(offset);
        return offset + (lead < 0 ? 0 : lead == '\r' && byteAt(offset + 1) == '\n' ? 2 : Utf8.lengthOf(codeAt(offset)));
    }

    public long before(long offset) {
        int last = byteAt(offset - 1);
        for (long lead = offset - 2; last >= 0x80 && lead >= Math.max(0, offset - Utf8.LONGEST); lead--) {
            if (byteAt(lead) >= 0xC0 && after(lead) == offset) {
                return lead;
            }
        }
        return offset - (last < 0 ? 0 : last == '\n' && byteAt(offset - 2) == '\r' ? 2 : 1);
    }

    private ReadBudget budget() {
        return ReadBudget.unlimited(session.dialogue().progress());
    }

    public long lineStart(long offset) {
        if (byteAt(offset - 1) < 0) {
            return 0;
        }
        int found = LineEnds.last(window, 0, (int) (offset - start));
        return found >= 0 ? start + found + 1 : start == 0 ? 0 : text().lineStart(offset, budget());
    }

    public long lineEnd(long offset) {
        for (long at = offset; byteAt(at) >= 0; at = start + size) {
            int found = LineEnds.first(window, (int) (at - start), size);
            if (found >= 0) {
                return start + found;
            }
            if (at - offset > WINDOW) {
                return text().lineEnd(at, budget());
            }
        }
        return length;
    }

    /** The start of the next line, or -1 if this one has no line end. */
    public long nextLine(long offset) {
        long end = lineEnd(offset);
        return end == length ? -1 : after(end);
    }

    public String string(long from, long to) {
        if (to - from > LONGEST_STRING) {
            throw new Halt(MESSAGES.failure("macro.long-string", Messages.size(LONGEST_STRING)));
        }
        return TextTransfer.taken(
                session,
                view().document(),
                from >= start && to <= start + size
                        ? Utf8.decode(window, (int) (from - start), (int) (to - start))
                        : text().string(from, to));
    }

    /** The number of lines. The empty position after a final line end does not count as one. */
    public long lineCount() {
        view();
        if (lineEnds < 0) {
            lineEnds = text().countLineEnds(session.dialogue().progress());
        }
        // Reading the last byte must not move the window away from where the macro is at work.
        int last = length == 0 ? '\n' : start + size == length && size > 0 ? window[size - 1] : lastByte();
        return lineEnds + (LineEnds.isLineEnd(last) ? 0 : 1);
    }

    private int lastByte() {
        Text text = view().text();
        return text.isEmpty() ? '\n' : new TextCursor(text).byteAt(text.length() - 1);
    }

    /** The start of a line, counted from 0, or -1. */
    public long startOfLine(long line) {
        view();
        if (line < 0) {
            return -1;
        }
        if (Math.abs(line - knownLine) > LONGEST_WALK) {
            long found = text().startOfLine(line, session.dialogue().progress()).orElse(-1);
            if (found >= 0) {
                knownLine = line;
                knownStart = found;
            }
            return found;
        }
        for (; knownLine > line; knownLine--) {
            knownStart = lineStart(before(knownStart));
        }
        for (; knownLine < line; knownLine++) {
            long next = nextLine(knownStart);
            if (next < 0) {
                return -1;
            }
            knownStart = next;
        }
        return knownStart;
    }

    /** The line that holds an offset, counted from 0. */
    public long lineOf(long offset) {
        long wanted = lineStart(offset);
        if (Math.abs(wanted - knownStart) > MARGIN) {
            knownLine = text().lineOf(wanted, budget());
        } else {
            knownLine += wanted < knownStart ? -lineEndsIn(wanted, knownStart) : lineEndsIn(knownStart, wanted);
        }
        knownStart = wanted;
        return knownLine;
    }

    private int lineEndsIn(long from, long to) {
        int count = 0;
        for (long at = from; at < to; at++) {
            count += byteAt(at) == '\n' || (byteAt(at) == '\r' && byteAt(at + 1) != '\n') ? 1 : 0;
        }
        return count;
    }

    /** The display column, from 0. */
    public long columnOf(long offset) {
        long line = lineStart(offset);
        if (isNarrow(line, offset)) {
            return offset - line;
        }
        settle();
        return session.geometry().columnOf(offset);
    }

    /** The place at a display column, or the end of a shorter line. */
    public long offsetAt(long lineStart, long column) {
        long end = column == 0 ? lineStart : lineEnd(lineStart);
        long guess = lineStart + Math.min(column, end - lineStart);
        if (isNarrow(lineStart, Math.min(end, guess + 1))) {
            return guess;
        }
        settle();
        return session.geometry().offsetAt(lineStart, column);
    }

    /** Whether each byte of a short stretch takes one column. */
    private boolean isNarrow(long from, long to) {
        for (long at = from; at < to; at++) {
            if (at - from > MARGIN || byteAt(at) < ' ' || byteAt(at) > '~') {
                return false;
            }
        }
        return true;
    }

    /** Inserts at the caret, which ends up after it. */
    public void insert(String string) {
        long at = point();
        moveTo(at + replace(at, at, string));
    }

    /** Replaces a stretch, with the document's own line end for each line feed. Returns the new length of the stretch. */
    public int replace(long from, long to, String given) {
        Document document = view().document();
        document.checkWritable();
        String string = TextTransfer.returning(session, document, given);
        byte[] bytes = Utf8.encode(
                string.indexOf('\n') < 0 ? string : document.format().lineEnd().forBareLf(string));
        if (bytes.length > WINDOW / 2 || to - from > WINDOW / 2) {
            replace(from, to, Text.of(bytes));
        } else if (from < to || bytes.length > 0) {
            patch(from, to, bytes);
        }
        return bytes.length;
    }

    public void replace(long from, long to, Text text) {
        view().document().checkWritable();
        flush();
        carryPoint(from, to, text.length());
        apply(Change.of(from, to, text));
        length = view().text().length();
        size = 0;
        forgetLines();
    }

    private void carryPoint(long from, long to, long added) {
        point = point <= from ? point : point >= to ? point + added - (to - from) : from;
    }

    private void patch(long from, long to, byte[] bytes) {
        if (dirtyFrom >= 0 && swallowsMark(Math.min(from, dirtyFrom), Math.max(to, dirtyTo) - growth)) {
            flush();
        }
        // The bytes on each side tell whether the edit makes or breaks a CRLF.
        long left = Math.max(0, from - 1);
        long right = Math.min(length, to + 1);
        if (left < start || right > start + size || size + bytes.length > window.length) {
            size = 0;
            load(from);
        }
        long endsBefore = LineEnds.count(LineEnds.sum(window, (int) (left - start), (int) (right - start)));
        int shift = bytes.length - (int) (to - from);
        int index = (int) (to - start);
        System.arraycopy(window, index, window, index + shift, size - index);
        System.arraycopy(bytes, 0, window, (int) (from - start), bytes.length);
        size += shift;
        length += shift;
        long added =
                LineEnds.count(LineEnds.sum(window, (int) (left - start), (int) (right + shift - start))) - endsBefore;
        lineEnds += lineEnds < 0 ? 0 : added;
        if (to < knownStart) {
            knownStart += shift;
            knownLine += added;
        } else if (from < knownStart || (from == knownStart && from > 0 && window[(int) (left - start)] == '\r')) {
            knownLine = 0;
            knownStart = 0;
        }
        carryPoint(from, to, bytes.length);
        growth = dirtyFrom < 0 ? shift : growth + shift;
        dirtyTo = (dirtyFrom < 0 ? to : Math.max(dirtyTo, to)) + shift;
        dirtyFrom = dirtyFrom < 0 ? from : Math.min(dirtyFrom, from);
    }

    /** Whether one change over a stretch of the document would move a mark or caret that separate ones would not. */
    private boolean swallowsMark(long from, long to) {
        if (watched == null) {
            watched = view().document().watchedOffsets();
            Arrays.sort(watched);
        }
        int found = Arrays.binarySearch(watched, from + 1);
        int next = found >= 0 ? found : -found - 1;
        return next < watched.length && watched[next] <= to;
    }

    /** Drops the cached offsets of marks and carets, because one of them is about to move. */
    public void watchersMoved() {
        text();
        watched = null;
    }
}
