package stet.terminal.prompts;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stet.terminal.canvas.Area;
import stet.terminal.canvas.Canvas;
import stet.terminal.canvas.Style;
import stet.terminal.device.Input;

/** Labels with a letter that chooses them. */
final class Labels {
    private Labels() {}

    /** Fills one row of an area with a label, one cell in from its left. */
    static void draw(Canvas canvas, Area area, String label, int mnemonic, Style style) {
        canvas.fill(area, style);
        canvas.print(area.top(), area.left() + 1, label, style, area);
        if (mnemonic >= 0 && style == Style.BAR) {
            int column = area.left() + 1 + Canvas.widthOf(label.substring(0, mnemonic));
            canvas.tint(area.top(), column, column + 1, Style.BAR_KEY);
        }
    }

    /** The label whose letter was typed, with or without Alt. */
    static Optional<Integer> indexFor(Input input, List<String> labels, int[] mnemonics) {
        for (int i = 0; i < mnemonics.length; i++) {
            String letter = mnemonics[i] < 0
                    ? ""
                    : labels.get(i).substring(mnemonics[i], mnemonics[i] + 1).toLowerCase(Locale.ROOT);
            if (input.is("alt+" + letter)
                    || (input instanceof Input.Typed typed && typed.text().equalsIgnoreCase(letter))) {
                return Optional.of(i);
            }
        }
        return Optional.empty();
    }
}
