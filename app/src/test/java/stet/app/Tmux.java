package stet.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A real terminal with a shell in it, on a tmux server of its own. */
final class Tmux implements AutoCloseable {
    private final Path folder;

    Tmux(Path folder) throws IOException {
        this.folder = folder;
        Path settings = Files.writeString(
                folder.resolve("tmux.conf"), "set -s escape-time 0\nset -s set-clipboard on\nset -g status off\n");
        tmux(
                "-f",
                settings.toString(),
                "new-session",
                "-d",
                "-x",
                "80",
                "-y",
                "16",
                "PS1='ready> ' exec bash --norc --noprofile");
        expect("ready>");
    }

    String tmux(String... arguments) {
        List<String> command = new ArrayList<>(
                List.of("tmux", "-u", "-S", folder.resolve("socket").toString()));
        Collections.addAll(command, arguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment()
                .putAll(Map.of(
                        "STET",
                        Checkout.LAUNCHER,
                        "STET_HOME",
                        folder.resolve("home").toString(),
                        "HOME",
                        folder.toString(),
                        "HISTFILE",
                        "/dev/null"));
        builder.environment().keySet().removeAll(Set.of("DISPLAY", "TMUX", "NO_COLOR", "GIT_EDITOR", "VISUAL"));
        try {
            Process process = builder.start();
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            assertThat(process.waitFor()).as(out).isZero();
            return out;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Runs a shell command that starts Stet, and waits for its first screen. */
    void start(String command) {
        type(command + "\r");
        expect("^S Save");
    }

    /** Sends keys by tmux's names, separated by spaces. */
    void keys(String keys) {
        tmux(("send-keys " + keys).split(" ", -1));
    }

    /** Sends characters as they are. */
    void type(String text) {
        tmux("send-keys", "-l", "--", text);
    }

    /** Sends a mouse event in xterm's code. Cells count from 0. */
    void mouse(int code, int column, int row) {
        type("\u001B[<" + code + ";" + (column + 1) + ";" + (row + 1) + "M");
    }

    String screen() {
        return tmux("capture-pane", "-p");
    }

    String ask(String format) {
        return tmux("display-message", "-p", format).strip();
    }

    void expect(String text) {
        await(this::screen, screen -> screen.contains(text));
    }

    void expectNo(String text) {
        await(this::screen, screen -> !screen.contains(text));
    }

    void await(Supplier<String> actual, Predicate<String> wanted) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
        String seen = actual.get();
        while (!wanted.test(seen) && System.nanoTime() < deadline) {
            LockSupport.parkNanos(20_000_000);
            seen = actual.get();
        }
        assertThat(seen).matches(wanted);
    }

    /** Waits for the shell, and checks that the terminal's modes are as they were. */
    void expectRestored() {
        await(() -> ask("#{alternate_on}#{mouse_any_flag}#{cursor_flag}#{wrap_flag}"), "0011"::equals);
        await(() -> screen().strip(), screen -> screen.endsWith("ready>"));
        type("clear; stty -a | grep -owE -e '-?(isig|icanon|echo|ixon)' | xargs echo modes\r");
        expect("modes ixon isig icanon echo");
    }

    @Override
    public void close() {
        // An editor that is hung up on writes its journal, so it must have gone before the folder is removed.
        List<ProcessHandle> inside = ProcessHandle.of(Long.parseLong(ask("#{pid}")))
                .orElseThrow()
                .descendants()
                .toList();
        tmux("kill-server");
        await(
                () -> ""
                        + inside.stream()
                                .anyMatch(process -> process.info().command().isPresent()),
                "false"::equals);
        Path log = folder.resolve("home/cache/errors.log");
        assertThat(Files.exists(log) ? org.assertj.core.api.Assertions.contentOf(log.toFile()) : "")
                .isEmpty();
    }
}
