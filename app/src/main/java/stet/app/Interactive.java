package stet.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.stream.Stream;
import stet.editor.catalog.OwnParts;
import stet.editor.command.ErrorLog;
import stet.editor.command.Session;
import stet.editor.command.Setup;
import stet.editor.files.EncodingParam;
import stet.editor.files.FileArgument;
import stet.editor.files.Reading;
import stet.editor.files.Resuming;
import stet.editor.helping.Helping;
import stet.editor.journal.Journals;
import stet.editor.keys.Keymap;
import stet.editor.keys.KeymapFiles;
import stet.editor.loop.EditorLoop;
import stet.editor.settings.DeskSetting;
import stet.editor.settings.FileSetting;
import stet.editor.settings.Home;
import stet.editor.settings.Memory;
import stet.editor.settings.Settings;
import stet.editor.settings.SettingsFile;
import stet.editor.workspace.Clipboard;
import stet.macro.library.Library;
import stet.terminal.TerminalFrontEnd;
import stet.terminal.device.TerminalClipboard;
import stet.terminal.device.Tty;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.work.Cancelled;
import stet.text.work.Progress;
import stet.window.WindowFrontEnd;
import stet.window.input.SystemClipboard;

/** Starts the editor for a person: in a window, or in the terminal if that is asked for or there is no display. */
final class Interactive {
    private final Options options;
    private final Home home;
    private final Console console;
    private final Storage storage;
    private final SettingsFile settingsFile;
    private final SettingsFile.Loaded loaded;
    private final Settings settings;
    private final Memory memory;

    Interactive(Options options, Home home, Console console) {
        this.options = options;
        this.home = home;
        this.console = console;
        this.storage = home.storage();
        this.settingsFile = new SettingsFile(options.files().settingsFile().orElse(home.settingsFile()), storage);
        this.memory = new Memory(home.memoryFolder(), storage);
        DeskSetting.speak(Settings.DEFAULTS, System.getenv());
        this.loaded = settingsFile.load();
        this.settings = loaded.settings().and(options.settings());
        DeskSetting.speak(settings, System.getenv());
    }

    /** Returns when the user has left. */
    void run() {
        if (options.settings().written().containsKey(DeskSetting.KEYMAP.name())) {
            new KeymapFiles(settingsFile.path().resolveSibling("keymaps"), Keymap.Platform.PC)
                    .load(settings.get(DeskSetting.KEYMAP));
        }
        String os = System.getProperty("os.name", "");
        // Asking AWT would load it, and a desktop is no use at the far end of SSH.
        boolean desktop = (os.startsWith("Mac") || os.startsWith("Windows"))
                ? System.getenv("SSH_CONNECTION") == null
                : !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
        String noWindow = Options.WORDS.get("no-display");
        Instance instance = new Instance(home, System.getenv().getOrDefault("DISPLAY", ""));
        if (options.mode() == Options.Mode.EDIT && desktop) {
            boolean shares = settings.get(FileSetting.SINGLE_INSTANCE)
                    && !options.operands().contains("-")
                    && options.files().settingsFile().isEmpty()
                    && !options.files().emacs().areGiven()
                    && options.files().steps().stream().allMatch(step -> step.file() != null);
            if (shares
                    && instance.handOver(
                            options.files().steps().stream()
                                    .map(step -> withFlags(requireNonNull(step.file())))
                                    .toList(),
                            options.waits())) {
                return;
            }
            try {
                WindowFrontEnd.connect();
                noWindow = "";
            } catch (Failure e) {
                noWindow = e.getMessage();
            }
        }
        if (noWindow.isEmpty()) {
            EditorLoop loop =
                    start(os.startsWith("Mac") ? Keymap.Platform.MAC : Keymap.Platform.PC, new SystemClipboard());
            WindowFrontEnd frontEnd = WindowFrontEnd.open(
                    loop,
                    settings,
                    Resuming.placement(memory, Keymap.Platform.PC)
                            .and(options.files().placement()));
            frontEnd.opened().join();
            if (!options.files().emacs().isRestricted()) {
                instance.listen(loop);
            }
            frontEnd.closed().join();
        } else {
            runInTerminal(options.mode() == Options.Mode.EDIT ? noWindow + " " : "");
        }
    }

    private void runInTerminal(String whyNoWindow) {
        Tty tty;
        try {
            tty = Tty.open();
        } catch (Failure e) {
            throw Options.WORDS.failure("use-batch", whyNoWindow + e.getMessage());
        }
        if (options.operands().contains("-") && System.getProperty(Console.PIPED) == null) {
            throw Options.WORDS.failure("nothing-piped");
        }
        new TerminalFrontEnd(tty, start(Keymap.Platform.TERMINAL, new TerminalClipboard(tty))).run();
    }

    /** Starts the editor's thread, which opens the files while the front end gets ready. */
    EditorLoop start(Keymap.Platform platform, Clipboard.Shared clipboard) {

        Journals journals = new Journals(home.journalFolder());
        Setup setup = new Setup(Product.registry(), Keymap.standard(platform), storage, settingsFile, journals, memory);
        EditorLoop loop = new EditorLoop(setup, settings, clipboard, new ErrorLog(home.errorLog()));
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> loop.report(fault));
        // A dropped link or a shutdown then loses not even the last half second.
        Runtime.getRuntime().addShutdownHook(new Thread(journals::close));
        EmacsFlags emacs = options.files().emacs();
        if (emacs.isRestricted()) {
            loop.post(session -> session.guard()
                    .restrict(
                            options.files().steps().stream()
                                    .flatMap(step -> Stream.ofNullable(step.file()))
                                    .map(FileArgument::file)
                                    .toList(),
                            setup.registry()));
        } else {
            loop.afterFirstScreen(session -> {
                Resuming.atStart(session, !options.files().steps().isEmpty());
                Helping.atStart(
                        session,
                        !options.files().steps().isEmpty() || setup.keymap().takesAll());
            });
        }
        loop.post(new OwnParts()::refresh);
        // A start-up file may ask something, which a waiting input would dismiss. So all the rest is one input.
        loop.post(session -> {
            attempt(loop, () -> emacs.beforeFiles(session));
            for (FileList.Step step : options.files().steps()) {
                FileArgument file = step.file();
                attempt(loop, () -> {
                    if (file != null) {
                        emacs.open(session, () -> open(session, file));
                    } else {
                        Script.read(step.script(), setup.registry(), new Library(session).folder())
                                .run(session, false);
                    }
                });
            }
            emacs.afterFiles(session);
        });
        options.files()
                .settingsFile()
                .filter(Files::notExists)
                .ifPresent(file -> loop.report(Options.WORDS.failure("no-settings", file)));
        if (!loaded.faults().isEmpty()) {
            loop.report(new Failure(loaded.summary()));
        }
        return loop;
    }

    private static void attempt(EditorLoop loop, Runnable step) {
        try {
            step.run();
        } catch (Failure | Cancelled e) {
            loop.report(e);
        }
    }

    private void open(Session session, FileArgument file) {
        if (file.file().toString().equals("-")) {
            String label = Options.WORDS.get("reading-pipe");
            Reading reading = EncodingParam.readingOf(options.opening(), Long.MAX_VALUE);
            session.workspace().addUnfiled(session.dialogue().work(label, progress -> {
                // Esc ends the reading, and must not also cancel the decoding of what was read.
                Text piped = console.readAll(storage, progress);
                return reading.examine(piped, null, new Progress()).decode(storage, new Progress());
            }));
            return;
        }
        withFlags(file).open(session);
    }

    private FileArgument withFlags(FileArgument file) {
        return new FileArgument(file.file(), options.opening().and(file.how()));
    }
}
