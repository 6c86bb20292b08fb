package stet.editor.editing;

import static stet.editor.Strings.SAID;

import java.util.List;
import stet.editor.command.Session;
import stet.editor.view.Rectangles;
import stet.editor.view.View;
import stet.text.file.ChangeWriter;
import stet.text.file.Replacements;
import stet.text.rope.Change;
import stet.text.rope.LineCursor;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Makes a small edit in each selected line, as a stream. */
public final class LineEdits {
    /** Edits one line. It may run on another thread, so it touches no editor state. */
    public interface Edit {
        void make(LineCursor line, TextCursor cursor, Replacements out);
    }

    private LineEdits() {}

    public static void each(Session session, Edit edit) {
        each(session, Rectangles.lines(session.view().selection(), Carets.lines(session)), edit);
    }

    /** A selection that started at the start of a line still does. */
    public static void each(Session session, List<Range> stretches, Edit edit) {
        View view = session.view();
        Text text = view.text();
        try (ChangeWriter writer = session.changeWriter()) {
            Change change = session.dialogue().work(SAID.get("lines.editing"), progress -> {
                TextCursor cursor = new TextCursor(text);
                for (Range range : stretches) {
                    LineCursor line = new LineCursor(cursor, range.from(), Math.max(range.from(), range.to() - 1));
                    while (line.advance()) {
                        progress.advance(line.start() - range.from(), range.length());
                        edit.make(line, cursor, writer);
                    }
                }
                return writer.finish();
            });
            OffsetMap offsets = change.offsets();
            view.edit(
                    change,
                    view.selection().isBlock()
                            ? view.selection().map(offsets)
                            : view.selection().transform(range -> {
                                OffsetMap.Side side = range.isEmpty() ? OffsetMap.Side.AFTER : OffsetMap.Side.BEFORE;
                                return new Range(offsets.map(range.anchor(), side), offsets.map(range.head(), side));
                            }));
        }
    }

    public static void put(Replacements out, long from, long to, byte[] bytes) {
        if (from < to || bytes.length > 0) {
            out.replace(from, to, bytes, 0, bytes.length);
        }
    }

    public static boolean isBlank(int b) {
        return b == ' ' || b == '\t';
    }
}
