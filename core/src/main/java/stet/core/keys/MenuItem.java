package stet.core.keys;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stet.core.param.CommandLine;
import stet.text.column.Escapes;

/**
 * An entry of a menu or the toolbar: a command line, a submenu, or a separator.
 *
 * @param line the command line; empty for a submenu or separator
 * @param labelKey names its own label, or is empty if the command's or setting's title serves
 * @param title a label of the user's, which is safe to show; or empty
 * @param icon a button's icon by its name or file, or the kind of a separator; or empty
 */
public record MenuItem(String line, String labelKey, List<MenuItem> items, String title, String hint, String icon) {
    public static final MenuItem SEPARATOR = new MenuItem("", "", List.of());

    public MenuItem(String line, String labelKey, List<MenuItem> items) {
        this(line, labelKey, items, "", "", "");
    }

    public static MenuItem titled(String line, String title, String hint) {
        return new MenuItem(line, "", List.of(), Escapes.visible(title), Escapes.visible(hint), "");
    }

    public MenuItem withIcon(String name) {
        return new MenuItem(line, labelKey, items, title, hint, name);
    }

    public boolean isSeparator() {
        return line.isEmpty() && items.isEmpty();
    }

    public String command() {
        return new CommandLine(line).name();
    }

    Optional<String> argument(String key) {
        for (CommandLine.Word word : new CommandLine(line).words()) {
            if (word.key().equals(key)) {
                return Optional.ofNullable(word.value());
            }
        }
        return Optional.empty();
    }

    /** For each label, the index of a letter that no other has taken, or -1. First letters go first. */
    public static int[] mnemonics(List<String> labels) {
        return mnemonics(labels, letter -> true);
    }

    static int[] mnemonics(List<String> labels, Predicate<Character> free) {
        int[] indexes = new int[labels.size()];
        Arrays.fill(indexes, -1);
        Set<Character> taken = new HashSet<>();
        for (int round = 0; round < 3; round++) {
            for (int i = 0; i < indexes.length; i++) {
                String label = labels.get(i);
                for (int at = 0; at < label.length() && indexes[i] < 0; at++) {
                    char letter = Character.toLowerCase(label.charAt(at));
                    boolean eligible = at == 0 || round == 2 || (round == 1 && label.charAt(at - 1) == ' ');
                    if (eligible
                            && letter < 0x80
                            && Character.isLetterOrDigit(letter)
                            && free.test(letter)
                            && taken.add(letter)) {
                        indexes[i] = at;
                    }
                }
            }
        }
        return indexes;
    }

    // Written by hand, because linking a record's generated methods adds 30 ms to the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MenuItem item
                && line.equals(item.line)
                && labelKey.equals(item.labelKey)
                && items.equals(item.items)
                && title.equals(item.title)
                && hint.equals(item.hint)
                && icon.equals(item.icon);
    }

    @Override
    public int hashCode() {
        return Objects.hash(line, labelKey, title);
    }
}
