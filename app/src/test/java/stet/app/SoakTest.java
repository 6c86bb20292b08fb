package stet.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import stet.core.command.Command;
import stet.core.command.RestrictedMode;

/**
 * Sends random keys and commands to a real window and a real terminal. Restricted mode keeps them from programs, the
 * network and other files. {@code -Dstet.soak=ROUNDS} makes a long run, and {@code -Dstet.seed=N} another one.
 */
@Timeout(value = 2, unit = TimeUnit.HOURS)
class SoakTest {
    private static final int ROUNDS = Integer.getInteger("stet.soak", 3);
    private static final int SEED = Integer.getInteger("stet.seed", 0);
    private static final int STEPS = 30;
    private static final int LOG_MEGABYTES = ROUNDS > 10 ? 1000 : 20;

    /** In xdotool's names. None leaves Stet or opens its menus, from which anything could follow. */
    private static final List<String> KEYS = List.of(("Left Right Up Down Home End Prior Next shift+Left shift+Right"
                    + " shift+Up shift+Down shift+End shift+Next ctrl+Left ctrl+Right ctrl+Home ctrl+End ctrl+shift+End"
                    + " alt+shift+Down alt+shift+Right alt+Up alt+Down Return Tab BackSpace Delete Insert ctrl+a ctrl+c"
                    + " ctrl+x ctrl+v ctrl+z ctrl+z ctrl+y ctrl+d ctrl+f ctrl+l ctrl+t ctrl+g F2 F3 F4 F6 F7 F8 F9 alt+x")
            .split(" ", -1));

    private static final List<String> WORDS = List.of("a", "1", "3", "e ", "(", "\"", "{", ",", "ERROR", "-2", "<b>");
    private static final String UNWANTED =
            ".*(exit|suspend|menu|palette|minimize|window|screen|keymap|emacs|encrypt|save|cascade|set-keys).*";

    private interface Hands {
        void press(String key) throws Exception;

        void type(String text) throws Exception;
    }

    @TempDir
    Path folder;

    private final List<String> files = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private final List<String> sent = new ArrayList<>();

    @BeforeEach
    void writeFiles() throws IOException {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        write(
                "big.log",
                "2026-01-02 10:00:00 ERROR user=12 took 7 ms, café\n"
                        .repeat(20_000)
                        .getBytes(UTF_8),
                LOG_MEGABYTES);
        write("awkward.txt", "a\tb\r\n日本語 e\u0301 👩\u200D👧\r\0\u001B[2J \u202Eend\n\n".getBytes(UTF_8), 40);
        write("line.json", "{\"a\":[1,2,\"é\"],\"b\":null},".repeat(40_000).getBytes(UTF_8), LOG_MEGABYTES / 10);
        write("table.csv", "id,name,sum\r\n1,\"a,\nb\",2.5\r\n,,\r\n".getBytes(UTF_8), 300);
        write("Code.java", "class A {\n  /* c */ int f() {\n    return \"s\";\n  }\n}\n".getBytes(UTF_8), 200);
        write("sjis.txt", "これは日本語の文章です。\r\n".getBytes(Charset.forName("Shift_JIS")), 200);
        write("noise.bin", noise, 1);
        write("empty.txt", noise, 0);
        RestrictedMode guard = new RestrictedMode();
        guard.restrict(List.of());
        Product.registry().commands().stream()
                .filter(guard::allows)
                .map(Command::name)
                .filter(name -> !name.matches(UNWANTED))
                .forEach(commands::add);
    }

    private void write(String name, byte[] piece, int times) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve(name))) {
            for (int i = 0; i < times; i++) {
                out.write(piece);
            }
        }
        files.add(name);
    }

    private String launch(String flags) {
        return "exec \"$STET\" -r " + flags + String.join(" ", files) + " probe.txt";
    }

    @Test
    void inTheTerminal() throws Exception {
        Map<String, String> names = Map.of(
                "Return",
                "Enter",
                "BackSpace",
                "BSpace",
                "Delete",
                "DC",
                "Insert",
                "IC",
                "Prior",
                "PPage",
                "Next",
                "NPage");
        try (Tmux tmux = new Tmux(folder)) {
            // Should Stet end early, the keys that follow reach no shell.
            tmux.start("exec sh -c '(" + launch("--terminal ") + "); exec cat >/dev/null'");
            ProcessHandle stet = ProcessHandle.of(Long.parseLong(tmux.ask("#{pane_pid}")))
                    .orElseThrow()
                    .children()
                    .findFirst()
                    .orElseThrow();
            soak(stet, SEED, new Hands() {
                @Override
                public void press(String key) throws InterruptedException {
                    String last = key.substring(key.lastIndexOf('+') + 1);
                    String held = key.substring(0, key.length() - last.length());
                    tmux.keys(held.replace("ctrl+", "C-").replace("alt+", "M-").replace("shift+", "S-")
                            + names.getOrDefault(last, last));
                    // Sooner, the next key would be read as one with Alt.
                    Thread.sleep(key.equals("Escape") ? 80 : 0);
                }

                @Override
                public void type(String text) {
                    tmux.type(text);
                }
            });
        }
    }

    @Test
    void inTheWindow() throws Exception {
        assertThat(System.getenv("STET_TEST_DISPLAY"))
                .as("this test takes over a display: run it with ./check")
                .isNotNull();
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", launch("") + " 2>stderr").directory(folder.toFile());
        builder.environment().put("STET", Checkout.LAUNCHER);
        builder.environment().put("STET_HOME", folder.resolve("home").toString());
        Process stet = builder.start();
        try {
            output("timeout", "60", "xdotool", "search", "--sync", "--onlyvisible", "--name", "probe.txt");
            Thread.sleep(1000);
            soak(stet.toHandle(), SEED + 1_000_000, new Hands() {
                @Override
                public void press(String key) throws Exception {
                    output("xdotool", "key", "--delay", "2", key);
                }

                @Override
                public void type(String text) throws Exception {
                    output("xdotool", "type", "--delay", "2", "--", text);
                }
            });
        } finally {
            stet.destroyForcibly().waitFor();
        }
    }

    private void soak(ProcessHandle stet, int seed, Hands hands) throws Exception {
        for (int round = 0; round < ROUNDS; round++) {
            Random random = new Random(seed + round * 7919L);
            sent.clear();
            run(hands, "open path=" + files.get(round % files.size()));
            for (int step = 0; step < STEPS; step++) {
                step(random, hands);
            }
            String trail = "round " + round + ": " + sent;
            assertThat(answers(hands, "round" + round))
                    .as(() -> "frozen in " + trail + jcmd(stet, "Thread.print"))
                    .isTrue();
            assertThat(faults()).as(trail).isEmpty();
        }
        jcmd(stet, "GC.run");
        long kilobytes = Pattern.compile("generation +total \\d+K, used (\\d+)K")
                .matcher(jcmd(stet, "GC.heap_info"))
                .results()
                .mapToLong(match -> Long.parseLong(match.group(1)))
                .sum();
        System.out.println("Heap after " + ROUNDS + " rounds: " + kilobytes / 1024 + " MB");
        assertThat(kilobytes).isBetween(1L, 150_000L);
        run(hands, "exit unsaved=discard");
        stet.onExit().get(30, TimeUnit.SECONDS);
        assertThat(faults()).isEmpty();
        try (Stream<Path> left = Files.walk(folder.resolve("home"))) {
            assertThat(left.filter(Files::isRegularFile).map(Path::toString))
                    .noneMatch(name -> name.contains("/spill/") || name.contains("/journals/"));
        }
    }

    private void step(Random random, Hands hands) throws Exception {
        int kind = random.nextInt(10);
        List<String> choices = kind < 5 ? KEYS : kind < 7 ? WORDS : commands;
        String chosen = choices.get(random.nextInt(choices.size()));
        if (kind < 5) {
            sent.add(chosen);
            hands.press(chosen);
        } else if (kind < 7) {
            sent.add("'" + chosen + "'");
            hands.type(chosen);
        } else {
            // An open prompt would take F1 as a wish for help, and the name as text.
            hands.press("Escape");
            run(hands, chosen);
            hands.type(WORDS.get(random.nextInt(WORDS.size())));
            hands.press("Return");
        }
    }

    private void run(Hands hands, String line) throws Exception {
        sent.add("[" + line + "]");
        hands.press("F1");
        hands.type(line);
        hands.press("Return");
    }

    /** Stops whatever is running, closes every document, and sees whether a new one can be written and saved. */
    private boolean answers(Hands hands, String word) throws Exception {
        Path probe = folder.resolve("probe.txt");
        for (int tries = 0; tries < 30; tries++) {
            for (int i = 0; i < 3; i++) {
                hands.press("Escape");
            }
            run(hands, "close-all unsaved=discard");
            run(hands, "insert text=" + word);
            run(hands, "save-copy path=probe.txt overwrite");
            for (int waits = 0; waits < 60; waits++) {
                if (Files.exists(probe) && new String(Files.readAllBytes(probe), UTF_8).equals(word)) {
                    return true;
                }
                Thread.sleep(50);
            }
        }
        return false;
    }

    private String faults() {
        return Stream.of("home/cache/errors.log", "stderr")
                .map(name -> folder.resolve(name).toFile())
                .filter(java.io.File::exists)
                .map(org.assertj.core.api.Assertions::contentOf)
                .collect(Collectors.joining());
    }

    private static String jcmd(ProcessHandle stet, String command) {
        try {
            return output(System.getProperty("java.home") + "/bin/jcmd", "" + stet.pid(), command);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    private static String output(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(out).isZero();
        return out;
    }
}
