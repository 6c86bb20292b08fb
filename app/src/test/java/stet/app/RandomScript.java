package stet.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static stet.app.RandomCommandLines.pick;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stet.core.param.CommandLine;
import stet.core.view.MouseSelection.Intent;
import stet.core.view.MouseSelection.Unit;
import stet.text.bytes.Utf8;

/** Two similar files, and what a user does to them. The file {@code name} holds {@code lines} and is opened first. */
record RandomScript(String name, Encoding encoding, Size size, List<String> lines, List<Step> steps) {
    static final String MAIN = "main";
    static final String OTHER = "other.txt";

    /** How many commands each script takes in their declared order, so that a short run of seeds tries every one. */
    private static final int IN_TURN = 9;

    enum Encoding {
        UTF_8,
        LATIN_1,
        UTF_16
    }

    /** How the editor is made to treat the small files. */
    enum Size {
        SMALL,
        /** They stay on disk, and are read in tiny pages. */
        ON_DISK,
        /** Filters and comparisons are left to the background, which finishes only when a screen is drawn. */
        SLOW
    }

    /** One thing that a user does. A pane is given by its index, which wraps around. */
    sealed interface Step {}

    record Run(String line) implements Step {}

    record Type(String text) implements Step {}

    record Key(String key) implements Step {}

    record FindBar(String query) implements Step {}

    record Press(int pane, int row, int column, Unit unit, Intent intent) implements Step {}

    record Drag(int row, int column) implements Step {}

    record Release(boolean copies) implements Step {}

    record Scroll(int pane, int rows, int columns) implements Step {}

    record Resize(int pane, int rows, int columns) implements Step {}

    record CloseTab(int tab) implements Step {}

    private static final List<String> LINES = List.of(
            "error,12,a",
            "info,3,\"b, c\"",
            "warn,1.5,word word word word word word",
            "error,7,é",
            "",
            "int error(int a) {",
            "    return a; // teh",
            "\tb(1);",
            "}",
            "<a><b>1</b></a>",
            "{\"a\": [1, 2]}",
            "日本,e\u0301,👩\u200D👧",
            "a,\uDC93,");

    private static final List<String> KEYS = List.of(
            "enter",
            "tab",
            "backspace",
            "delete",
            "escape",
            "down",
            "up",
            "right",
            "shift+down",
            "shift+down",
            "shift+up",
            "shift+right",
            "shift+end",
            "ctrl+a",
            "ctrl+c",
            "ctrl+x",
            "ctrl+v",
            "ctrl+z",
            "ctrl+y");

    /** The states in which features meet, as the commands that enter them. */
    private static final List<List<String>> STATES = List.of(
            List.of("filter find=error"),
            List.of("filter find=a", "invert-filter"),
            List.of("set name=wrap value=true"),
            List.of("toggle-table"),
            List.of("go-to line=2", "go-to line=9 select", "narrow"),
            List.of("add-caret-below", "add-caret-below"),
            List.of("select-all-matches find=r"),
            List.of("select-block from=2:2 to=7:5"),
            List.of("new-window"),
            List.of("split-right"),
            List.of("toggle-hex"),
            List.of("fold-all"),
            List.of("compare with=OTHER"),
            List.of("toggle-bookmark", "down"),
            List.of("record-macro", "type text=m", "down", "delete", "record-macro", "save-macro name=one"));

    static RandomScript of(long seed, RandomCommandLines commands, Path folder) {
        // Seeds that are close give a Random the same first values.
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        String end = pick(List.of("\n", "\n", "\r\n"), random);
        List<String> lines = new ArrayList<>(Stream.generate(() -> pick(LINES, random) + end)
                .limit(random.nextInt(30))
                .toList());
        lines.add(pick(List.of("", "error,0,last"), random));
        List<Step> steps = new ArrayList<>(List.of(resize(random)));
        for (int i = random.nextInt(4); i >= 0; i--) {
            steps.addAll(state(random, folder));
        }
        while (steps.size() < 45) {
            steps.addAll(action(random, commands, folder));
        }
        for (int i = 0; i < IN_TURN; i++) {
            steps.add(1 + random.nextInt(steps.size()), new Run(commands.inTurn(seed * IN_TURN + i, random)));
        }
        Size size = random.nextInt(8) == 0 ? Size.ON_DISK : pick(List.of(Size.SMALL, Size.SLOW), random);
        // By design, the next key stops the find bar's search in the background.
        steps.removeIf(step -> size == Size.SLOW && step instanceof FindBar);
        return new RandomScript(
                MAIN + pick(List.of(".csv", ".java", ".txt"), random),
                pick(List.of(Encoding.UTF_8, Encoding.UTF_8, Encoding.LATIN_1, Encoding.UTF_16), random),
                size,
                lines,
                steps);
    }

    private static List<Step> state(Random random, Path folder) {
        String other = CommandLine.quote(folder.resolve(OTHER).toString());
        return pick(STATES, random).stream()
                .<Step>map(line -> new Run(line.replace("OTHER", other)))
                .toList();
    }

    private static List<Step> action(Random random, RandomCommandLines commands, Path folder) {
        return switch (random.nextInt(32)) {
            case 0, 1 -> state(random, folder);
            case 2, 3, 4 -> List.of(new Type(pick(RandomCommandLines.PIECES, random)));
            case 5, 6, 7, 8, 9 -> List.of(new Key(pick(KEYS, random)));
            case 10 -> List.of(press(random), new Release(false));
            case 11, 12 ->
                List.of(
                        press(random),
                        new Drag(random.nextInt(12) - 2, random.nextInt(24) - 2),
                        new Release(random.nextBoolean()));
            case 13 ->
                List.of(
                        random.nextBoolean()
                                ? resize(random)
                                : new Scroll(random.nextInt(3), random.nextInt(13) - 4, random.nextInt(5) - 2));
            case 14 -> List.of(new Run(commands.setting(random)));
            // Many commands open a document of their own, which would leave the rest of the script little to meet.
            case 15 ->
                List.of(random.nextInt(8) == 0 ? new CloseTab(random.nextInt(3)) : new Run("show-document number=1"));
            case 16 ->
                List.of(
                        new Run(pick(List.of("find", "filter"), random)),
                        new FindBar(pick(List.of("a", "err", ""), random)));
            default -> List.of(new Run(commands.next(random)));
        };
    }

    private static Step resize(Random random) {
        return new Resize(random.nextInt(3), 1 + random.nextInt(10), 1 + random.nextInt(40));
    }

    private static Step press(Random random) {
        return new Press(
                random.nextInt(3),
                random.nextInt(8),
                random.nextInt(16),
                random.nextInt(3) > 0 ? Unit.CHARACTER : pick(List.of(Unit.values()), random),
                random.nextBoolean() ? Intent.PLAIN : pick(List.of(Intent.values()), random));
    }

    byte[] bytes() {
        String text = String.join("", lines);
        return switch (encoding) {
            case UTF_8 -> Utf8.encode(text);
            case LATIN_1 -> text.getBytes(ISO_8859_1);
            case UTF_16 -> text.getBytes(UTF_16);
        };
    }

    /** The same lines, but for one that is left out and two that are doubled in every nine. */
    byte[] otherBytes() {
        StringBuilder other = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            other.append(lines.get(i).repeat(i % 9 == 5 ? 0 : i % 9 == 1 ? 3 : 1));
        }
        return Utf8.encode(other.toString());
    }

    /** How many lines and steps it has. */
    int parts() {
        return lines.size() + steps.size();
    }

    /** This script without a run of its parts, which are its lines and then its steps. */
    RandomScript without(int from, int to) {
        return new RandomScript(
                name, encoding, size, without(lines, from, to), without(steps, from - lines.size(), to - lines.size()));
    }

    private static <T> List<T> without(List<T> values, int from, int to) {
        return IntStream.range(0, values.size())
                .filter(i -> i < from || i >= to)
                .mapToObj(values::get)
                .toList();
    }

    @Override
    public String toString() {
        return name + " in " + encoding + ", " + size + ": " + CommandLine.quote(String.join("", lines))
                + steps.stream().map(step -> "\n    " + step).collect(Collectors.joining());
    }
}
