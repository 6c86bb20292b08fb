package stet.core.edit;

import java.util.Optional;
import java.util.function.BiFunction;
import stet.core.command.Session;
import stet.core.command.TextTransfer;
import stet.core.settings.EditSetting;
import stet.core.view.Geometry;
import stet.text.rope.Range;
import stet.text.rope.Text;

/** Puts text in and takes it out at the carets, as typing does. */
public final class TextInput {
    private TextInput() {}

    /** A string as text for the target document, with its line ends. */
    public static Text textOf(Session session, String text) {
        return Text.of(session.document().format().lineEnd().forBareLf(TextTransfer.entering(session, text)));
    }

    /** Puts text in place of each range, or on each line of a rectangle. */
    public static void insert(Session session, String string) {
        Text text = textOf(session, string);
        if (RectangleEdits.takes(session, text)) {
            RectangleEdits.put(session, text, false);
        } else {
            Carets.edit(session, Carets.Landing.AFTER, range -> Carets.replacing(range, text));
        }
    }

    /** What a line that is broken off at {@code offset} starts with. */
    public static Text indentation(Geometry geometry, long offset) {
        long start = geometry.lineStart(offset);
        while (geometry.settings().get(EditSetting.INDENT_PAST_BLANKS)
                && start > 0
                && geometry.lineEnd(start) == start) {
            geometry.progress().check();
            start = geometry.lineAway(start, -1);
        }
        return geometry.settings().get(EditSetting.AUTO_INDENT)
                ? geometry.text().slice(start, Math.min(offset, geometry.indentEnd(start)))
                : Text.EMPTY;
    }

    /** Deletes what is selected, or from each caret to where {@code reach} leads. */
    public static void deleteTo(Session session, BiFunction<Geometry, Long, Long> reach) {
        Optional<SelectionWalk> many =
                session.view().selection().isBlock() ? Optional.empty() : SelectionWalk.ofText(session);
        if (many.isPresent()) {
            many.get().delete(session);
            return;
        }
        Geometry geometry = session.geometry();
        Carets.edit(
                session,
                Carets.Landing.AFTER,
                range -> Carets.replacing(
                        range.isEmpty() ? new Range(range.head(), reach.apply(geometry, range.head())) : range,
                        Text.EMPTY));
    }
}
