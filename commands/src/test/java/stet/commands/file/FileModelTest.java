package stet.commands.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs random scripts in a {@link FileModel}. A failure prints the shortest script that still fails.
 * {@code -Dstet.scripts=N} runs more of them, and {@code -Dstet.seed=N} starts from another seed.
 */
class FileModelTest {
    private static final int SCRIPTS = Integer.getInteger("stet.scripts", 100);
    private static final int FIRST_SEED = Integer.getInteger("stet.seed", 0);
    private static final int STEPS = 40;

    @TempDir
    Path folder;

    private record Fault(List<String> script, Throwable cause) {}

    @Test
    @Timeout(value = 3, unit = TimeUnit.HOURS)
    void noScriptLosesWorkOrSavesAnotherProgramsBytes() throws IOException {
        int saves = 0;
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SCRIPTS; seed++) {
            List<Long> steps = new Random(seed).longs(STEPS).boxed().toList();
            List<String> script = new ArrayList<>();
            Optional<Fault> fault = run(seed, steps, script);
            if (fault.isPresent()) {
                Fault shortest = shrink(seed, steps, fault.get());
                throw new AssertionError(
                        "seed " + seed + ":\n  " + String.join("\n  ", shortest.script()) + "\n" + shortest.cause(),
                        shortest.cause());
            }
            saves += (int)
                    script.stream().filter(step -> step.startsWith("save")).count();
        }
        assertThat(saves).isGreaterThan(SCRIPTS);
    }

    /** Each step is the seed of its own choices, so it means much the same when others are left out. */
    private Optional<Fault> run(int seed, List<Long> steps, List<String> script) throws IOException {
        try (FileModel model = new FileModel(Files.createTempDirectory(folder, "run"), new Random(seed), script)) {
            for (long step : steps) {
                model.step(new Random(step));
            }
            return Optional.empty();
        } catch (AssertionError | RuntimeException e) {
            return Optional.of(new Fault(script, e));
        }
    }

    private Fault shrink(int seed, List<Long> steps, Fault first) throws IOException {
        List<Long> kept = steps;
        Fault fault = first;
        int before;
        do {
            before = kept.size();
            for (int i = kept.size() - 1; i >= 0; i--) {
                List<Long> fewer = new ArrayList<>(kept);
                fewer.remove(i);
                Optional<Fault> still = run(seed, fewer, new ArrayList<>());
                if (still.isPresent()) {
                    kept = fewer;
                    fault = still.get();
                }
            }
        } while (kept.size() < before);
        return fault;
    }
}
