package stet.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import stet.core.param.CommandLine;

/**
 * Runs every declared command on text that is larger than the heap. {@code bench/endure memory} runs it at full size.
 * {@code $STET_COMMANDS} and {@code $STET_SHAPES} are patterns that narrow it, and have each run printed.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "filter-through is given cat")
class FlatMemoryTest {
    private static final boolean FULL_SIZE = Boolean.getBoolean("stet.full-size");
    private static final String COMMANDS = System.getenv().getOrDefault("STET_COMMANDS", "");
    private static final String SHAPES = System.getenv().getOrDefault("STET_SHAPES", ".*");
    private static final int HEAP_MB = FULL_SIZE ? 256 : 28;
    private static final int SCALED_MB = 48;

    /** They make up to a million carets and then refuse. That many fit in the full heap, but not in the scaled one. */
    private static final String FULL_SIZE_ONLY = "(select-all-matches|carets-on-lines)( .*)?";

    private enum Input {
        LINES(2000, "%d,cache miss,\tthe <b>été</b> of a server that says a great deal. \n", "\n"),
        LINE(100, "{\"id\":%d,\"note\":\"cache miss,\\tthe <b>été</b>\"},\t", ""),
        PARAGRAPH(200, "Line %d of one paragraph, with a cache miss and an été in it,\n", ""),
        WORD(100, "w%dété", ""),
        NULS(100, "\0".repeat(500), ""),
        BLANKS(100, " \t".repeat(250), "");

        final int fullMegabytes;
        final String record;
        final String afterTwenty;

        Input(int fullMegabytes, String record, String afterTwenty) {
            this.fullMegabytes = fullMegabytes;
            this.record = record;
            this.afterTwenty = afterTwenty;
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The line is valid JSON, so that it is formatted to its end. Records differ by their numbers. */
        void writeTo(Path file) throws IOException {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
                out.write((this == LINE ? "[" : "").getBytes(UTF_8));
                long left = (FULL_SIZE ? fullMegabytes : SCALED_MB) * 1_000_000L;
                for (long i = 1; left > 0; i++) {
                    String made = record.replace("%d", Long.toString(i * 7919 % 1_000_000_007));
                    byte[] bytes = (made + (i % 20 == 0 ? afterTwenty : "")).getBytes(UTF_8);
                    out.write(bytes);
                    left -= bytes.length;
                }
                out.write((this == LINE ? "0]" : "").getBytes(UTF_8));
            }
        }
    }

    @TempDir
    Path folder;

    @Test
    @Timeout(value = 1, unit = TimeUnit.DAYS)
    void noCommandRunsOutOfMemory() throws Exception {
        List<Callable<List<String>>> shapes = Stream.of(Input.values())
                .filter(input -> input.label().matches(SHAPES) && !runsOn(input).isEmpty())
                .<Callable<List<String>>>map(input -> () -> rowsOf(input, runsOn(input), !FULL_SIZE))
                .toList();
        assertThat(shapes).isNotEmpty();
        ExecutorService threads = Executors.newFixedThreadPool(FULL_SIZE ? 1 : 3);
        List<String> faults = new ArrayList<>();
        try {
            for (Future<List<String>> found : threads.invokeAll(shapes)) {
                found.get().stream()
                        .filter(row -> row.contains(MemoryProbe.FAULT))
                        .forEach(faults::add);
            }
        } finally {
            threads.shutdown();
        }
        assertThat(String.join("\n", faults)).isEmpty();
    }

    /** The scaled run gives the odd kinds of line only to the transforms. */
    private static List<String> runsOn(Input input) {
        boolean everything = FULL_SIZE || !COMMANDS.isEmpty() || input.compareTo(Input.WORD) < 0;
        return SampleCommandLines.of(Product.registry(), everything ? ".*" : "format").stream()
                .filter(line -> COMMANDS.isEmpty() || line.split(" ", -1)[0].matches(COMMANDS))
                .filter(line -> FULL_SIZE || !line.matches(FULL_SIZE_ONLY))
                .flatMap(line ->
                        Stream.of(line, "select-all" + MemoryProbe.THEN + line).skip(everything ? 0 : 1))
                .toList();
    }

    @Test
    void aTallRectangleChangesCase() throws Exception {
        finishes("select-block from=1:1 to=end:15" + MemoryProbe.THEN + "upper-case");
    }

    @Test
    void aMacroIsPlayedOnEachLine() throws Exception {
        Path macro = Files.writeString(folder.resolve("each.stet"), "type text=x\n");
        // Without compacting, this many edits do not fit the scaled heap.
        String select = "go-to line=250000 select";
        finishes(select + MemoryProbe.THEN + "run-macro each-line name=" + CommandLine.quote(macro.toString()));
    }

    private void finishes(String run) throws IOException, InterruptedException {
        assertThat(rowsOf(Input.PARAGRAPH, List.of(run), false))
                .singleElement()
                .asString()
                .endsWith(" ok");
    }

    /** Makes the runs, and returns a row for each with its time and outcome. */
    private List<String> rowsOf(Input input, List<String> runs, boolean cutShort)
            throws IOException, InterruptedException {
        Path own = Files.createDirectory(folder.resolve(input.label()));
        input.writeTo(own.resolve("text"));
        long size = Files.size(own.resolve("text"));
        List<String> rows = new ArrayList<>();
        while (rows.size() < runs.size()) {
            Process probe = start(own, runs.subList(rows.size(), runs.size()), cutShort);
            String lastWords = "";
            try (BufferedReader lines = probe.inputReader(UTF_8)) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    if (line.startsWith(MemoryProbe.DONE)) {
                        String[] fields = line.split("\t", 3);
                        rows.add(row(input, runs.get(rows.size()), fields[1], fields[2]));
                    } else {
                        lastWords = line;
                    }
                }
                if (probe.waitFor() != 0) {
                    String run = runs.get(Math.min(rows.size(), runs.size() - 1));
                    rows.add(row(input, run, "?", MemoryProbe.FAULT + " " + lastWords));
                }
            } finally {
                probe.destroyForcibly();
            }
        }
        assertThat(own.resolve("text")).as("the input, after every run").hasSize(size);
        Files.delete(own.resolve("text"));
        return rows;
    }

    private static String row(Input input, String run, String millis, String outcome) {
        String row = "%-9s %7s ms  %-45s %s".formatted(input.label(), millis, run, outcome);
        if (FULL_SIZE || !COMMANDS.isEmpty()) {
            System.out.println(row);
        }
        return row;
    }

    private static Process start(Path own, List<String> runs, boolean cutShort) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xms" + HEAP_MB + "m",
                        "-Xmx" + HEAP_MB + "m",
                        "-Xmn" + HEAP_MB / 8 + "m",
                        "-XX:+UseSerialGC",
                        "-XX:MarkSweepDeadRatio=0",
                        "-XX:TieredStopAtLevel=" + (cutShort ? 1 : 4),
                        "-XX:+ExitOnOutOfMemoryError",
                        // Each core has buffers of its own, and its own share of the time.
                        "-XX:ActiveProcessorCount="
                                + (FULL_SIZE ? Runtime.getRuntime().availableProcessors() : 1),
                        "-Djava.awt.headless=true",
                        "-Dfile.encoding=UTF-8",
                        "-Duser.home=" + own.resolve("home"),
                        "-cp",
                        System.getProperty("java.class.path"),
                        MemoryProbe.class.getName(),
                        own.resolve("text").toString(),
                        Files.write(own.resolve("runs"), runs).toString(),
                        "" + !FULL_SIZE,
                        "" + cutShort)
                .directory(Files.createDirectories(own.resolve("work")).toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.matches("DISPLAY|XDG_.*|STET_.*"));
        builder.environment().put("HOME", own.resolve("home").toString());
        return builder.start();
    }
}
