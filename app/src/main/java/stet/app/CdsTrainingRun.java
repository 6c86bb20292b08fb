package stet.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import stet.core.keys.Keymap;
import stet.core.loop.EditorLoop;
import stet.core.param.CommandCall;
import stet.core.settings.EditSetting;
import stet.core.settings.SettingsFile;
import stet.core.state.Home;
import stet.core.workspace.Clipboard;
import stet.terminal.TerminalFrontEnd;
import stet.terminal.device.TerminalClipboard;
import stet.terminal.device.Tty;
import stet.text.search.Query;
import stet.window.WindowFrontEnd;
import stet.window.input.SystemClipboard;

/**
 * Goes through what a start does, so that the launcher can archive the classes that it loads.
 *
 * <p>The arguments are the mode, {@code batch}, {@code window} or {@code terminal}, and a folder to work in.
 */
public final class CdsTrainingRun {
    private static final String SAMPLE = "plain ERROR user=12\n\tcafé 日本語\r\n";

    private CdsTrainingRun() {}

    public static void main(String[] arguments) {
        try {
            rehearse(arguments);
        } catch (Exception e) {
            // The real start that follows meets the same fault, and explains it.
            Runtime.getRuntime().halt(1);
        }
        System.exit(0);
    }

    private static void rehearse(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[1]);
        Home home = Home.in(folder);
        // Large enough to stay on disk and to be searched on several threads.
        Path file = Files.writeString(folder.resolve("sample.log"), SAMPLE.repeat(250_000));
        Main.run(List.of("--version"), home, Console.system());
        Instance unused = new Instance(home, "");
        if (arguments[0].equals("window")) {
            window(home, file);
        } else if (arguments[0].equals("terminal")) {
            terminal(home, file);
        } else {
            Path macro = Files.writeString(
                    folder.resolve("sample.stet"), "go-to line=2 column=3\ninsert text=x\ncount-lines\nundo\n");
            String[] steps = {
                "count find=ERROR",
                "count find='é \\d+$' regex ignore-case word",
                "replace-all find='r=(\\d+)' with=$1 regex"
            };
            for (String step : steps) {
                Main.run(
                        List.of("--batch", "-e", step, "--macro", macro.toString(), "-i", file.toString()),
                        home,
                        Console.system());
            }
            Path small = Files.writeString(folder.resolve("small.txt"), SAMPLE);
            for (String step : List.of(
                    "replace-all find=plain with=x",
                    "keep-lines find=ERROR",
                    "sort-lines",
                    "delete-duplicate-lines",
                    CommandCall.of("find-in-files")
                            .with("find", "plain")
                            .with("files", "small.*")
                            .with("path", folder.toString())
                            .toString())) {
                Main.run(List.of("--batch", "-e", step, small.toString()), home, Console.system());
            }
            Path boxer = Files.writeString(
                    folder.resolve("sample.bm"),
                    "macro m() { string s; for (int i = 1; i <= LineCount; i++) { GetLineText(i, s); sprintf(s, \"%d%s\", max(i, 1), s); PutLineText(i, s + 'x'); Down; } }");
            Main.run(List.of("--batch", "--macro", boxer.toString(), small.toString()), home, Console.system());
            Path emacs = Files.writeString(
                    folder.resolve("sample.cmd"),
                    "!while &less 0 $lwidth\ninsert-string &cat $curline \"x\"\nbeginning-of-line\nnext-line\n!endwhile\n");
            Main.run(List.of("--batch", "--macro", emacs.toString(), small.toString()), home, Console.system());
            Main.run(List.of("--batch", "-e", "mistyped"), home, Console.system());
        }
    }

    private static EditorLoop start(Home home, Path file, Keymap.Platform platform, Clipboard.Shared clipboard) {
        new SettingsFile(home.settingsFile(), home.storage(), Product.registry().settings())
                .store(EditSetting.TAB_WIDTH, "4");
        Interactive interactive = new Interactive(Options.parse(List.of(file.toString())), home, Console.system());
        return interactive.start(interactive.prepare(platform, clipboard));
    }

    /** The user's terminal is found but not touched, since keys may already be waiting on it. */
    private static void terminal(Home home, Path file) throws InterruptedException {
        Tty tty = Tty.open();
        TerminalFrontEnd.rehearse(tty, start(home, file, Keymap.Platform.TERMINAL, new TerminalClipboard(tty::write)));
    }

    private static void window(Home home, Path file) throws Exception {
        WindowFrontEnd.connect();
        EditorLoop loop = start(home, file, Keymap.Platform.PC, new SystemClipboard());
        WindowFrontEnd frontEnd = WindowFrontEnd.rehearse(loop);
        loop.firstScreenDrawn();
        frontEnd.opened().get(1, TimeUnit.MINUTES);
        loop.keys().type("x");
        loop.findBar().edit(new Query("error", false, true, false), "");
        for (String line : List.of(
                "set-language name=java", "down", "replace", "palette", "go-to", "close", "exit unsaved=discard")) {
            Thread.sleep(150);
            loop.run(line);
        }
        frontEnd.closed().get(1, TimeUnit.MINUTES);
    }
}
