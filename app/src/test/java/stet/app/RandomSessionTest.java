package stet.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import stet.core.command.Command;
import stet.core.command.Registry;

/**
 * Plays random commands of every module, with typing and the mouse, where features meet: under a filter, wrap, a table,
 * narrowing, several carets, two windows, hex, folds, a comparison and a macro. {@code bench/endure sessions} is the long form.
 */
class RandomSessionTest {
    private static final Registry REGISTRY = Product.registry();
    private static final int USUAL_SCRIPTS = 50;
    private static final int SCRIPTS = Integer.getInteger("stet.scripts", USUAL_SCRIPTS);
    private static final long FIRST_SEED = Long.getLong("stet.seed", 0);

    private final Set<String> succeeded = new HashSet<>();

    @TempDir
    Path home;

    @Test
    @Timeout(value = 6, unit = TimeUnit.HOURS)
    void drawingChangesNoByteAndNoSelectionAndUndoRestoresTheText() throws IOException {
        RandomCommandLines commands = new RandomCommandLines(REGISTRY, ScriptPlayer.filesIn(home));
        Map<String, String> faults = new LinkedHashMap<>();
        for (long seed = FIRST_SEED; seed < FIRST_SEED + SCRIPTS; seed++) {
            RandomScript script = RandomScript.of(seed, commands, ScriptPlayer.filesIn(home));
            Optional<Throwable> fault = faultOf(script);
            if (fault.isPresent() && !faults.containsKey(kindOf(fault.get()))) {
                RandomScript shortest = shortest(script, kindOf(fault.get()));
                String report = "Seed " + seed + ", " + shortest + "\n"
                        + describe(faultOf(shortest).orElse(fault.get()));
                System.out.println(report);
                faults.put(kindOf(fault.get()), report);
            }
        }
        List<String> never = commands.commands().stream()
                .map(Command::name)
                .filter(name -> !succeeded.contains(name))
                .toList();
        int drawn = commands.commands().size();
        System.out.printf(
                "%d of %d commands are drawn, and %d%% of those succeeded at least once. These never did: %s%n",
                drawn, REGISTRY.commands().size(), 100 * (drawn - never.size()) / drawn, never);
        assertThat(faults.values()).isEmpty();
        if (SCRIPTS >= USUAL_SCRIPTS) {
            assertThat(never).as("commands that never succeeded").hasSizeLessThan(drawn / 5);
        }
    }

    @Test
    void everyExclusionStillNamesACommand() {
        List<String> names = REGISTRY.features().stream()
                .flatMap(feature ->
                        REGISTRY.commandsOf(feature).stream().map(command -> feature.name() + "/" + command.name()))
                .toList();
        assertThat(RandomCommandLines.EXCLUDED.keySet())
                .allMatch(pattern -> names.stream().anyMatch(name -> name.matches(pattern)));
    }

    private Optional<Throwable> faultOf(RandomScript script) throws IOException {
        try {
            ScriptPlayer drawn = new ScriptPlayer(REGISTRY, home, script).play(script.steps(), true);
            ScriptPlayer undrawn = new ScriptPlayer(REGISTRY, home, script).play(script.steps(), false);
            succeeded.addAll(undrawn.succeeded);
            int same = 0;
            // What is in sight may differ while the background is behind, and a click or a page goes by what is in
            // sight.
            while (same < Math.min(drawn.sights.size(), undrawn.sights.size())
                    && (script.size() != RandomScript.Size.SLOW
                            || drawn.sights.get(same).equals(undrawn.sights.get(same)))) {
                same++;
            }
            assertSame(drawn.outcomes.subList(0, same), undrawn.outcomes);
            undrawn.checkUndo();
            return Optional.empty();
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            return Optional.of(e);
        }
    }

    private static void assertSame(List<String> drawn, List<String> undrawn) {
        for (int i = 0; i < drawn.size(); i++) {
            if (!drawn.get(i).equals(undrawn.get(i))) {
                throw new AssertionError(
                        "Drawing changed the outcome of " + drawn.get(i).split("[ \\[]", -1)[0] + "\nDrawn: "
                                + abridged(drawn.get(i)) + "\nNever drawn: " + abridged(undrawn.get(i)));
            }
        }
    }

    /** Cuts the long lines of a report, which hold whole documents. */
    private static String abridged(String report) {
        return report.replaceAll("(?m)^(.{600}).+$", "$1…");
    }

    /** Tells faults apart, so that shortening a script keeps to one and each is reported once. */
    private static String kindOf(Throwable fault) {
        return fault instanceof AssertionError
                ? String.valueOf(fault.getMessage()).lines().findFirst().orElse("")
                : fault.getClass() + " " + places(fault).stream().findFirst().orElse("");
    }

    private static List<String> places(Throwable fault) {
        return Stream.of(fault.getStackTrace())
                .map(String::valueOf)
                .filter(place -> place.startsWith("stet."))
                .limit(10)
                .toList();
    }

    private static String describe(Throwable fault) {
        return fault instanceof AssertionError
                ? abridged(fault.getMessage())
                : fault + "\n\tat " + String.join("\n\tat ", places(fault));
    }

    /** Drops runs of steps and then of lines, halving their length, for as long as the script keeps that kind of fault. */
    private RandomScript shortest(RandomScript script, String kind) throws IOException {
        RandomScript shortest = script;
        for (int run = 16; run > 0; run /= 2) {
            for (int end = shortest.parts(); end > 0; end -= run) {
                RandomScript shorter = shortest.without(Math.max(0, end - run), end);
                if (faultOf(shorter).filter(fault -> kindOf(fault).equals(kind)).isPresent()) {
                    shortest = shorter;
                }
            }
        }
        return shortest;
    }
}
