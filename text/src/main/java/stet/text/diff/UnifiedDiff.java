package stet.text.diff;

import java.util.List;
import stet.text.bytes.Utf8;
import stet.text.column.Escapes;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Writes differences as patch and git read them. */
public record UnifiedDiff(Text left, Text right, int context) {
    public void write(List<Hunk> hunks, String leftName, String rightName, Progress progress, TextCursor.Taker out) {
        if (!hunks.isEmpty()) {
            put("--- " + heading(leftName) + "\n+++ " + heading(rightName) + "\n", out);
        }
        TextCursor old = new TextCursor(left);
        TextCursor changed = new TextCursor(right);
        int first = 0;
        for (int i = 0; i < hunks.size(); i++) {
            Hunk.Side side = hunks.get(i).left();
            if (i + 1 == hunks.size() || hunks.get(i + 1).left().line() - side.line() - side.lines() > 2L * context) {
                writeGroup(hunks.subList(first, i + 1), old, changed, progress, out);
                first = i + 1;
            }
        }
    }

    /** A tab after a name is how patch knows that its spaces belong to it. */
    private static String heading(String name) {
        return Escapes.visible(name) + (name.contains(" ") ? "\t" : "");
    }

    private void writeGroup(
            List<Hunk> group, TextCursor old, TextCursor changed, Progress progress, TextCursor.Taker out) {
        Hunk first = group.get(0);
        Hunk last = group.get(group.size() - 1);
        long before = Math.min(context, first.left().line());
        long at = first.left().from();
        for (long i = 0; i < before; i++) {
            do {
                at--;
            } while (at > 0 && old.byteAt(at - 1) != '\n');
        }
        long end = last.left().to();
        int after = 0;
        for (; after < context && end < left.length(); after++) {
            end = pastLine(old, end);
        }
        put(
                "@@ -" + span(first.left(), last.left(), before, after) + " +"
                        + span(first.right(), last.right(), before, after) + " @@\n",
                out);
        for (Hunk hunk : group) {
            writeLines(" ", old, new Range(at, hunk.left().from()), progress, out);
            writeLines("-", old, new Range(hunk.left().from(), hunk.left().to()), progress, out);
            writeLines("+", changed, new Range(hunk.right().from(), hunk.right().to()), progress, out);
            at = hunk.left().to();
        }
        writeLines(" ", old, new Range(at, end), progress, out);
    }

    private static String span(Hunk.Side first, Hunk.Side last, long before, long after) {
        long start = first.line() - before;
        long count = last.line() + last.lines() + after - start;
        return (start + (count == 0 ? 0 : 1)) + (count == 1 ? "" : "," + count);
    }

    private static long pastLine(TextCursor cursor, long start) {
        long at = start;
        do {
            at = cursor.nextLineEnd(at, cursor.text().length()) + 1;
        } while (cursor.byteAt(at - 1) == '\r');
        return Math.min(at, cursor.text().length());
    }

    private static void writeLines(
            String sign, TextCursor cursor, Range lines, Progress progress, TextCursor.Taker out) {
        long at = lines.from();
        while (at < lines.to()) {
            progress.check();
            long past = pastLine(cursor, at);
            put(sign, out);
            cursor.copy(at, past, out);
            put(cursor.byteAt(past - 1) == '\n' ? "" : "\n\\ No newline at end of file\n", out);
            at = past;
        }
    }

    private static void put(String text, TextCursor.Taker out) {
        byte[] bytes = Utf8.encode(text);
        out.take(bytes, 0, bytes.length);
    }
}
