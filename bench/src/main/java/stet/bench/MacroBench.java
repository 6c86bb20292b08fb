package stet.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

/** A loop that numbers every line, in each macro language and in Vim script. The outputs are compared. */
final class MacroBench {
    private static final int RUNS = 3;

    private static final String BOXER = """
        macro number() {
            string text;
            int lines = LineCount;
            for (int i = 1; i <= lines; i++) {
                GetLineText(i, text);
                sprintf(text, "%d: %s", i, text);
                PutLineText(i, text);
            }
        }
        """;

    private static final String EMACS = """
        !while &less 0 $lwidth
            insert-string &cat $curline ": "
            beginning-of-line
            next-line
        !endwhile
        """;

    private static final String VIM = """
        for i in range(1, line('$'))
            call setline(i, i . ': ' . getline(i))
        endfor
        write! by-vim
        quit!
        """;

    private final BenchFolder lab;
    private final ResultTable table;

    MacroBench(BenchFolder lab, ResultTable table) {
        this.lab = lab;
        this.table = table;
    }

    void run() throws IOException, InterruptedException {
        Files.writeString(lab.folder().resolve("number.bm"), BOXER);
        Files.writeString(lab.folder().resolve("number.cmd"), EMACS);
        Files.writeString(lab.folder().resolve("number.vim"), VIM);
        lab.shell("head -n 1000000 " + lab.workload("log", 200) + " >million && head -n 100000 million >tenth");
        besideVim("Boxer", "number.bm", 0.5);
        besideVim("MicroEMACS", "number.cmd", 1);
        new Race(lab, table, RUNS)
                .run(
                        "the Boxer macro on 1,000,000 lines",
                        macro("number.bm", "million"),
                        macro("number.bm", "tenth"),
                        "100,000 lines",
                        10);
        lab.shell("rm million tenth by-vim ours theirs");
    }

    private void besideVim(String language, String file, double target) throws IOException, InterruptedException {
        new Race(lab, table, RUNS)
                .run(
                        "a " + language + " macro edits 1,000,000 lines",
                        macro(file, "million"),
                        List.of("vim", "-es", "-n", "-u", "NONE", "-i", "NONE", "-S", "number.vim", "million"),
                        "vim",
                        target);
        lab.shell("cmp ours by-vim");
    }

    private List<String> macro(String file, String text) {
        return List.of(lab.stet(), "--batch", "--macro", file, text);
    }
}
