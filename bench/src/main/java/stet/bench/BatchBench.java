package stet.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/** Counting, replacing and saving in batch mode. Each result is compared with the peer's. */
final class BatchBench {
    private static final int RUNS = 7;
    private static final String ADDRESS = "\\d+\\.\\d+\\.\\d+\\.\\d+ user=1";

    /** {@code peer} takes the file as its last argument. {@code rewrites} is whether the output is the text. */
    private record Job(String work, int megabytes, String step, boolean rewrites, List<String> peer, double target) {}

    private static final List<Job> JOBS = List.of(
            new Job(
                    "count `Connection timeout`",
                    2000,
                    "count find='Connection timeout'",
                    false,
                    List.of("rg", "--count-matches", "Connection timeout"),
                    1.5),
            new Job(
                    "count `" + ADDRESS + "`",
                    1000,
                    "count regex find='" + ADDRESS + "'",
                    false,
                    List.of("rg", "--count-matches", ADDRESS),
                    3),
            new Job(
                    "replace `ERROR`",
                    1000,
                    "replace-all find=ERROR with=FAULT",
                    true,
                    List.of("sed", "s/ERROR/FAULT/g"),
                    0.6),
            new Job(
                    "replace `user=(\\d+)` with `u[$1]`",
                    200,
                    "replace-all regex find='user=(\\d+)' with='u[$1]'",
                    true,
                    List.of("perl", "-pe", "s/user=(\\d+)/u[$1]/g"),
                    0.7),
            new Job("count lines", 2000, "count-lines", false, List.of("wc", "-l"), 1.5));

    private final BenchFolder lab;
    private final ResultTable table;

    BatchBench(BenchFolder lab, ResultTable table) {
        this.lab = lab;
        this.table = table;
    }

    void run() throws IOException, InterruptedException {
        for (Job job : JOBS) {
            String file = lab.workload("log", job.megabytes());
            List<String> peer = new ArrayList<>(job.peer());
            peer.add(file);
            race(
                    job.work() + ", " + size(job.megabytes()),
                    stet(job, file),
                    peer,
                    job.peer().get(0),
                    job.target());
            boolean same = job.rewrites()
                    ? Files.mismatch(path("ours"), path("theirs")) < 0
                    : firstWord("ours").equals(firstWord("theirs"));
            require(same, job.work());
        }
        tinyFile();
        columnInsert();
        save();
        convert("utf-16le", "UTF-16LE", 500);
        convert("windows-1252", "WINDOWS-1252", 1000);
    }

    private void tinyFile() throws IOException, InterruptedException {
        Files.writeString(path("tiny"), "one colour\n");
        new Race(lab, table, 3 * RUNS)
                .run(
                        "replace in a file of one line",
                        List.of(lab.stet(), "--batch", "-e", "replace-all find=colour with=color", "tiny"),
                        List.of(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-cp",
                                System.getProperty("java.class.path"),
                                Empty.class.getName()),
                        "an empty Java program",
                        2);
        require(Files.readString(path("ours")).equals("one color\n"), "tiny file");
    }

    private void columnInsert() throws IOException, InterruptedException {
        String file = lab.workload("log", 1000);
        race(
                "insert a column, 1 GB",
                List.of(lab.stet(), "--batch", "-e", "select-block from=1:11 to=end:11", "-e", "insert text=X", file),
                List.of("env", "LC_ALL=C", "sed", "s/./&X/10", file),
                "sed",
                1);
        require(Files.mismatch(path("ours"), path("theirs")) < 0, "column insert");
    }

    /** The log in another encoding, without the characters that that lacks. */
    private void convert(String name, String iconvName, int megabytes) throws IOException, InterruptedException {
        String file = "log-" + name + ".txt";
        if (!Files.exists(path(file))) {
            lab.run(
                    List.of(
                            "sh",
                            "-c",
                            "iconv -c -f UTF-8 -t " + iconvName + " " + lab.workload("log", megabytes) + " || true"),
                    file);
        }
        List<String> stet =
                List.of(lab.stet(), "--batch", "--encoding", name, "-e", "set-encoding to=utf-8 bom=false", file);
        race(
                "convert " + name + " to UTF-8, 1 GB",
                stet,
                List.of("iconv", "-f", iconvName, "-t", "UTF-8", file),
                "iconv",
                1);
        require(Files.mismatch(path("ours"), path("theirs")) < 0, "convert " + name);
        clean();
    }

    private void save() throws IOException, InterruptedException {
        String file = lab.workload("log", 1000);
        Files.copy(path(file), path("edited"), StandardCopyOption.REPLACE_EXISTING);
        List<String> stet =
                List.of(lab.stet(), "--batch", "-e", "go-to line=50%", "-e", "insert text=x", "-i", "edited");
        race(
                "save after one edit, 1 GB",
                stet,
                List.of("sh", "-c", "cp " + file + " copy && sync copy"),
                "cp and sync",
                1.3);
        require(Files.size(path("edited")) == Files.size(path("copy")) + RUNS + 1, "save");
        clean();
    }

    /** The same jobs on ten times the data, once each, for their memory. */
    void runTenfold() throws IOException, InterruptedException {
        for (Job job : JOBS) {
            BenchFolder.Run run = lab.run(stet(job, lab.workload("log", 10.0 * job.megabytes())), "ours");
            table.alone(job.work() + ", " + size(10 * job.megabytes()), run.millis(), "≤ 400 MB", run.peakKilobytes());
        }
        BenchFolder.Run run = lab.run(
                List.of(lab.stet(), "--batch", "-e", "insert text=x", "-o", "edited", lab.workload("log", 10_000)),
                "ours");
        table.alone("save after one edit, 10 GB", run.millis(), "≤ 400 MB", run.peakKilobytes());
        clean();
    }

    private List<String> stet(Job job, String file) {
        return job.rewrites()
                ? List.of(lab.stet(), "--batch", "-e", job.step(), file)
                : List.of(lab.stet(), "--batch", "-n", "-e", job.step(), file);
    }

    private void race(String work, List<String> stet, List<String> peer, String peerName, double target)
            throws IOException, InterruptedException {
        new Race(lab, table, RUNS).run(work, stet, peer, peerName, target);
    }

    private void clean() throws IOException {
        for (String name : List.of("ours", "theirs", "edited", "copy")) {
            Files.deleteIfExists(path(name));
        }
    }

    private static void require(boolean same, String work) throws IOException {
        if (!same) {
            throw new IOException("the outputs differ: " + work);
        }
    }

    private static String size(int megabytes) {
        return megabytes < 1000 ? megabytes + " MB" : megabytes / 1000 + " GB";
    }

    private Path path(String name) {
        return lab.folder().resolve(name);
    }

    private String firstWord(String name) throws IOException {
        return Files.readString(path(name)).split("\\s", -1)[0];
    }
}
