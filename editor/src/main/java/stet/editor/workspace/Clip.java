package stet.editor.workspace;

import org.jspecify.annotations.Nullable;
import stet.text.column.Escapes;
import stet.text.rope.LineEnd;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/**
 * One thing that was cut or copied. It is a slice of a text, so its size costs nothing.
 *
 * @param lineEnd the usual line end where it came from, or null if that is not known
 */
public record Clip(Text text, @Nullable LineEnd lineEnd, Form form) {
    public enum Form {
        STREAM,
        /** Copied with nothing selected, and so pasted above the caret's line. */
        LINES,
        /** A rectangle, as a line for each of its rows. */
        BLOCK
    }

    public static final Clip EMPTY = of(Text.EMPTY);

    public static Clip of(Text text) {
        return new Clip(text, null, Form.STREAM);
    }

    /** Its start, as one line that is safe to show. */
    public String preview(int bytes) {
        String start = text.string(0, new TextCursor(text).boundary(bytes));
        return Escapes.visible(LineEnd.LF.forAll(start).replace('\n', '⏎').replace('\t', ' '))
                + (text.length() > bytes ? "…" : "");
    }
}
