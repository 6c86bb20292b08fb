package stet.app;

import stet.editor.Strings;
import stet.editor.catalog.Catalog;
import stet.editor.command.ErrorLog;
import stet.editor.command.Setup;
import stet.editor.files.Opening;
import stet.editor.keys.Keymap;
import stet.editor.loop.EditorLoop;
import stet.editor.settings.Home;
import stet.editor.settings.Settings;
import stet.editor.settings.SettingsFile;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.window.WindowFrontEnd;
import stet.window.input.SystemClipboard;

/** Starts the editor for a person. */
final class Interactive {
    private final Options options;
    private final Home home;
    private final Console console;

    Interactive(Options options, Home home, Console console) {
        this.options = options;
        this.home = home;
        this.console = console;
    }

    /** Returns when the user has left. */
    void run() {
        try {
            WindowFrontEnd.connect();
        } catch (Failure e) {
            throw Options.WORDS.failure("use-batch", e.getMessage());
        }
        boolean mac = System.getProperty("os.name", "").startsWith("Mac");
        SettingsFile file = new SettingsFile(home.settingsFile());
        SettingsFile.Loaded loaded = file.load();
        Settings settings = loaded.settings().and(options.settings());
        Keymap keymap = Keymap.standard(mac ? Keymap.Platform.MAC : Keymap.Platform.PC);
        Setup setup = new Setup(Catalog.registry(), keymap, Storage.in(home.spillFolder()), file);
        EditorLoop loop = new EditorLoop(setup, settings, new SystemClipboard(), new ErrorLog(home.errorLog()));
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> loop.report(fault));
        openFiles(loop);
        if (!loaded.faults().isEmpty()) {
            loop.report(new Failure(loaded.faults().get(0)));
        }
        WindowFrontEnd.open(loop, settings).closed().join();
    }

    private void openFiles(EditorLoop loop) {
        for (String operand : options.operands()) {
            loop.post(session -> {
                if (operand.equals("-")) {
                    String label = Strings.SAID.get("open.working", Options.WORDS.get("standard-input"));
                    Storage storage = session.setup().storage();
                    session.workspace()
                            .addUntitled(
                                    session.dialogue().work(label, progress -> console.readAll(storage, progress)));
                    return;
                }
                FileArgument argument = FileArgument.parse(operand);
                Opening.open(session, argument.file());
                argument.place().ifPresent(place -> session.run("go-to line=" + place));
            });
        }
    }
}
