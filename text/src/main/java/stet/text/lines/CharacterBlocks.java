package stet.text.lines;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import stet.text.bytes.Utf8;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Reads a text of any length in blocks that split neither a character nor a CRLF. */
public final class CharacterBlocks {
    private static final int SMALLEST = 2 * Utf8.LONGEST;

    private CharacterBlocks() {}

    public static void each(Text text, Progress progress, TextCursor.Taker out) {
        each(text, text.shape().extent(), progress, out);
    }

    /** No block is empty, or longer than {@code size}. */
    public static void each(Text text, int size, Progress progress, TextCursor.Taker out) {
        TextCursor cursor = new TextCursor(text);
        byte[] block = new byte[(int) Math.min(text.length(), Math.max(SMALLEST, size))];
        long at = 0;
        while (at < text.length()) {
            progress.check();
            int count = (int) (cursor.boundary(at + block.length) - at);
            text.read(at, block, 0, count);
            out.take(block, 0, count);
            at += count;
        }
    }

    /** The same blocks, decoded. */
    public static void eachString(Text text, Progress progress, Consumer<String> out) {
        each(text, progress, (bytes, at, count) -> out.accept(Utf8.decode(bytes, at, at + count)));
    }

    /** Writes what a function makes of each block. It must not depend on the characters around the one it changes. */
    public static void map(Text text, UnaryOperator<String> change, Progress progress, TextCursor.Taker out) {
        eachString(text, progress, block -> {
            byte[] bytes = Utf8.encode(change.apply(block));
            out.take(bytes, 0, bytes.length);
        });
    }

    /** A text without the white space at its edges, as {@link String#strip} would leave it. */
    public static Text stripped(Text text) {
        TextCursor cursor = new TextCursor(text);
        long from = 0;
        long to = text.length();
        while (from < to && Character.isWhitespace(cursor.codeAt(from))) {
            from += Utf8.lengthOf(cursor.codeAt(from));
        }
        while (to > from && Character.isWhitespace(cursor.codeBefore(to))) {
            to = cursor.characterStart(to - 1);
        }
        return text.slice(from, to);
    }
}
