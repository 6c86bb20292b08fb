package stet.core.keys;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import stet.core.Strings;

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

    /** Reads keys that are pressed in turn, with spaces between them, and fails on any that is none. */
    public static List<Key> parseAll(String written) {
        List<Key> keys = new ArrayList<>();
        for (String word : written.strip().toLowerCase(Locale.ROOT).split(" +", -1)) {
            Key key = parse(word);
            if (key.toString().length() != word.length()
                    || !(key.name.codePointCount(0, key.name.length()) == 1
                            || key.name.matches("f([1-9]|1\\d|2[0-4])|num-\\d")
                            || (Strings.NAMES.has("key." + key.name) && !key.name.matches("ctrl|alt|shift|cmd")))) {
                throw Strings.MESSAGES.failure("keys.bad", word);
            }
            keys.add(key);
        }
        return keys;
    }

    /** The key that types a character. */
    public static Key typing(String character) {
        String lower = character.toLowerCase(Locale.ROOT);
        return new Key(character.equals(" ") ? "space" : lower, false, false, !lower.equals(character), false);
    }

    /** Whether it only types a character. */
    public boolean types() {
        return !ctrl && !alt && !cmd && (name.length() == 1 || name.equals("space"));
    }

    public static String written(List<Key> keys) {
        return keys.stream().map(Key::toString).collect(Collectors.joining(" "));
    }

    /** The label of keys as a keymap has them. */
    public static String labelOf(String written) {
        StringJoiner label = new StringJoiner(" ");
        for (String one : written.split(" ", -1)) {
            label.add(parse(one).label());
        }
        return label.toString();
    }

    /** The key in the form that {@link #parse} reads. */
    @Override
    public String toString() {
        return (ctrl ? "ctrl+" : "") + (cmd ? "cmd+" : "") + (alt ? "alt+" : "") + (shift ? "shift+" : "") + name;
    }

    /** The key as menus show it, such as {@code Ctrl+Shift+P}. */
    public String label() {
        StringBuilder label = new StringBuilder();
        for (String word : toString().split("\\+(?!$)", -1)) {
            label.append(label.length() == 0 ? "" : "+");
            label.append(
                    Strings.NAMES.has("key." + word)
                            ? Strings.NAMES.get("key." + word)
                            : word.toUpperCase(Locale.ROOT));
        }
        return label.toString();
    }

    /**
     * Whether it is a function key or has Ctrl, Alt or Cmd. A field that asks for a shortcut records such a key when it
     * is pressed, since it cannot be meant as text.
     */
    public boolean isCommanding() {
        return ctrl || alt || cmd || name.matches("f\\d+");
    }
}
