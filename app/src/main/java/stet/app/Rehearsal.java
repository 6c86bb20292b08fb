package stet.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import stet.editor.catalog.Catalog;
import stet.editor.command.ErrorLog;
import stet.editor.command.Setup;
import stet.editor.files.Opening;
import stet.editor.keys.Keymap;
import stet.editor.loop.EditorLoop;
import stet.editor.settings.Home;
import stet.editor.settings.Setting;
import stet.editor.settings.Settings;
import stet.editor.settings.SettingsFile;
import stet.text.file.Storage;
import stet.text.search.Query;
import stet.window.WindowFrontEnd;
import stet.window.input.SystemClipboard;

/**
 * Goes through what a start does, so that the launcher can archive the classes that it loads.
 *
 * <p>The arguments are the mode, {@code batch} or {@code window}, and a folder to work in.
 */
public final class Rehearsal {
    private static final String SAMPLE = "plain ERROR user=12\n\tcafé 日本語\r\n";

    private Rehearsal() {}

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[1]);
        Home home = Home.in(folder);
        // Large enough to stay on disk and to be searched on several threads.
        Path file = Files.writeString(folder.resolve("sample.txt"), SAMPLE.repeat(250_000));
        if (arguments[0].equals("window")) {
            window(home, file);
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
            Main.run(List.of("--batch", "-e", "mistyped"), home, Console.system());
        }
        System.exit(0);
    }

    private static void window(Home home, Path file) throws Exception {
        WindowFrontEnd.connect();
        SettingsFile settings = new SettingsFile(home.settingsFile());
        settings.store(Setting.TAB_WIDTH, "4");
        Setup setup = new Setup(
                Catalog.registry(), Keymap.standard(Keymap.Platform.PC), Storage.in(home.spillFolder()), settings);
        EditorLoop loop =
                new EditorLoop(setup, settings.load().settings(), new SystemClipboard(), new ErrorLog(home.errorLog()));
        loop.post(session -> Opening.open(session, file));
        WindowFrontEnd frontEnd = WindowFrontEnd.open(loop, Settings.DEFAULTS);
        frontEnd.opened().get(1, TimeUnit.MINUTES);
        loop.type("x");
        loop.editSearch(new Query("error", false, true, false), "");
        for (String line : List.of("down", "replace", "palette", "go-to", "close", "exit unsaved=discard")) {
            Thread.sleep(150);
            loop.run(line);
        }
        frontEnd.closed().get(1, TimeUnit.MINUTES);
    }
}
