package stet.core.prompt;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stet.core.param.Param;
import stet.core.settings.SettingTable;
import stet.core.settings.Settings;

/**
 * The settings dialog. Each change answers this prompt, and the command then asks a new one, which a front end shows
 * in the same place.
 *
 * @param scopes what a change may apply to, in words
 * @param own the names of the settings that the chosen scope sets
 * @param page the name of the page to start at
 * @param fault why the last change was refused, or nothing
 */
public record SettingsPrompt(
        String title,
        SettingTable table,
        List<String> scopes,
        int scope,
        Settings values,
        Set<String> own,
        String page,
        String fault)
        implements Prompt<SettingsPrompt.Edit> {
    /**
     * One change in the dialog. A null setting only switches to another scope. A null value removes the setting from
     * the scope, so that the wider scope's value applies again.
     */
    public record Edit(
            int scope, @Nullable Param<?> setting, @Nullable String value) {}

    /** The settings whose name, title or help contains every typed word. Matches in the name or title come first. */
    public List<Param<?>> matching(String typed) {
        List<String> words = List.of(plain(typed).strip().split("\\s+", -1));
        Predicate<String> hasAll = text -> words.stream().allMatch(plain(text)::contains);
        return table.all().stream()
                .filter(setting -> hasAll.test(setting.name() + " " + table.title(setting) + " " + table.help(setting)))
                .sorted(Comparator.comparing(setting -> setting.name().equals(typed.strip())
                        ? 0
                        : hasAll.test(setting.name() + " " + table.title(setting)) ? 1 : 2))
                .toList();
    }

    /** The text in lower case and without accents, for matching. */
    public static String plain(String text) {
        return (text.chars().allMatch(c -> c < 0x80)
                        ? text
                        : Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
                .toLowerCase(Locale.ROOT);
    }
}
