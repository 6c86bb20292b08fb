package stet.editor.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import stet.editor.param.Arguments;
import stet.editor.param.Param;
import stet.text.column.TabStops;

/** A value for every setting. Immutable, so a front end can read it on its own thread. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Arguments.NONE);

    private final Arguments values;
    private final Map<Param<?>, Object> parsed = new ConcurrentHashMap<>();

    private Settings(Arguments values) {
        this.values = values;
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
        return new TabStops(number(EditSetting.TAB_WIDTH), listed, get(EditSetting.TAB_CHARACTER));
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
        return new Settings(values.with(setting, setting.kind() == Param.Kind.NUMBER ? read : value));
    }

    /** These settings, with one no longer set. */
    public Settings without(Param<?> setting) {
        Map<String, String> rest = new LinkedHashMap<>(values.written());
        rest.remove(setting.name());
        return new Settings(new Arguments(rest));
    }

    /** These settings, overridden by those that {@code others} sets. */
    public Settings and(Settings others) {
        return new Settings(values.and(others.values));
    }
}
