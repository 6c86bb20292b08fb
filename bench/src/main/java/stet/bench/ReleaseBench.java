package stet.bench;

import java.awt.AWTException;
import java.io.IOException;
import java.util.List;

/** Starting and typing, beside a release of Stet that {@code bench/run} has built in the working folder. */
final class ReleaseBench {
    /** How much slower than the release the checkout may be. */
    static final double TARGET = 1.05;

    static final String NAME = "the release";

    private final BenchFolder lab;
    private final ResultTable table;
    private final BenchFolder release;

    ReleaseBench(BenchFolder lab, ResultTable table) {
        this.lab = lab;
        this.table = table;
        this.release = new BenchFolder(lab.folder().resolve("release"), lab.folder());
    }

    void run() throws IOException, InterruptedException, AWTException {
        String small = lab.workload("log", 0.01);
        for (String step : List.of("count find=ERROR", "sort-lines", "upper-case")) {
            new Race(lab, table, 41)
                    .run(
                            "batch start, `" + step + "`, 10 KB",
                            List.of(lab.stet(), "--batch", "-n", "-e", step, small),
                            List.of(release.stet(), "--batch", "-n", "-e", step, small),
                            NAME,
                            TARGET);
        }
        new TerminalBench(lab, table).runBeside(release, small);
        new WindowBench(lab, table).runBeside(new WindowBench(release, table), small);
    }
}
