package stet.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code ./stet} as a process. */
class LauncherTest {
    @TempDir
    Path folder;

    @Test
    void namesAndArgumentsSurviveTheCLocaleAndASymbolicLink() throws Exception {
        Files.writeString(folder.resolve("é 日.txt"), "café");
        Outcome outcome = Outcome.ofShell(
                folder, "ln -s \"$STET\" link; LC_ALL=C ./link --batch -e 'replace-all find=é with=本' 'é 日.txt'");
        assertThat(List.of(outcome.out(), outcome.err())).containsExactly("caf本", "");
    }

    @Test
    void aLongPipeIsSpilledAndAReaderMayLeaveEarly() throws Exception {
        Outcome outcome =
                Outcome.ofShell(folder, "seq 3000000 | \"$STET\" --batch -e 'replace-all find=1 with=one' | head -1");
        assertThat(List.of(outcome.out(), outcome.err())).containsExactly("one\n", "");
        assertThat(folder.resolve("home/cache/spill")).isEmptyDirectory();
    }

    @Test
    void aFullDiskLeavesTheFileWhole() throws Exception {
        Path file = Files.writeString(folder.resolve("file"), "a".repeat(100_000));
        Outcome.ofShell(folder, "ulimit -f 16; \"$STET\" --batch -e 'insert text=x' -i file")
                .failed(1, "Cannot save file: file too large");
        assertThat(file).hasSize(100_000);
        assertThat(folder.toFile().list()).containsExactly("file");
        Outcome.ofShell(folder, "\"$STET\" --batch file >/dev/full").failed(1, "no space left on device");
    }

    @Test
    void aFilePastFourGigabytesIsSearchedAndEditedInLittleMemory() throws Exception {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge").toFile(), "rw")) {
            sparse.seek(1L << 32);
            sparse.write("\nfar away".getBytes(UTF_8));
        }
        Outcome outcome = Outcome.ofShell(
                folder,
                "JAVA_TOOL_OPTIONS=-Xmx80m \"$STET\" --batch -e 'replace-all find=far with=near' -e 'go-to line=2' -e 'start-of-file select' -e delete huge");
        assertThat(outcome.out()).isEqualTo("near away");
    }

    @Test
    void withNothingToDrawOnItPointsToBatchMode() throws Exception {
        Outcome.ofShell(folder, "\"$STET\" file").failed(1, "--batch");
        Outcome.ofShell(folder, "DISPLAY=:31999 \"$STET\" file").failed(1, "--batch");
    }

    @Test
    void aLaterLaunchHandsItsFilesToTheOpenWindowAndMayWaitForThem() throws Exception {
        assertThat(System.getenv("STET_TEST_DISPLAY"))
                .as("this test takes over a display: run it with ./check")
                .isNotNull();
        Outcome outcome = Outcome.ofShell(folder, "export DISPLAY=" + System.getenv("DISPLAY") + "\n" + """
                shown() { until xdotool getwindowfocus getwindowname 2>/dev/null | grep -q "$1"; do sleep 0.1; done; sleep 0.7; }
                "$STET" first & window=$!
                shown first
                stat -c %a home/run
                "$STET" -1 second && echo handed
                ("$STET" --same-window --wait third && cat third) & waiting=$!
                shown third
                xdotool key x ctrl+s ctrl+w
                wait $waiting
                shown second
                xdotool key ctrl+q
                wait $window
                """);
        assertThat(List.of(outcome.out(), outcome.err())).containsExactly("700\nhanded\nx", "");
    }

    @Test
    void theWindowOpensAtAPlaceWithTheUsersSettings() throws Exception {

        Path file = Files.writeString(folder.resolve("placed.txt"), "one\ntwo\n");
        Files.writeString(
                Files.createDirectory(folder.resolve("home")).resolve("settings.toml"), "insert-spaces = true\n");
        Outcome.ofWindow(folder, "placed.txt:2:3", "Tab x ctrl+s ctrl+q");
        assertThat(file).hasContent("one\ntw  xo\n");
    }
}
