package stet.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** The data tools in batch mode, each beside the shell's tool for the job. The outputs are compared. */
final class DataBench {
    private static final int RUNS = 3;
    private static final int FILES = 20_000;
    private static final int CHANGES = 100;

    private final BenchFolder lab;
    private final ResultTable table;
    private final Race race;

    DataBench(BenchFolder lab, ResultTable table) {
        this.lab = lab;
        this.table = table;
        this.race = new Race(lab, table, RUNS);
    }

    void run() throws IOException, InterruptedException {
        String log = lab.workload("log", 500);
        long sortPeak = alike(
                "sort 500 MB",
                "sort-lines",
                log,
                0.8,
                "sort",
                "env",
                "LC_ALL=C",
                "sort",
                "--parallel=2",
                "-S",
                "2G",
                log);
        System.out.println("| GNU sort's peak memory for that | | | | | " + ResultTable.memory(sortPeak) + " |");
        alike("delete duplicates, 500 MB", "delete-duplicate-lines", log, 0.3, "mawk", "mawk", "!seen[$0]++", log);
        String large = lab.workload("log", 2000);
        alike("keep lines with `ERROR`, 2 GB", "keep-lines find=ERROR", large, 2, "grep", "grep", "-F", "ERROR", large);
        String csv = lab.workload("csv", 500);
        race.run(
                "sort 500 MB of CSV by a number field",
                step("sort-lines field=amount order=number", csv),
                List.of("mlr", "--csv", "sort", "-nf", "amount", csv),
                "Miller",
                0.5);
        // Miller drops quotes that are not needed, and puts equal numbers that are written alike together.
        lab.shell(
                "tr -d '\"' <ours | LC_ALL=C sort | cksum >sums && tr -d '\"' <theirs | LC_ALL=C sort | cksum | cmp - sums");
        lab.shell("mlr --icsv --onidx cut -f amount ours | sort -sgc");
        String json = lab.workload("oneline", 104);
        alike("format 100 MB of JSON", "format-json", json, 0.3, "jq", "jq", "-j", ".", json);
        findInFiles();
        compare();
        sortInLittleMemory();
        lab.shell("rm -f ours theirs");
    }

    private List<String> step(String step, String file) {
        return List.of(lab.stet(), "--batch", "-e", step, file);
    }

    private long alike(String work, String step, String file, double target, String peerName, String... peer)
            throws IOException, InterruptedException {
        long peak = race.run(work, step(step, file), List.of(peer), peerName, target);
        lab.shell("cmp ours theirs");
        return peak;
    }

    /** The tree is copies of Stet's own source. */
    private void findInFiles() throws IOException, InterruptedException {
        Path tree = lab.folder().resolve("tree");
        try (Stream<Path> all = Files.walk(lab.root())) {
            List<Path> sources = all.filter(path -> path.toString().matches(".*/src/.*\\.java"))
                    .sorted()
                    .toList();
            for (int i = 0; i < FILES && !Files.exists(lab.folder().resolve("tree/done")); i++) {
                Files.copy(
                        sources.get(i % sources.size()),
                        Files.createDirectories(tree.resolve(i / 1000 + "/" + i / 25))
                                .resolve(i + ".java"),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
        Files.writeString(tree.resolve("done"), "");
        race.run(
                "find in 20,000 source files",
                List.of(lab.stet(), "--batch", "-e", "find-in-files find=IOException path=tree"),
                List.of("rg", "-n", "--no-heading", "--no-ignore", "IOException", "tree"),
                "rg",
                3);
        lab.shell("sort -o ours ours && sort theirs | cmp - ours");
    }

    private void compare() throws IOException, InterruptedException {
        String old = lab.workload("log", 200);
        lab.run(
                List.of(
                        "sh",
                        "-c",
                        "mawk -v every=$(($(wc -l <" + old + ") / " + CHANGES
                                + ")) 'NR % every == 7 { $2 = \"changed\" } 1' " + old),
                "changed.txt");
        race.run(
                "compare two 200 MB logs, 100 changes",
                List.of(lab.stet(), "--batch", "--diff", old, "changed.txt"),
                List.of("sh", "-c", "diff -u " + old + " changed.txt || true"),
                "diff",
                1);
        lab.shell("tail -n +3 ours >changed.txt && tail -n +3 theirs | cmp - changed.txt && rm changed.txt");
    }

    private void sortInLittleMemory() throws IOException, InterruptedException {
        String file = lab.workload("log", 5000);
        BenchFolder.Run run = lab.run(
                List.of("env", "STET_JAVA_OPTIONS=-Xmx512m", lab.stet(), "--batch", "-e", "sort-lines", file), "ours");
        lab.shell("LC_ALL=C sort -c ours && test $(wc -c <ours) = $(wc -c <" + file + ")");
        table.alone("sort 5 GB with a 512 MB heap", run.millis(), "succeeds", run.peakKilobytes());
    }
}
