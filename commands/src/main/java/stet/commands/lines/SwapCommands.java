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
import java.util.function.LongUnaryOperator;
import stet.core.command.Access;
import stet.core.command.Command;
import stet.core.command.Session;
import stet.core.document.Mark;
import stet.core.edit.Carets;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.WordBoundaries;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Commands that exchange neighbouring lines or words, and a letter's case. Marks go with their text. */
public final class SwapCommands {
    /** Two stretches that change places. What lies between them stays. */
    private record Swap(Range first, Range second) {
        long map(long offset) {
            if (offset < first.from() || offset > second.to()) {
                return offset;
            }
            return offset <= first.to()
                    ? offset + second.to() - first.to()
                    : offset >= second.from()
                            ? offset - second.from() + first.from()
                            : offset + second.length() - first.length();
        }
    }

    public static final List<Command> ALL = List.of(
            Command.named("move-line-up", Access.TEXT).does((session, arguments) -> moveLines(session, true)),
            Command.named("move-line-down", Access.TEXT).does((session, arguments) -> moveLines(session, false)),
            Command.named("swap-lines", Access.TEXT).inMenu("lines").does((session, arguments) -> {
                Text before = session.view().text();
                long column = Rectangles.columnsOf(session.view().selection(), Carets.lines(session))
                        .headColumn();
                moveLines(session, false);
                Geometry geometry = session.geometry();
                if (geometry.text() != before) {
                    session.view()
                            .land(session.view()
                                    .selection()
                                    .transform(range -> Range.caret(
                                            geometry.offsetAt(geometry.lineAway(range.from(), -1), column))));
                }
            }),
            Command.named("swap-words", Access.TEXT).does((session, arguments) -> swapWords(session)),
            Command.named("flip-case", Access.TEXT).undoneInRuns().does((session, arguments) -> {
                Geometry geometry = session.geometry();
                Carets.edit(session, Carets.Landing.AFTER, range -> {
                    long to = geometry.after(range.from());
                    StringBuilder flipped = new StringBuilder();
                    geometry.text()
                            .string(range.from(), to)
                            .codePoints()
                            .forEach(code -> flipped.appendCodePoint(
                                    Character.isUpperCase(code)
                                            ? Character.toLowerCase(code)
                                            : Character.toUpperCase(code)));
                    return new Change.Part(range.from(), to, Text.of(flipped.toString()));
                });
            }));

    private SwapCommands() {}

    /** A selection with both ends of each range moved. A rectangle stays one. */
    static Selection carried(Selection selection, BiFunction<Range, Long, Long> move) {
        Selection moved = selection.transform(
                range -> new Range(move.apply(range, range.anchor()), move.apply(range, range.head())));
        return selection
                .block()
                .map(block -> Selection.of(moved.primary(), block))
                .orElse(moved);
    }

    private static void moveLines(Session session, boolean up) {
        Geometry geometry = Carets.lines(session);
        if (geometry.filtered().isPresent()) {
            throw MESSAGES.failure("filter.in-the-way");
        }
        long length = geometry.text().length();
        NavigableMap<Long, Swap> swaps = new TreeMap<>();
        NavigableMap<Long, LongUnaryOperator> moves = new TreeMap<>();
        for (Range lines : Rectangles.lines(session.view().selection(), geometry)) {
            Range own = new Range(lines.from(), LineCommands.contentEnd(geometry, lines));
            boolean stuck = up ? lines.from() == 0 : lines.to() == length;
            long start = up ? geometry.lineAway(lines.from(), -1) : lines.to();
            Range other = new Range(start, geometry.lineEnd(start));
            if (!stuck) {
                swaps.put(Math.min(start, own.from()), up ? new Swap(other, own) : new Swap(own, other));
            }
            long shift = stuck ? 0 : up ? other.from() - own.from() : other.to() - own.to();
            // Line ends stay where they are, so the lines get another last one, which may differ in length.
            long past =
                    stuck ? lines.to() : own.to() + shift + geometry.cursor().lineEndLength(other.to());
            moves.put(lines.from(), offset -> offset > own.to() ? past : offset + shift);
        }
        apply(
                session,
                swaps,
                carried(
                        session.view().selection(),
                        (range, offset) -> requireNonNull(moves.floorEntry(range.from()))
                                .getValue()
                                .applyAsLong(offset)));
    }

    private static void swapWords(Session session) {
        Geometry geometry = Carets.lines(session);
        WordBoundaries words = geometry.words();
        NavigableMap<Long, Swap> swaps = new TreeMap<>();
        Selection after = Carets.of(session).transform(range -> {
            Optional<Range> first = words.touchesWord(range.head())
                    ? Optional.of(words.around(range.head()))
                    : words.nextInLine(range.head());
            Optional<Swap> swap = first.flatMap(
                            one -> words.nextInLine(one.to()).map(other -> new Swap(one, other)))
                    .filter(one -> swaps.isEmpty()
                            || swaps.lastEntry().getValue().second().to()
                                    < one.first().from());
            swap.ifPresent(one -> swaps.put(one.first().from(), one));
            return swap.map(one -> Range.caret(
                            one.map(Math.max(range.head(), one.first().from()))))
                    .orElse(range);
        });
        apply(session, swaps, after);
    }

    private static void apply(Session session, NavigableMap<Long, Swap> swaps, Selection after) {
        Text text = session.view().text();
        List<Change.Part> parts = new ArrayList<>();
        for (Swap swap : swaps.values()) {
            parts.add(Carets.replacing(
                    swap.first(), text.slice(swap.second().from(), swap.second().to())));
            parts.add(Carets.replacing(
                    swap.second(), text.slice(swap.first().from(), swap.first().to())));
        }
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : session.document()
                .marks()
                .without(one -> one.kind() == Mark.Kind.EDIT)
                .all()) {
            Map.Entry<Long, Swap> swap = swaps.floorEntry(mark.offset());
            long from = swap == null ? mark.offset() : swap.getValue().map(mark.offset());
            marks.add(mark.at(
                    new Range(from, Math.min(text.length(), from + mark.range().length()))));
        }
        OffsetMap added = LineCommands.rearrange(session.view(), new Change(parts), after);
        marks.replaceAll(mark -> mark.at(new Range(
                added.map(mark.offset(), OffsetMap.Side.AFTER),
                added.map(mark.range().to(), OffsetMap.Side.AFTER))));
        session.document()
                .setMarks(session.document()
                        .marks()
                        .without(mark -> mark.kind() != Mark.Kind.EDIT)
                        .with(marks));
    }
}
