package stet.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/** Starting in a real terminal, timed from the shell's command to the first line of the file on tmux's screen. */
final class TerminalBench {
    private static final int LAUNCHES = 9;
    private static final String FIRST_LINE = "2026-03-19T02:16:07";

    /** One program's timings and its peak memory. */
    private record Series(String command, String awaited, List<Double> millis, long[] peak) {
        Series(String command, String awaited) {
            this(command, awaited, new ArrayList<>(), new long[1]);
        }

        double median() {
            // The first run fills the file cache, and for Stet makes the class-data archive.
            return BenchFolder.median(millis.subList(1, millis.size()));
        }
    }

    private final BenchFolder lab;
    private final ResultTable table;

    TerminalBench(BenchFolder lab, ResultTable table) {
        this.lab = lab;
        this.table = table;
    }

    void run() throws IOException, InterruptedException {
        String file = lab.workload("log", 1000);
        Files.writeString(lab.folder().resolve("empty.txt"), "");
        String stet = inTerminal(lab);
        Series large = new Series(stet + file, FIRST_LINE);
        Series empty = new Series(stet + "empty.txt", "empty.txt");
        Series vim = new Series("vim -u NONE -i NONE -n " + file, FIRST_LINE);
        for (int round = 0; round <= LAUNCHES; round++) {
            for (Series series : List.of(large, empty, vim)) {
                launch(series);
            }
        }
        table.compare("terminal, first screen of 1 GB", large.median(), "vim", vim.median(), 0.1, large.peak()[0]);
        table.compare(
                "terminal, first screen of 1 GB",
                large.median(),
                "an empty file",
                empty.median(),
                1.2,
                large.peak()[0]);
    }

    void runBeside(BenchFolder release, String file) throws IOException, InterruptedException {
        Series ours = new Series(inTerminal(lab) + file, FIRST_LINE);
        Series theirs = new Series(inTerminal(release) + file, FIRST_LINE);
        for (int round = 0; round <= 2 * LAUNCHES; round++) {
            launch(ours);
            launch(theirs);
        }
        table.compare(
                "terminal, first screen of 10 KB",
                ours.median(),
                ReleaseBench.NAME,
                theirs.median(),
                ReleaseBench.TARGET,
                ours.peak()[0]);
    }

    private static String inTerminal(BenchFolder build) {
        return "'" + build.stet().replace("'", "'\\''") + "' --terminal ";
    }

    /** Listens as a control client, which is told of output as it arrives and so needs no polling. */
    private void launch(Series series) throws IOException, InterruptedException {
        Process tmux = lab.process(List.of(
                        "tmux",
                        "-u",
                        "-S",
                        "tmux-socket",
                        "-f",
                        "/dev/null",
                        "-C",
                        "new-session",
                        "-x",
                        "120",
                        "-y",
                        "40",
                        "stty -echo; echo pid=$$.; read go; exec " + series.command()))
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try (BufferedReader events = tmux.inputReader(ISO_8859_1);
                Writer commands = tmux.outputWriter(UTF_8)) {
            long pid = Long.parseLong(await(events, "pid=").replaceAll(".*pid=(\\d+).*", "$1"));
            long start = System.nanoTime();
            commands.append("send-keys Enter\n").flush();
            await(events, series.awaited());
            series.millis().add((System.nanoTime() - start) / 1e6);
            // Long enough for the lines to be counted.
            Thread.sleep(1500);
            series.peak()[0] = Math.max(series.peak()[0], BenchFolder.peakKilobytes(pid));
            commands.append("kill-server\n").flush();
            tmux.waitFor();
            Thread.sleep(500);
        }
    }

    private static String await(BufferedReader events, String text) throws IOException {
        for (String event = events.readLine(); event != null; event = events.readLine()) {
            if (event.startsWith("%output") && event.contains(text)) {
                return event;
            }
        }
        throw new IOException("the terminal closed before showing " + text);
    }
}
