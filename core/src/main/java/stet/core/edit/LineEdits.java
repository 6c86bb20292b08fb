package stet.core.edit;

import static stet.core.Strings.MESSAGES;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import stet.core.command.Session;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.View;
import stet.text.file.ChangeWriter;
import stet.text.file.Replacements;
import stet.text.rope.Change;
import stet.text.rope.LineCursor;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/** Makes a small edit in each selected line, as a stream. */
public final class LineEdits {
    /** Edits one line. It may run on another thread, so it touches no editor state. */
    public interface Edit {
        void make(LineCursor line, TextCursor cursor, Replacements out);
    }

    private LineEdits() {}

    public static void each(Session session, Edit edit) {
        Geometry geometry = Carets.lines(session);
        SelectionWalk.ofLines(session)
                .ifPresentOrElse(
                        walk -> eachOf(session, walk::forEach, edit),
                        () -> each(session, Rectangles.lines(session.view().selection(), geometry), edit));
    }

    /** A selection that started at the start of a line still does. */
    public static void each(Session session, List<Range> stretches, Edit edit) {
        eachOf(session, (progress, action) -> stretches.forEach(action), edit);
    }

    private static void eachOf(Session session, BiConsumer<Progress, Consumer<Range>> stretches, Edit edit) {
        View view = session.view();
        Text text = view.text();
        try (ChangeWriter writer = session.changeWriter()) {
            Change change = session.dialogue().work(MESSAGES.get("lines.editing"), progress -> {
                TextCursor cursor = new TextCursor(text);
                stretches.accept(progress, range -> {
                    LineCursor line = new LineCursor(cursor, range.from(), Math.max(range.from(), range.to() - 1));
                    while (line.advance()) {
                        progress.advance(line.start() - range.from(), range.length());
                        edit.make(line, cursor, writer);
                    }
                });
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

    /** Replaces a range with whatever {@code maker} writes, which may be of any length. */
    public static void put(Replacements out, Range range, Consumer<TextCursor.Taker> maker) {
        // The first bytes take the place of the range, and any more follow them.
        long[] from = {range.from()};
        maker.accept((bytes, at, count) -> {
            out.replace(from[0], range.to(), bytes, at, count);
            from[0] = range.to();
        });
        put(out, from[0], range.to(), new byte[0]);
    }

    public static boolean isBlank(int b) {
        return b == ' ' || b == '\t';
    }
}
