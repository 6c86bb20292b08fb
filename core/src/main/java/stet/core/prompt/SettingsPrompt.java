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
 * All the settings. Each change is an answer, and is followed by a new sheet that a front end shows in the same place.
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
    /** With no setting it only turns to a scope. With no value the scope no longer sets it. */
    public record Edit(
            int scope, @Nullable Param<?> setting, @Nullable String value) {}

    /** The settings that hold all the words, those that have them in their names first. */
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

    /** In small letters and without accents. */
    public static String plain(String text) {
        return (text.chars().allMatch(c -> c < 0x80)
                        ? text
                        : Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
                .toLowerCase(Locale.ROOT);
    }
}
