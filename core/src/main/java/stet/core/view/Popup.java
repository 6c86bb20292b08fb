package stet.core.view;

import java.util.List;
import stet.core.settings.CodeSetting;
import stet.core.settings.Settings;

/**
 * A list or a tip at a place in the text. It lasts until the text or the selection changes.
 *
 * @param chosen the entry that Enter takes, or -1 while Enter still breaks the line
 * @param swatch a colour to show, or -1
 */
public record Popup(long anchor, List<Entry> entries, int chosen, int swatch) {
    /** {@code line} is the command line that takes it. A tip's entries have none. */
    public record Entry(String label, String note, String line) {}

    public static Popup tip(long anchor, List<String> lines, int swatch) {
        return new Popup(
                anchor, lines.stream().map(line -> new Entry(line, "", "")).toList(), -1, swatch);
    }

    /** Whether it takes the arrow keys, Enter and Tab. */
    public boolean isList() {
        return !entries.get(0).line().isEmpty();
    }

    public Popup choosing(int index) {
        return new Popup(anchor, entries, index, swatch);
    }

    /** Digits choose entries only if none of them could be what is being typed. */
    public boolean takesDigits(Settings settings) {
        return isList()
                && settings.get(CodeSetting.COMPLETE_DIGITS)
                && entries.stream().noneMatch(entry -> entry.label().chars().anyMatch(Character::isDigit));
    }
}
