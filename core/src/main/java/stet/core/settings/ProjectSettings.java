package stet.core.settings;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.param.Clearance;
import stet.core.param.Param;

/**
 * What a project sets, and for which files.
 *
 * @param folder the project's folder. Files outside it get only the settings that change what is shown. Null if all the
 *     settings apply to every file
 */
public record ProjectSettings(Settings all, @Nullable Path folder) {
    public static final ProjectSettings NONE = new ProjectSettings(Settings.DEFAULTS, null);

    /** Whether all the project's settings apply to a document with this file, or with no file. */
    public boolean covers(Optional<Path> file) {
        return folder == null
                || file.isEmpty()
                || file.get().toAbsolutePath().normalize().startsWith(folder);
    }

    /** The settings that also apply to files outside the project's folder. */
    public Settings elsewhere(SettingTable table) {
        Settings kept = all;
        for (String name : all.written().keySet()) {
            Param<?> setting = table.named(name);
            kept = setting.clearance() == Clearance.LOOK ? kept : kept.without(setting);
        }
        return kept;
    }
}
