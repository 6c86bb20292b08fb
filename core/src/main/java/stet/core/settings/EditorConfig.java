package stet.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.ec4j.core.Resource;
import org.ec4j.core.ResourceProperties;
import org.ec4j.core.ResourcePropertiesService;
import org.jspecify.annotations.Nullable;
import stet.core.param.Param;
import stet.text.message.Failure;
import stet.text.rope.LineEnd;

/**
 * What {@code .editorconfig} files say of one file.
 *
 * @param charset as the standard writes it, such as {@code utf-8-bom}; or empty
 */
public record EditorConfig(Settings settings, String charset, Optional<LineEnd> lineEnd) {
    public static final EditorConfig NONE = new EditorConfig(Settings.DEFAULTS, "", Optional.empty());

    /**
     * Reads the {@code .editorconfig} files in and above a file's folder. The library is loaded only if there is one.
     */
    public static EditorConfig of(Path file) {
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve(".editorconfig"))) {
                return from(Reader.properties(file));
            }
        }
        return NONE;
    }

    private static EditorConfig from(Map<String, String> properties) {
        Settings settings = Settings.DEFAULTS;
        boolean spaces = "space".equals(properties.get("indent_style"));
        // With spaces, the one width that Stet has is the step of indentation.
        for (String key : spaces ? List.of("tab_width", "indent_size") : List.of("indent_size", "tab_width")) {
            settings = with(settings, EditSetting.TAB_WIDTH, properties.get(key));
        }
        settings = with(
                settings,
                EditSetting.INSERT_SPACES,
                spaces ? "true" : "tab".equals(properties.get("indent_style")) ? "false" : null);
        settings = with(settings, StorageSetting.TRIM_ON_SAVE, properties.get("trim_trailing_whitespace"));
        settings = with(settings, StorageSetting.FINAL_LINE_END, properties.get("insert_final_newline"));
        Optional<LineEnd> lineEnd = Stream.of(LineEnd.values())
                .filter(kind -> kind.name().equalsIgnoreCase(properties.get("end_of_line")))
                .findFirst();
        return new EditorConfig(settings, properties.getOrDefault("charset", ""), lineEnd);
    }

    private static Settings with(Settings settings, Param<?> setting, @Nullable String value) {
        try {
            return value == null ? settings : settings.with(setting, value);
        } catch (Failure e) {
            // The standard says to pass over values that are not understood, such as "unset".
            return settings;
        }
    }

    private static final class Reader {
        static Map<String, String> properties(Path file) {
            try {
                ResourceProperties found =
                        ResourcePropertiesService.default_().queryProperties(Resource.Resources.ofPath(file, UTF_8));
                Map<String, String> properties = new HashMap<>();
                found.getProperties()
                        .forEach((key, property) -> properties.put(
                                key, String.valueOf(property.getSourceValue()).toLowerCase(Locale.ROOT)));
                return properties;
            } catch (IOException | RuntimeException e) {
                // A broken file of someone else's must not keep this one from opening.
                return Map.of();
            }
        }
    }
}
