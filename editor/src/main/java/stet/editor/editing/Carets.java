package stet.editor.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.view.View;
import stet.text.rope.Change;
import stet.text.rope.Range;
import stet.text.rope.Selection;
import stet.text.rope.Text;

/** Makes one change out of an edit at each caret. */
final class Carets {
    /** Where a caret is left after its edit. */
    enum Landing {
        AFTER,
        BEFORE,
        /** On the text that it was on. */
        UNMOVED
    }

    private Carets() {}

    static Change.Part replacing(Range range, Text text) {
        return new Change.Part(range.from(), range.to(), text);
    }

    /** Where typed or pasted text goes: over a selected range, or before it if the settings keep it. */
    static Range target(Range range, Settings settings) {
        return settings.get(Setting.TYPING_REPLACES_SELECTION) ? range : Range.caret(range.from());
    }

    /** Applies an edit for each range. Where edits overlap, the earlier one has the text. */
    static void edit(View view, Landing landing, Function<Range, Change.Part> edit) {
        List<Change.Part> parts = new ArrayList<>();
        List<Range> carets = new ArrayList<>();
        long end = 0;
        long shift = 0;
        for (Range range : view.selection().ranges()) {
            Change.Part part = edit.apply(range);
            long from = Math.max(end, part.from());
            end = Math.max(from, part.to());
            parts.add(new Change.Part(from, end, part.text()));
            long start = from + shift;
            shift += part.text().length() - (end - from);
            carets.add(Range.caret(
                    switch (landing) {
                        case AFTER -> end + shift;
                        case BEFORE -> start;
                        case UNMOVED -> Math.max(end, range.head()) + shift;
                    }));
        }
        view.edit(new Change(parts), Selection.of(carets, view.selection().primaryIndex()));
    }
}
