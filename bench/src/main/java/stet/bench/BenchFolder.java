package stet.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The working folder, its workloads, and the way that programs are started in it. */
record BenchFolder(Path root, Path folder) {
    /** One run of a program. */
    record Run(double millis, long peakKilobytes) {}

    String stet() {
        return root.resolve("stet").toString();
    }

    /** The name of a workload, which is written unless it is there. */
    String workload(String kind, double megabytes) throws IOException, InterruptedException {
        String name =
                kind + "-" + BigDecimal.valueOf(megabytes).stripTrailingZeros().toPlainString() + ".txt";
        if (!Files.exists(folder.resolve(name))) {
            run(List.of(root.resolve("bench/workload").toString(), kind, "" + megabytes, "partial"), "output");
            Files.move(folder.resolve("partial"), folder.resolve(name));
        }
        return name;
    }

    ProcessBuilder process(List<String> command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("STET_HOME", folder.resolve("home").toString());
        builder.environment().put("LC_ALL", "C.UTF-8");
        return builder.redirectOutput(ProcessBuilder.Redirect.DISCARD).redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    /** Runs a program to its end, with its standard output in a new file. */
    Run run(List<String> command, String output) throws IOException, InterruptedException {
        Files.deleteIfExists(folder.resolve(output));
        // What the last run left unwritten would otherwise be charged to this one.
        process(List.of("sync")).start().waitFor();
        List<String> timed = new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", "peak"));
        timed.addAll(command);
        ProcessBuilder builder =
                process(timed).redirectOutput(folder.resolve(output).toFile());
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IOException("failed: " + command);
        }
        double millis = (System.nanoTime() - start) / 1e6;
        return new Run(
                millis, Long.parseLong(Files.readString(folder.resolve("peak")).strip()));
    }

    /** The most memory that a running process has had resident. */
    static long peakKilobytes(long pid) throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc", "" + pid, "status"))) {
            if (line.startsWith("VmHWM:")) {
                return Long.parseLong(line.replaceAll("\\D", ""));
            }
        }
        throw new IOException("no memory figure for process " + pid);
    }

    static double percentile(List<Double> values, double percent) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.get((int) Math.ceil(sorted.size() * percent / 100) - 1);
    }

    static double median(List<Double> values) {
        return percentile(values, 50);
    }

    /** Runs a check, which must succeed. */
    void shell(String script) throws IOException, InterruptedException {
        run(List.of("sh", "-c", script), "output");
    }
}
