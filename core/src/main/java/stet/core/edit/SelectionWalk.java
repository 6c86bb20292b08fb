package stet.core.edit;

import static stet.core.Strings.MESSAGES;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stet.core.command.Session;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.ShownLines;
import stet.text.block.Rectangle;
import stet.text.block.RectangleCursor;
import stet.text.bytes.LineEnds;
import stet.text.file.ChangeWriter;
import stet.text.file.Spill;
import stet.text.file.Storage;
import stet.text.lines.LineJoiner;
import stet.text.rope.Change;
import stet.text.rope.OffsetMap;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;
import stet.text.work.Progress;

/**
 * The stretches of a rectangle or of a selection under a filter, one at a time, when they are too many to list. They are
 * those of {@link Rectangles#spread} or {@link Rectangles#lines}. Any thread may walk them.
 */
public final class SelectionWalk {
    /** Up to this many stretches are listed instead, so that each can stay selected. */
    static final int MOST_LISTED = 10_000;

    private final Selection selection;
    private final Geometry geometry;
    private final @Nullable Rectangle rectangle;
    private final boolean wholeLines;
    private final Range span;

    private SelectionWalk(Selection selection, Geometry geometry, boolean wholeLines) {
        this.selection = selection;
        this.geometry = geometry;
        this.rectangle = selection.isBlock() ? Rectangles.of(selection, geometry) : null;
        this.wholeLines = wholeLines;
        Range all = new Range(
                selection.ranges().get(0).from(),
                selection.ranges().get(selection.ranges().size() - 1).to());
        this.span = rectangle != null
                ? new Range(rectangle.top(), geometry.pastLine(rectangle.bottom()))
                : wholeLines ? geometry.lines(all) : all;
    }

    /** The selected text, if it is in many stretches. */
    public static Optional<SelectionWalk> ofText(Session session) {
        return of(session, false);
    }

    /** The whole lines that the selection touches, with neighbours joined, if they are in many stretches. */
    public static Optional<SelectionWalk> ofLines(Session session) {
        return of(session, true);
    }

    private static Optional<SelectionWalk> of(Session session, boolean wholeLines) {
        Selection selection = session.view().selection();
        boolean filtered = session.view().filter().isPresent();
        boolean scattered = selection.isBlock()
                ? filtered || !wholeLines
                : filtered && selection.ranges().stream().noneMatch(Range::isEmpty);
        if (!scattered) {
            return Optional.empty();
        }
        SelectionWalk walk = new SelectionWalk(selection, session.geometry(), wholeLines);
        int[] count = {0};
        walk.visit(session.dialogue().progress(), range -> ++count[0] <= MOST_LISTED);
        return count[0] > MOST_LISTED ? Optional.of(walk) : Optional.empty();
    }

    /** A range that holds all the stretches. */
    public Range span() {
        return span;
    }

    public void forEach(Progress progress, Consumer<Range> action) {
        visit(progress, range -> {
            action.accept(range);
            progress.advance(range.to() - span.from(), span.length());
            return true;
        });
    }

    /** The stretches one after another, with a line end after each but the last that lacks one. */
    public Text copy(Session session, Text lineEnd) {
        Storage storage = session.setup().storage();
        return session.dialogue().work(MESSAGES.get("working"), progress -> {
            try (Spill spill = new Spill(storage)) {
                TextCursor cursor = new TextCursor(geometry.text());
                boolean[] ended = {true};
                forEach(progress, range -> {
                    if (!ended[0]) {
                        new TextCursor(lineEnd).copy(0, lineEnd.length(), spill::write);
                    }
                    cursor.copy(range.from(), range.to(), spill::write);
                    ended[0] = !range.isEmpty() && LineEnds.isLineEnd(cursor.byteAt(range.to() - 1));
                });
                geometry.text().verify();
                return spill.finish();
            }
        });
    }

    /** Deletes the stretches, and leaves one caret where the first was. */
    public void delete(Session session) {
        try (ChangeWriter writer = session.changeWriter()) {
            Change change = session.dialogue().work(MESSAGES.get("working"), progress -> {
                TextCursor cursor = new TextCursor(geometry.text());
                forEach(progress, range -> {
                    boolean fuses = LineJoiner.fuses(cursor.byteAt(range.from() - 1), cursor.byteAt(range.to()));
                    LineEdits.put(writer, range.from(), range.to(), fuses ? new byte[] {'\n'} : new byte[0]);
                });
                return writer.finish();
            });
            session.view().edit(change, Selection.caret(change.offsets().map(span.from(), OffsetMap.Side.BEFORE)));
        }
    }

    /** Goes on for as long as the visitor returns true. */
    private void visit(Progress progress, Predicate<Range> visitor) {
        Joiner joiner = new Joiner(visitor);
        if (rectangle == null) {
            ShownLines shown = ShownLines.of(geometry).orElseThrow();
            for (Range range : selection.ranges()) {
                if (!shown.visit(range, part -> {
                    joiner.add(part);
                    return joiner.wanted;
                })) {
                    break;
                }
            }
        } else {
            RectangleCursor slots = Rectangles.slots(rectangle, geometry, progress);
            while (joiner.wanted && slots.advance()) {
                joiner.add(slots.range());
            }
        }
        joiner.release();
    }

    /** Holds each stretch back until it is known that the next does not continue it. */
    private final class Joiner {
        final TextCursor cursor = new TextCursor(geometry.text());
        boolean wanted = true;
        private final Predicate<Range> visitor;
        private @Nullable Range held;

        Joiner(Predicate<Range> visitor) {
            this.visitor = visitor;
        }

        long pastLine(long offset) {
            long end = cursor.nextLineEnd(offset, cursor.text().length());
            return end + cursor.lineEndLength(end);
        }

        void add(Range part) {
            Range next = wholeLines
                    ? new Range(cursor.pastLastLineEnd(0, part.from()), pastLine(Math.max(part.from(), part.to() - 1)))
                    : part;
            if (held != null && held.to() >= next.from()) {
                held = new Range(held.from(), next.to());
            } else {
                release();
                held = next;
            }
        }

        void release() {
            wanted = wanted && (held == null || visitor.test(held));
            held = null;
        }
    }
}
