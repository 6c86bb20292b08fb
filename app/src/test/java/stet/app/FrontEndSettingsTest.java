package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Settings that show only in a real run of the launcher. */
class FrontEndSettingsTest {

    @TempDir
    Path folder;

    private void writeSettings(String toml) throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("home")).resolve("settings.toml"), toml);
    }

    @Test
    void theTerminalsLineOfKeysCanBeTurnedOff() throws IOException {
        writeSettings("hint-line = false\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.type("\"$STET\" file.txt\r");
            tmux.expect("Ln 1");
            assertThat(tmux.screen()).doesNotContain("^S Save");
        }
    }

    @Test
    void theTerminalsCursorTakesTheOverwriteShape() throws IOException {
        writeSettings("overwrite-caret = \"block\"\ncaret-blink = 0\n");
        try (Tmux tmux = new Tmux(folder)) {
            tmux.start("\"$STET\" file.txt");
            Path output = Files.createFile(folder.resolve("output"));
            tmux.tmux("pipe-pane", "cat >'" + output + "'");
            tmux.keys("IC");
            String steadyBlock = "\u001B[2 q";
            tmux.await(
                    () -> org.assertj.core.api.Assertions.contentOf(output.toFile()),
                    written -> written.contains(steadyBlock));
        }
    }

    @Test
    void withASingleInstanceALaterLaunchHandsOverItsFile() throws Exception {
        assertThat(System.getenv("STET_TEST_DISPLAY"))
                .as("this test takes over a display: run it with ./check")
                .isNotNull();
        writeSettings("single-instance = true\n");
        Outcome outcome = Outcome.ofShell(folder, "export DISPLAY=" + System.getenv("DISPLAY") + "\n" + """
shown() { until xdotool getwindowfocus getwindowname 2>/dev/null | grep -q "$1"; do sleep 0.1; done; sleep 0.7; }
"$STET" first & window=$!
shown first
timeout 30 "$STET" second && echo handed && shown second
xdotool key ctrl+q
wait $window
""");
        assertThat(List.of(outcome.out(), outcome.err())).containsExactly("handed\n", "");
    }
}
