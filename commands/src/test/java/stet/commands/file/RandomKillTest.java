package stet.commands.file;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import stet.commands.TestEditor;
import stet.core.document.Document;
import stet.text.file.Disk;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Checksum;
import stet.text.rope.Text;
import stet.text.work.Progress;

/**
 * Kills a process that edits, journals and saves with no pause, so that nearly every kill falls inside a write.
 * {@code -Dstet.kills=1000} is the thorough run, and {@code -Dstet.seed=N} starts from another seed.
 */
class RandomKillTest {
    private static final int KILLS = Integer.getInteger("stet.kills", 6);
    private static final int FIRST_SEED = Integer.getInteger("stet.seed", 0);

    private static final List<String> COMMANDS = List.of(
            "insert text=é",
            "new-line",
            "delete-word-right",
            "down",
            "page-down; up",
            "down select; down select; cut; start-of-file; paste",
            "undo",
            "undo; undo",
            "redo",
            "replace-all find=line with=row",
            "replace-all find=row with=line",
            "toggle-hex; toggle-hex",
            "set-encoding to=utf-16be",
            "set-encoding to=utf-8",
            "save",
            "save");

    @TempDir
    Path folder;

    /** The process that is killed. It prints each state that it reaches, and then says when that is journalled. */
    static final class Victim {
        private Victim() {}

        public static void main(String[] arguments) {
            Path home = Path.of(arguments[0]);
            Random random = new Random(Long.parseLong(arguments[1]));
            TestEditor rig = start(home).open(home.resolve("file.txt"));
            System.out.println(stateOf(rig.session.document()));
            // The limit only ends a victim whose test has died.
            for (int step = 0; step < 100_000; step++) {
                System.out.println("journalled");
                try {
                    rig.run(COMMANDS.get(random.nextInt(COMMANDS.size())));
                } catch (Failure e) {
                    // Such as a hex digit that is none.
                }
                System.out.println(stateOf(rig.session.document()));
                rig.journalled();
            }
        }
    }

    private static TestEditor start(Path home) {
        return new TestEditor(home, TestEditor.tinyStorage(home, Disk.REAL));
    }

    /** The bytes that saving would give; or the text and the reason, if its encoding cannot hold it. */
    private static String stateOf(Document document) {
        try {
            Text saved = Storage.in(Path.of("unused")).hold(document.encoded(), new Progress());
            return "state " + Checksum.of(saved, new Progress());
        } catch (Failure e) {
            return "unsavable " + Checksum.of(document.text(), new Progress()) + " " + e.getMessage();
        }
    }

    @Test
    @Timeout(value = 3, unit = TimeUnit.HOURS)
    void noKillLosesAJournalledEdit() throws Exception {
        for (int seed = FIRST_SEED; seed < FIRST_SEED + KILLS; seed++) {
            Path home = Files.createDirectory(folder.resolve("kill" + seed));
            Random random = new Random(new Random(seed).nextLong());
            boolean wide = random.nextBoolean();
            Path file = Files.writeString(
                    home.resolve("file.txt"),
                    (wide ? "\uFEFF" : "") + TestEditor.numberedLines(1 + random.nextInt(60)),
                    wide ? UTF_16LE : UTF_8);
            if (random.nextBoolean()) {
                Files.createLink(home.resolve("link"), file);
            }
            List<String> said = runAndKill(home, seed, random);
            List<String> allowed = said.subList(said.lastIndexOf("journalled") - 1, said.size());

            TestEditor rig = start(home).run("recover").open(file);
            assertThat(rig.names()).as("seed " + seed + ": " + rig.said).containsExactly("file.txt");
            assertThat(stateOf(rig.session.document()))
                    .as("seed " + seed + ": " + rig.said)
                    .isIn(allowed);
            rig.run("set-encoding to=utf-8; select-all; insert text=0; save overwrite")
                    .journalled()
                    .session
                    .setup()
                    .journals()
                    .close();
            try (Stream<Path> files = Files.walk(home)) {
                assertThat(files.map(Path::toString))
                        .as("seed " + seed)
                        .noneMatch(name -> name.endsWith(".tmp") && !name.contains("rescue"));
            }
        }
    }

    private static List<String> runAndKill(Path home, int seed, Random random)
            throws IOException, InterruptedException {
        Process victim = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Victim.class.getName(),
                        home.toString(),
                        "" + seed)
                .redirectErrorStream(true)
                .start();
        List<String> said = new ArrayList<>();
        try (BufferedReader lines = victim.inputReader()) {
            for (int wanted = 2 + random.nextInt(80); said.size() < wanted; ) {
                String line = lines.readLine();
                assertThat(line).as("seed " + seed + ": " + said).isNotNull();
                said.add(line);
            }
            LockSupport.parkNanos(random.nextInt(10_000_000));
            // Through its handle, since the process's own method closes what it has printed.
            victim.toHandle().destroyForcibly();
            victim.waitFor();
            lines.lines().forEach(said::add);
        } finally {
            victim.destroyForcibly();
        }
        return said;
    }
}
