package stet.app;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import stet.commands.file.FileArgument;
import stet.commands.file.FileSetting;
import stet.commands.help.HelpCommands;
import stet.commands.project.LastSession;
import stet.core.command.ErrorLog;
import stet.core.command.Registry;
import stet.core.command.Session;
import stet.core.command.Setup;
import stet.core.document.Document;
import stet.core.journal.Journals;
import stet.core.keys.Keymap;
import stet.core.keys.KeymapFiles;
import stet.core.loop.EditorLoop;
import stet.core.settings.InterfaceSetting;
import stet.core.settings.Settings;
import stet.core.settings.SettingsFile;
import stet.core.state.Home;
import stet.core.state.StateStore;
import stet.core.store.DocumentStore;
import stet.core.store.EncodingParams;
import stet.core.store.ReadOptions;
import stet.core.workspace.Clipboard;
import stet.macro.library.Library;
import stet.terminal.TerminalFrontEnd;
import stet.terminal.device.TerminalClipboard;
import stet.terminal.device.Tty;
import stet.text.file.Storage;
import stet.text.message.Failure;
import stet.text.rope.Text;
import stet.text.work.Cancelled;
import stet.text.work.Daemon;
import stet.window.WindowFrontEnd;
import stet.window.input.SystemClipboard;

/** Starts the editor for a person: in a window, or in the terminal if that is asked for or there is no display. */
final class Interactive {
    private final Options options;
    private final Home home;
    private final Console console;
    private final Registry registry = Product.registry();
    private final Storage storage;
    private final SettingsFile settingsFile;
    private final SettingsFile.Loaded loaded;
    private final Settings settings;
    private final StateStore memory;
    private final CompletableFuture<Boolean> drawn = new CompletableFuture<>();

    Interactive(Options options, Home home, Console console) {
        this.options = options;
        this.home = home;
        this.console = console;
        this.storage = home.storage();
        this.settingsFile = new SettingsFile(
                options.files().settingsFile().orElse(home.settingsFile()), storage, registry.settings());
        this.memory = new StateStore(home.memoryFolder(), storage);
        InterfaceSetting.applyLanguage(Settings.DEFAULTS, System.getenv());
        this.loaded = settingsFile.load();
        this.settings = loaded.settings().and(options.settings());
        InterfaceSetting.applyLanguage(settings, System.getenv());
    }

    /** Returns when the user has left. */
    void run() {
        if (options.settings().written().containsKey(InterfaceSetting.KEYMAP.name())) {
            new KeymapFiles(settingsFile.path().resolveSibling("keymaps"), Keymap.Platform.PC)
                    .load(settings.get(InterfaceSetting.KEYMAP));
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
            CompletableFuture<EditorLoop> early =
                    prepare(os.startsWith("Mac") ? Keymap.Platform.MAC : Keymap.Platform.PC, new SystemClipboard());
            try {
                WindowFrontEnd.connect();
                noWindow = "";
            } catch (Failure e) {
                noWindow = e.getMessage();
            }
            if (noWindow.isEmpty()) {
                runInWindow(start(early), instance);
                return;
            }
        }
        runInTerminal(options.mode() == Options.Mode.EDIT ? noWindow + " " : "");
    }

    private void runInWindow(EditorLoop loop, Instance instance) {
        WindowFrontEnd frontEnd = WindowFrontEnd.open(
                loop,
                settings,
                LastSession.placement(memory, Keymap.Platform.PC)
                        .and(options.files().placement()));
        frontEnd.opened().join();
        // Opening the socket would hold up the first screen. A window that starts minimised has none.
        drawn.completeOnTimeout(true, 1, TimeUnit.SECONDS).join();
        if (!options.files().emacs().isRestricted()) {
            instance.listen(loop);
        }
        frontEnd.closed().join();
    }

    private void runInTerminal(String whyNoWindow) {
        CompletableFuture<Tty> found = new CompletableFuture<>();
        CompletableFuture<EditorLoop> early = prepare(
                Keymap.Platform.TERMINAL,
                new TerminalClipboard(text -> found.join().write(text)));
        Tty tty;
        try {
            tty = Tty.open();
        } catch (Failure e) {
            throw Options.WORDS.failure("use-batch", whyNoWindow + e.getMessage());
        }
        if (options.operands().contains("-") && System.getProperty(Console.PIPED) == null) {
            throw Options.WORDS.failure("nothing-piped");
        }
        found.complete(tty);
        new TerminalFrontEnd(tty, start(early)).run();
    }

    /** Builds the editor while the display or terminal is being found. Until it is started it changes nothing, so it may be dropped. */
    CompletableFuture<EditorLoop> prepare(Keymap.Platform platform, Clipboard.Shared clipboard) {
        return CompletableFuture.supplyAsync(
                () -> {
                    Setup setup = new Setup(
                            registry,
                            Keymap.standard(platform),
                            storage,
                            settingsFile,
                            new Journals(home.journalFolder(), storage),
                            memory);
                    EditorLoop loop = new EditorLoop(
                            setup, settings, clipboard, new ErrorLog(home.errorLog(), storage.confidential()::get));
                    loop.warmUp();
                    return loop;
                },
                work -> Daemon.start("prepare", work));
    }

    /** Has the editor open the files, which it does while the front end gets ready. */
    EditorLoop start(CompletableFuture<EditorLoop> prepared) {
        EditorLoop loop = prepared.join();
        Setup setup = loop.setup();
        Journals journals = requireNonNull(setup.journals());
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> loop.report(fault));
        // A dropped link or a shutdown then loses not even the last half second.
        Runtime.getRuntime().addShutdownHook(new Thread(journals::close));
        EmacsFlags emacs = options.files().emacs();
        if (emacs.isRestricted()) {
            loop.post(session -> session.restrictedMode()
                    .restrict(options.files().steps().stream()
                            .flatMap(step -> Stream.ofNullable(step.file()))
                            .map(FileArgument::file)
                            .toList()));
        } else {
            loop.afterFirstScreen(session -> {
                drawn.complete(true);
                LastSession.atStart(session, !options.files().steps().isEmpty());
                HelpCommands.atStart(
                        session,
                        !options.files().steps().isEmpty() || setup.keymap().bindsEveryKey());
            });
        }

        // A waiting input would dismiss a prompt of the start-up file, so everything that follows it is part of the
        // same input.
        loop.post(session -> {
            session.tellFeatures(feature -> attempt(loop, () -> feature.beforeStart(session)));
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
            ReadOptions reading = EncodingParams.readingOf(options.opening(), Long.MAX_VALUE);
            Text piped = session.dialogue().work(label, progress -> console.readAll(storage, progress));
            Document read =
                    new DocumentStore(session).documentOfPiped(piped, Options.WORDS.get("standard-input"), reading);
            session.workspace().addUnfiled(read.origin());
            session.document().setEnvelope(read.envelope());
            return;
        }
        withFlags(file).open(session);
    }

    private FileArgument withFlags(FileArgument file) {
        return new FileArgument(file.file(), options.opening().and(file.how()));
    }
}
