package stet.bench;

import static java.util.Objects.requireNonNull;

import java.awt.AWTException;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Launching and typing in a real window, judged only by the pixels on the screen. */
final class WindowBench {
    private static final int LAUNCHES = 9;
    private static final int ROUNDS = 5;
    private static final int KEYS = 400;
    private static final int WARM_KEYS = 300;

    /** One program's timings and its peak memory. */
    private static final class Series {
        final List<Double> millis = new ArrayList<>();
        long peak;
    }

    private final BenchFolder lab;
    private final ResultTable table;
    private final FrameBuffer screen;
    private final Robot robot = new Robot();

    WindowBench(BenchFolder lab, ResultTable table) throws IOException, AWTException {
        this.lab = lab;
        this.table = table;
        this.screen = new FrameBuffer(lab.folder().resolve("screen/Xvfb_screen0"));
    }

    void run() throws IOException, InterruptedException {
        String small = lab.workload("log", 0.01);
        String huge = lab.workload("log", 5000);
        launches(small, huge);
        typing(small, huge, lab.workload("oneline", 104));
        stopping();
    }

    /** Launching and typing, in turn with another build. */
    void runBeside(WindowBench release, String file) throws IOException, InterruptedException {
        List<WindowBench> builds = List.of(this, release);
        List<Series> launches = List.of(new Series(), new Series());
        List<Series> keys = List.of(new Series(), new Series());
        for (int round = 0; round <= 2 * LAUNCHES; round++) {
            for (int i = 0; i < builds.size(); i++) {
                // The first start of a new build also makes the class-data archive.
                launch(
                        List.of(builds.get(i).lab.stet(), file),
                        round == 0 ? 10_000 : 0,
                        round == 0 ? new Series() : launches.get(i));
            }
        }
        for (int round = 0; round < 3; round++) {
            for (int i = 0; i < builds.size(); i++) {
                builds.get(i).type(file, "end-of-file", keys.get(i));
            }
        }
        compareWithRelease("launch to first text, 10 KB", launches);
        compareWithRelease("key to painted text, median, 10 KB", keys);
    }

    private void compareWithRelease(String work, List<Series> both) {
        table.compare(
                work,
                BenchFolder.median(both.get(0).millis),
                ReleaseBench.NAME,
                BenchFolder.median(both.get(1).millis),
                ReleaseBench.TARGET,
                both.get(0).peak);
    }

    /** Many carets, and wrapping, each beside the same keys in the plain case. */
    void runEditing() throws IOException, InterruptedException {
        String log = lab.workload("log", 1);
        String wrap = "toggle name=wrap here\nend-of-file";
        List<Series> series = Stream.generate(Series::new).limit(6).toList();
        for (int round = 0; round < 3; round++) {
            type(log, "end-of-file\nup\nend", series.get(0));
            type(log, "end-of-file\ngo-to line=-10000 select\ncarets-on-lines", series.get(1));
            List<String> lines = List.of(lab.workload("oneline", 0.02), lab.workload("oneline", 104));
            for (int i = 0; i < lines.size(); i++) {
                type(lines.get(i), wrap, series.get(2 + i));
                scroll(lines.get(i), wrap, series.get(4 + i));
            }
        }
        List<Double> medians =
                series.stream().map(one -> BenchFolder.median(one.millis)).toList();
        table.compare(
                "key to painted text, median, 10,000 carets",
                medians.get(1),
                "one caret",
                medians.get(0),
                4,
                series.get(1).peak);
        table.compare(
                "key to painted text, median, wrapped 100 MB line",
                medians.get(3),
                "20 KB",
                medians.get(2),
                1.5,
                series.get(3).peak);
        table.compare(
                "page up or down, median, wrapped 100 MB line",
                medians.get(5),
                "20 KB",
                medians.get(4),
                1.5,
                series.get(5).peak);
    }

    /** Typing in a long Java file with colours, spelling and completion, beside the same file as plain text. */
    void runCode() throws IOException, InterruptedException {
        StringBuilder source = new StringBuilder();
        try (Stream<Path> all = Files.walk(lab.root())) {
            for (Path file : all.filter(path -> path.toString().matches(".*/src/main/.*\\.java"))
                    .sorted()
                    .toList()) {
                source.append(Files.readString(file));
            }
        }
        // With no comment's end below it, one that is opened colours all the rest.
        List<String> lines = source.toString()
                .repeat(2)
                .lines()
                .filter(line -> !line.contains("*"))
                .limit(50_000)
                .toList();
        Files.write(lab.folder().resolve("Long.java"), lines);
        Files.write(lab.folder().resolve("long.txt"), lines);
        String place = "go-to line=40000\ninsert text=\"\\n\"\nup\nline-to-center\n";
        String helped = "set name=spell value=true keep=false\n" + place;
        List<Series> series = Stream.generate(Series::new).limit(3).toList();
        for (int round = 0; round < 3; round++) {
            type("long.txt", place + "insert text=com", series.get(0));
            type("Long.java", helped + "insert text=com", series.get(1));
            type("Long.java", helped + "insert text=/", KeyEvent.VK_MULTIPLY, series.get(2));
        }
        double plain = BenchFolder.median(series.get(0).millis);
        table.compare(
                "key to painted text, median, 50,000 lines of Java",
                BenchFolder.median(series.get(1).millis),
                "plain text",
                plain,
                1.5,
                series.get(1).peak);
        table.compare(
                "the same, when the key opens a block comment",
                BenchFolder.median(series.get(2).millis),
                "plain text",
                plain,
                1.5,
                series.get(2).peak);
    }

    /** Pages up and down by turns, timing each key until a pixel that tells the two pages apart changes. */
    private void scroll(String file, String script, Series into) throws IOException, InterruptedException {
        Process process = open(file, script);
        try {
            pixelOfTyped(KeyEvent.VK_M, process);
            BitSet above = new BitSet();
            above.set(0, Integer.MAX_VALUE >> 8);
            // Several rounds, since the first pages may be drawn before their colours are known.
            for (int round = 0; round < 3; round++) {
                tap(KeyEvent.VK_PAGE_UP);
                Thread.sleep(300);
                above.and(screen.darkPixels());
                tap(KeyEvent.VK_PAGE_DOWN);
                Thread.sleep(300);
                above.andNot(screen.darkPixels());
            }
            int pixel = above.nextSetBit(600 * screen.width);
            for (int i = 0; i < WARM_KEYS + KEYS; i++) {
                int key = i % 2 == 0 ? KeyEvent.VK_PAGE_UP : KeyEvent.VK_PAGE_DOWN;
                long start = System.nanoTime();
                robot.keyPress(key);
                double millis = await(pixel, i % 2 == 0, start);
                robot.keyRelease(key);
                into.millis.addAll(i < WARM_KEYS ? List.of() : List.of(millis));
                Thread.sleep(15);
            }
            into.peak = Math.max(into.peak, BenchFolder.peakKilobytes(process.pid()));
        } finally {
            end(process);
        }
    }

    private void launches(String small, String huge) throws IOException, InterruptedException {
        Files.writeString(lab.folder().resolve("empty.txt"), "");
        Path settings = Files.createDirectories(lab.folder().resolve("jedit"));
        Files.writeString(
                settings.resolve("properties"), "firstTime=false\ntip.show=false\nview.width=1100\nview.height=760\n");
        List<List<String>> commands = List.of(
                List.of(lab.stet(), small),
                List.of("jedit", "-nosplash", "-noserver", "-norestore", "-settings=" + settings, small),
                List.of(lab.stet(), huge),
                List.of(lab.stet(), "empty.txt"),
                List.of(lab.stet(), "--hex", huge),
                List.of(lab.stet(), "Small.java"));
        Files.copy(
                lab.folder().resolve(small), lab.folder().resolve("Small.java"), StandardCopyOption.REPLACE_EXISTING);
        List<Series> series =
                Stream.generate(Series::new).limit(commands.size()).toList();
        for (int i = 0; i < commands.size(); i++) {
            // The first start of a new build also makes the class-data archive.
            launch(commands.get(i), 10_000, new Series());
        }
        for (int round = 0; round < LAUNCHES; round++) {
            for (int i = 0; i < commands.size(); i++) {
                launch(commands.get(i), 0, series.get(i));
            }
        }
        List<Double> medians =
                series.stream().map(one -> BenchFolder.median(one.millis)).toList();
        table.compare("launch to first text, 10 KB", medians.get(0), "jEdit", medians.get(1), 0.5, series.get(0).peak);
        table.compare(
                "launch to first text, 5 GB", medians.get(2), "an empty file", medians.get(3), 1.2, series.get(2).peak);
        table.compare(
                "launch to first bytes, 5 GB in hex",
                medians.get(4),
                "as text",
                medians.get(2),
                1.1,
                series.get(4).peak);
        table.compare(
                "launch to first text, 10 KB as Java",
                medians.get(5),
                "as a log",
                medians.get(0),
                1.1,
                series.get(5).peak);
    }

    /** Times a program until the screen first holds half of the ink that it settles at. */
    private void launch(List<String> command, int atLeastMillis, Series into) throws IOException, InterruptedException {
        TreeMap<Integer, Double> firstTimeWith = new TreeMap<>(Map.of(0, 0.0));
        long start = System.nanoTime();
        Process process = lab.process(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            double now = 0;
            while (firstTimeWith.lastKey() < 20
                    || now < Math.max(atLeastMillis, firstTimeWith.lastEntry().getValue() + 1200)) {
                Thread.sleep(8);
                int ink = screen.ink();
                now = since(start);
                if (ink > firstTimeWith.lastKey()) {
                    firstTimeWith.put(ink, now);
                }
                giveUpAfterAMinute(start);
            }
            into.millis.add(requireNonNull(firstTimeWith.ceilingEntry(firstTimeWith.lastKey() / 2))
                    .getValue());
            into.peak = Math.max(into.peak, BenchFolder.peakKilobytes(process.pid()));
        } finally {
            end(process);
        }
    }

    private void typing(String small, String huge, String oneLine) throws IOException, InterruptedException {
        List<String> files = List.of(small, huge, oneLine);
        List<Series> series = Stream.generate(Series::new).limit(files.size()).toList();
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < files.size(); i++) {
                type(files.get(i), "end-of-file", series.get(i));
            }
        }
        double base = BenchFolder.percentile(series.get(0).millis, 99);
        List<String> places = List.of("10 KB", "5 GB", "end of a 100 MB line");
        for (int i = 0; i < files.size(); i++) {
            Series one = series.get(i);
            String work = "key to painted text, 99th percentile (median "
                    + ResultTable.time(BenchFolder.median(one.millis)) + "), " + places.get(i);
            if (i == 0) {
                table.alone(work, base, "aim: 4 ms", one.peak);
            } else {
                table.compare(work, BenchFolder.percentile(one.millis, 99), "10 KB", base, 1.5, one.peak);
            }
        }
    }

    /** Types and deletes a letter where a script leaves the carets, timing each key until a pixel of the letter changes. */
    private void type(String file, String script, Series into) throws IOException, InterruptedException {
        type(file, script, KeyEvent.VK_M, into);
    }

    private void type(String file, String script, int key, Series into) throws IOException, InterruptedException {
        Process process = open(file, script);
        try {
            int pixel = pixelOfTyped(key, process);
            for (int i = 0; i < WARM_KEYS + KEYS; i++) {
                boolean letter = i % 2 == 0;
                long start = System.nanoTime();
                robot.keyPress(letter ? key : KeyEvent.VK_BACK_SPACE);
                double millis = await(pixel, letter, start);
                robot.keyRelease(letter ? key : KeyEvent.VK_BACK_SPACE);
                if (i >= WARM_KEYS) {
                    into.millis.add(millis);
                }
                Thread.sleep(15);
            }
            into.peak = Math.max(into.peak, BenchFolder.peakKilobytes(process.pid()));
        } finally {
            end(process);
        }
    }

    /** Starts a search that would never end, presses Esc and a letter, and times the letter. */
    private void stopping() throws IOException, InterruptedException {
        Files.writeString(lab.folder().resolve("runaway.txt"), ("a".repeat(70) + "!\n").repeat(50_000));
        Process process = open("runaway.txt", "end-of-file");
        try {
            int pixel = pixelOfTyped(KeyEvent.VK_M, process);
            List<Double> millis = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                tap(KeyEvent.VK_F1);
                lab.process(List.of("xdotool", "type", "count regex find=^(a|aa)+$\n"))
                        .start()
                        .waitFor();
                Thread.sleep(1500);
                long start = System.nanoTime();
                tap(KeyEvent.VK_ESCAPE);
                tap(KeyEvent.VK_M);
                millis.add(await(pixel, true, start));
                tap(KeyEvent.VK_BACK_SPACE);
            }
            table.alone(
                    "Esc in a runaway pattern to the next key painted, worst of 5 (median "
                            + ResultTable.time(BenchFolder.median(millis)) + ")",
                    Collections.max(millis),
                    "≤ 200 ms",
                    BenchFolder.peakKilobytes(process.pid()));
        } finally {
            end(process);
        }
    }

    private Process open(String file, String script) throws IOException, InterruptedException {
        Files.writeString(lab.folder().resolve("start.stet"), script);
        Process process = lab.process(List.of(lab.stet(), file, "-Mstart.stet")).start();
        long start = System.nanoTime();
        while (screen.ink() < 100) {
            Thread.sleep(50);
            giveUpAfterAMinute(start);
        }
        Thread.sleep(500);

        return process;
    }

    /** A pixel that is dark just when one more letter has been typed, once the lines have been counted. */
    private int pixelOfTyped(int key, Process process) throws InterruptedException {
        tap(KeyEvent.VK_M);
        Duration used = Duration.ofDays(-1);
        while (cpu(process).minus(used).toMillis() > 50) {
            used = cpu(process);
            Thread.sleep(500);
        }
        if (key != KeyEvent.VK_M) {
            tap(KeyEvent.VK_BACK_SPACE);
        }
        tap(key);
        Thread.sleep(200);
        BitSet appeared = screen.darkPixels();
        tap(KeyEvent.VK_BACK_SPACE);
        Thread.sleep(200);
        appeared.andNot(screen.darkPixels());
        // The caret has moved too, to the right of the letter. The bars above and below the text are left out.
        int[] changed = appeared.stream()
                .filter(index -> index / screen.width > 160 && index / screen.width < 770)
                .toArray();
        // A list of completions, or text that has changed colour, lies below the letter.
        return IntStream.of(changed)
                .filter(index -> index / screen.width < changed[0] / screen.width + 16)
                .boxed()
                .min(Comparator.comparingInt(index -> index % screen.width))
                .orElseThrow();
    }

    private static Duration cpu(Process process) {
        return process.info().totalCpuDuration().orElseThrow();
    }

    private double await(int pixel, boolean dark, long start) throws IOException {
        while (screen.isDark(pixel) != dark) {
            LockSupport.parkNanos(50_000);
            giveUpAfterAMinute(start);
        }
        return since(start);
    }

    private void tap(int key) {
        robot.keyPress(key);
        robot.keyRelease(key);
    }

    private void end(Process process) throws IOException, InterruptedException {
        process.destroyForcibly().waitFor();
        // The next start would otherwise recover what was typed.
        lab.process(List.of("rm", "-rf", "home/journals", "home/memory"))
                .start()
                .waitFor();
        Thread.sleep(200);
    }

    private static double since(long start) {
        return (System.nanoTime() - start) / 1e6;
    }

    private static void giveUpAfterAMinute(long start) throws IOException {
        if (since(start) > 60_000) {
            throw new IOException("the screen did not change for a minute");
        }
    }
}
