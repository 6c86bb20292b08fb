package stet.core.param;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stet.text.file.FileNames;

/** The values given to a command, as they were written. */
public record Arguments(Map<String, String> written) {
    public static final Arguments NONE = new Arguments(Map.of());

    public Arguments {
        written = Collections.unmodifiableMap(new LinkedHashMap<>(written));
    }

    public boolean has(Param<?> param) {
        return written.containsKey(param.name());
    }

    /** The value of a parameter that is required or has a default. */
    public <T> T get(Param<T> param) {
        return find(param).orElseThrow();
    }

    public <T> Optional<T> find(Param<T> param) {
        String value = written.getOrDefault(param.name(), param.fallback().orElse(null));
        return value == null ? Optional.empty() : Optional.of(param.parse(value));
    }

    public Arguments with(Param<?> param, Object value) {
        return and(new Arguments(Map.of(param.name(), FileNames.stringOf(value))));
    }

    /** The values of these parameters alone. */
    public Arguments only(List<Param<?>> params) {
        Map<String, String> kept = new LinkedHashMap<>(written);
        kept.keySet().retainAll(params.stream().map(Param::name).toList());
        return new Arguments(kept);
    }

    /** These values, overridden by {@code others}. */
    public Arguments and(Arguments others) {
        Map<String, String> all = new LinkedHashMap<>(written);
        all.putAll(others.written);
        return new Arguments(all);
    }
}
