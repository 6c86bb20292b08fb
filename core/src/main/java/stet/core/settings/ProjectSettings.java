package stet.core.settings;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import stet.core.param.Clearance;
import stet.core.param.Param;

/**
 * What a project sets, and for which files.
 *
 * @param folder outside which only those settings apply that change what is shown; null if all apply everywhere
 */
public record ProjectSettings(Settings all, @Nullable Path folder) {
    public static final ProjectSettings NONE = new ProjectSettings(Settings.DEFAULTS, null);

    /** Whether all apply to a document that has this file, or none. */
    public boolean covers(Optional<Path> file) {
        return folder == null
                || file.isEmpty()
                || file.get().toAbsolutePath().normalize().startsWith(folder);
    }

    /** Those that apply outside the folder. */
    public Settings elsewhere(SettingTable table) {
        Settings kept = all;
        for (String name : all.written().keySet()) {
            Param<?> setting = table.named(name);
            kept = setting.clearance() == Clearance.LOOK ? kept : kept.without(setting);
        }
        return kept;
    }
}
