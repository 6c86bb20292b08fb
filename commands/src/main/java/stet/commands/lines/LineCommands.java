package stet.commands.lines;

import static java.util.Objects.requireNonNull;
import static stet.commands.lines.LinesFeature.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.edit.Carets;
import stet.core.edit.LineEdits;
import stet.core.edit.SelectionWalk;
import stet.core.edit.TextInput;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.View;
import stet.text.bytes.LineEnds;
import stet.text.bytes.Utf8;
import stet.text.file.ChangeWriter;
import stet.text.lines.LineJoiner;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Commands that add, copy, join and delete whole lines. */
public final class LineCommands {
    private static final Param<Boolean> INCREMENT = Param.flag("increment", false);
    private static final Param<String> WITH = Param.text("with").orElse(" ");
    private static final int LONGEST_INCREMENTED = 1 << 20;

    public static final List<Command> ALL = List.of(
            opening("insert-line-below", true),
            opening("insert-line-above", false),
            Command.named("duplicate-line", Access.TEXT).with(INCREMENT).does(LineCommands::duplicate),
            Command.named("join-lines", Access.TEXT).with(WITH).does(LineCommands::join),
            Command.named("delete-line", Access.TEXT).does((session, arguments) -> deleteSelected(session)),
            deletingTo("delete-to-line-end", Geometry::lineEnd),
            deletingTo("delete-to-line-start", Geometry::lineStart));

    private LineCommands() {}

    /** Where whole lines stop, before their last line end. */
    static long contentEnd(Geometry geometry, Range lines) {
        return lines.isEmpty() ? lines.to() : geometry.lineEnd(lines.to() - 1);
    }

    /**
     * Makes a change that puts whole lines beside other neighbours, and keeps their line ends apart.
     *
     * @return where that moved the offsets of the changed text, to which {@code after} belongs
     */
    static OffsetMap rearrange(View view, Change change, Selection after) {
        Change added = LineJoiner.after(view.text(), change);
        OffsetMap offsets = added.offsets();
        view.edit(change, after);
        if (!added.isEmpty()) {
            view.edit(added, SwapCommands.carried(after, (range, offset) -> offsets.map(offset, OffsetMap.Side.AFTER)));
        }
        return offsets;
    }

    private static Command opening(String name, boolean below) {
        return Command.named(name, Access.TEXT).does((session, arguments) -> {
            Geometry geometry = Carets.lines(session);
            Text lineEnd = Text.of(session.document().format().lineEnd().string());
            session.view()
                    .selectQuietly(Carets.of(session)
                            .transform(range -> Range.caret(
                                    below ? geometry.lineEnd(range.head()) : geometry.lineStart(range.head()))));
            Carets.edit(session, Carets.Landing.AFTER, range -> {
                Text indent = TextInput.indentation(geometry, geometry.lineEnd(range.head()));
                return Carets.replacing(range, below ? lineEnd.concat(indent) : indent.concat(lineEnd));
            });
            if (!below) {
                session.view()
                        .land(session.view()
                                .selection()
                                .transform(range -> Range.caret(range.head() - lineEnd.length())));
            }
        });
    }

    private static void duplicate(Session session, Arguments arguments) {
        Geometry geometry = Carets.lines(session);
        View view = session.view();
        if (geometry.filtered().isPresent()) {
            Carets.of(session);
        }
        Text lineEnd = Text.of(session.document().format().lineEnd().string());
        List<Change.Part> parts = new ArrayList<>();
        NavigableMap<Long, long[]> copies = new TreeMap<>();
        long shift = 0;
        for (Range lines : Rectangles.lines(view.selection(), geometry)) {
            long end = contentEnd(geometry, lines);
            if (arguments.get(INCREMENT) && end - lines.from() > LONGEST_INCREMENTED) {
                throw MESSAGES.failure("duplicate.too-long");
            }
            Text copy = arguments.get(INCREMENT)
                    ? Text.of(NumberCommands.incremented(geometry.text().string(lines.from(), end)))
                    : geometry.text().slice(lines.from(), end);
            // As two parts, so that the line end is kept apart from an empty first line of the copy.
            parts.add(new Change.Part(end, end, lineEnd));
            parts.add(new Change.Part(end, end, copy));
            long start = end + shift + lineEnd.length();
            copies.put(lines.from(), new long[] {start, start + copy.length() + lines.to() - end});
            shift += lineEnd.length() + copy.length();
        }
        rearrange(view, new Change(parts), SwapCommands.carried(view.selection(), (range, offset) -> {
            Map.Entry<Long, long[]> copy = requireNonNull(copies.floorEntry(range.from()));
            return Math.min(copy.getValue()[1], copy.getValue()[0] + offset - copy.getKey());
        }));
        session.dialogue()
                .remark(MESSAGES.count("duplicated", session.repetition().streakOf("duplicate-line") + 1));
    }

    private static void join(Session session, Arguments arguments) {
        Geometry geometry = Carets.lines(session);
        if (geometry.filtered().isPresent()) {
            throw MESSAGES.failure("filter.in-the-way");
        }
        byte[] between = Utf8.encode(arguments.get(WITH));
        List<Range> joined = new ArrayList<>();
        for (Range lines : Rectangles.lines(session.view().selection(), geometry)) {
            // Every line but the last loses its line end. A line alone is joined to the next.
            long last = geometry.lineStart(contentEnd(geometry, lines));
            joined.add(new Range(lines.from(), last > lines.from() ? last : lines.to()));
        }
        long[] done = {0};
        LineEdits.each(session, joined, (line, cursor, out) -> {
            long from = line.end();
            long to = line.past();
            while (from > Math.max(done[0], line.start()) && LineEdits.isBlank(cursor.byteAt(from - 1))) {
                from--;
            }
            while (LineEdits.isBlank(cursor.byteAt(to))) {
                to++;
            }
            boolean bothHaveText = cursor.lineEndLength(to) == 0
                    && to < cursor.text().length()
                    && (from > line.start() || done[0] >= line.start())
                    && from > 0;
            if (line.past() < cursor.text().length()) {
                LineEdits.put(out, from, to, bothHaveText ? between : new byte[0]);
                done[0] = to;
            }
        });
    }

    private static void deleteSelected(Session session) {
        Geometry geometry = Carets.lines(session);
        Optional<SelectionWalk> walk = SelectionWalk.ofLines(session);
        if (walk.isEmpty()) {
            delete(session, Rectangles.lines(session.view().selection(), geometry));
            return;
        }
        try (ChangeWriter writer = session.changeWriter()) {
            long column = headColumn(session);
            session.view().edit(session.dialogue().work(MESSAGES.get("lines.editing"), progress -> {
                TextCursor cursor = new TextCursor(geometry.text());
                walk.get().forEach(progress, lines -> {
                    // A last line with no line end takes the one before it.
                    boolean last = !LineEnds.isLineEnd(cursor.byteAt(lines.to() - 1)) || lines.isEmpty();
                    long from = last ? cursor.boundary(lines.from() - 1) : lines.from();
                    boolean fuses = LineJoiner.fuses(cursor.byteAt(from - 1), cursor.byteAt(lines.to()));
                    LineEdits.put(writer, from, lines.to(), fuses ? new byte[] {'\n'} : new byte[0]);
                });
                return writer.finish();
            }));
            landIn(session, column);
        }
    }

    /** Deletes whole lines, which are in order and apart, and keeps each caret in its column. */
    public static void delete(Session session, List<Range> lines) {
        Geometry geometry = session.geometry();
        List<Change.Part> parts = new ArrayList<>();
        for (Range range : lines) {
            // A last line with no line end takes the one before it.
            boolean last = contentEnd(geometry, range) == geometry.text().length();
            long from = Math.max(
                    parts.isEmpty() ? 0 : parts.get(parts.size() - 1).to(),
                    last ? geometry.before(range.from()) : range.from());
            parts.add(new Change.Part(from, range.to(), Text.EMPTY));
        }
        long column = headColumn(session);
        Change change = new Change(parts);
        rearrange(session.view(), change, session.view().selection().map(change.offsets()));
        landIn(session, column);
    }

    private static long headColumn(Session session) {
        return Rectangles.columnsOf(session.view().selection(), session.geometry())
                .headColumn();
    }

    /** Puts each caret in a column of its line. */
    private static void landIn(Session session, long column) {
        Geometry after = session.geometry();
        session.view()
                .land(session.view()
                        .selection()
                        .transform(range -> Range.caret(after.offsetAt(after.lineStart(range.head()), column))));
    }

    private static Command deletingTo(String name, BiFunction<Geometry, Long, Long> edge) {
        return Command.named(name, Access.TEXT)
                .does((session, arguments) -> TextInput.deleteTo(
                        session,
                        (geometry, at) -> geometry.lineStart(at) == geometry.lineEnd(at)
                                ? geometry.pastLine(at)
                                : edge.apply(geometry, at)));
    }
}
