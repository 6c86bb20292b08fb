package stet.core.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Whether the desktop is dark. The desktop's own program is asked once, and only if the theme is to follow it. */
final class SystemTheme {
    static final boolean IS_DARK = isDark();

    private SystemTheme() {}

    private static boolean isDark() {
        String os = System.getProperty("os.name", "");
        String forced = System.getenv().getOrDefault("GTK_THEME", "");
        List<String> question = os.startsWith("Mac")
                ? List.of("defaults", "read", "-g", "AppleInterfaceStyle")
                : os.startsWith("Windows")
                        ? List.of(
                                "reg",
                                "query",
                                "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Themes\\Personalize",
                                "/v",
                                "AppsUseLightTheme")
                        : List.of("gsettings", "get", "org.gnome.desktop.interface", "color-scheme");
        String answer = (forced.isEmpty() ? answerTo(question) : forced).toLowerCase(Locale.ROOT);
        return answer.contains("dark") || answer.contains("0x0");
    }

    private static String answerTo(List<String> command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (!process.waitFor(1, TimeUnit.SECONDS)) {
                process.destroy();
                return "";
            }
            return new String(process.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException | InterruptedException e) {
            return "";
        }
    }
}
