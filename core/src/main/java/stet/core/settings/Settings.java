package stet.core.settings;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import stet.core.param.Arguments;
import stet.core.param.Param;
import stet.text.column.TabStops;

/** A value for every setting. Immutable, so a front end can read it on its own thread. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Arguments.NONE, Map.of());

    private final Arguments values;
    private final Map<Param<?>, Object> parsed = new ConcurrentHashMap<>();

    private final Map<String, Arguments> languages;
    private final Map<String, Settings> byLanguage = new ConcurrentHashMap<>();

    private Settings(Arguments values, Map<String, Arguments> languages) {
        this.values = values;
        this.languages = languages;
    }

    public boolean differByLanguage() {
        return !languages.isEmpty();
    }

    /** These settings, overridden by those of a language. The result is the same object each time. */
    public Settings forLanguage(String language) {
        Arguments own = languages.get(language);
        return own == null
                ? this
                : byLanguage.computeIfAbsent(language, key -> new Settings(values.and(own), Map.of()));
    }

    /** These settings, with one changed for a language alone. */
    public Settings withForLanguage(String language, Param<?> setting, String value) {
        Map<String, Arguments> all = new HashMap<>(languages);
        all.merge(language, DEFAULTS.with(setting, value).values, Arguments::and);
        return new Settings(values, all);
    }

    /** These settings, with one no longer set for a language. */
    public Settings withoutForLanguage(String language, Param<?> setting) {
        Map<String, Arguments> all = new HashMap<>(languages);
        all.put(language, ofLanguage(language).without(setting).values);
        return new Settings(values, all);
    }

    /** Only what is set for a language. */
    public Settings ofLanguage(String language) {
        return new Settings(languages.getOrDefault(language, Arguments.NONE), Map.of());
    }

    /** Whether a setting that is a list of words contains a word. */
    public boolean has(Param<String> list, String word) {
        return (" " + get(list) + " ").contains(" " + word + " ");
    }

    @SuppressWarnings("unchecked") // Each setting maps to a value of its own type.
    public <T> T get(Param<T> setting) {
        return (T) parsed.computeIfAbsent(setting, key -> values.get(setting));
    }

    public TabStops tabStops() {
        List<Long> columns = get(EditSetting.TAB_STOPS);
        long[] listed = new long[columns.size()];
        for (int i = 0; i < listed.length; i++) {
            listed[i] = columns.get(i) - 1;
        }
        boolean table = get(ToolSetting.TABLE);
        return new TabStops(
                number(EditSetting.TAB_WIDTH),
                listed,
                table ? get(ToolSetting.SEPARATOR).orElse(',') : get(EditSetting.TAB_CHARACTER),
                table,
                get(ToolSetting.QUOTE).orElse('"'));
    }

    /** The value that a command was given for a setting, or else the setting's own. */
    public <T> T unlessGiven(Param<T> setting, Arguments arguments) {
        return arguments.has(setting) ? arguments.get(setting) : get(setting);
    }

    /** Whether a file's extension is among those that a setting lists. */
    public boolean lists(Param<String> extensions, String name) {
        return name.contains(".")
                && (" " + get(extensions) + " ")
                        .contains(
                                " " + name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) + " ");
    }

    /** The values that have been set. */
    public Map<String, String> written() {
        return values.written();
    }

    public int number(Param<Long> setting) {
        return Math.toIntExact(get(setting));
    }

    /** A value as a person would write it. */
    public String written(Param<?> setting) {
        return values.written().getOrDefault(setting.name(), setting.fallback().orElseThrow());
    }

    /** These settings with one changed. A value that does not fit the setting is a {@link Failure}. */
    public Settings with(Param<?> setting, String value) {
        Object read = setting.parse(value);
        return new Settings(values.with(setting, setting.kind() == Param.Kind.NUMBER ? read : value), languages);
    }

    /** Whether a setting has a different value in {@code others}, in general or for any language. */
    public boolean differsIn(Param<?> setting, Settings others) {
        return !written(setting).equals(others.written(setting))
                || Stream.concat(languages.keySet().stream(), others.languages.keySet().stream())
                        .anyMatch(language -> !forLanguage(language)
                                .written(setting)
                                .equals(others.forLanguage(language).written(setting)));
    }

    /** These settings, with one no longer set. */
    public Settings without(Param<?> setting) {
        Map<String, String> rest = new LinkedHashMap<>(values.written());
        rest.remove(setting.name());
        return new Settings(new Arguments(rest), languages);
    }

    /** These settings, overridden by those that {@code others} sets. */
    public Settings and(Settings others) {
        Map<String, Arguments> all = new HashMap<>(languages);
        all.replaceAll((language, own) -> own.and(others.values));
        others.languages.forEach((language, own) -> all.merge(language, own, Arguments::and));
        return new Settings(values.and(others.values), all);
    }
}
