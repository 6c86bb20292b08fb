package stet.core.render;

import java.util.ArrayList;
import java.util.List;
import stet.core.settings.ColorRole;
import stet.core.view.DiffSide;
import stet.core.view.View;
import stet.core.view.Viewport;

/** The blank rows that keep a compared text level with the other. */
final class DiffFillers {
    private DiffFillers() {}

    /** Puts them among the rows. Returns the new index of the row {@code current}. */
    static int insert(List<Row> rows, List<RowLayout> layouts, int current, View view, Viewport viewport) {
        DiffSide side = view.diffSide().orElse(null);
        if (side == null) {
            return current;
        }
        Row filler = new Row(
                "",
                "",
                false,
                List.of(),
                List.of(new Row.Mark(0, viewport.columns() + 1, ColorRole.FILLER)),
                List.of());
        List<Row> text = new ArrayList<>(rows);
        rows.clear();
        int moved = -1;
        for (int i = 0; i <= text.size() && rows.size() <= viewport.rows(); i++) {
            long count = i == 0
                    ? side.leading()
                    : side.fillersBetween(
                            layouts.get(i - 1).start(),
                            i < text.size()
                                    ? layouts.get(i).start()
                                    : view.text().length());
            for (long left = count; left > 0 && rows.size() <= viewport.rows(); left--) {
                rows.add(filler);
            }
            if (i < text.size() && rows.size() <= viewport.rows()) {
                moved = i == current ? rows.size() : moved;
                rows.add(text.get(i));
            }
        }
        return moved;
    }
}
