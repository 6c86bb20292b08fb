package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills real editors at random moments. Each takes a few seconds, so the usual run has few;
 * {@code -Dstet.kills=200} is the thorough one.
 */
class KillTest {
    private static final int KILLS = Integer.getInteger("stet.kills", 6);

    /** The promise is that at most the last two seconds are lost. */
    private static final int PROMISED_MILLIS = 2000;

    @TempDir
    Path folder;

    private static ProcessHandle editorIn(Tmux tmux) {
        return ProcessHandle.of(Long.parseLong(tmux.ask("#{pane_pid}")))
                .orElseThrow()
                .children()
                .findFirst()
                .orElseThrow();
    }

    @Test
    @Timeout(value = 30, unit = TimeUnit.MINUTES)
    void noKillLosesAnEditOlderThanTwoSeconds() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(3);
        List<Future<?>> kills = new ArrayList<>();
        for (int seed = 0; seed < KILLS; seed++) {
            Path own = Files.createDirectory(folder.resolve("k" + seed));
            Random random = new Random(seed);
            kills.add(pool.submit(() -> killOnce(own, random)));
        }
        pool.shutdown();
        for (Future<?> kill : kills) {
            assertThat(kill.get()).isEqualTo(true);
        }
    }

    /** Types a letter at a time until the kill. What comes back must be a start of that, with all the older letters. */
    private static boolean killOnce(Path folder, Random random) throws Exception {
        String original = "\n" + "a line\n".repeat(random.nextBoolean() ? 3 : 1_500_000);
        Path file = Files.writeString(folder.resolve("file.txt"), original);
        try (Tmux tmux = new Tmux(folder)) {
            tmux.start("\"$STET\" file.txt");
            ProcessHandle editor = editorIn(tmux);
            StringBuilder typed = new StringBuilder("<");
            tmux.type("<");
            tmux.expect("1 <");
            TreeMap<Long, Integer> shownBy = new TreeMap<>(Map.of(System.currentTimeMillis(), 1));
            for (long end = System.currentTimeMillis() + PROMISED_MILLIS + random.nextInt(700);
                    System.currentTimeMillis() < end; ) {
                typed.append((char) ('a' + random.nextInt(26)));
                tmux.type(typed.substring(typed.length() - 1));
                shownBy.put(System.currentTimeMillis(), typed.length());
                Thread.sleep(random.nextInt(120));
            }
            int promised = shownBy.floorEntry(System.currentTimeMillis() - PROMISED_MILLIS)
                    .getValue();
            editor.destroyForcibly();
            editor.onExit().get();

            tmux.tmux("respawn-pane", "-k");
            tmux.expect("ready>");
            tmux.start("\"$STET\" file.txt");
            tmux.expect("Recovered");
            tmux.keys("C-s C-q");
            tmux.expectRestored();
            String saved = Files.readString(file);
            String recovered = saved.substring(0, saved.length() - original.length());
            assertThat(typed.toString()).startsWith(recovered);
            assertThat(recovered.length()).isGreaterThanOrEqualTo(promised);
            return saved.endsWith(original);
        }
    }

    @Test
    void aDroppedLinkLosesNothingAndARunningEditorsWorkIsLeftAlone() throws Exception {
        try (Tmux tmux = new Tmux(folder)) {
            tmux.start("\"$STET\"");
            tmux.type("first");
            tmux.expect("first");
            ProcessHandle editor = editorIn(tmux);
            String pane = tmux.ask("#{pane_id}");
            tmux.await(
                    () -> Arrays.toString(
                            folder.resolve("home/journals").toFile().list()),
                    names -> names.contains(".journal"));

            tmux.tmux("new-window", "PS1='ready> ' exec bash --norc --noprofile");
            tmux.start("\"$STET\"");
            tmux.keys("F1");
            tmux.type("recover\r");
            tmux.expect("nothing to recover");

            tmux.tmux("send-keys", "-t", pane, "-l", " and last");
            tmux.await(() -> tmux.tmux("capture-pane", "-p", "-t", pane), screen -> screen.contains("and last"));
            tmux.tmux("kill-pane", "-t", pane);
            tmux.await(() -> "" + editor.info().command().isPresent(), "false"::equals);
            tmux.keys("F1 Enter");
            tmux.expect("first and last");
        }
    }
}
