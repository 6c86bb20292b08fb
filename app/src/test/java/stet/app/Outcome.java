package stet.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import stet.core.state.Home;
import stet.text.bytes.Utf8;

/** What a run of Stet left on its standard streams, and its exit status. */
record Outcome(int status, byte[] bytes, String err) {
    /** Runs Stet in this process. */
    static Outcome of(Path home, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(
                Channels.newChannel(new ByteArrayInputStream(Utf8.encode(input))),
                Channels.newChannel(out),
                Channels.newChannel(err));
        int status = Main.run(List.of(arguments), Home.in(home), console);
        return new Outcome(status, out.toByteArray(), err.toString(UTF_8));
    }

    /** Runs a shell script in {@code folder}, with no display and the launcher as {@code $STET}. */
    static Outcome ofShell(Path folder, String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "STET",
                        Checkout.LAUNCHER,
                        "STET_HOME",
                        folder.resolve("home").toString()));
        builder.environment().remove("DISPLAY");
        Process process = builder.start();
        process.getOutputStream().close();
        byte[] out = process.getInputStream().readAllBytes();
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }

    /** Opens a window on the test display, and sends it keys that must end by leaving. */
    static void ofWindow(Path folder, String file, String keys) throws IOException, InterruptedException {
        assertThat(System.getenv("STET_TEST_DISPLAY"))
                .as("this test takes over a display: run it with ./check")
                .isNotNull();
        Outcome outcome =
                ofShell(folder, """
                export DISPLAY=%s
                "$STET" %s &
                until xdotool getwindowfocus getwindowname 2>/dev/null | grep -q '%s'; do sleep 0.1; done
                sleep 1
                xdotool key --delay 4 %s
                wait $!
                """.formatted(System.getenv("DISPLAY"), file, file.replaceAll(":.*", ""), keys));
        assertThat(List.of(outcome.status(), outcome.err())).containsExactly(0, "");
    }

    String out() {
        return Utf8.decode(bytes);
    }

    void failed(int wantedStatus, String message) {
        assertThat(err).contains(message).startsWith("stet: ").hasLineCount(1);
        assertThat(status).isEqualTo(wantedStatus);
        assertThat(bytes).isEmpty();
    }
}
