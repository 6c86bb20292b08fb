package stet.core.edit;

import static stet.core.Strings.MESSAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stet.core.command.Session;
import stet.core.settings.EditSetting;
import stet.core.settings.Settings;
import stet.core.view.Geometry;
import stet.core.view.Rectangles;
import stet.core.view.View;
import stet.text.bytes.LineEnds;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;
import stet.text.rope.TextCursor;

/** Makes one change out of an edit at each caret. */
public final class Carets {
    /** Where a caret is left after its edit. */
    public enum Landing {
        AFTER,
        BEFORE,
        /** On the text that it was on. */
        UNMOVED
    }

    private Carets() {}

    public static Change.Part replacing(Range range, Text text) {
        return new Change.Part(range.from(), range.to(), text);
    }

    /** Where typed or pasted text goes: over a selected range, or before it if the settings keep it. */
    public static Range target(Range range, Settings settings) {
        return settings.get(EditSetting.TYPING_REPLACES_SELECTION) ? range : Range.caret(range.from());
    }

    /** The selection as ranges. A rectangle is first turned into one for each of its lines, and hidden lines are left out. */
    public static Selection of(Session session) {
        View view = session.view();
        if (view.selection().isBlock() || view.filter().isPresent()) {
            view.selectQuietly(Rectangles.spread(view.selection(), session.geometry()));
        }
        return view.selection();
    }

    /** The geometry, for a command that needs lines. Fails in a view that has none. */
    public static Geometry lines(Session session) {
        if (!session.mode().hasLines()) {
            throw MESSAGES.failure("hex.no-lines");
        }
        return session.geometry();
    }

    /** Applies an edit for each range. Where edits overlap, the earlier one has the text. */
    public static void edit(Session session, Landing landing, Function<Range, Change.Part> edit) {
        View view = session.view();
        List<Range> ranges = of(session).ranges();
        List<Change.Part> parts = new ArrayList<>(ranges.size());
        long[] carets = new long[2 * ranges.size()];
        long end = 0;
        long shift = 0;
        Geometry filtered = view.filter().isPresent() ? session.geometry() : null;
        for (int i = 0; i < carets.length; i += 2) {
            Range range = ranges.get(i / 2);
            Change.Part part = edit.apply(range);
            if (filtered != null) {
                checkSparesHidden(filtered, part);
            }
            long from = Math.max(end, part.from());
            end = Math.max(from, part.to());
            parts.add(from == part.from() ? part : new Change.Part(from, end, part.text()));
            long start = from + shift;
            shift += part.text().length() - (end - from);
            carets[i] = switch (landing) {
                case AFTER -> end + shift;
                case BEFORE -> start;
                case UNMOVED -> Math.max(end, range.head()) + shift;
            };
            carets[i + 1] = carets[i];
        }
        view.edit(new Change(parts), Selection.of(carets, view.selection().primaryIndex()));
    }

    /** Fails if an edit would join a line that a filter hides to other text. */
    private static void checkSparesHidden(Geometry geometry, Change.Part part) {
        long first = geometry.lineStart(part.from());
        long last = geometry.lineStart(part.to());
        boolean wholeLines = part.to() == last
                && (part.text().isEmpty()
                        ? part.from() == first
                        : LineEnds.isLineEnd(
                                new TextCursor(part.text()).byteAt(part.text().length() - 1)));
        if (first != last
                && !wholeLines
                && (geometry.shownFrom(first) != first
                        || (geometry.shownFrom(last) != last
                                && last < geometry.text().length()))) {
            throw MESSAGES.failure("filter.in-the-way");
        }
    }
}
