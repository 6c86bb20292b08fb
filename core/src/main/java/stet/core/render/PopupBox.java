package stet.core.render;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import stet.core.settings.CodeSetting;
import stet.core.settings.Settings;
import stet.core.view.Popup;
import stet.text.column.Columns;
import stet.text.column.Escapes;

/**
 * A popup as it lies over a frame's rows. Its strings are safe to show.
 *
 * @param first the index in the popup of the first line in sight
 * @param chosen the chosen line, counted from that, or a negative number
 * @param swatch a colour to show in the first three cells, or -1
 */
public record PopupBox(
        int row,
        int column,
        int width,
        List<String> labels,
        List<String> notes,
        int first,
        int chosen,
        int swatch,
        boolean list) {
    private static final int WIDEST = 100;

    /** Places it below the cell of its anchor, or above if that is preferred or has more room. */
    static PopupBox of(Popup popup, PaneFrame.Cell anchor, int rows, int columns, Settings settings) {
        int wanted = Math.min(
                popup.entries().size(),
                popup.chosen() >= 0 && popup.entries().size() <= 16 ? 16 : settings.number(CodeSetting.COMPLETE_ROWS));
        int below = rows - anchor.row() - 1;
        boolean above = settings.get(CodeSetting.COMPLETE_ABOVE)
                ? anchor.row() >= Math.min(wanted, below)
                : below < Math.min(wanted, anchor.row());
        int height = Math.max(1, Math.min(wanted, above ? anchor.row() : below));
        int first = Math.max(0, popup.chosen() - height + 1);
        boolean digits = popup.takesDigits(settings);
        List<String> labels = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        int width = 0;
        for (int i = first; i < first + height; i++) {
            Popup.Entry entry = popup.entries().get(i);
            labels.add((popup.swatch() >= 0 ? "   " : !digits ? "" : i < 9 ? (i + 1) + " " : "  ")
                    + Escapes.visible(entry.label()));
            notes.add(Escapes.visible(entry.note()));
            width = Math.max(
                    width,
                    Columns.widthOf(labels.get(i - first) + notes.get(i - first))
                            + (entry.note().isEmpty() ? 2 : 4));
        }
        width = Math.min(width, Math.min(WIDEST, columns));
        return new PopupBox(
                above ? anchor.row() - height : anchor.row() + 1,
                Math.max(0, Math.min(anchor.column() - 1, columns - width)),
                width,
                labels,
                notes,
                first,
                popup.chosen() - first,
                popup.swatch(),
                popup.isList());
    }

    /** The index in the popup of the entry at a cell. */
    public OptionalInt entryAt(int cellRow, double cellColumn) {
        return list
                        && cellRow >= row
                        && cellRow < row + labels.size()
                        && cellColumn >= column
                        && cellColumn < column + width
                ? OptionalInt.of(first + cellRow - row)
                : OptionalInt.empty();
    }
}
