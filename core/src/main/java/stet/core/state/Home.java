package stet.core.state;

import java.nio.file.Path;
import java.util.Map;
import stet.text.file.Storage;

/** The folders that hold the user's settings, what Stet must not lose, and its working files and log. */
public record Home(Path config, Path state, Path cache) {
    /** {@code STET_HOME} if it is set, otherwise the platform's usual folders. */
    public static Home of(Map<String, String> environment, String osName, Path userHome) {
        String own = environment.getOrDefault("STET_HOME", "");
        if (!own.isEmpty()) {
            return in(Path.of(own).toAbsolutePath());
        }
        if (osName.startsWith("Windows")) {
            Path local = folder(environment, "LOCALAPPDATA", userHome.resolve("AppData/Local"))
                    .resolve("Stet");
            return new Home(
                    folder(environment, "APPDATA", userHome.resolve("AppData/Roaming"))
                            .resolve("Stet"),
                    local,
                    local);
        }
        if (osName.startsWith("Mac")) {
            Path support = userHome.resolve("Library/Application Support/Stet");
            return new Home(support, support, userHome.resolve("Library/Caches/Stet"));
        }
        return new Home(
                folder(environment, "XDG_CONFIG_HOME", userHome.resolve(".config"))
                        .resolve("stet"),
                folder(environment, "XDG_STATE_HOME", userHome.resolve(".local/state"))
                        .resolve("stet"),
                folder(environment, "XDG_CACHE_HOME", userHome.resolve(".cache"))
                        .resolve("stet"));
    }

    public static Home in(Path folder) {
        return new Home(folder, folder, folder.resolve("cache"));
    }

    private static Path folder(Map<String, String> environment, String variable, Path fallback) {
        Path named = Path.of(environment.getOrDefault(variable, ""));
        return named.isAbsolute() ? named : fallback;
    }

    public Path settingsFile() {
        return config.resolve("settings.toml");
    }

    public Storage storage() {
        return Storage.in(spillFolder()).rescuingTo(state.resolve("rescue"));
    }

    public Path memoryFolder() {
        return state.resolve("memory");
    }

    public Path journalFolder() {
        return state.resolve("journals");
    }

    public Path spillFolder() {
        return cache.resolve("spill");
    }

    public Path errorLog() {
        return cache.resolve("errors.log");
    }
}
