package stet.editor.keys;

import java.util.Locale;
import stet.editor.Strings;

/**
 * A key with its modifiers.
 *
 * @param name a lower-case character, or a word such as {@code left}, {@code page-up} or {@code f3}
 */
public record Key(String name, boolean ctrl, boolean alt, boolean shift, boolean cmd) {
    /** Reads a key such as {@code ctrl+shift+p}. */
    public static Key parse(String written) {
        String name = written.substring(written.lastIndexOf('+', written.length() - 2) + 1);
        return new Key(
                name,
                written.contains("ctrl+"),
                written.contains("alt+"),
                written.contains("shift+"),
                written.contains("cmd+"));
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return (ctrl ? "ctrl+" : "") + (cmd ? "cmd+" : "") + (alt ? "alt+" : "") + (shift ? "shift+" : "") + name;
    }

    /** As it is shown to people. */
    public String label() {
        StringBuilder label = new StringBuilder();
        for (String word : toString().split("\\+", -1)) {
            label.append(label.length() == 0 ? "" : "+");
            label.append(
                    Strings.NAMES.has("key." + word)
                            ? Strings.NAMES.get("key." + word)
                            : word.toUpperCase(Locale.ROOT));
        }
        return label.toString();
    }
}
