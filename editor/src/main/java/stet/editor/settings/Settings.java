package stet.editor.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import stet.editor.param.Arguments;
import stet.editor.param.Param;

/** A value for every setting. Immutable, so a front end can read it on its own thread. */
public final class Settings {
    public static final Settings DEFAULTS = new Settings(Arguments.NONE);

    private final Arguments values;

    private Settings(Arguments values) {
        this.values = values;
    }

    public <T> T get(Param<T> setting) {
        return values.get(setting);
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
        Object parsed = setting.parse(value);
        return new Settings(values.with(setting, setting.kind() == Param.Kind.NUMBER ? parsed : value));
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
