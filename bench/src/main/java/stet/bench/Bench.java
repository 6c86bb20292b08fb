package stet.bench;

import java.nio.file.Path;
import java.util.List;

/** Runs the sections named in the arguments, which follow the project's folder and a working folder. */
public final class Bench {
    private Bench() {}

    public static void main(String[] arguments) throws Exception {
        BenchFolder lab = new BenchFolder(Path.of(arguments[0]), Path.of(arguments[1]));
        List<String> sections = arguments.length > 2
                ? List.of(arguments).subList(2, arguments.length)
                : List.of("batch", "data", "window", "editing", "code", "terminal", "output", "macros");
        ResultTable table = new ResultTable();
        for (String section : sections) {
            switch (section) {
                case "batch" -> new BatchBench(lab, table).run();
                case "data" -> new DataBench(lab, table).run();
                case "output" -> new OutputBench(lab, table).run();
                case "macros" -> new MacroBench(lab, table).run();
                case "tenfold" -> new BatchBench(lab, table).runTenfold();
                case "window" -> new WindowBench(lab, table).run();
                case "editing" -> new WindowBench(lab, table).runEditing();
                case "code" -> new WindowBench(lab, table).runCode();
                case "release" -> new ReleaseBench(lab, table).run();
                case "terminal" -> new TerminalBench(lab, table).run();
                default -> {
                    System.err.println("There is no section " + section + ". See the top of bench/run.");
                    System.exit(2);
                }
            }
        }
        System.exit(0);
    }
}
